// Moves a solution from one mesh to another.
import { fromMeridian, toMeridian } from '../geometry/meridian.kernel.ts';
import { triple, type Triple } from '../geometry/region.ts';
import { forEachIndex } from '../mesh/frame.ts';
import { cellAt } from '../mesh/joins.ts';
import type { Family, Regrid } from '../mesh/regrid.ts';
import type { Root } from '../mesh/roots.ts';
import type { State } from '../physics/model.ts';
import type { StoredField } from '../runtime/arena.ts';
import { setValues, valuesAt } from './block.ts';
import type { Flow } from './flow.ts';
import { keepsPressure, withPressure } from './pressure-keeping.ts';

/** In cells. Gas that a coarser mesh did not have starts from the initial state. */
const FARTHEST_SOURCE = 2;

/** A cell's limited linear state at a point. */
function stateAtPoint({ storage }: Flow, cell: number, point: readonly number[]): State {
  const { primitive, slopes, centroid } = storage.cell;
  const state = valuesAt(primitive, cell);
  for (let axis = 0; axis < slopes.length; axis++) {
    const offset = point[axis] - centroid[axis].data[cell];
    for (let n = 0; n < state.length; n++) state[n] += slopes[axis][n].data[cell] * offset;
  }
  return state;
}

/** Visits each of the parent's cells with the children's cells that tile it. */
function forEachBrood(
  flow: Flow,
  family: Family,
  visit: (parent: number, brood: number[]) => void,
) {
  const parent = flow.mesh.blockOf(family.parent);
  if (parent.activeCount === 0) return;
  for (const leaf of family.children) {
    const child = flow.mesh.blockOf(leaf);
    const ratio = triple((axis) => family.parent.step[axis] / leaf.step[axis]);
    const corner = cellAt(family.parent, leaf.low);
    const offsets: number[] = [];
    forEachIndex(ratio, (i, j, k) => offsets.push(child.cell(i, j, k) - child.cell(0, 0, 0)));
    const brood = offsets.slice();
    forEachIndex(
      triple((axis) => leaf.cells[axis] / ratio[axis]),
      (i, j, k) => {
        const first = child.cell(i * ratio[0], j * ratio[1], k * ratio[2]);
        for (let n = 0; n < brood.length; n++) brood[n] = first + offsets[n];
        visit(parent.cell(corner[0] + i, corner[1] + j, corner[2] + k), brood);
      },
    );
  }
}

/** Weighted by volume. */
function meanOver({ storage }: Flow, { data }: StoredField, brood: number[]): number {
  const { inverseVolume } = storage.cell;
  let amount = 0;
  let volume = 0;
  for (const cell of brood) {
    amount += data[cell] / inverseVolume.data[cell];
    volume += 1 / inverseVolume.data[cell];
  }
  return amount / volume;
}

/** Linear in the primitive variables, then shifted so that the parent's content is kept. */
function prolong(flow: Flow, parent: number, brood: number[]) {
  const { carrier } = flow;
  const { conserved, centroid, lastChange } = flow.storage.cell;
  for (const cell of brood) {
    setValues(lastChange, cell, valuesAt(lastChange, parent));
    setValues(
      conserved,
      cell,
      carrier.conserved(stateAtPoint(flow, parent, valuesAt(centroid, cell))),
    );
  }
  for (const field of conserved) {
    const defect = field.data[parent] - meanOver(flow, field, brood);
    for (const cell of brood) field.data[cell] += defect;
  }
  for (const cell of keepsPressure(carrier) ? brood : []) {
    const pressure = stateAtPoint(flow, parent, valuesAt(centroid, cell))[centroid.length + 1];
    setValues(conserved, cell, withPressure(carrier, valuesAt(conserved, cell), pressure));
  }
  if (brood.every((cell) => carrier.isAdmissible(carrier.primitive(valuesAt(conserved, cell)))))
    return;
  for (const cell of brood) setValues(conserved, cell, valuesAt(conserved, parent));
}

