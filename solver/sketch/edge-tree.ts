import type { Point } from '../geometry/barrier.ts';
import type { Edge } from './outline.ts';
import { boxOf, distanceTo, type Box } from './plane.ts';

const LEAF_EDGES = 8;

interface Branch extends Box {
  start: number;
  end: number;
  halves?: Branch[];
}

/** Finds the edges near a place. Neighbours along an outline lie together, so it halves the list. */
export class EdgeTree {
  readonly edges: Edge[];
  private readonly root: Branch;

  constructor(edges: Edge[]) {
    this.edges = edges;
    this.root = this.branch(0, edges.length);
  }

  private branch(start: number, end: number): Branch {
    if (end - start <= LEAF_EDGES) {
      const ends = this.edges.slice(start, end).flatMap(({ from, to }) => [from, to]);
      return { ...boxOf(ends), start, end };
    }
    const middle = (start + end) >> 1;
    const halves = [this.branch(start, middle), this.branch(middle, end)];
    return { ...boxOf(halves.flatMap(({ min, max }) => [min, max])), start, end, halves };
  }

  /** The indices, in order, of all edges that may come within reach of a segment. */
  near(from: Point, to: Point, reach: number): number[] {
    const [left, right] = [Math.min(from[0], to[0]) - reach, Math.max(from[0], to[0]) + reach];
    const [bottom, top] = [Math.min(from[1], to[1]) - reach, Math.max(from[1], to[1]) + reach];
    const found: number[] = [];
    const visit = ({ min, max, start, end, halves }: Branch) => {
      if (min[0] > right || max[0] < left || min[1] > top || max[1] < bottom) return;
      if (halves) halves.forEach(visit);
      else for (let n = start; n < end; n++) found.push(n);
    };
    visit(this.root);
    return found;
  }

  /** The edges that pass within reach of a point, in order. */
  at(point: Point, reach: number): Edge[] {
    return this.near(point, point, reach)
      .map((n) => this.edges[n])
      .filter(({ from, to }) => distanceTo(point, from, to) <= reach);
  }
}
