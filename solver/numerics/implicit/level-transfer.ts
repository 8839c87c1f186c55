// Between a level and the next coarser one. `parents` has, for each fine node, its coarse one.
import { Algebra } from '../../runtime/algebra/algebra.ts';
import { agglomerate } from './agglomerate.ts';
import { engineOf, Level } from './level.ts';

export interface LevelPair {
  fine: Level;
  coarse: Level;
  parents: Int32Array;
}

const FEWEST_NODES = 8;
/** That one operation on a level's vectors takes, outside GMRES. */
export const MOST_VECTORS = 4;

/** Undefined if the level cannot be made much coarser. */
export function coarsen(fine: Level): LevelPair | undefined {
  const { flow } = fine;
  const algebra = new Algebra(engineOf(flow).heap);
  const { network, parents } = agglomerate(flow.storage, algebra, fine.network);
  if (network.cells.length >= FEWEST_NODES && network.cells.length <= 0.6 * parents.length)
    return { fine, coarse: new Level(flow, network, MOST_VECTORS, algebra), parents };
  algebra.release();
  return undefined;
}

/** By volume. The last variable of turbulence is averaged as its inverse, which keeps the mean eddy viscosity. */
export function restrictState({ fine, coarse, parents }: LevelPair): void {
  const { storage, carrier } = fine.flow;
  const [from, to] = [fine.network.cells, coarse.network.cells];
  const inverseVolume = storage.cell.inverseVolume.data;
  [...storage.cell.primitive, ...storage.cell.properties].forEach(({ data }, variable) => {
    const isInverted = variable === carrier.turbulence.at(-1);
    for (const cell of to) data[cell] = 0;
    for (let node = 0; node < from.length; node++) {
      const value = isInverted ? 1 / data[from[node]] : data[from[node]];
      data[to[parents[node]]] += value / inverseVolume[from[node]];
    }
    for (const cell of to) {
      const mean = data[cell] * inverseVolume[cell];
      data[cell] = isInverted ? 1 / mean : mean;
    }
  });
}

/** Gives each coarse node the sum of its cells' own blocks of the Jacobian. */
export function sumNodeBlocks({ fine, coarse, parents }: LevelPair): void {
  const { doubles, blockLength } = fine.algebra;
  doubles.fill(
    0,
    coarse.blocks.nodes,
    coarse.blocks.nodes + coarse.network.cells.length * blockLength,
  );
  parents.forEach((parent, node) => {
    const [from, to] = [
      fine.blocks.nodes + node * blockLength,
      coarse.blocks.nodes + parent * blockLength,
    ];
    for (let n = 0; n < blockLength; n++) doubles[to + n] += doubles[from + n];
  });
}

/** Adds the fine residual to a coarse vector. */
export function restrictResidual({ fine, parents }: LevelPair, target: number): void {
  const { doubles, width } = fine.algebra;
  for (let node = 0; node < parents.length; node++) {
    for (let n = 0; n < width; n++)
      doubles[target + parents[node] * width + n] += doubles[fine.residual + node * width + n];
  }
}

/**
 * From the coarse step to the fine one. A node takes its parent's value, and a quarter of the difference
 * to each other parent beside it, which on an even mesh is linear interpolation.
 */
export function prolongStep({ fine, coarse, parents }: LevelPair): void {
  const { doubles, width } = fine.algebra;
  const { first, second } = fine.network.links;
  for (let node = 0; node < parents.length; node++) {
    for (let n = 0; n < width; n++)
      doubles[fine.step + node * width + n] = doubles[coarse.step + parents[node] * width + n];
  }
  for (let link = 0; link < first.length; link++) {
    const [a, b] = [parents[first[link]], parents[second[link]]];
    if (a === b) continue;
    for (let n = 0; n < width; n++) {
      const rise =
        (doubles[coarse.step + b * width + n] - doubles[coarse.step + a * width + n]) / 4;
      doubles[fine.step + first[link] * width + n] += rise;
      doubles[fine.step + second[link] * width + n] -= rise;
    }
  }
}
