// When a steady run has settled.
import { norm } from '../kernel/vector.kernel.ts';
import { valuesAt } from '../numerics/block.ts';
import type { Flow } from '../numerics/flow.ts';

/** What convergence is judged by, at one step. */
export interface Reading {
  step: number;
  /** The largest, and the largest as a share of its peak. */
  residual: number;
  drop: number;
  /** The monitored results. */
  values: number[];
  imbalance: number;
}

/** The steps in which a wave crosses the mesh and returns, at the cells' own paces. */
export function returnSteps({ mesh, storage, carrier }: Flow, cfl: number): number {
  const { primitive, inverseVolume, steady } = storage.cell;
  const slowest = storage.arena.uniformValues[storage.uniforms.slowest];
  let [volume, slowness] = [0, 0];
  for (const block of mesh.blocks) {
    block.forEachActiveCell((cell) => {
      const state = valuesAt(primitive, cell);
      const sound = carrier.lowMach?.referenceSpeed(state, slowest) ?? carrier.soundSpeed(state);
      const speed = norm(carrier.flowOf(state).velocity) + sound;
      const cellVolume = 1 / inverseVolume.data[cell];
      volume += cellVolume;
      slowness += cellVolume / (speed * cfl * (steady?.pace.data[cell] ?? NaN));
    });
  }
  return Math.ceil((2 * mesh.size * slowness) / volume);
}

/** The relative round-off of a residual. In slow flow the pressure's last digit weighs 1/M² times more. */
export function noiseOf({ carrier, mesh, storage }: Flow): number {
  if (!carrier.lowMach) return Number.EPSILON;
  let cell = 0;
  mesh.blocks.find(({ activeCount }) => activeCount > 0)?.forEachActiveCell((own) => (cell = own));
  const sound = carrier.soundSpeed(valuesAt(storage.cell.primitive, cell));
  return Number.EPSILON * Math.max(((2 * sound) / carrier.typicalSpeed) ** 2, 1);
}

/** That of a difference between two residuals. A model that leaves out a datum of pressure loses no digits to it. */
export const differenceNoiseOf = (flow: Flow) =>
  flow.carrier.pressureDatum ? 1e-14 : noiseOf(flow);

/** A residual this small is round-off. */
const NEGLIGIBLE = 1e-13;

export const isRoundOff = ({ residual }: Reading, flow: Flow) =>
  residual < Math.max(NEGLIGIBLE, noiseOf(flow));

export const mean = (values: number[]) => values.reduce((a, b) => a + b, 0) / values.length;

const relative = (change: number, values: number[]) =>
  change === 0 ? 0 : change / values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

/** The largest relative range of any monitored result. */
export function spreadOf(readings: Reading[]): number {
  const spreads = readings[0].values.map((_, index) => {
    const values = readings.map((reading) => reading.values[index]);
    const range = values.reduce((a, b) => Math.max(a, b)) - values.reduce((a, b) => Math.min(a, b));
    return relative(range, values);
  });
  return Math.max(0, ...spreads);
}

/** The largest relative difference of any result's mean between the two halves of some readings. */
export function trendOf(readings: Reading[]): number {
  const half = readings.length >> 1;
  const trends = readings[0].values.map((_, index) => {
    const values = readings.map((reading) => reading.values[index]);
    return relative(Math.abs(mean(values.slice(half)) - mean(values.slice(0, half))), values);
  });
  return Math.max(0, ...trends);
}
