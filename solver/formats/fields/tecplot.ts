// Tecplot's text format: one finite-element zone, with its values in the cells.
import { cellCountOf, type Advance, type UnstructuredGrid } from './grids.ts';

const [NUMBERS_IN_A_LINE, LINES_IN_A_CHUNK, LONGEST_NAME] = [8, 1000, 120];

/** Readers disagree about escapes, so a string gets no character that would need one. */
const quoted = (text: string) =>
  `"${text
    .slice(0, LONGEST_NAME)
    .toWellFormed()
    .replaceAll('"', "'")
    .replaceAll('\\', '/')
    .replace(/[\s\p{Cc}]+/gu, ' ')}"`;

/** Some readers split the list of variables at these, even between quotes. */
const variableName = (name: string) => quoted(name.replace(/[\s,=]/g, '_'));

function* lines(count: number, perLine: number, valueAt: (index: number) => number) {
  for (let first = 0; first < count; first += perLine * LINES_IN_A_CHUNK) {
    const end = Math.min(count, first + perLine * LINES_IN_A_CHUNK);
    let text = '';
    for (let at = first; at < end; at++)
      text += String(valueAt(at)) + ((at + 1) % perLine === 0 || at + 1 === count ? '\n' : ' ');
    yield text;
  }
}

/** The format has no NaN, and so a value that is not finite becomes 0. Arrays must be scalar. */
export function* tecplotFile(
  grid: UnstructuredGrid,
  title: string,
  zone: string,
  advance: Advance,
): Iterable<string> {
  const { dimensions, points, corners, arrays } = grid;
  const names = [...['X', 'Y', 'Z'].slice(0, dimensions), ...arrays.map(({ name }) => name)];
  const [nodeCount, cellCount] = [points.length / 3, cellCountOf(grid)];
  const type = dimensions === 3 ? 'FEBRICK' : 'FEQUADRILATERAL';
  yield `TITLE = ${quoted(title)}\nVARIABLES = ${names.map(variableName).join(', ')}\n`;
  yield `ZONE T=${quoted(zone)}, N=${nodeCount}, E=${cellCount}, DATAPACKING=BLOCK, ZONETYPE=${type}\n`;
  yield `VARLOCATION=([${dimensions + 1}-${names.length}]=CELLCENTERED)\n`;
  for (let axis = 0; axis < dimensions; axis++)
    yield* lines(nodeCount, NUMBERS_IN_A_LINE, (node) => points[3 * node + axis]);
  for (const [index, { values }] of arrays.entries()) {
    advance(index / arrays.length);
    yield* lines(cellCount, NUMBERS_IN_A_LINE, (at) =>
      Number.isFinite(values[at]) ? values[at] : 0,
    );
  }
  yield* lines(corners.length, 2 ** dimensions, (at) => corners[at] + 1);
}
