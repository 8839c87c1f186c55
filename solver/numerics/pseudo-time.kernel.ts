// How waves travel in pseudo-time, and what one explicit step makes of a cell's rates.
import { max, sqrt } from '../kernel/math.ts';
import type { Access } from '../kernel/program.ts';
import type { Vector } from '../kernel/vector.kernel.ts';
import type { Carrier, Sources, State } from '../physics/model.ts';
import type { Storage } from './storage.ts';

export interface Waves {
  /** That of sound, or what stands in for it. */
  speed: number;
  /** Along a direction in which the flow has some speed. */
  fastest: (flowSpeed: number) => number;
  /** Γ⁻¹ and Γ, on a change of the conserved variables. */
  slowed: (change: Vector) => Vector;
  hastened: (change: Vector, primitiveChange: Vector) => Vector;
}

/** Weiss and Smith (1995); Charest, Groth and Gülder (2010), eqs. 37 to 39. */
export function wavesOf(storage: Storage, carrier: Carrier, access: Access, state: State): Waves {
  const { lowMach } = carrier;
  const sound = carrier.soundSpeed(state);
  if (!lowMach) {
    const same = (change: Vector) => change;
    return {
      speed: sound,
      fastest: (flowSpeed) => flowSpeed + sound,
      slowed: same,
      hastened: same,
    };
  }
  const speed = lowMach.referenceSpeed(state, access.uniform(storage.uniforms.slowest));
  const share = (speed / sound) ** 2;
  const lag = 0.5 * (1 - share);
  return {
    speed,
    fastest: (flowSpeed) => flowSpeed * (1 - lag) + sqrt((lag * flowSpeed) ** 2 + speed ** 2),
    slowed: (change) => lowMach.stretch(state, change, share),
    hastened: (change, primitiveChange) =>
      lowMach.stretch(state, change, 1 / share, primitiveChange),
  };
}

/** The share of k or ω that one step may take away. */
const LARGEST_LOSS = 0.8;

/** Stiff sources are taken at the end of the step (Gao 2008, eq. 3.38). */
export const explicitRate = (
  { turbulence }: Carrier,
  waves: Waves,
  { rates, stiffness }: Sources,
  amounts: Vector,
  step: number,
) =>
  waves
    .slowed(rates.map((rate, n) => rate / (1 + step * stiffness[n])))
    .map((rate, n) =>
      turbulence.includes(n) ? max(rate, (-LARGEST_LOSS * amounts[n]) / step) : rate,
    );
