import type { Flow } from '../numerics/flow.ts';

/** Over one boundary, or over all. */
export function integrate(
  { mesh, storage }: Flow,
  name: string | undefined,
  integrand: (edge: number) => number,
) {
  let total = 0;
  for (const { edges } of mesh.blocks) {
    for (const { boundary, slots } of edges) {
      if (name !== undefined && boundary !== name) continue;
      for (let edge = slots.start; edge < slots.start + slots.count; edge++) {
        total += storage.edge.area.data[edge] * integrand(edge);
      }
    }
  }
  return total / storage.share;
}
