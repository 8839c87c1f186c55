// Structured grids in Plot3D format.
import { counted } from '../case/display.ts';
import { errorAt, InputError, warningAt, type Problem } from '../case/problem.ts';
import { diagonalOf, extentOf, extentOfPacked } from '../geometry/extent.ts';
import { layOutGrid, type GridLayout } from '../geometry/grid-layout.ts';
import { nodeAt, type GridBlock } from '../geometry/grid.ts';
import { placeText, type ImportedGrid } from './drawing.ts';
import { flattened } from './plot3d/flatten.ts';
import { hasGridHeader, layoutOf, matchingLayout, type Layout } from './plot3d/layout.ts';
import { readingsOf, textWords } from './plot3d/words.ts';

const SURE_NAME = /\.(p[23]d\w*|plot3d)$/i;
const LIKELY_NAME = /\.(xyz|xy|x|g|grd|grid|fmt|u?fmt|unf|bin)$/i;

/** A list of fewer whole numbers could fit a grid's layout by chance. */
const FEWEST_UNNAMED_NODES = 20;

/** `start` is the start of the file, if that is text. */
export function isPlot3d(bytes: Uint8Array, name: string, start?: string): boolean {
  if (SURE_NAME.test(name)) return true;
  const isLikely = LIKELY_NAME.test(name);
  try {
    if (start === undefined)
      return isLikely || matchingLayout(readingsOf(bytes, name)) !== undefined;
    if (!hasGridHeader(textWords(start.slice(0, start.lastIndexOf('\n') + 1), name))) return false;
    return (
      isLikely || (matchingLayout(readingsOf(bytes, name))?.nodes ?? 0) >= FEWEST_UNNAMED_NODES
    );
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return isLikely && /^\s*\d+\s*\n[ \t]*\d+[ \t,]+\d+[ \t,\d]*\n/.test(start ?? '');
  }
}

function readBlocks(layout: Layout, name: string) {
  const { words, sizes, axes, realWidth, hasBlanking, hasCount } = layout;
  const planes = sizes.reduce((total, size) => total + size[2], 0);
  const isByPlanes = words.hasRecords && words.records.length === planes + (hasCount ? 2 : 1);
  let [at, blanked] = [layout.start, 0];
  const blocks = sizes.map((size, block): GridBlock => {
    const count = size[0] * size[1] * size[2];
    const run = isByPlanes ? size[0] * size[1] : count;
    const nodes = new Float64Array(3 * count);
    for (let first = 0; first < count; first += run) {
      for (let n = 0; n < axes * run; n++, at += realWidth) {
        nodes[3 * (first + (n % run)) + Math.floor(n / run)] = words.realAt(at, realWidth);
      }
      for (let n = 0; hasBlanking && n < run; n++, at += words.integerWidth) {
        blanked += Number(words.integerAt(at) === 0);
      }
    }
    if (nodes.every((x) => Math.abs(x) < 1e30)) return { size, nodes };
    const message = `Block ${block + 1} has a coordinate that is not a usable number.`;
    throw new InputError(errorAt(name, 'grid/damaged', message, 'Export the grid file again.'));
  });
  return { blocks, blanked };
}

function warningsOf(
  { islands, folded, blocks, dimensions }: GridLayout,
  blanked: number,
  name: string,
): Problem[] {
  const warnings: Problem[] = [];
  const warn = (code: string, message: string, remedy: string) =>
    warnings.push(warningAt(name, `grid/${code}`, message, remedy));
  if (blanked > 0) {
    warn(
      'blanked',
      `IBLANK hides ${counted(blanked, 'node')}, but Plenum fills every cell with gas.`,
      'Use a grid without holes or overlaps.',
    );
  }
  if (islands.length > 1) {
    const message = `Block ${islands[1][0] + 1} is not joined to block 1, so no gas passes between them.`;
    warn('not-joined', message, 'Make neighbouring blocks share their nodes.');
  }
  if (folded) {
    const place = placeText(nodeAt(blocks[folded.block], folded.cell).slice(0, dimensions));
    warn(
      'folded',
      `Block ${folded.block + 1} has a folded or empty cell at ${place}.`,
      'Mend the grid in the program that made it.',
    );
  }
  return warnings;
}

/** Throws an InputError. */
export function readPlot3d(bytes: Uint8Array, name: string): ImportedGrid {
  const found = layoutOf(readingsOf(bytes, name), name);
  const { blocks, blanked } = readBlocks(found, name);
  const listed = blocks.map(({ size, nodes }) => {
    const { min, max } = extentOfPacked(nodes);
    return {
      size: size.slice(0, found.axes),
      box: { min: min.slice(0, found.axes), max: max.slice(0, found.axes) },
    };
  });
  const box = extentOf(
    listed.flatMap((block) => [block.box.min, block.box.max]),
    found.axes,
  );
  const { plane, ...grid } = flattened(blocks, diagonalOf(box));
  const thin = grid.blocks.findIndex(({ size }) => size.slice(0, grid.dimensions).includes(1));
  if (thin >= 0) {
    const message = `Block ${thin + 1} is a curve or a surface, and holds no cells.`;
    throw new InputError(
      errorAt(name, 'grid/no-cells', message, 'Export the grid of the gas itself.'),
    );
  }
  const layout = layOutGrid(grid);
  const encoding = [
    found.words.description,
    ...(found.realWidth > 1 ? [`${found.realWidth}-byte reals`] : []),
    ...(found.hasBlanking ? ['IBLANK'] : []),
  ].join(', ');
  const named = listed.map((block, n) => ({
    ...block,
    indexNames: grid.blocks[n].indexNames ?? 'ijk',
  }));
  return {
    layout,
    listed: named,
    box,
    plane,
    encoding,
    skipped: [],
    warnings: warningsOf(layout, blanked, name),
  };
}
