// A station at the middle of each face of a boundary, in their order along it.
import type { Triple } from '../../geometry/region.ts';
import { distance, meanOf } from '../../geometry/space.ts';
import type { PreparedCase } from '../../simulation/prepare-case.ts';
import { valueInCell, type Solution } from '../solution.ts';
import { boundaryEdges, type BoundaryEdge } from './boundary-edges.ts';
import type { Station } from './station.ts';

/** Of the mesh's size: ends that are closer are the same point. */
const GRAIN = 1e-9;

/** Each chain starts at its end of least x. A closed one comes back to its first edge. */
function chainsOf(all: BoundaryEdge[], grain: number): BoundaryEdge[][] {
  const keyOf = ([x, y]: Triple) => `${Math.round(x / grain)} ${Math.round(y / grain)}`;
  const edges = all.filter(({ ends }) => keyOf(ends[0]) !== keyOf(ends[1]));
  const ends = edges.flatMap((edge) => edge.ends.map((at) => ({ edge, at, key: keyOf(at) })));
  const meeting = Map.groupBy(ends, ({ key }) => key);
  const countAt = ({ key }: { key: string }) => meeting.get(key)?.length ?? 0;
  ends.sort((a, b) => countAt(a) - countAt(b) || a.at[0] - b.at[0] || a.at[1] - b.at[1]);

  const unused = new Set(edges);
  const chains: BoundaryEdge[][] = [];
  for (const start of ends) {
    const chain: BoundaryEdge[] = [];
    let { key } = start;
    for (let next; (next = meeting.get(key)?.find(({ edge }) => unused.has(edge))?.edge);) {
      unused.delete(next);
      chain.push(next);
      const [a, b] = next.ends.map(keyOf);
      key = a === key ? b : a;
    }
    if (chain.length > 0) chains.push(key === start.key ? [...chain, chain[0]] : chain);
  }
  return chains;
}

/** One list for each connected piece. A station has the values of the cell beside its face. */
export function boundaryStations(
  solution: Solution,
  prepared: PreparedCase,
  boundary: string,
  z?: number,
): Station[][] {
  const { min, max } = prepared.box;
  const grain = GRAIN * Math.max(...max.map((end, axis) => end - min[axis]));
  const arrays: (Float64Array[] | undefined)[] = [];
  return chainsOf(boundaryEdges(solution, prepared, boundary, z), grain).map((chain) => {
    let passed = 0;
    return chain.map(({ block, cell, ends }): Station => {
      const width = distance(ends[0], ends[1]);
      const values = (arrays[block] ??= solution.blocks[block].values());
      passed += width;
      return {
        position: meanOf(ends),
        distance: passed - width / 2,
        read: (field) => valueInCell(field, values, cell),
      };
    });
  });
}
