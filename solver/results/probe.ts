import { cellStrides, cornerOffsets, nodeStrides } from '../geometry/cell-block.ts';
import { triple, type Triple } from '../geometry/region.ts';
import { cross, dot, minus } from '../geometry/space.ts';
import { forEachIndex } from '../mesh/frame.ts';
import { levelsOf } from '../simulation/records.ts';
import { planeIn } from './solid/slice.ts';
import { sizeOf, type Outline } from './solid/survey.ts';
import { valueInCell, type Solution } from './solution.ts';
import type { Probe } from './views.ts';

/** As a share of a cell's size: a point typed with six digits still lies on the boundary. */
const ROUNDING = 1e-3;

/** A curve stands off a chord by an eighth of its second difference; twice that is allowed. */
const BULGE = 1 / 4;

/** Of a cell's size: how far an embedded wall may stand off the face that follows it. */
const WALL_GAP = 0.2;

/** Of the opposite face. One that an embedded wall has shrunk to less has no direction to speak of. */
const SLIVER = 0.02;

/** How far beyond the box round its nodes a block or a cell is searched, as a share of its size. */
const [BLOCK_REACH, CELL_REACH] = [0.05, 0.25];

/** Of the mesh's size. It gives a point on a face to the cell that a slice there shows. */
const NUDGE = 1e-9;

