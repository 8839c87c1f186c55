// Union and subtraction of outlines, which keep the source of every edge.
import * as polyclip from 'polyclip-ts';
import type { Point } from '../geometry/barrier.ts';
import { EdgeTree } from './edge-tree.ts';
import {
  AXIS,
  boxAround,
  edgesOf,
  isWithin,
  joined,
  mapPoints,
  nestingOf,
  toleranceOf,
  withoutRepeats,
  type Contour,
} from './outline.ts';
import {
  between,
  crossing,
  cyclic,
  distance,
  distanceTo,
  least,
  shareAlong,
  signedArea,
  sizeOf,
} from './plane.ts';

/** The vertices of the tree's edges that lie inside a segment, in order along it. */
function verticesOn(tree: EdgeTree, from: Point, to: Point, tolerance: number): Point[] {
  return tree
    .near(from, to, tolerance)
    .map((n) => tree.edges[n].from)
    .filter((point) => distanceTo(point, from, to) <= tolerance)
    .filter((point) => Math.min(distance(point, from), distance(point, to)) > tolerance)
    .sort((a, b) => shareAlong(a, from, to) - shareAlong(b, from, to));
}

/** Gives the loops a vertex wherever one of the others' touches them, so that no sliver is left. */
function weldedTo(loops: Contour[], others: Contour[], tolerance: number): Contour[] {
  const tree = new EdgeTree(edgesOf(others));
  const weld = (point: Point) =>
    tree.at(point, tolerance).find(({ from }) => distance(from, point) <= tolerance)?.from ?? point;
  return mapPoints(loops, weld).map((loop) =>
    joined(
      edgesOf([loop]).map(({ from, to, source }) => ({
        points: [from, ...verticesOn(tree, from, to, tolerance), to],
        source,
      })),
    ),
  );
}

function touch(loops: Contour[], others: Contour[], tolerance: number): boolean {
  const tree = new EdgeTree(edgesOf(others));
  return edgesOf(loops).some(({ from, to }) =>
    tree.near(from, to, tolerance).some((n) => {
      const other = tree.edges[n];
      return (
        crossing(from, to, other.from, other.to) !== undefined ||
        distanceTo(from, other.from, other.to) <= tolerance ||
        distanceTo(other.from, from, to) <= tolerance
      );
    }),
  );
}

/** Each loop that holds an area, with its holes. */
function polygonsOf(loops: Contour[]): Point[][][] {
  const depths = nestingOf(loops);
  const holesIn = (outer: Contour, depth: number) =>
    loops.filter(
      ({ points }, n) =>
        depths[n] === depth + 1 && isWithin([outer], between(points[0], points[1], 0.382)),
    );
  return loops.flatMap((loop, n) =>
    depths[n] % 2 ? [] : [[loop, ...holesIn(loop, depths[n])].map(({ points }) => points)],
  );
}

/** The library merges edges in line, so they are split again. Of edges that coincide the last wins. */
function withSources(ring: Point[], tree: EdgeTree, tolerance: number): Contour {
  const points = ring.flatMap((from, n) => [
    from,
    ...verticesOn(tree, from, cyclic(ring, n + 1), tolerance),
  ]);
  const sources = points.map((from, n) => {
    const middle = between(from, cyclic(points, n + 1));
    const edge =
      tree.at(middle, tolerance).at(-1) ??
      least(tree.edges, (other) => distanceTo(middle, other.from, other.to));
    return edge?.source ?? AXIS;
  });
  return withoutRepeats({ points, sources }, tolerance);
}

function isSliver(loop: Contour, tolerance: number): boolean {
  const area = Math.abs(signedArea(loop.points));
  return loop.points.length < 3 || area <= tolerance * sizeOf(boxAround([loop]));
}

export function combined(first: Contour[], how: 'union' | 'difference', second: Contour[]) {
  const tolerance = toleranceOf([...first, ...second]);
  // Exact arithmetic is slow, and outlines that do not meet only need sorting.
  if (!touch(first, second, tolerance)) {
    return [
      ...first.filter(({ points }) => !isWithin(second, points[0])),
      ...second.filter(({ points }) => isWithin(first, points[0]) === (how === 'difference')),
    ];
  }
  const tool = weldedTo(second, first, tolerance);
  const subject = weldedTo(first, tool, tolerance);
  const tree = new EdgeTree(edgesOf([...subject, ...tool]));
  return polyclip[how](polygonsOf(subject), polygonsOf(tool))
    .flat()
    .map((ring) => withSources(ring.slice(0, -1), tree, tolerance))
    .filter((loop) => !isSliver(loop, tolerance));
}

/** The part at y ≥ 0, with its edges on the axis named so. */
export function aboveAxis(loops: Contour[]): Contour[] {
  const tolerance = toleranceOf(loops);
  const settled = (contours: Contour[]) =>
    mapPoints(contours, ([x, y]) => [x, Math.abs(y) <= tolerance ? 0 : y]);
  let kept = settled(loops);
  const box = boxAround(kept);
  if (box.min[1] < 0) {
    const margin = sizeOf(box);
    const [left, right, bottom] = [box.min[0] - margin, box.max[0] + margin, box.min[1] - margin];
    const points: Point[] = [
      [left, bottom],
      [right, bottom],
      [right, 0],
      [left, 0],
    ];
    kept = settled(combined(kept, 'difference', [{ points, sources: points.map(() => AXIS) }]));
  }
  return kept.map(({ points, sources }) => ({
    points,
    sources: sources.map((source, n) =>
      points[n][1] === 0 && cyclic(points, n + 1)[1] === 0 ? AXIS : source,
    ),
  }));
}
