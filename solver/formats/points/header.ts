// What the lines above the numbers say about the columns.
import { numberIn, SEPARATORS, splitLine } from './cells.ts';
import { lengthUnitNamed } from './length-units.ts';
import type { Line } from './lines.ts';

/** A name takes the first role that one of its words has: "radial position" is a radius. */
const ROLES = {
  other: /^(mach|pressure|temp\w*|angle|theta|slope|curvature|thickness|dx|dr|dy)$/,
  area: /^(a|area|eps|epsilon)$/,
  diameter: /^(d|dia|diam.*|diám.*|durchmesser|[øφ⌀])$/,
  radius: /^(r|rw|rad|radius|radii|radial|radio|rayon|raggio|raio|радиус)$/,
  x: /^xw?$/,
  y: /^(yw?|h|height)$/,
  z: /^zw?$/,
  index: /^(i|n|no|nr|id|idx|index|point|pt|node|row|#)$/,
  axial: /^(axial|axis|l|length|länge|longueur|position|pos|station|distance)$/,
};

export type Role = keyof typeof ROLES;

export interface Heading {
  text: string;
  role?: Role;
  unit?: string;
  /** What stands where a unit would, but is no length: the Rt of x/Rt. */
  divisor?: string;
}

export interface Header {
  line: Line;
  headings: Heading[];
}

const wordsOf = (text: string): string[] =>
  text
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .toLowerCase()
    .match(/[\p{L}⌀]+|#/gu) ?? [];

/** With `hasInner`, a bare "in" is the opposite of "out". */
function headingOf(text: string, hasInner = false): Heading {
  const [name, ...qualifiers] = text.split(/[[({/]/);
  const words = wordsOf(name);
  const role = (Object.keys(ROLES) as Role[]).find((known) =>
    words.some((word) => ROLES[known].test(word)),
  );
  const suffixes = words.slice(1).filter((word) => !(hasInner && word === 'in'));
  const unit = [...suffixes, ...wordsOf(qualifiers.join(' '))]
    .map(lengthUnitNamed)
    .findLast(Boolean);
  const divisor = unit
    ? undefined
    : qualifiers
        .at(0)
        ?.replace(/[\])}]/g, '')
        .trim();
  return { text, role, unit, divisor };
}

function headingsOf(names: string[]) {
  const hasInner = names.some((name) => wordsOf(name).includes('out'));
  return names.map((name) => headingOf(name, hasInner));
}

/** Names may hold spaces, and need not be parted as the numbers are. */
export const waysToSplit = (text: string, separator: string): string[][] => [
  ...[separator, ...SEPARATORS].filter((each) => each !== ' ').map((each) => splitLine(text, each)),
  text.trim().split(/\s{2,}|\t/),
  text.trim().split(/(?<=[\])])\s+/),
  splitLine(text, ' '),
  text.trim().split(/(?<![\s/])\s+(?![\s[(/]|(?:in|[cm]?m|ft|inch|inches)\b)/),
];

const COORDINATES: (Role | undefined)[] = ['x', 'y', 'z', 'axial', 'radius', 'diameter', 'area'];
const countCoordinates = (headings: Heading[]) =>
  headings.filter(({ role }) => COORDINATES.includes(role)).length;

const isUnitRow = (cells: string[]) =>
  cells.some(lengthUnitNamed) && countCoordinates(headingsOf(cells)) === 0;

/**
 * The last line that names two coordinates, or else the last with a name for each of `width`
 * columns. A header of another width is returned only if its separator is the rows' own.
 */
export function findHeader(preamble: Line[], separator: string, width: number): Header | undefined {
  const candidates = preamble.toReversed().flatMap((line) =>
    waysToSplit(line.text, separator)
      .map((names, way) => ({ line, names, isLikeRows: way === 0 && separator !== ' ' }))
      .filter(({ names }) => names.length > 1 && !names.some(numberIn) && !isUnitRow(names))
      .map((candidate) => ({ ...candidate, headings: headingsOf(candidate.names) })),
  );
  const named = candidates.filter(({ headings }) => countCoordinates(headings) >= 2);
  const plain = candidates.filter(({ line, isLikeRows }) => isLikeRows && !line.isComment);
  return (
    named.find(({ names }) => names.length === width) ??
    named.find((candidate) => plain.includes(candidate)) ??
    plain.find(({ names }) => names.length >= width)
  );
}

/** By column, from a row such as "mm, mm". */
export function findUnitRow(
  preamble: Line[],
  separator: string,
  width: number,
): (string | undefined)[] {
  const rows = preamble.map(({ text }) => splitLine(text, separator));
  const isShort = (cell: string) => !cell.includes(' ') && !numberIn(cell);
  const row = rows.findLast(
    (cells) =>
      isUnitRow(cells) &&
      cells.every(isShort) &&
      cells.length <= width &&
      cells.filter(lengthUnitNamed).length > 1,
  );
  return row?.map(lengthUnitNamed) ?? [];
}

/** The one unit that titles and comments give for the whole file: "units: mm", "in inches". */
export function findStatedUnit(preamble: Line[]): string | undefined {
  const stated = preamble.flatMap(({ text }) => {
    const isExplicit = /\b(units?|einheit|coordinates|dimensions)\b/i.test(text);
    // "Throat radius (mm): 10" speaks of one value only.
    if (!isExplicit && /\d/.test(text)) return [];
    const phrases = text.matchAll(
      /(?:\b(?:units?|einheit|in)\b[\s:=,;"]{1,4}|[[(])(?=(\p{L}+)(?![\p{L}/])( \p{L})?)/giu,
    );
    // Before another word, as in "units: in mm" or "(m is the mass)", it may be no unit.
    return [...phrases]
      .filter(([, word, next]) => !next || (isExplicit && !/^(in|m)$/i.test(word)))
      .flatMap(([, word]) => lengthUnitNamed(word) ?? []);
  });
  return new Set(stated).size === 1 ? stated[0] : undefined;
}

/** Whether a line seems to name columns or units, so that passing it over could change the wall. */
export function seemsToMatter({ text }: Line): boolean {
  const roles = wordsOf(text).map((word) => headingOf(word).role);
  const has = (...wanted: Role[]) => wanted.some((role) => roles.includes(role));
  return !/\d/.test(text) && has('x', 'z', 'axial') && has('diameter', 'radius', 'y');
}
