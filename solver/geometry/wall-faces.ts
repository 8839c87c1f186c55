// Where active cells end, found from the cells alone, so that any stored moment of a run can be drawn.
import { forEachInnerFace, forEachOuterFace, type CellBlock } from './cell-block.ts';

export interface CellFace {
  cell: number;
  side: number;
}

/** Adds the keys of a block's outer faces that have an inactive cell behind them. */
export function addClosedFaces(block: CellBlock, dimensions: number, closed: Set<number>) {
  const { isActive } = block;
  if (!isActive?.includes(0)) return;
  forEachOuterFace(block, dimensions, (cell, _, key) => isActive[cell] || closed.add(key));
}

/** The faces of active cells that meet inactive ones. `closed` has been added to from every block. */
export function wallFacesOf(block: CellBlock, dimensions: number, closed: Set<number>): CellFace[] {
  const { isActive, cells } = block;
  if (!isActive?.includes(1)) return [];
  const faces: CellFace[] = [];
  if (isActive.includes(0))
    forEachInnerFace(cells, (low, high, axis) => {
      if (isActive[low] === isActive[high]) return;
      faces.push(
        isActive[low] ? { cell: low, side: 2 * axis + 1 } : { cell: high, side: 2 * axis },
      );
    });
  forEachOuterFace(block, dimensions, (cell, side, key) => {
    if (isActive[cell] && closed.has(key)) faces.push({ cell, side });
  });
  return faces;
}

/** The stretches of a 2D block's mesh line that touch an active cell, as lists of its nodes. */
export function activeStretches(
  { cells, isActive }: { cells: number[]; isActive?: Uint8Array },
  along: number,
  line: number,
): number[][] {
  const [nodeSteps, cellSteps] = [cells[0] + 1, cells[0]].map((row) => [1, row]);
  const rows = [line - 1, line].filter((row) => row >= 0 && row < cells[1 - along]);
  const stretches: number[][] = [];
  let open: number[] | undefined;
  for (let step = 0; step < cells[along]; step++) {
    const node = line * nodeSteps[1 - along] + step * nodeSteps[along];
    const first = step * cellSteps[along];
    if (isActive && !rows.some((row) => isActive[first + row * cellSteps[1 - along]])) {
      open = undefined;
      continue;
    }
    if (!open) stretches.push((open = [node]));
    open.push(node + nodeSteps[along]);
  }
  return stretches;
}
