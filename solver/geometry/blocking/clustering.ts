// Cells that grow by a constant factor away from one end of a direction, or from both.
import { lerp, triple, type Patch, type Triple } from '../region.ts';

/** At the low and the high end. Both have a ratio or both a first cell, or else nothing. */
export type Ends = { ratio?: number; firstCell?: number }[];

const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);

/** The least value between two at which a rising condition holds. */
function bisect(low: number, high: number, holds: (value: number) => boolean) {
  for (let step = 0; step < 60; step++) {
    const middle = (low + high) / 2;
    if (holds(middle)) high = middle;
    else low = middle;
  }
  return high;
}

const growing = (cells: number, [first, last]: number[], growth: number, most = Infinity) =>
  Array.from({ length: cells }, (_, n) =>
    Math.min(first * growth ** n, last * growth ** (cells - 1 - n), most),
  );

/** The share of a line that each cell takes. Here a first cell is a share of the line too. */
export function cellShares(cells: number, ends: Ends): number[] {
  const ratios = ends.map(({ ratio = 1 }) => ratio);
  const firsts = ends.map(({ firstCell = Infinity }) => firstCell);
  let sizes: number[];
  if (Math.min(...firsts) * cells < 1) {
    const rate = bisect(0, 20, (tried) => sum(growing(cells, firsts, Math.exp(tried))) >= 1);
    sizes = growing(cells, firsts, Math.exp(rate));
  } else {
    const steps = cells - Math.max(1, ratios.filter((ratio) => ratio > 1).length);
    const smallest = ratios.map((ratio) => 1 / ratio);
    sizes = growing(cells, smallest, (ratios[0] * ratios[1]) ** (1 / steps), 1);
  }
  const total = sum(sizes);
  return sizes.map((size) => size / total);
}

/** From 0 to 1. */
export function nodeShares(cells: number, ends: Ends): number[] {
  let reached = 0;
  return [0, ...cellShares(cells, ends).map((share) => (reached += share))].with(-1, 1);
}

function spacingAlong(edge: (share: number) => Triple, cells: number, ends: Ends) {
  const asShares = ends.map(({ ratio, firstCell }, end) => {
    if (firstCell === undefined) return { ratio };
    const corner = edge(end);
    const isBeyond = (share: number) => {
      const point = edge(Math.abs(end - share));
      return Math.hypot(...triple((axis) => point[axis] - corner[axis])) >= firstCell;
    };
    return { firstCell: bisect(0, 0.5, isBeyond) };
  });
  return nodeShares(cells, asShares);
}

/** A refined cell is halved evenly. */
function shareAt(nodes: number[], logical: number) {
  const place = logical * (nodes.length - 1);
  const cell = Math.min(Math.max(Math.floor(place), 0), nodes.length - 2);
  return lerp(nodes[cell], nodes[cell + 1], place - cell);
}

/** More cells than this share the spacings, so that a mistyped count reaches the check of memory. */
const MOST_SPACINGS = 20_000;

/** Each sweep blends the edges' spacings by a better guess of where the point lies between them. */
const SWEEPS = 3;

/**
 * The patch with its mesh lines crowded as each direction's `ends` ask. Each edge has a spacing of
 * its own, which depends on nothing else, so neighbours that ask for the same meet node to node.
 */
export function clustered(patch: Patch, ends: Ends[]): Patch {
  const isAsked = (pair: Ends = []) => pair.some(({ ratio, firstCell }) => ratio ?? firstCell);
  if (!ends.some(isAsked)) return patch;
  const spacings = [0, 1, 2].map((axis) => {
    if (!isAsked(ends[axis])) return [[0, 1]];
    const edges = [0, 1, 2, 3].map((edge) => {
      const along = (share: number) =>
        patch.map(...triple((a) => [share, edge & 1, edge >> 1][(a - axis + 3) % 3]));
      return spacingAlong(along, Math.min(patch.cells[axis], MOST_SPACINGS), ends[axis]);
    });
    const isAlike = edges.every((nodes) =>
      nodes.every((at, n) => Math.abs(at - edges[0][n]) < 1e-13),
    );
    return isAlike ? [edges[0]] : edges;
  });
  if (spacings.every((edges) => edges.length === 1)) {
    const [[us], [vs], [ws]] = spacings;
    return {
      ...patch,
      map: (u, v, w) => patch.map(shareAt(us, u), shareAt(vs, v), shareAt(ws, w)),
    };
  }
  const map: Patch['map'] = (...logical) => {
    const onEdges = spacings.map((edges, axis) =>
      edges.map((nodes) => shareAt(nodes, logical[axis])),
    );
    let place = logical;
    for (let sweep = 0; sweep < SWEEPS; sweep++) {
      const guess = place;
      place = triple((axis) => {
        const [a, b = a, c = a, d = a] = onEdges[axis];
        const [s, t] = [guess[(axis + 1) % 3], guess[(axis + 2) % 3]];
        return lerp(lerp(a, b, s), lerp(c, d, s), t);
      });
    }
    return patch.map(...place);
  };
  return { ...patch, map, isStraight: false };
}
