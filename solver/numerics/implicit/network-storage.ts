// To the implicit solvers a mesh is a network: nodes, which are cells, links between two of them, and
// rims, which are faces on a boundary. Its kernels keep their results as records in the heap.
import type { Field, Space } from '../../kernel/program.ts';
import type { Arena } from '../../runtime/arena.ts';
import type { Domains } from '../../runtime/sweep-table.ts';

export function declareNetwork(
  arena: Arena,
  domains: Domains,
  { cell, face, edge }: Record<string, Space>,
  boundaries: string[],
) {
  const heap = arena.addHeap();
  const record = heap.space;
  const members: Field[] = [];
  return {
    heap,
    /** Some members of a record, from the nth on. */
    members: (count: number, first = 0) =>
      Array.from(
        { length: count },
        (_, n) => (members[first + n] ??= { space: record, index: first + n }),
      ),
    nodes: domains.add('nodes', 'indexed', (port) => ({
      cell: port(cell),
      /** ΣA/2V, ΣA²/V², and the cell's length. */
      shape: port(record),
      /** The state that a step starts from, and the step in the primitive variables. */
      anchor: port(record),
      step: port(record),
      /** V·dU/dt */
      residual: port(record),
      /** Typical sizes of those two. */
      stepScale: port(record),
      residualScale: port(record),
      block: port(record),
    })),
    links: domains.add('links', 'indexed', (port) => ({
      cells: [port(cell), port(cell)],
      face: port(face),
      /** Two blocks, or the flux. */
      blocks: port(record),
    })),
    rims: new Map(
      boundaries.map((name) => [
        name,
        domains.add('rims', 'indexed', (port) => ({
          cell: port(cell),
          edge: port(edge),
          block: port(record),
        })),
      ]),
    ),
    uniforms: {
      /** Of the step, to move by. */
      share: arena.addUniform(),
      /** The inverse of the CFL number in pseudo-time. */
      inertia: arena.addUniform(),
      /** The weights in dU/dt of this step's change and of the last one's, in 1/s. */
      timeWeights: [arena.addUniform(), arena.addUniform()],
      /** 1 on an agglomerated level, and else 0. */
      isCoarse: arena.addUniform(),
    },
  };
}

export type NetworkStorage = ReturnType<typeof declareNetwork>;
