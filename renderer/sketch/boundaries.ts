// The boundaries that a sketch gives the gas, and where their names go.
import type { Point } from '../../solver/geometry/barrier.ts';
import { isSameEdge, type EdgeName } from '../../solver/sketch/editing/pick.ts';
import { shapeAtIndex } from '../../solver/sketch/editing/writer.ts';
import { boxAround, edgesOf, isWithin, type Edge } from '../../solver/sketch/outline.ts';
import {
  between,
  direction,
  distance,
  dot,
  least,
  middleOf as centreOf,
  minus,
  leftOf,
  plus,
  times,
} from '../../solver/sketch/plane.ts';
import type { Scene } from '../../solver/sketch/scene.ts';

export interface DrawnBoundary {
  name: string;
  edges: Edge[];
  /** The middle of its longest run of edges, and the way out of its shape there. */
  middle: Point;
  outwards: Point;
}

const lengthOf = (edges: Edge[]) =>
  edges.reduce((sum, { from, to }) => sum + distance(from, to), 0);

function middleOf(edges: Edge[], scene: Scene) {
  const runs: Edge[][] = [];
  for (const [n, edge] of edges.entries()) {
    if (n === 0 || !isSameEdge(edges[n - 1].source, edge.source)) runs.push([]);
    runs[runs.length - 1].push(edge);
  }
  const longest = least(runs, (run) => -lengthOf(run)) ?? edges;
  let rest = lengthOf(longest) / 2;
  const { from, to, source } =
    longest.find((edge) => (rest -= distance(edge.from, edge.to)) < 0) ?? edges[0];
  const middle = between(to, from, -rest / distance(from, to) || 0);
  const normal = leftOf(direction(from, to));
  const { contours = [], solids } = shapeAtIndex(scene, source.shape) ?? {};
  const isLeftInside = solids
    ? dot(normal, minus(middle, centreOf(boxAround(contours)))) < 0
    : isWithin(contours, plus(middle, times(normal, 1e-3 * distance(from, to))));
  // The axis belongs to no shape, and has the gas above it.
  const outwards: Point = contours.length > 0 ? times(normal, isLeftInside ? -1 : 1) : [0, -1];
  return { middle, outwards };
}

export function drawnBoundaries(scene: Scene): DrawnBoundary[] {
  const { bodies, shapes, view } = scene;
  const surfaces = shapes.filter(({ solids }) => solids);
  const ofSurfaces = surfaces.flatMap(({ contours, index }) =>
    edgesOf(contours).map((edge) => ({ ...edge, source: { ...edge.source, shape: index } })),
  );
  // The axis bounds only gas, and in 3D that goes all round it.
  const ofBodies = bodies().flatMap(({ loops, holdsGas }) =>
    edgesOf(loops).filter(({ source }) => source.key ?? (holdsGas && view.dimensions === 2)),
  );
  const byName = new Map<string, Edge[]>();
  for (const edge of [...ofBodies, ...ofSurfaces]) {
    if (distance(edge.from, edge.to) === 0) continue;
    const edges = byName.get(edge.source.boundary) ?? [];
    edges.push(edge);
    byName.set(edge.source.boundary, edges);
  }
  return [...byName].map(([name, edges]) => ({ name, edges, ...middleOf(edges, scene) }));
}

export function edgeNamesOf({ edges }: DrawnBoundary): EdgeName[] {
  const names = edges.flatMap(({ source: { shape, key } }) =>
    shape !== undefined && key ? [{ shape, key }] : [],
  );
  return [...new Map(names.map((name) => [JSON.stringify(name), name])).values()];
}
