// How a plane can cut a hexahedron. Bit n of a corner's number is its step along direction n.

/** Its corner below the plane, and the one above. */
export type Edge = [below: number, above: number];

/** Anticlockwise from outside, so two faces run along their common edge in opposite ways. */
export const CUBE_FACES = [
  [0, 4, 6, 2],
  [1, 3, 7, 5],
  [0, 1, 5, 4],
  [2, 6, 7, 3],
  [0, 2, 3, 1],
  [4, 5, 7, 6],
];

function loopsOf(pattern: number): Edge[][] {
  const isAbove = (corner: number) => ((pattern >> corner) & 1) === 1;
  // On each face the cut goes round each run of corners above, whichever cell it is seen from.
  const onward = new Map<number, number>();
  for (const face of CUBE_FACES) {
    const corner = (n: number) => face[n % 4];
    for (let first = 0; first < 4; first++) {
      if (isAbove(corner(first)) || !isAbove(corner(first + 1))) continue;
      let last = first + 1;
      while (isAbove(corner(last + 1))) last++;
      onward.set(8 * corner(first) + corner(first + 1), 8 * corner(last + 1) + corner(last));
    }
  }
  const loops: Edge[][] = [];
  for (const start of onward.keys()) {
    const loop: Edge[] = [];
    for (let edge = start, next; (next = onward.get(edge)) !== undefined; edge = next) {
      loop.push([edge >> 3, edge & 7]);
      onward.delete(edge);
    }
    loops.push(loop);
  }
  return loops;
}

/** By the bits of the corners that lie above: the cut edges, in order. Only a warped cell has two loops. */
export const CUBE_CUTS = Array.from({ length: 256 }, (_, pattern) => loopsOf(pattern));
