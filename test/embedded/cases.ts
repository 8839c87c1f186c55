import * as fc from 'fast-check';
import { InputError, isError } from '../../solver/case/problem.ts';
import { measureGrid } from '../../solver/mesh/metrics.ts';
import { createForest } from '../../solver/simulation/create-flow.ts';
import { prepareCase } from '../../solver/simulation/prepare-case.ts';

/** Air at rest in a sketch whose every boundary is a wall. */
export function drawnCase(shapes: object[], { geometry = {}, files, ...sections }: any = {}) {
  const document = {
    format: 1,
    geometry: { kind: 'drawn', cells: 32, ...geometry },
    sketch: { shapes },
    physics: { model: 'perfect-gas', gasConstant: 1 },
    boundaries: { wall: { type: 'slip-wall' } },
    initial: { kind: 'given', density: 1, pressure: 1 },
    run: { kind: 'unsteady', endTime: 0.1, snapshots: 1 },
    results: {
      massDrift: { measure: 'drift', of: 'mass' },
      gas: { measure: 'gasVolume' },
      bodies: { measure: 'bodyVolume' },
    },
    ...sections,
  };
  return prepareCase(document, files);
}

export const unitBox = { kind: 'rectangle', width: 1, height: 1 };
export const unitCube = { ...unitBox, sweep: { kind: 'extruded', from: 0, to: 1 } };

export function activeVolumes(prepared): number[] {
  const forest = createForest(prepared);
  return forest.leaves.flatMap((leaf) => {
    const { nodes, isActive } = forest.embedding.blockOf(leaf);
    const { cells } = measureGrid(leaf, nodes);
    return [...isActive].flatMap((holdsGas, cell) => (holdsGas ? cells.volume(cell) : []));
  });
}

export const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);

export const shoelace = (points: number[][]) =>
  sum(points.map(([x, y], n) => ((points.at(n - 1)[0] - x) * (y + points.at(n - 1)[1])) / 2));

const between = (min: number, max: number) =>
  fc.noBias(fc.integer({ min: 0, max: 1e6 })).map((n) => min + ((max - min) * n) / 1e6);

/** Round the middle of the unit box, with spikes and notches. No two edges cross. */
export const polygons = fc
  .array(fc.tuple(between(0.1, 0.9), between(0.08, 0.45)), { minLength: 4, maxLength: 12 })
  .map((spokes) =>
    spokes.map(([share, radius], n) => {
      const angle = (2 * Math.PI * (n + share)) / spokes.length;
      return [0.5 + radius * Math.cos(angle), 0.5 + radius * Math.sin(angle)];
    }),
  );

/** A cuboid as a text STL file, each side in `parts`² squares of two facets. */
export function cuboidStl(low: number[], high: number[], parts: number) {
  const facets: string[] = [];
  for (let side = 0; side < 6; side++) {
    const vertex = ([a, b]: number[]) => {
      const shares = [side & 1, a / parts, b / parts];
      const point = low.map((from, n) => from + (high[n] - from) * shares[(n + (side >> 1)) % 3]);
      return `vertex ${point.join(' ')}`;
    };
    for (let square = 0; square < parts ** 2; square++) {
      const [a, b] = [square % parts, Math.floor(square / parts)];
      for (const third of [
        [a + 1, b],
        [a, b + 1],
      ]) {
        const corners = [[a, b], third, [a + 1, b + 1]].map(vertex).join('\n');
        facets.push(`facet normal 0 0 0\nouter loop\n${corners}\nendloop\nendfacet`);
      }
    }
  }
  return new TextEncoder().encode(`solid box\n${facets.join('\n')}\nendsolid box\n`);
}

export function faultOf(attempt: () => unknown) {
  try {
    attempt();
  } catch (error) {
    if (error instanceof InputError) return error.problems.find(isError);
    throw error;
  }
  throw new Error('Nothing was refused.');
}
