import { readFileSync } from 'node:fs';
import { resourcePath } from '../../runtime/installation.ts';

/** The pictures' typeface travels with the page, so that it looks the same on any machine. */
function fontFace(weight: number) {
  const content = readFileSync(resourcePath('fonts', `inter-latin-${weight}.woff2`), 'base64');
  return `@font-face { font-family: Inter; font-weight: ${weight}; src: url(data:font/woff2;base64,${content}); }`;
}

export const STYLE = `
${fontFace(400)}
${fontFace(600)}
:root { color-scheme: light; --ink: #1e293b; --faint: #566377; --rule: #dde3ea; }
* { box-sizing: border-box; print-color-adjust: exact; }
body { max-width: 920px; margin: 0 auto; padding: 40px 24px; background: white; color: var(--ink);
  font: 14px/1.5 Inter, system-ui, 'Segoe UI', Helvetica, Arial, sans-serif;
  overflow-wrap: anywhere; }
h1 { margin: 4px 0; font-size: 30px; line-height: 1.2; }
h2 { margin: 36px 0 14px; padding-bottom: 6px; border-bottom: 1.5px solid var(--ink); font-size: 18px; }
h3 { margin: 0 0 4px; font-size: 14px; }
h4 { margin: 10px 0 2px; color: var(--faint); font-size: 12px; }
h2, h3, h4 { break-after: avoid; }
p { margin: 8px 0; }
nav { display: flex; flex-wrap: wrap; gap: 2px 16px; font-size: 13px; }
a { color: #1d4ed8; text-decoration: none; }
.note, .typed, figcaption, dt { color: var(--faint); font-size: 12px; }
.typed { display: block; }
.detail { padding-left: 14px; color: var(--faint); }
.status, .problem { margin: 12px 0; padding: 10px 14px; border-left: 4px solid; break-inside: avoid; }
.good { border-color: #16a34a; background: #f0fdf4; }
.warning { border-color: #d97706; background: #fffbeb; }
.error { border-color: #dc2626; background: #fef2f2; }
.results { display: grid; grid-template-columns: repeat(auto-fill, minmax(200px, 1fr)); gap: 8px; margin: 0; }
.results div { padding: 8px 12px; border: 1px solid var(--rule); border-radius: 6px; break-inside: avoid; }
dd { margin: 0; font-size: 19px; font-weight: 600; }
table { width: 100%; max-width: 420px; border-collapse: collapse; font-size: 13px; }
tr { break-inside: avoid; }
th, td { padding: 3px 0; border-bottom: 1px solid var(--rule); text-align: right; vertical-align: top; }
tr > :first-child { padding-right: 12px; text-align: left; overflow-wrap: normal; }
.numbers { table-layout: fixed; font-variant-numeric: tabular-nums; }
.pairs th { font-weight: 400; }
.columns { columns: 2 280px; column-gap: 40px; }
.group { padding-bottom: 18px; break-inside: avoid; }
figure { margin: 12px 0 20px; break-inside: avoid; }
img { display: block; max-width: 100%; max-height: 620px; margin: 0 auto; }
img + figcaption { text-align: center; }
.charts { display: grid; grid-template-columns: repeat(auto-fill, minmax(290px, 1fr)); gap: 12px 32px; }
.chart { margin: 0; }
.chart b { color: var(--ink); font-size: 13px; }
.chart svg { fill: none; stroke-width: 1.5; stroke-linejoin: round; }
.chart text { fill: var(--faint); font-size: 11px; }
.plots { row-gap: 24px; }
.plot p { margin: 2px 0 0 20px; padding-left: 26px; font-size: 12px; }
.plot p svg { width: 20px; margin: 0 6px 0 -26px; }
.plot .note { display: block; }
.dashed { stroke-dasharray: 5 3; }
.outline { margin: 16px 0; text-align: center; }
.outline > svg { stroke-width: 2.5; stroke-linecap: round; }
.quality { margin-top: 20px; break-inside: avoid; }
.quality table { max-width: none; table-layout: auto; }
.changes table { max-width: none; table-layout: auto; }
.chemistry table { max-width: none; margin-bottom: 14px; table-layout: auto; }
.chemistry .pairs td { text-align: left; }
.chemistry .pairs th { width: 120px; }
.key { margin-left: 12px; white-space: nowrap; }
.key svg { width: 14px; margin-right: 4px; stroke-width: 2.5; }
.grid { stroke: var(--rule); stroke-width: 0.75; }
.axis, .mark { stroke: var(--faint); stroke-width: 0.75; }
.mark { stroke-dasharray: 3 3; }
summary { color: var(--faint); cursor: pointer; }
pre { margin: 12px 0 0; font: 11.5px/1.4 ui-monospace, Consolas, monospace; white-space: pre-wrap; }
@page { margin: 16mm; }
@media print { body { max-width: none; padding: 0; } nav, #case-file:not(:has([open])) { display: none; } img { max-height: 110mm; } }
`;
