// Each cell's distance from the nearest no-slip wall.
import type { BoundaryCondition } from '../physics/model.ts';
import { valuesAt, type Block } from './block.ts';
import type { Storage } from './storage.ts';

/** A wall face as a segment, or in 3D as a disc that about covers it. */
interface Disc {
  centre: number[];
  normal: number[];
  radius: number;
}

type Tree = { low: number[]; high: number[] } & ({ disc: Disc } | { halves: [Tree, Tree] });

function treeOf(discs: Disc[]): Tree {
  const [disc] = discs;
  if (discs.length === 1) {
    const reach = disc.normal.map((n) => disc.radius * Math.sqrt(Math.max(1 - n * n, 0)));
    const corner = (sign: number) => disc.centre.map((at, axis) => at + sign * reach[axis]);
    return { low: corner(-1), high: corner(1), disc };
  }
  const spans = disc.centre.map(
    (_, axis) =>
      discs.reduce((most, { centre }) => Math.max(most, centre[axis]), -Infinity) -
      discs.reduce((least, { centre }) => Math.min(least, centre[axis]), Infinity),
  );
  const widest = spans.indexOf(Math.max(...spans));
  discs.sort((a, b) => a.centre[widest] - b.centre[widest]);
  const [first, second] = [discs.slice(0, discs.length >> 1), discs.slice(discs.length >> 1)].map(
    treeOf,
  );
  return {
    low: first.low.map((low, axis) => Math.min(low, second.low[axis])),
    high: first.high.map((high, axis) => Math.max(high, second.high[axis])),
    halves: [first, second],
  };
}

function squaredToBox({ low, high }: Tree, point: number[]): number {
  let squared = 0;
  for (let axis = 0; axis < point.length; axis++)
    squared += Math.max(low[axis] - point[axis], point[axis] - high[axis], 0) ** 2;
  return squared;
}

function squaredToDisc({ centre, normal, radius }: Disc, point: number[]): number {
  let [whole, height] = [0, 0];
  for (let axis = 0; axis < point.length; axis++) {
    whole += (point[axis] - centre[axis]) ** 2;
    height += (point[axis] - centre[axis]) * normal[axis];
  }
  return height ** 2 + Math.max(Math.sqrt(Math.max(whole - height ** 2, 0)) - radius, 0) ** 2;
}

function leastSquared(tree: Tree, point: number[], least: number): number {
  if ('disc' in tree) return Math.min(least, squaredToDisc(tree.disc, point));
  const [first, second] = tree.halves;
  const [toFirst, toSecond] = [squaredToBox(first, point), squaredToBox(second, point)];
  const [near, far] = toFirst <= toSecond ? [first, second] : [second, first];
  const found = Math.min(toFirst, toSecond) < least ? leastSquared(near, point, least) : least;
  return Math.max(toFirst, toSecond) < found ? leastSquared(far, point, found) : found;
}

/** In metres: that of every cell where there is no wall. */
const FARTHEST = 1e4;
/** Of the reach: as for the wall's own fluxes. */
const LEAST_DEPTH = 1e-9;

export function measureWallDistances(
  storage: Storage,
  blocks: Block[],
  conditions: Map<string, BoundaryCondition>,
): void {
  const { cell: cells, edge: edges, dimensions, isAxisymmetric } = storage;
  if (!cells.wall) return;
  const [distance, contact] = [cells.wall.distance.data, cells.wall.contact.data];
  const discs: Disc[] = [];
  for (const block of blocks) {
    block.box(cells.wall.distance).fill(FARTHEST);
    block.box(cells.wall.contact).fill(0);
    for (const { boundary, slots, faces } of block.edges) {
      if (!conditions.get(boundary)?.isNoSlip) continue;
      faces.forEach(({ index }, n) => {
        const [cell, edge] = [block.cell(...index), slots.start + n];
        const [centre, normal, reach] = [edges.position, edges.normal, edges.reach].map((fields) =>
          valuesAt(fields, edge),
        );
        const area = edges.area.data[edge];
        const length = isAxisymmetric ? area / (2 * Math.PI * centre[1]) || 0 : area;
        discs.push({ centre, normal, radius: dimensions === 3 ? Math.sqrt(area / 2) : length / 2 });
        contact[cell] += area * cells.inverseVolume.data[cell];
        const depth = Math.abs(reach.reduce((sum, part, axis) => sum + part * normal[axis], 0));
        distance[cell] = Math.min(
          distance[cell],
          Math.max(depth, LEAST_DEPTH * Math.hypot(...reach)),
        );
      });
    }
  }
  if (discs.length === 0) return;
  const tree = treeOf(discs);
  for (const block of blocks) {
    block.forEachActiveCell((cell) => {
      const point = valuesAt(cells.centroid, cell);
      distance[cell] = Math.sqrt(leastSquared(tree, point, distance[cell] ** 2));
    });
  }
}
