import { parameterBehind, parameterPath, type CaseDocument } from '../case/parameters.ts';
import { valueAt } from '../case/shape.ts';
import { boundaryNames, triple, type Patch, type Region } from '../geometry/region.ts';
import { axisOf, isHighSide, volumeOf } from '../mesh/frame.ts';
import { addressOf, baseBlocks } from '../mesh/leaf.ts';
import { nodesOf } from '../mesh/metrics.ts';
import { cutSection } from '../results/section.ts';
import { baseCellCount } from '../simulation/case-checks.ts';
import { blockCellsOf, coarsened, createForest } from '../simulation/create-flow.ts';
import type { PreparedCase } from '../simulation/prepare-case.ts';
import type { Preview } from './messages.ts';

/** Finer than this, the lines of a mesh merge on the screen. */
const MOST_CELLS = 70_000;
const CURVE_POINTS = 129;

/** In 3D, the line half-way through the patch's depth. */
function sideLine({ map, isStraight }: Patch, side: number): Float32Array {
  const count = isStraight ? 2 : CURVE_POINTS;
  const points = Array.from({ length: count }, (_, index) => {
    const [across, along] = [Number(isHighSide(side)), index / (count - 1)];
    return (axisOf(side) === 0 ? map(across, along, 0.5) : map(along, across, 0.5)).slice(0, 2);
  });
  return new Float32Array(points.flat());
}

const boundaryLines = (region: Region) =>
  boundaryNames(region).map((name) => ({
    name,
    lines: region.patches.flatMap((patch) =>
      [0, 1, 2, 3]
        .filter((side) => patch.sides[side] === name)
        .map((side) => sideLine(patch, side)),
    ),
  }));

export function previewOf(document: CaseDocument, prepared: PreparedCase): Preview {
  const { region } = prepared;
  const cellsAfter = (halvings: number) => baseCellCount(coarsened(region, halvings));
  let halvings = 0;
  while (cellsAfter(halvings) > MOST_CELLS && cellsAfter(halvings + 1) < cellsAfter(halvings))
    halvings++;
  const { leaves } = createForest(prepared, halvings);
  const outlines = leaves.map((leaf) => () => ({
    address: addressOf(leaf),
    cells: leaf.cells,
    nodes: nodesOf(leaf),
  }));
  const blocksIn = ({ cells }: Patch) =>
    volumeOf(triple((axis) => baseBlocks(cells[axis], blockCellsOf(prepared))));
  const isThinned = halvings > 0;
  return {
    section: cutSection(outlines, region.dimensions, region.isAxisymmetric).section,
    isThinned,
    cells: isThinned
      ? cellsAfter(0)
      : leaves.reduce((total, leaf) => total + volumeOf(leaf.cells), 0),
    blocks: isThinned
      ? region.patches.reduce((total, patch) => total + blocksIn(patch), 0)
      : leaves.length,
    boundaries: boundaryLines(region).filter(({ lines }) => lines.length > 0),
    callouts: region.callouts.map((callout) => {
      const name = parameterBehind(document, valueAt(document, callout.path));
      return name === undefined ? callout : { ...callout, path: parameterPath(name) };
    }),
  };
}
