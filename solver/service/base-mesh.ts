// The mesh that a run of a case would start from, to look at.
import { triple, type Patch } from '../geometry/region.ts';
import { volumeOf } from '../mesh/frame.ts';
import { addressOf, baseBlocks } from '../mesh/leaf.ts';
import { nodesOf } from '../mesh/metrics.ts';
import type { Sliceable } from '../results/solid/slice.ts';
import { surveyOf, type Outline } from '../results/solid/survey.ts';
import { baseCellCount } from '../simulation/case-checks.ts';
import { blockCellsOf, coarsened, createForest } from '../simulation/create-flow.ts';
import type { PreparedCase } from '../simulation/prepare-case.ts';

export interface MeshSize {
  /** Its cells have been merged, because there were too many to draw. The counts are the case's own. */
  isThinned: boolean;
  /** Those that hold gas. */
  cells: number;
  blocks: number;
}

export interface BaseMesh extends Sliceable {
  size: MeshSize;
  outlines: Outline[];
}

const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);

/** `mostCells` is for 2D and for 3D. Without adjustment, cells are tagged but no node has moved. */
export function baseMeshOf(
  prepared: PreparedCase,
  mostCells: number[],
  isAdjusted = true,
): BaseMesh {
  const { region } = prepared;
  const cellsAfter = (halvings: number) => baseCellCount(coarsened(region, halvings));
  let halvings = 0;
  while (
    cellsAfter(halvings) > mostCells[region.dimensions - 2] &&
    cellsAfter(halvings + 1) < cellsAfter(halvings)
  )
    halvings++;
  const { leaves, roots, embedding } = createForest(prepared, halvings);
  const embedded = leaves.map((leaf) => embedding?.blockOf(leaf));
  const outlines = leaves.map((leaf, n) => ({
    address: addressOf(leaf),
    cells: leaf.cells,
    nodes: (isAdjusted ? embedded[n]?.nodes : undefined) ?? nodesOf(leaf),
    isActive: embedded[n]?.isActive,
  }));
  const active = sum(leaves.map(({ cells }, n) => embedded[n]?.activeCount ?? volumeOf(cells)));
  const blocksIn = ({ cells }: Patch) =>
    volumeOf(triple((axis) => baseBlocks(cells[axis], blockCellsOf(prepared))));
  const size = {
    isThinned: halvings > 0,
    cells: Math.round((active * cellsAfter(0)) / cellsAfter(halvings)),
    blocks: halvings > 0 ? sum(region.patches.map(blocksIn)) : leaves.length,
  };
  const shapes = outlines.map((outline) => () => outline);
  let survey: ReturnType<typeof surveyOf> | undefined;
  return {
    size,
    outlines,
    blocks: shapes.map((shape) => ({ shape })),
    survey: () => (survey ??= surveyOf(roots, shapes, embedding?.walls)),
  };
}
