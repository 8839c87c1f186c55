// A tree of boxes over segments or triangles, to find the nearest one and those that a line crosses.
import type { Triple } from '../../geometry/region.ts';
import { along, between, cross, distance, dot, minus } from './points.ts';

export interface Facet {
  /** Two in the plane, three in space. */
  corners: Triple[];
  boundary: string;
}

export interface Nearest {
  point: Triple;
  distance: number;
  boundary: string;
}

interface Node {
  low: Triple;
  high: Triple;
  facets: Facet[];
  children?: [Node, Node];
}

const FACETS_A_LEAF = 4;

function nearestOnSegment(p: Triple, a: Triple, b: Triple): Triple {
  const span = minus(b, a);
  const share = dot(minus(p, a), span) / dot(span, span);
  return share > 0 ? (share < 1 ? along(a, share, span) : b) : a;
}

function nearestOn({ corners }: Facet, p: Triple): Triple {
  const [a, b, c] = corners;
  if (corners.length === 2) return nearestOnSegment(p, a, b);
  const normal = cross(minus(b, a), minus(c, a));
  const isWithin = (from: Triple, to: Triple) =>
    dot(cross(minus(to, from), minus(p, from)), normal) > 0;
  if (isWithin(a, b) && isWithin(b, c) && isWithin(c, a)) {
    return along(p, -dot(minus(p, a), normal) / dot(normal, normal), normal);
  }
  const onEdges = [nearestOnSegment(p, a, b), nearestOnSegment(p, b, c), nearestOnSegment(p, c, a)];
  return onEdges.reduce((best, point) => (distance(point, p) < distance(best, p) ? point : best));
}

/** The share of `span` at which a line from `start` meets the facet, or NaN. */
function crossingOf({ corners }: Facet, start: Triple, span: Triple): number {
  const [a, b] = [minus(corners[0], start), minus(corners[1], start)];
  if (corners.length === 2) {
    // An end that lies on the line counts as left of it, so a shared end is crossed once.
    const [sideA, sideB] = [span[0] * a[1] - span[1] * a[0], span[0] * b[1] - span[1] * b[0]];
    if (sideA >= 0 === sideB >= 0) return NaN;
    return dot(between(a, b, sideA / (sideA - sideB)), span) / dot(span, span);
  }
  const c = minus(corners[2], start);
  const isLeft = dot(cross(a, b), span) >= 0;
  if (dot(cross(b, c), span) >= 0 !== isLeft || dot(cross(c, a), span) >= 0 !== isLeft) return NaN;
  const normal = cross(minus(b, a), minus(c, a));
  return dot(a, normal) / dot(span, normal);
}

function nodeOver(facets: Facet[]): Node {
  const low: Triple = [Infinity, Infinity, Infinity];
  const high: Triple = [-Infinity, -Infinity, -Infinity];
  for (const { corners } of facets) {
    for (const corner of corners) {
      for (let a = 0; a < 3; a++) {
        if (corner[a] < low[a]) low[a] = corner[a];
        if (corner[a] > high[a]) high[a] = corner[a];
      }
    }
  }
  if (facets.length <= FACETS_A_LEAF) return { low, high, facets };
  const spans = minus(high, low);
  const axis = spans.indexOf(Math.max(...spans));
  const placeOf = ({ corners }: Facet) => corners[0][axis] + corners[1][axis];
  const sorted = facets.toSorted((a, b) => placeOf(a) - placeOf(b));
  const half = sorted.length >> 1;
  return {
    low,
    high,
    facets: [],
    children: [nodeOver(sorted.slice(0, half)), nodeOver(sorted.slice(half))],
  };
}

function squaredGap({ low, high }: Node, p: Triple): number {
  let total = 0;
  for (let a = 0; a < 3; a++) total += Math.max(low[a] - p[a], p[a] - high[a], 0) ** 2;
  return total;
}

function isPierced({ low, high }: Node, start: Triple, span: Triple): boolean {
  let [enters, leaves] = [0, 1];
  for (let a = 0; a < 3; a++) {
    if (span[a] === 0) {
      if (start[a] < low[a] || start[a] > high[a]) return false;
      continue;
    }
    const first = (low[a] - start[a]) / span[a];
    const second = (high[a] - start[a]) / span[a];
    enters = Math.max(enters, Math.min(first, second));
    leaves = Math.min(leaves, Math.max(first, second));
  }
  return enters <= leaves + 1e-9;
}

export class FacetTree {
  private readonly top: Node;

  constructor(facets: Facet[]) {
    this.top = nodeOver(facets);
  }

  /** Undefined if there is none within that distance. */
  nearest(p: Triple, within: number): Nearest | undefined {
    let best: Nearest | undefined;
    let reach = within;
    const pending = [this.top];
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (squaredGap(node, p) >= reach * reach) continue;
      if (node.children) {
        const [first, second] = node.children;
        if (squaredGap(first, p) <= squaredGap(second, p)) pending.push(second, first);
        else pending.push(first, second);
        continue;
      }
      for (const facet of node.facets) {
        const point = nearestOn(facet, p);
        const gap = distance(point, p);
        if (gap >= reach) continue;
        reach = gap;
        best = { point, distance: gap, boundary: facet.boundary };
      }
    }
    return best;
  }

  /** The shares of the way from `start` to `end` at which facets are crossed, in no order. */
  crossings(start: Triple, end: Triple): number[] {
    const span = minus(end, start);
    const shares: number[] = [];
    const pending = [this.top];
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (!isPierced(node, start, span)) continue;
      if (node.children) pending.push(node.children[0], node.children[1]);
      for (const facet of node.facets) {
        const share = crossingOf(facet, start, span);
        if (share > 0 && share <= 1) shares.push(share);
      }
    }
    return shares;
  }

  /** The ray takes a direction that no drawn edge is likely to have. */
  contains(p: Triple): boolean {
    const { low, high } = this.top;
    if (squaredGap(this.top, p) > 0) return false;
    const direction: Triple = [0.8253, 0.5646, low[2] === high[2] ? 0 : 0.3171];
    return this.crossings(p, along(p, 2 * distance(low, high), direction)).length % 2 === 1;
  }
}
