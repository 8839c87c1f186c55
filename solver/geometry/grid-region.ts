import { formatCount } from '../case/display.ts';
import type { GridSettings } from '../case/geometry-schema.ts';
import { errorAt, InputError } from '../case/problem.ts';
import { extentOfPacked } from './extent.ts';
import { pieceCount, piecesOf, type GridLayout } from './grid-layout.ts';
import { nodeAt, positionAt } from './grid.ts';
import { evenCells, lerp, triple, type Patch, type Region } from './region.ts';

const MOST_PIECES = 2000;

function refusal(key: string, message: string, remedy: string, focus?: number[]) {
  return new InputError({
    ...errorAt(['geometry', key], 'geometry/bad-grid', message, remedy),
    focus,
  });
}

function checkGrid(layout: GridLayout, { axisymmetric }: GridSettings, metres: number) {
  const { dimensions, blocks, folded } = layout;
  if (folded) {
    const { block, cell } = folded;
    const focus = nodeAt(blocks[block], cell)
      .slice(0, dimensions)
      .map((x) => x * metres);
    const index = cell
      .slice(0, dimensions)
      .map((n) => n + 1)
      .join(', ');
    const message = `Cell (${index}) of block ${block + 1} is folded over or has no volume.`;
    throw refusal('file', message, 'Mend the grid in the program that made it.', focus);
  }
  if (pieceCount(layout) > MOST_PIECES) {
    const message = `The grid's joins and corners cut it into more than the limit of ${formatCount(MOST_PIECES)} pieces.`;
    throw refusal('file', message, 'Make its blocks meet side to side.');
  }
  if (!axisymmetric) return;
  if (dimensions === 3)
    throw refusal('axisymmetric', 'The grid has three dimensions.', 'Turn Axisymmetric off.');
  if (
    blocks
      .map(({ nodes }) => extentOfPacked(nodes))
      .some(({ min, max }) => min[1] < -1e-6 * Math.abs(max[1]))
  ) {
    throw refusal(
      'axisymmetric',
      'The grid reaches below the axis, y = 0.',
      'Turn Axisymmetric off, or use the upper half.',
    );
  }
}

/**
 * A piece with an odd number of cells, or fewer than four, gets new lines between the file's.
 * `metres` is the length of the file's unit. Throws an InputError.
 */
export function gridRegion(layout: GridLayout, settings: GridSettings, metres: number): Region {
  checkGrid(layout, settings, metres);
  const { dimensions, blocks } = layout;
  const patches = piecesOf(layout).map(({ block, low, high, sides }): Patch => ({
    name: `block ${block + 1}`,
    cells: triple((axis) =>
      axis < dimensions ? evenCells((high[axis] - low[axis]) / settings.coarsening) : 1,
    ),
    map(...shares) {
      const index = triple((axis) =>
        axis < dimensions ? lerp(low[axis], high[axis], shares[axis]) : 0,
      );
      const [x, y, z] = positionAt(blocks[block], index);
      return [metres * x, metres * (settings.axisymmetric ? Math.max(0, y) : y), metres * z];
    },
    isStraight: false,
    sides,
  }));
  return { dimensions, isAxisymmetric: settings.axisymmetric, patches, callouts: [], sizes: {} };
}
