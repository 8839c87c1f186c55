import { parameterBehind, parameterPath, type CaseDocument } from '../case/parameters.ts';
import { valueAt } from '../case/shape.ts';
import { boundaryNames, triple, type Patch, type Region } from '../geometry/region.ts';
import { axisOf, isHighSide, volumeOf } from '../mesh/frame.ts';
import { addressOf, baseBlocks } from '../mesh/leaf.ts';
import { nodesOf } from '../mesh/metrics.ts';
import { sectionOf } from '../results/section.ts';
import { shellOf } from '../results/solid/shell.ts';
import type { Sliceable } from '../results/solid/slice.ts';
import { surveyOf, type Outline } from '../results/solid/survey.ts';
import { baseCellCount } from '../simulation/case-checks.ts';
import { blockCellsOf, coarsened, createForest } from '../simulation/create-flow.ts';
import type { PreparedCase } from '../simulation/prepare-case.ts';
import type { Preview } from './messages.ts';

/** In 2D and in 3D. Any finer, and the lines merge on the screen or lag behind an edit. */
const MOST_CELLS = [70_000, 300_000];
const CURVE_POINTS = 129;

function sideLine({ map, isStraight }: Patch, side: number): Float32Array {
  const count = isStraight ? 2 : CURVE_POINTS;
  const points = Array.from({ length: count }, (_, index) => {
    const [across, along] = [Number(isHighSide(side)), index / (count - 1)];
    return (axisOf(side) === 0 ? map(across, along, 0) : map(along, across, 0)).slice(0, 2);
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

function flatParts(document: CaseDocument, region: Region, outlines: (() => Outline)[]) {
  return {
    section: sectionOf(outlines, region.isAxisymmetric).section,
    boundaries: boundaryLines(region).filter(({ lines }) => lines.length > 0),
    callouts: region.callouts.map((callout) => {
      const name = parameterBehind(document, valueAt(document, callout.path));
      return name === undefined ? callout : { ...callout, path: parameterPath(name) };
    }),
  };
}

/** With the mesh to slice, if it is 3D. */
export function previewOf(
  document: CaseDocument,
  prepared: PreparedCase,
): { preview: Preview; solid?: Sliceable } {
  const { region } = prepared;
  const cellsAfter = (halvings: number) => baseCellCount(coarsened(region, halvings));
  let halvings = 0;
  while (
    cellsAfter(halvings) > MOST_CELLS[region.dimensions - 2] &&
    cellsAfter(halvings + 1) < cellsAfter(halvings)
  )
    halvings++;
  const { leaves, roots } = createForest(prepared, halvings);
  const outlines = leaves.map((leaf) => () => ({
    address: addressOf(leaf),
    cells: leaf.cells,
    nodes: nodesOf(leaf),
  }));
  const blocksIn = ({ cells }: Patch) =>
    volumeOf(triple((axis) => baseBlocks(cells[axis], blockCellsOf(prepared))));
  const isThinned = halvings > 0;
  const size = {
    isThinned,
    cells: isThinned
      ? cellsAfter(0)
      : leaves.reduce((total, leaf) => total + volumeOf(leaf.cells), 0),
    blocks: isThinned
      ? region.patches.reduce((total, patch) => total + blocksIn(patch), 0)
      : leaves.length,
  };
  if (region.dimensions === 2)
    return { preview: { ...size, ...flatParts(document, region, outlines) } };

  // Nodes are costly to map, and every slice needs them again.
  const kept = outlines.map((load) => load()).map((outline) => () => outline);
  const survey = surveyOf(roots, kept);
  // In the order of the 2D case, whose boundaries then keep their colours.
  const names = new Set([region.solid?.plane ?? region, region].flatMap(boundaryNames));
  const boundaries = [...names].map((name) => ({ name, lines: [] }));
  return {
    preview: { ...size, shell: shellOf(survey), boundaries, callouts: [] },
    solid: { survey: () => survey, blocks: kept.map((shape) => ({ shape })) },
  };
}
