import { formatPoint } from '../case/display.ts';
import { errorAt, InputError } from '../case/problem.ts';
import { triple, type Triple } from '../geometry/region.ts';
import { plusScaled, scaled, type Vector } from '../kernel/vector.kernel.ts';
import { isMoved } from '../mesh/embedded/cell-shape.ts';
import { forEachIndex } from '../mesh/frame.ts';
import type { Leaf } from '../mesh/leaf.ts';
import { gridPoint, nodeCounts } from '../mesh/metrics.ts';
import { setValues, valuesAt, type Block } from './block.ts';
import type { Flow } from './flow.ts';
import { keepsPressure, withPressure } from './pressure-keeping.ts';

/** Samples along each direction of a cell that a region's edge cuts, in 2D and in 3D. */
const SAMPLES = [16, 4];

function sampledMean(
  { carrier }: Flow,
  leaf: Leaf,
  [i, j, k]: Triple,
  wallDistance?: number,
): Vector {
  const { dimensions, isAxisymmetric } = leaf.root;
  const count = SAMPLES[dimensions - 2];
  let total: Vector | undefined;
  let weights = 0;
  forEachIndex(
    triple((axis) => (axis < dimensions ? count : 1)),
    (a, b, c) => {
      const point = gridPoint(
        leaf,
        i + (a + 0.5) / count,
        j + (b + 0.5) / count,
        k + (c + 0.5) / count,
      );
      const weight = isAxisymmetric ? point[1] : 1;
      const amounts = carrier.conserved(
        carrier.initial.at(point.slice(0, dimensions), wallDistance),
      );
      total = total ? plusScaled(total, weight, amounts) : scaled(amounts, weight);
      weights += weight;
    },
  );
  const mean = scaled(total ?? [], 1 / weights);
  if (!keepsPressure(carrier)) return mean;
  const centre = gridPoint(leaf, i + 0.5, j + 0.5, k + 0.5).slice(0, dimensions);
  return withPressure(carrier, mean, carrier.initial.at(centre)[dimensions + 1]);
}

function fillBlock(flow: Flow, block: Block) {
  const { carrier, storage } = flow;
  const { leaf } = block;
  const { dimensions } = storage;
  const nodes = nodeCounts(leaf);
  const zones: number[] = [];
  forEachIndex(nodes, (i, j, k) =>
    zones.push(carrier.initial.zone(gridPoint(leaf, i, j, k).slice(0, dimensions))),
  );
  const node = (i: number, j: number, k: number) => i + nodes[0] * (j + nodes[1] * k);
  const corners: number[] = [];
  forEachIndex([2, 2, dimensions - 1], (i, j, k) => corners.push(node(i, j, k)));
  const cut = new Set(
    block.embedded?.cutCells.filter(isMoved).map(({ index }) => block.cellOnLattice(index)),
  );

  forEachIndex(leaf.cells, (i, j, k) => {
    if (!block.isActiveAt(i, j, k)) return;
    const cell = block.cell(i, j, k);
    const centroid = valuesAt(storage.cell.centroid, cell);
    const zone = carrier.initial.zone(centroid);
    const wallDistance = storage.cell.wall?.distance.data[cell];
    // The samples would lie in the cell as it was before adjustment.
    const amounts =
      cut.has(cell) || corners.every((corner) => zones[node(i, j, k) + corner] === zone)
        ? carrier.conserved(carrier.initial.at(centroid, wallDistance))
        : sampledMean(flow, leaf, [i, j, k], wallDistance);
    setValues(storage.cell.conserved, cell, amounts);
  });
}

/** Sets every cell to the case's initial state. */
export function fillInitialState(flow: Flow): void {
  for (const block of flow.mesh.blocks) if (block.activeCount > 0) fillBlock(flow, block);
  flow.settle();
  const focus = flow.findFailure();
  if (!focus) return;
  const message = `The initial state has no positive, finite density and pressure at ${formatPoint(focus)}.`;
  const problem = errorAt(
    ['initial'],
    'case/bad-initial-state',
    message,
    'Check its values and formulas there.',
  );
  throw new InputError({ ...problem, focus });
}
