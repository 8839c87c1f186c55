// Contour lines and isosurfaces. A cell beside finer ones is cut with their nodes and faces, so both
// sides of a level jump cut the same edges, and lines and surfaces have no gaps.
import { CUBE_CUTS, CUBE_FACES, type Edge } from '../solid/cube-cuts.ts';
import type { NodalMesh } from './nodal-mesh.ts';

/** Points on the mesh's edges, and the lines or polygons through them. */
export class LevelCut {
  /** x, y and z of each point. */
  readonly points: number[] = [];
  /** The edge that each lies on. */
  readonly edges: Edge[] = [];
  readonly pieces: number[][] = [];
  private readonly shares: number[] = [];
  private readonly known = new Map<number, number>();
  private readonly mesh: NodalMesh;
  private readonly values: Float64Array;
  private readonly level: number;

  /** `takes` chooses cells by their corners. */
  constructor(
    mesh: NodalMesh,
    values: Float64Array,
    level: number,
    takes?: (corners: number[]) => boolean,
  ) {
    [this.mesh, this.values, this.level] = [mesh, values, level];
    const isPlane = mesh.dimensions === 2;
    for (const block of mesh.blocks) {
      const { nodes, corners: offsets } = block;
      mesh.forEachCell(block, (_, first) => {
        let [pattern, isAtJump, sum] = [0, 0, 0];
        for (let corner = 0; corner < offsets.length; corner++) {
          const node = nodes[first + offsets[corner]];
          if (values[node] > level) pattern |= 1 << corner;
          isAtJump |= mesh.isAtJump[node];
          sum += values[node];
        }
        // A hanging node's value lies between those of its edge's ends.
        if (pattern === 0 || pattern === 2 ** offsets.length - 1 || Number.isNaN(sum)) return;
        const corners = offsets.map((offset) => nodes[first + offset]);
        if (takes && !takes(corners)) return;
        const cuts = isPlane
          ? this.cutsAcross(this.ringOf([0, 1, 3, 2].map((corner) => corners[corner])))
          : isAtJump
            ? this.loopsRound(corners)
            : CUBE_CUTS[pattern].map((loop) =>
                loop.map(([a, b]): Edge => [corners[a], corners[b]]),
              );
        for (const cut of cuts) {
          const points = [...new Set(cut.map((edge) => this.pointOn(edge)))];
          if (points.length >= mesh.dimensions) this.pieces.push(points);
        }
      });
    }
  }

  /** Another field at its points. */
  sample(atNodes: Float64Array): Float32Array {
    return Float32Array.from(
      this.edges,
      ([below, above], n) => atNodes[below] + this.shares[n] * (atNodes[above] - atNodes[below]),
    );
  }

  private pointOn(edge: Edge) {
    const { mesh, values, level, known } = this;
    const [below, above] = edge;
    const key = mesh.edgeKey(below, above);
    const found = known.get(key);
    if (found !== undefined) return found;
    const share = (level - values[below]) / (values[above] - values[below]);
    for (let axis = 0; axis < 3; axis++) {
      const from = mesh.places[3 * below + axis];
      this.points.push(from + share * (mesh.places[3 * above + axis] - from));
    }
    this.shares.push(share);
    known.set(key, this.edges.length);
    return this.edges.push(edge) - 1;
  }

  /** A polygon's corners, with the nodes that hang between them. */
  private ringOf(corners: number[]) {
    return corners.flatMap((node, n) => {
      const middle = this.mesh.middleOf(node, corners[(n + 1) % corners.length]);
      return middle === undefined ? [node] : [node, middle];
    });
  }

  /** One round each run of nodes above the level, as in CUBE_CUTS. */
  private cutsAcross(ring: number[]): Edge[][] {
    const node = (n: number) => ring[n % ring.length];
    const isAbove = (n: number) => this.values[node(n)] > this.level;
    return ring.flatMap((_, first): Edge[][] => {
      if (isAbove(first) || !isAbove(first + 1)) return [];
      let last = first + 1;
      while (isAbove(last + 1)) last++;
      return [
        [
          [node(first), node(first + 1)],
          [node(last + 1), node(last)],
        ],
      ];
    });
  }

  /** A face, or the finer faces that tile it. */
  private facesOf(face: number[]): number[][] {
    for (const turn of [0, 1]) {
      const [a, b, c, d] = face.map((_, n) => face[(n + turn) % 4]);
      const [p, q] = [this.mesh.middleOf(a, b), this.mesh.middleOf(d, c)];
      if (p !== undefined && q !== undefined && p !== q)
        return [...this.facesOf([a, p, q, d]), ...this.facesOf([p, b, c, q])];
    }
    return [this.ringOf(face)];
  }

  private loopsRound(corners: number[]): Edge[][] {
    const keyOf = ([below, above]: Edge) => this.mesh.edgeKey(below, above);
    const cuts = CUBE_FACES.flatMap((face) => this.facesOf(face.map((corner) => corners[corner])))
      .flatMap((ring) => this.cutsAcross(ring))
      .filter(([from, to]) => keyOf(from) !== keyOf(to));
    const onward = new Map(cuts.map(([from, to]) => [keyOf(from), to]));
    return cuts.map(([start]) => {
      const loop: Edge[] = [];
      for (let edge = start, next; (next = onward.get(keyOf(edge))); edge = next) {
        loop.push(edge);
        onward.delete(keyOf(edge));
      }
      return loop;
    });
  }
}

/** Joins pairs of points into lines. A closed one ends on its first point. */
export function chained(segments: number[][]): number[][] {
  const partners = new Map<number, number[]>();
  for (const [a, b] of segments) {
    partners.set(a, [...(partners.get(a) ?? []), b]);
    partners.set(b, [...(partners.get(b) ?? []), a]);
  }
  const looseEnds = [...partners].filter(([, others]) => others.length === 1);
  return [...looseEnds, ...partners].flatMap(([start]) => {
    const line = [start];
    for (let point = start, next; (next = partners.get(point)?.pop()) !== undefined; point = next) {
      const back = partners.get(next) ?? [];
      back.splice(back.indexOf(point), 1);
      line.push(next);
    }
    return line.length > 1 ? [line] : [];
  });
}
