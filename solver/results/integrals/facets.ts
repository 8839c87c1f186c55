// The pieces of a surface, one for each face or cut cell.
import { cornerOffsets, firstNodeOf } from '../../geometry/cell-block.ts';
import { triple, type Triple } from '../../geometry/region.ts';
import { along, between, cross, dot, meanOf, minus } from '../../geometry/space.ts';
import { cutAt } from '../plots/solid-mesh.ts';
import { CUBE_CUTS } from '../solid/cube-cuts.ts';
import type { Solution } from '../solution.ts';
import type { Outline } from '../solid/survey.ts';

export interface Facet {
  /** Where a linear field has its mean over the facet. */
  centre: Triple;
  /** As long as the facet is large. It may point either way. */
  normal: Triple;
}

const ORIGIN: Triple = [0, 0, 0];

function polygonFacet(corners: Triple[]): Facet {
  const middle = meanOf(corners);
  const triangles = corners.map((from, n) => {
    const to = corners[(n + 1) % corners.length];
    return { at: meanOf([middle, from, to]), span: cross(minus(from, middle), minus(to, middle)) };
  });
  const normal = triangles.reduce((sum, { span }) => along(sum, 0.5, span), ORIGIN);
  const share = (span: Triple) => (0.5 * dot(span, normal)) / dot(normal, normal);
  const centre = triangles.reduce((sum, { at, span }) => along(sum, share(span), at), ORIGIN);
  return { centre, normal };
}

/** An edge stands for one metre of depth, or for the band that it sweeps round the axis. */
function edgeFacet([from, to]: Triple[], isAxisymmetric: boolean): Facet {
  const across = cross(minus(to, from), [0, 0, 1]);
  if (!isAxisymmetric) return { centre: between(from, to, 0.5), normal: across };
  const radii = from[1] + to[1];
  return {
    centre: between(from, to, (radii + to[1]) / (3 * radii)),
    normal: along(ORIGIN, Math.PI * radii, across),
  };
}

/** Of a polygon in a mesh of hexahedra. Nothing if it has no area, as on the axis. */
export function facetOf(corners: Triple[], { dimensions, isAxisymmetric }: Solution) {
  const ends = dimensions === 2 ? cutAt(0, corners) : undefined;
  if (ends && ends.length !== 2) return undefined;
  const facet = ends ? edgeFacet(ends, isAxisymmetric) : polygonFacet(corners);
  return dot(facet.normal, facet.normal) > 0 ? facet : undefined;
}

/** The polygons in which a block's cells pass from a height of 0 or less to one above. */
export function cutsThrough(
  { cells, nodes, isActive }: Outline,
  heightOf: (node: number) => number,
) {
  const offsets = cornerOffsets(cells, 3);
  const heights = Float64Array.from({ length: nodes.length / 3 }, (_, node) => heightOf(node));
  const pointOf = (node: number) => triple((axis) => nodes[3 * node + axis]);
  const cuts: { cell: number; corners: Triple[] }[] = [];
  for (let cell = 0; cell < cells[0] * cells[1] * cells[2]; cell++) {
    if (isActive?.[cell] === 0) continue;
    const first = firstNodeOf(cells, cell);
    let pattern = 0;
    for (let n = 0; n < 8; n++) if (heights[first + offsets[n]] > 0) pattern |= 1 << n;
    for (const loop of CUBE_CUTS[pattern]) {
      const corners = loop.map((edge) => {
        const [below, above] = edge.map((corner) => first + offsets[corner]);
        const share = heights[below] / (heights[below] - heights[above]);
        return between(pointOf(below), pointOf(above), share);
      });
      cuts.push({ cell, corners });
    }
  }
  return cuts;
}
