import { readFileSync } from 'node:fs';
import { ACCENT, FAINT_INK, fontPath, INK, RULE, TONES, WASH } from './look.ts';

/** The typeface travels with the page, so that it looks the same on any machine. */
const fontFace = (weight: 400 | 600) =>
  `@font-face { font-family: Inter; font-weight: ${weight}; src: url(data:font/ttf;base64,${readFileSync(fontPath(weight), 'base64')}); }`;

const tones = Object.entries(TONES).map(
  ([tone, { edge, wash }]) => `.${tone} { border-color: ${edge}; background: ${wash}; }`,
);

export const STYLE = `
${fontFace(400)}
${fontFace(600)}
:root { color-scheme: light; }
* { box-sizing: border-box; print-color-adjust: exact; }
body { max-width: 908px; margin: 0 auto; padding: 40px 24px; background: white; color: ${INK};
  font: 14px/1.5 Inter, system-ui, 'Segoe UI', Helvetica, Arial, sans-serif; overflow-wrap: anywhere; }
h1 { margin: 4px 0; font-size: 32px; line-height: 1.2; }
h2 { margin: 40px 0 14px; padding-bottom: 6px; border-bottom: 1.5px solid; font-size: 19px; break-after: avoid; }
main { counter-reset: section; }
main h2::before { display: inline-block; min-width: 34px; color: ${ACCENT}; content: counter(section); counter-increment: section; }
p { margin: 8px 0; white-space: pre-line; }
a { color: ${ACCENT}; text-decoration: none; }
ol { margin: 0; padding-left: 28px; columns: 3 180px; }
.kicker { color: ${ACCENT}; font-size: 12px; font-weight: 600; letter-spacing: 0.06em; text-transform: uppercase; }
.note, dt, footer, summary { color: ${FAINT_INK}; font-size: 12px; }
.note { margin: 3px 0; }
dd { margin: 0; font-weight: 600; }
.facts { display: flex; flex-wrap: wrap; justify-content: space-between; gap: 8px 24px; margin: 20px 0 0; padding: 10px 14px; background: ${WASH}; }
.readings { display: grid; grid-template-columns: repeat(auto-fill, minmax(190px, 1fr)); gap: 8px; margin: 12px 0; }
.readings div { padding: 8px 12px; border: 1px solid ${RULE}; break-inside: avoid; }
.readings dd { font-size: 19px; }
.callout { margin: 12px 0; padding: 10px 14px; border-left: 4px solid; break-inside: avoid; }
${tones.join('\n')}
figure { margin: 20px 0 28px; }
caption, figcaption { margin: 6px 0; font-size: 13px; text-align: left; white-space: pre-line; break-after: avoid; }
figcaption { text-align: center; }
table { width: 100%; border-collapse: collapse; table-layout: fixed; font-size: 13px; }
tr, .picture { break-inside: avoid; }
th, td { padding: 4px 8px; border-bottom: 1px solid ${RULE}; text-align: left; vertical-align: top; }
th { background: ${WASH}; }
.number { text-align: right; }
.picture > img, .picture > div { display: block; max-width: 100%; margin: 0 auto; text-align: center; }
.picture > div > svg { max-width: 100%; height: auto; zoom: 1.22; }
summary { cursor: pointer; }
pre { margin: 12px 0 0; font: 11.5px/1.4 ui-monospace, Consolas, monospace; white-space: pre-wrap; }
footer { margin-top: 40px; padding-top: 8px; border-top: 1px solid ${RULE}; }
@page { margin: 18mm; @bottom-right { content: 'Page ' counter(page) ' of ' counter(pages); font: 8pt Inter; } }
@media print { body { max-width: none; padding: 0; } #case:not(:has([open])) { display: none; } }
`;
