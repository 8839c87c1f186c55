import type { Zone } from '../drawing.ts';
import { quoted, type Findings, type Line } from './lines.ts';

const VARIABLES = /^\s*variables\s*=/i;
const ZONE = /^\s*zone\b/i;
const RECORD = /^\s*(?:(?:text|geometry|datasetauxdata|auxdata)\b|[a-z]+\s*=)/i;

interface ListedZone {
  /** Its ZONE record, with the lines that continue it. */
  header: string;
  rows: Line[];
}

const titleOf = ({ header }: ListedZone) =>
  /\bt\s*=\s*(?:"([^"]*)|([^\s,]*))/i.exec(header)?.slice(1).join('') ?? '';

const isBlockPacked = ({ header }: ListedZone) =>
  /\b(?:datapacking|f)\s*=\s*(?:fe)?block\b/i.test(header);

const valuesOf = ({ rows }: ListedZone) => rows.flatMap(({ text }) => text.match(/[^\s,]+/g) ?? []);

/** A line for each point, also where the zone lists one variable after another. */
function rowsOf(zone: ListedZone, width: number, findings: Findings): Line[] {
  const sizeOf = (index: string) =>
    Number(new RegExp(`\\b${index}\\s*=\\s*(\\d+)`, 'i').exec(zone.header)?.[1] ?? 1);
  if (['i', 'j', 'k'].filter((index) => sizeOf(index) > 1).length > 1) {
    const message = 'The zone is a grid of points, not a line of them.';
    const remedy = 'Save the wall as a zone of its own, or the grid as Plot3D.';
    throw findings.error(zone.rows.at(0), 'grid-zone', message, remedy);
  }
  if (!isBlockPacked(zone)) return zone.rows;
  const values = valuesOf(zone);
  const count = values.length / width;
  const announced = sizeOf('i') * sizeOf('j') * sizeOf('k');
  if (!Number.isInteger(count) || (announced > 1 && announced !== count)) {
    const message = `The zone's ${values.length} values do not give each point its ${width} variables.`;
    const remedy = 'Save it with POINT packing, or as CSV.';
    throw findings.error(zone.rows.at(0), 'block-zone', message, remedy);
  }
  return Array.from({ length: count }, (_, point) => ({
    ...zone.rows[0],
    text: Array.from({ length: width }, (_, n) => values[n * count + point]).join('\t'),
  }));
}

/** Nothing unless the lines are those of a Tecplot text file. */
export function tecplotZones(lines: Line[], findings: Findings) {
  const first = lines.findIndex(({ text, isComment }) => !isComment && VARIABLES.test(text));
  if (first < 0) return undefined;
  const names =
    lines[first].text.replace(VARIABLES, '').match(/"[^"]*"|[^\s,\\]+/g) ?? ([] as string[]);
  const zones: ListedZone[] = [];
  for (const line of lines.slice(first + 1)) {
    const { text, isComment } = line;
    const last = zones.at(-1);
    if (isComment) continue;
    if (ZONE.test(text)) zones.push({ header: text, rows: [] });
    else if (RECORD.test(text)) {
      if (last?.rows.length === 0) last.header += ` ${text}`;
    } else if (last) last.rows.push(line);
    else if (text.trimStart().startsWith('"')) names.push(...(text.match(/"[^"]*"/g) ?? []));
    else zones.push({ header: '', rows: [line] });
  }
  return {
    line: lines[first],
    names,
    zones: zones.map((zone) => ({
      title: titleOf(zone),
      points: isBlockPacked(zone) ? valuesOf(zone).length / names.length : zone.rows.length,
      start: zone.rows.at(0),
      rows: () => rowsOf(zone, names.length, findings),
    })),
  };
}

/** Of a Tecplot text file, its variables as a header and the zone that is the wall. */
export function withoutTecplotRecords(
  lines: Line[],
  findings: Findings,
): { lines: Line[]; zones: Zone[] } {
  const found = tecplotZones(lines, findings);
  if (!found) return { lines, zones: [] };
  const { line, names, zones } = found;
  const zone = zones.find(({ title }) => /wall|contour/i.test(title)) ?? zones.at(0);
  if (zone && zones.length > 1) {
    const message = `Of the file's ${zones.length} zones, only ${zone.title ? quoted(zone.title) : 'the first'} was read.`;
    findings.warn(zone.start, 'zones-skipped', message, 'To use another, save it alone.');
  }
  return {
    lines: [{ ...line, text: names.join('\t') }, ...(zone?.rows() ?? [])],
    zones: zones.map(({ title, points }) => ({ title, points })),
  };
}
