import { quoted, type Findings, type Line } from './lines.ts';

const VARIABLES = /^\s*variables\s*=/i;
const ZONE = /^\s*zone\b/i;
const RECORD = /^\s*(?:(?:text|geometry|datasetauxdata|auxdata)\b|[a-z]+\s*=)/i;

/** Of a Tecplot text file, its variables as a header and the zone that is the wall. */
export function withoutTecplotRecords(lines: Line[], findings: Findings): Line[] {
  const first = lines.findIndex(({ text, isComment }) => !isComment && VARIABLES.test(text));
  if (first < 0) return lines;
  const names =
    lines[first].text.replace(VARIABLES, '').match(/"[^"]*"|[^\s,]+/g) ?? ([] as string[]);
  const zones: { title: string; rows: Line[] }[] = [];
  for (const line of lines.slice(first + 1)) {
    const { text, isComment } = line;
    if (isComment) continue;
    if (/\b(?:datapacking|f)\s*=\s*(?:fe)?block\b/i.test(text)) {
      const message = 'The zone lists each variable as a block.';
      throw findings.error(line, 'block-zone', message, 'Save it with POINT packing, or as CSV.');
    }
    if (ZONE.test(text))
      zones.push({ title: /\bt\s*=\s*"([^"]*)/i.exec(text)?.[1] ?? '', rows: [] });
    else if (RECORD.test(text)) continue;
    else if (zones.length > 0) zones[zones.length - 1].rows.push(line);
    else if (text.trimStart().startsWith('"')) names.push(...(text.match(/"[^"]*"/g) ?? []));
    else zones.push({ title: '', rows: [line] });
  }
  const zone = zones.find(({ title }) => /wall|contour/i.test(title)) ?? zones.at(0);
  if (zone && zones.length > 1) {
    const message = `Of the file's ${zones.length} zones, only ${zone.title ? quoted(zone.title) : 'the first'} was read.`;
    findings.warn(zone.rows.at(0), 'zones-skipped', message, 'To use another, save it alone.');
  }
  return [{ ...lines[first], text: names.join('\t') }, ...(zone?.rows ?? [])];
}
