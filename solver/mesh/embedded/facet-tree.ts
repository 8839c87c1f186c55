// A tree of boxes over segments or triangles, to find the nearest one and those that a line crosses.
import type { Triple } from '../../geometry/region.ts';
import {
  crossingOf,
  nearestOn,
  placed,
  squaredGapTo,
  type Facet,
  type PlacedFacet,
} from './facet.ts';
import { along, distance, minus } from '../../geometry/space.ts';

export interface Nearest {
  point: Triple;
  distance: number;
  boundary: string;
}

interface Node {
  low: Triple;
  high: Triple;
  facets: PlacedFacet[];
  children?: [Node, Node];
}

const FACETS_A_LEAF = 4;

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
  if (facets.length <= FACETS_A_LEAF) return { low, high, facets: facets.map(placed) };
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
  for (let a = 0; a < 3; a++) {
    const gap = p[a] < low[a] ? low[a] - p[a] : p[a] > high[a] ? p[a] - high[a] : 0;
    total += gap * gap;
  }
  return total;
}

interface Search {
  squaredReach: number;
  best?: PlacedFacet;
}

function searchNearest({ children, facets }: Node, p: Triple, search: Search) {
  if (children) {
    const first = squaredGap(children[0], p);
    const second = squaredGap(children[1], p);
    const nearer = first <= second ? 0 : 1;
    if (Math.min(first, second) < search.squaredReach) searchNearest(children[nearer], p, search);
    if (Math.max(first, second) < search.squaredReach)
      searchNearest(children[1 - nearer], p, search);
    return;
  }
  for (const facet of facets) {
    const square = squaredGapTo(facet, p, search.squaredReach);
    if (square >= search.squaredReach) continue;
    search.squaredReach = square;
    search.best = facet;
  }
}

function isPierced({ low, high }: Node, start: Triple, span: Triple): boolean {
  let enters = 0;
  let leaves = 1;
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
    const search: Search = { squaredReach: within * within, best: undefined };
    searchNearest(this.top, p, search);
    if (!search.best) return undefined;
    const point = nearestOn(search.best, p);
    return { point, distance: distance(point, p), boundary: search.best.boundary };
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
