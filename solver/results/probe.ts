import { triple, type Triple } from '../geometry/region.ts';
import { forEachIndex } from '../mesh/frame.ts';
import { levelsOf, type BlockShape } from '../simulation/records.ts';
import { cutSection } from './section.ts';
import { valueInCell, type Solution } from './solution.ts';
import type { Probe } from './views.ts';

/** As a share of a cell's size: a point typed with six digits still lies on the boundary. */
const ROUNDING = 1e-3;

/** A curve stands off a chord by an eighth of its second difference; twice that is allowed. */
const BULGE = 1 / 4;

const minus = (a: Triple, b: Triple) => triple((axis) => a[axis] - b[axis]);
const dot = (a: Triple, b: Triple) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a: Triple, b: Triple) =>
  triple((n) => a[(n + 1) % 3] * b[(n + 2) % 3] - a[(n + 2) % 3] * b[(n + 1) % 3]);
const mean = (points: Triple[]) =>
  triple((axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length);
const moved = (index: Triple, axis: number, by: number) =>
  index.with(axis, index[axis] + by) as Triple;

/** A 2D block is given one layer of unit depth, so that its cells have six faces too. */
function nodeReader({ cells, nodes }: BlockShape, dimensions: number) {
  return ([i, j, k]: Triple): Triple => {
    const plane = dimensions === 3 ? k : 0;
    const at = dimensions * (i + (cells[0] + 1) * (j + (cells[1] + 1) * plane));
    return [nodes[at], nodes[at + 1], dimensions === 3 ? nodes[at + 2] : k];
  };
}

/**
 * How far a point lies beyond the faces of a cell, which is negative inside it. Infinite if that
 * is more than a curved side could bulge.
 */
function distanceOutside(shape: BlockShape, dimensions: number, cell: Triple, point: Triple) {
  const node = nodeReader(shape, dimensions);
  let farthest = -Infinity;
  for (let axis = 0; axis < dimensions; axis++) {
    const [a, b] = [(axis + 1) % 3, (axis + 2) % 3];
    const firsts = [cell, moved(cell, axis, 1)];
    const faces = firsts.map((first) =>
      [first, moved(first, a, 1), moved(moved(first, a, 1), b, 1), moved(first, b, 1)].map(node),
    );
    const centres = faces.map(mean);
    for (const [side, corners] of faces.entries()) {
      const normal = cross(minus(corners[2], corners[0]), minus(corners[3], corners[1]));
      const outward = minus(centres[side], centres[1 - side]);
      const size = Math.sign(dot(normal, outward)) * Math.hypot(...normal);
      if (size === 0) continue;
      const beyond = (place: Triple) => dot(minus(place, centres[side]), normal) / size;
      let allowed = ROUNDING * Math.hypot(...outward) + Math.abs(beyond(corners[0]));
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

/** Whether the point is in the box round a block, widened for sides that bulge. */
function isNear({ nodes }: BlockShape, point: number[]) {
  const [low, high] = [point.map(() => Infinity), point.map(() => -Infinity)];
  for (let at = 0; at < nodes.length; at++) {
    const axis = at % point.length;
    low[axis] = Math.min(low[axis], nodes[at]);
    high[axis] = Math.max(high[axis], nodes[at]);
  }
  const reach = 0.05 * Math.max(...high.map((end, axis) => end - low[axis]));
  return point.every((place, axis) => place >= low[axis] - reach && place <= high[axis] + reach);
}

function nearestCell(shape: BlockShape, point: number[]) {
  const dimensions = point.length;
  const place = triple((axis) => point.at(axis) ?? 0);
  let nearest = { cell: 0, distance: Infinity };
  if (!isNear(shape, point)) return nearest;
  let cell = 0;
  forEachIndex(shape.cells, (i, j, k) => {
    const distance = distanceOutside(shape, dimensions, [i, j, k], place);
    if (distance < nearest.distance) nearest = { cell, distance };
    cell++;
  });
  return nearest;
}

/** The cell that holds a point, or undefined outside the flow. A missing z is the mesh's middle. */
export function probeAt(solution: Solution, [x, y, z]: (number | undefined)[]): Probe | undefined {
  const { dimensions, isAxisymmetric, blocks, fields } = solution;
  if (x === undefined || y === undefined) return undefined;
  const point = [x, isAxisymmetric ? Math.hypot(y, z ?? 0) : y];
  const shapes = blocks.map(({ shape }) => shape);
  if (dimensions === 3) point.push(z ?? cutSection(shapes, dimensions, isAxisymmetric).height);

  let best = { block: 0, cell: 0, distance: Infinity };
  for (let block = 0; block < blocks.length && best.distance > 0; block++) {
    const nearest = nearestCell(shapes[block](), point);
    if (nearest.distance < best.distance) best = { block, ...nearest };
  }
  if (best.distance === Infinity) return undefined;

  const { block, cell } = best;
  const [shape, values] = [shapes[block](), blocks[block].values()];
  return {
    level: Math.max(...levelsOf(shape)),
    block,
    centroid: [...shape.centroids.subarray(dimensions * cell, dimensions * (cell + 1))],
    fields: Object.fromEntries(
      fields.map((field) => [field.name, valueInCell(field, values, cell)]),
    ),
  };
}
