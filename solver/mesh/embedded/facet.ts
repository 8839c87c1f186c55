// Distances to a segment or a triangle. Those that a search asks of every facet make no arrays.
import type { Triple } from '../../geometry/region.ts';
import { along, between, cross, dot, minus } from '../../geometry/space.ts';

export interface Facet {
  /** Two in the plane, three in space. */
  corners: Triple[];
  boundary: string;
}

/** A facet with the normal of its plane, of any length. A segment, or a triangle without area, has none. */
export interface PlacedFacet extends Facet {
  normal?: Triple;
}

export function placed({ corners, boundary }: Facet): PlacedFacet {
  const [a, b, c] = corners;
  const normal = corners.length === 3 ? cross(minus(b, a), minus(c, a)) : undefined;
  return { corners, boundary, normal: normal && dot(normal, normal) > 0 ? normal : undefined };
}

function shareNearest(p: Triple, a: Triple, b: Triple): number {
  const x = b[0] - a[0];
  const y = b[1] - a[1];
  const z = b[2] - a[2];
  const share =
    ((p[0] - a[0]) * x + (p[1] - a[1]) * y + (p[2] - a[2]) * z) / (x * x + y * y + z * z);
  return share > 0 ? Math.min(share, 1) : 0;
}

function squaredGapToEdge(p: Triple, corners: Triple[], edge: number): number {
  const a = corners[edge];
  const b = corners[(edge + 1) % corners.length];
  const share = shareNearest(p, a, b);
  let total = 0;
  for (let n = 0; n < 3; n++) total += (a[n] + share * (b[n] - a[n]) - p[n]) ** 2;
  return total;
}

function nearestEdge(p: Triple, corners: Triple[]): number {
  if (corners.length === 2) return 0;
  const first = squaredGapToEdge(p, corners, 0);
  const second = squaredGapToEdge(p, corners, 1);
  const third = squaredGapToEdge(p, corners, 2);
  return third < Math.min(first, second) ? 2 : Number(second < first);
}

const heightOver = (p: Triple, a: Triple, normal: Triple) =>
  (p[0] - a[0]) * normal[0] + (p[1] - a[1]) * normal[1] + (p[2] - a[2]) * normal[2];

function isOver(p: Triple, corners: Triple[], normal: Triple): boolean {
  for (let edge = 0; edge < 3; edge++) {
    const a = corners[edge];
    const b = corners[(edge + 1) % 3];
    let turn = 0;
    for (let n = 0; n < 3; n++) {
      const u = (n + 1) % 3;
      const v = (n + 2) % 3;
      turn += normal[n] * ((b[u] - a[u]) * (p[v] - a[v]) - (b[v] - a[v]) * (p[u] - a[u]));
    }
    if (turn <= 0) return false;
  }
  return true;
}

/** Exact if it is less than `limit`. */
export function squaredGapTo({ corners, normal }: PlacedFacet, p: Triple, limit: number): number {
  if (normal) {
    const square = heightOver(p, corners[0], normal) ** 2 / dot(normal, normal);
    if (square >= limit || isOver(p, corners, normal)) return square;
  }
  return squaredGapToEdge(p, corners, nearestEdge(p, corners));
}

export function nearestOn({ corners, normal }: PlacedFacet, p: Triple): Triple {
  if (normal && isOver(p, corners, normal)) {
    return along(p, -heightOver(p, corners[0], normal) / dot(normal, normal), normal);
  }
  const edge = nearestEdge(p, corners);
  const a = corners[edge];
  const b = corners[(edge + 1) % corners.length];
  const share = shareNearest(p, a, b);
  return share === 1 ? b : between(a, b, share);
}

/** The share of `span` at which a line from `start` meets the facet, or NaN. */
export function crossingOf({ corners, normal }: PlacedFacet, start: Triple, span: Triple): number {
  const a = minus(corners[0], start);
  const b = minus(corners[1], start);
  if (corners.length === 2) {
    // An end that lies on the line counts as left of it, so a shared end is crossed once.
    const sideA = span[0] * a[1] - span[1] * a[0];
    const sideB = span[0] * b[1] - span[1] * b[0];
    if (sideA >= 0 === sideB >= 0) return NaN;
    return dot(between(a, b, sideA / (sideA - sideB)), span) / dot(span, span);
  }
  const c = minus(corners[2], start);
  const isLeft = dot(cross(a, b), span) >= 0;
  if (dot(cross(b, c), span) >= 0 !== isLeft || dot(cross(c, a), span) >= 0 !== isLeft) return NaN;
  return normal ? dot(a, normal) / dot(span, normal) : NaN;
}