const mean = (points: Triple[]) =>
  triple((axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length);
const moved = (index: Triple, axis: number, by: number) =>
  index.with(axis, index[axis] + by) as Triple;

/** A 2D block is given one layer of unit depth, so that its cells have six faces too. */
function nodeReader({ cells, nodes }: Outline, dimensions: number) {
  return ([i, j, k]: Triple): Triple => {
    const plane = dimensions === 3 ? k : 0;
    const at = dimensions * (i + (cells[0] + 1) * (j + (cells[1] + 1) * plane));
    return [nodes[at], nodes[at + 1], dimensions === 3 ? nodes[at + 2] : k];
  };
}

function meetsInactive({ cells, isActive }: Outline, cell: Triple, axis: number, side: number) {
  const beside = moved(cell, axis, side ? 1 : -1);
  const isInside = beside[axis] >= 0 && beside[axis] < cells[axis];
  return isInside && isActive?.[dot(beside, cellStrides(cells))] === 0;
}

/**
 * How far a point lies beyond the faces of a cell, which is negative inside it. Infinite if that
 * is more than a curved side could bulge.
 */
function distanceOutside(shape: Outline, dimensions: number, cell: Triple, point: Triple) {
  const node = nodeReader(shape, dimensions);
  let farthest = -Infinity;
  for (let axis = 0; axis < dimensions; axis++) {
    const [a, b] = [(axis + 1) % 3, (axis + 2) % 3];
    const firsts = [cell, moved(cell, axis, 1)];
    const faces = firsts.map((first) =>
      [first, moved(first, a, 1), moved(moved(first, a, 1), b, 1), moved(first, b, 1)].map(node),
    );
    const centres = faces.map(mean);
    const normals = faces.map(([p, q, r, s]) => cross(minus(r, p), minus(s, q)));
    for (const [side, corners] of faces.entries()) {
      const normal = normals[side];
      const outward = minus(centres[side], centres[1 - side]);
      const size = Math.sign(dot(normal, outward)) * Math.hypot(...normal);
      const least = shape.isActive ? SLIVER * Math.hypot(...normals[1 - side]) : 0;
      if (Math.abs(size) <= least) continue;
      const beyond = (place: Triple) => dot(minus(place, centres[side]), normal) / size;
      const gap = meetsInactive(shape, cell, axis, side) ? WALL_GAP : ROUNDING;
      let allowed = gap * Math.hypot(...outward) + Math.abs(beyond(corners[0]));
      for (const along of [a, b].filter((direction) => direction < dimensions)) {
        // The mesh line bulges outwards where the nodes before and after the face fall back.
        const fallsBack = [-1, 2]
          .filter((by) => cell[along] + by >= 0 && cell[along] + by <= shape.cells[along])
          .map((by) => -beyond(node(moved(firsts[side], along, by))));
        allowed += BULGE * Math.max(0, ...fallsBack.map(Math.abs));
      }
      if (beyond(point) > allowed) return Infinity;
      farthest = Math.max(farthest, beyond(point));
    }
  }
  return farthest;
}

/** Whether the point is in a box, widened by a share of its size for sides that bulge. */
function isNear(point: number[], { min, max }: { min: number[]; max: number[] }, share: number) {
  const reach = share * Math.max(...max.map((end, axis) => end - min[axis]));
  return point.every((place, axis) => place >= min[axis] - reach && place <= max[axis] + reach);
}

/** The box round some of a block's nodes. */
function boxAround({ nodes }: Outline, dimensions: number, chosen: Iterable<number>) {
  const min = Array<number>(dimensions).fill(Infinity);
  const max = Array<number>(dimensions).fill(-Infinity);
  for (const node of chosen) {
    for (let axis = 0; axis < dimensions; axis++) {
      min[axis] = Math.min(min[axis], nodes[dimensions * node + axis]);
      max[axis] = Math.max(max[axis], nodes[dimensions * node + axis]);
    }
  }
  return { min, max };
}

function nearestCell(shape: Outline, point: number[]) {
  const dimensions = point.length;
  const place = triple((axis) => point.at(axis) ?? 0);
  let nearest = { cell: 0, distance: Infinity };
  const allNodes = Array(shape.nodes.length / dimensions).keys();
  if (!isNear(point, boxAround(shape, dimensions, allNodes), BLOCK_REACH)) return nearest;
  const [, row, layer] = nodeStrides(shape.cells);
  const offsets = cornerOffsets(shape.cells, dimensions);
  let cell = -1;
  forEachIndex(shape.cells, (i, j, k) => {
    cell++;
    if (shape.isActive?.[cell] === 0) return;
    const corners = offsets.map((offset) => i + row * j + layer * k + offset);
    if (!isNear(point, boxAround(shape, dimensions, corners), CELL_REACH)) return;
    const distance = distanceOutside(shape, dimensions, [i, j, k], place);
    if (distance < nearest.distance) nearest = { cell, distance };
  });
  return nearest;
}

/** The point in the mesh's own coordinates, and the blocks that may hold it. */
function locate(solution: Solution, x: number, y: number, z?: number) {
  if (solution.dimensions === 2) {
    const point = [x, solution.isAxisymmetric ? Math.hypot(y, z ?? 0) : y];
    return { point, candidates: solution.blocks.keys() };
  }
  const { bounds, blocks } = solution.survey();
  const point = [x, y, z ?? planeIn(bounds).position].map((at) => at + NUDGE * sizeOf(bounds));
  const near = blocks.filter((block) => isNear(point, block, BLOCK_REACH));
  return { point, candidates: near.map(({ id }) => id) };
}

/** The cell that holds a point, or undefined outside the flow. A missing z is the mesh's middle. */
export function probeAt(solution: Solution, [x, y, z]: (number | undefined)[]): Probe | undefined {
  const { dimensions, blocks, fields } = solution;
  if (x === undefined || y === undefined) return undefined;
  const { point, candidates } = locate(solution, x, y, z);

  let best = { block: 0, cell: 0, distance: Infinity };
  for (const block of candidates) {
    const nearest = nearestCell(blocks[block].shape(), point);
    if (nearest.distance < best.distance) best = { block, ...nearest };
    if (best.distance <= 0) break;
  }
  if (best.distance === Infinity) return undefined;

  const { block, cell } = best;
  const [shape, values] = [blocks[block].shape(), blocks[block].values()];
  return {
    level: Math.max(...levelsOf(shape)),
    block,
    centroid: [...shape.centroids.subarray(dimensions * cell, dimensions * (cell + 1))],
    fields: Object.fromEntries(
      fields.map((field) => [field.name, valueInCell(field, values, cell)]),
    ),
  };
}
