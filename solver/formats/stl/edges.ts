// Which triangles share each edge.
import { TripleTable } from '../../geometry/triple-table.ts';

/** Side 3t + c of triangle t runs from its corner c to this one. */
export const nextCorner = (side: number) => (side % 3 === 2 ? side - 2 : side + 1);

export interface Edges {
  /** For each side, the only other side on its edge, or −1. */
  partners: Int32Array;
  /** A side on each edge that an odd number of triangles share. */
  open: number[];
}

export function edgesOf(triangles: Uint32Array): Edges {
  const table = new TripleTable(triangles.length);
  const [counts, sums] = [new Uint32Array(triangles.length), new Uint32Array(triangles.length)];
  const edgeOf = triangles.map((from, side) => {
    const to = triangles[nextCorner(side)];
    const edge = table.add(Math.min(from, to), Math.max(from, to), 0);
    counts[edge]++;
    sums[edge] += side;
    return edge;
  });
  const partners = Int32Array.from(edgeOf, (edge, side) =>
    counts[edge] === 2 ? sums[edge] - side : -1,
  );
  const open: number[] = [];
  edgeOf.forEach((edge, side) => {
    if (counts[edge] % 2 === 0) return;
    open.push(side);
    counts[edge] = 0;
  });
  return { partners, open };
}