/** Splits and merges blocks, conserving every variable. */
export function applyRegrid(flow: Flow, plan: Regrid, time: number): void {
  if (plan.splits.length > 0) flow.reconstruct(time);
  const { conserved, lastChange, primitive } = flow.storage.cell;
  const averaged = [...conserved, ...lastChange];
  flow.mesh.regrid(plan, flow.backend.mostValues, () => {
    for (const family of plan.splits) {
      forEachBrood(flow, family, (parent, brood) => {
        prolong(flow, parent, brood);
      });
    }
    for (const family of plan.merges) {
      forEachBrood(flow, family, (parent, brood) => {
        for (const field of averaged) field.data[parent] = meanOver(flow, field, brood);
        if (!keepsPressure(flow.carrier)) return;
        const pressure = meanOver(flow, primitive[flow.storage.dimensions + 1], brood);
        setValues(
          conserved,
          parent,
          withPressure(flow.carrier, valuesAt(conserved, parent), pressure),
        );
      });
    }
  });
  flow.settle();
}

/** The active cell that holds a point of the lattice, or else the nearest within a few cells. */
function activeCellNear({ mesh }: Flow, root: Root, point: Triple): number | undefined {
  const { step } = mesh.forest.leafAt(root, point);
  for (let reach = 0; reach <= FARTHEST_SOURCE; reach++) {
    let found: number | undefined;
    forEachIndex(
      triple((axis) => (axis < root.dimensions ? 2 * reach + 1 : 1)),
      (...offset) => {
        if (found !== undefined) return;
        const beside = triple((a) =>
          Math.min(Math.max(point[a] + (offset[a] - reach) * step[a], 0), root.high[a]),
        );
        const leaf = mesh.forest.leafAt(root, beside);
        const index = cellAt(leaf, beside).map((place, a) =>
          Math.min(place, leaf.cells[a] - 1),
        ) as Triple;
        const block = mesh.blockOf(leaf);
        if (block.isActiveAt(...index)) found = block.cell(...index);
      },
    );
    if (found !== undefined) return found;
  }
  return undefined;
}

/** The state at a point, which lies at some fractions of the way through a root. */
function stateIn(
  flow: Flow,
  rootIndex: number,
  fractions: Triple,
  point: readonly number[],
): State {
  const { mesh, carrier, storage } = flow;
  const root = mesh.forest.roots[rootIndex];
  const cell = activeCellNear(
    flow,
    root,
    triple((axis) => fractions[axis] * root.high[axis]),
  );
  if (cell === undefined) return carrier.initial.at(point.slice(0, storage.dimensions));
  const linear = stateAtPoint(flow, cell, point);
  return carrier.isAdmissible(linear) ? linear : valuesAt(storage.cell.primitive, cell);
}

/**
 * Starts a flow from one on the same roots with other cell counts, or from the 2D flow that it was
 * revolved or extruded from. It does not conserve. `convert` is for a source with other variables.
 */
export function interpolate(source: Flow, target: Flow, convert?: (state: State) => State): void {
  const { conserved, centroid } = target.storage.cell;
  const isLifted = source.storage.dimensions < target.storage.dimensions;
  source.reconstruct(0);
  for (const block of target.mesh.blocks) {
    const { root, low, step, cells } = block.leaf;
    const plane = isLifted ? root.patch.source : undefined;
    forEachIndex(cells, (...index) => {
      if (!block.isActiveAt(...index)) return;
      const fractions = triple((a) => (low[a] + (index[a] + 0.5) * step[a]) / root.high[a]);
      const cell = block.cell(...index);
      const point = valuesAt(centroid, cell);
      if (!plane) {
        const state = stateIn(source, root.index, fractions, point);
        setValues(conserved, cell, target.carrier.conserved(convert?.(state) ?? state));
        return;
      }
      const inSection = plane.isRevolved ? toMeridian(point) : point;
      const state = stateIn(source, plane.patch, [...plane.at(...fractions), 0.5], inSection);
      const [mass, axial, radial, energy, ...carried] = source.carrier.conserved(state);
      // Swirl is the first of what a 2D flow carries, and becomes part of the momentum.
      const hasSwirl = source.storage.variables === target.storage.variables;
      const inPlane = [axial, radial, hasSwirl ? carried[0] : 0];
      const momentum = plane.isRevolved ? fromMeridian(inPlane, point) : inPlane;
      setValues(conserved, cell, [mass, ...momentum, energy, ...carried.slice(Number(hasSwirl))]);
    });
  }
  target.settle();
}
