// Plot3D files do not say how they are laid out. The layout is the one that gives the file's length.
import { formatCount } from '../../case/display.ts';
import { errorAt, InputError } from '../../case/problem.ts';
import { triple, type Triple } from '../../geometry/region.ts';
import { beyondLimit, LIMITS } from '../limits.ts';

/** A file's content. Lengths and places are in bytes, or for a text file in numbers. */
export interface Words {
  description: string;
  length: number;
  integerWidth: number;
  realWidths: number[];
  integerAt: (at: number) => number;
  realAt: (at: number, width: number) => number;
  /** The length of each line of integers at the start, or of each Fortran record. */
  records: number[];
  /** Of a Fortran file. */
  hasRecords?: boolean;
}

interface Header {
  words: Words;
  hasCount: boolean;
  /** Coordinates for each node. */
  axes: number;
  sizes: Triple[];
  start: number;
  nodes: number;
}

export interface Layout extends Header {
  realWidth: number;
  hasBlanking: boolean;
}

const nodesIn = ([i, j, k]: Triple) => i * j * k;

function headerOf(words: Words, hasCount: boolean, axes: number): Header[] {
  const { integerWidth, length } = words;
  const integer = (n: number) =>
    (n + 1) * integerWidth <= length ? words.integerAt(n * integerWidth) : 0;
  const isCount = (value: number) => Number.isInteger(value) && value > 0;
  const [count, first] = hasCount ? [integer(0), 1] : [1, 0];
  const start = (first + axes * count) * integerWidth;
  if (!isCount(count) || start > length || count > 100 * LIMITS.gridBlocks) return [];
  const sizes = Array.from({ length: count }, (_, block) =>
    triple((axis) => (axis < axes ? integer(first + axes * block + axis) : 1)),
  );
  if (!sizes.flat().every(isCount)) return [];
  return [
    {
      words,
      hasCount,
      axes,
      sizes,
      start,
      nodes: sizes.reduce((sum, size) => sum + nodesIn(size), 0),
    },
  ];
}

const headersOf = (words: Words) =>
  [true, false].flatMap((hasCount) => [3, 2].flatMap((axes) => headerOf(words, hasCount, axes)));

/** Whether its lines or records end where its parts do. */
function fitsRecords({ words, hasCount, start }: Header) {
  const total = words.records.reduce((sum, length) => (sum < start ? sum + length : sum), 0);
  return total === start && hasCount === (words.records[0] === words.integerWidth);
}

export const hasGridHeader = (words: Words) => headersOf(words).some(fitsRecords);

export function matchingLayout(readings: Words[]): Layout | undefined {
  const layouts = readings
    .flatMap(headersOf)
    .flatMap((header) =>
      header.words.realWidths.flatMap((realWidth) =>
        [false, true].map((hasBlanking) => ({ ...header, realWidth, hasBlanking })),
      ),
    );
  const matches = layouts.filter(
    ({ words, start, nodes, axes, realWidth, hasBlanking }) =>
      words.length === start + nodes * (axes * realWidth + (hasBlanking ? words.integerWidth : 0)),
  );
  return matches.find(fitsRecords) ?? matches.at(0);
}

export const tooManyNodes = (name: string) =>
  beyondLimit(
    name,
    LIMITS.gridNodes,
    'nodes',
    'Save a coarser grid, and let refinement add the detail.',
  );

/** Throws an InputError. */
export function layoutOf(readings: Words[], name: string): Layout {
  const layout = matchingLayout(readings);
  const headers = readings.flatMap(headersOf);
  const fitting = layout ?? headers.findLast(fitsRecords);
  if (fitting && fitting.nodes > LIMITS.gridNodes) throw tooManyNodes(name);
  if (fitting && fitting.sizes.length > LIMITS.gridBlocks) {
    throw beyondLimit(name, LIMITS.gridBlocks, 'blocks', 'Merge blocks that meet side to side.');
  }
  if (layout) return layout;
  const header = headers.find(fitsRecords);
  const message = header
    ? `The header announces ${formatCount(header.nodes)} nodes, but the ${formatCount(header.words.length - header.start)} ${header.words.integerWidth === 1 ? 'numbers' : 'bytes'} after it fit no Plot3D layout. The file is cut short, or is a solution file.`
    : 'The length of the file fits no Plot3D layout. It is cut short, or is not a grid.';
  throw new InputError(errorAt(name, 'grid/damaged', message, 'Export the grid file again.'));
}
