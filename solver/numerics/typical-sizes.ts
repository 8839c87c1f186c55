import type { Field } from '../kernel/program.ts';
import type { Carrier, State } from '../physics/model.ts';
import type { BlockMesh } from './block-mesh.ts';
import { valuesAt } from './block.ts';

/** Any count within a few powers of ten serves, and a fixed one gives each mesh the same shaders. */
const CELLS_ACROSS = 100;

function geometricMean(values: number[]): number {
  const logarithms = values.map(Math.log).filter(Number.isFinite);
  return Math.exp(logarithms.reduce((a, b) => a + b, 0) / Math.max(logarithms.length, 1));
}

/** Of the fields that the host writes, from the mesh's size and one cell of each block. */
export function typicalSizes({ storage, blocks, size }: BlockMesh, carrier: Carrier) {
  const { cell, face, edge, tally, dimensions, isAxisymmetric } = storage;
  const sizes = new Map<Field | number, number>([[storage.uniforms.slowest, carrier.typicalSpeed]]);
  const states = blocks
    .filter(({ activeCount }) => activeCount > 0)
    .map((block) => {
      let first: number | undefined;
      block.forEachActiveCell((slot) => (first ??= slot));
      return carrier.primitive(valuesAt(cell.conserved, first ?? 0));
    });
  const soundSpeed = geometricMean(states.map(carrier.soundSpeed));
  const setEach = (
    fields: Field[],
    sizesIn: (state: (typeof states)[number]) => readonly number[],
  ) => {
    const samples = states.map(sizesIn);
    fields.forEach((field, n) =>
      sizes.set(field, geometricMean(samples.map((sample) => sample[n]))),
    );
  };
  const amountsIn = (state: State) => carrier.scales(state, carrier.soundSpeed(state)).conserved;
  setEach(cell.conserved, amountsIn);
  setEach(cell.primitive, (state) => carrier.squaredScales(state).map(Math.sqrt));

  const width = size / CELLS_ACROSS;
  const area = width ** (dimensions - 1) * (isAxisymmetric ? size : 1);
  setEach(edge.motion?.swept ?? [], (state) =>
    amountsIn(state).map((scale) => scale * area * width),
  );
  const groups: [(Field | undefined)[], number][] = [
    [[...face.reach.flat(), ...edge.reach, ...(cell.hoop?.offset ?? [])], width],
    [[face.area, edge.area], area],
    [[cell.inverseVolume], 1 / (area * width)],
    [[cell.wall?.distance], size],
    [[cell.wall?.contact, face.inverseRadius], 1 / width],
    [[cell.hoop?.area], width ** 2],
    [[...cell.centroid, ...edge.position], size],
    [edge.curvature.flat(), 1 / size],
    [[tally.pace], width / soundSpeed],
    [edge.motion?.velocity ?? [], soundSpeed],
  ];
  for (const [fields, typical] of groups) {
    for (const field of fields) if (field) sizes.set(field, typical);
  }
  return sizes;
}
