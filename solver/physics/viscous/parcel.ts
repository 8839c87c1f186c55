import type { Vector } from '../../kernel/vector.kernel.ts';
import type { State } from '../model.ts';

/** k in m²/s², and ω in 1/s. */
export interface Turbulence {
  energy: number;
  frequency: number;
}

/** What viscosity and turbulence need to know of a gas, whatever its model. */
export interface Parcel {
  density: number;
  /** With three components: in two dimensions the last is the swirl, or 0. */
  velocity: Vector;
  temperature: number;
  viscosity: number;
  prandtl: number;
  heatCapacity: number;
  turbulence?: Turbulence;
}

/** Something for each conservation law, or for the variable that diffuses in it. */
export interface ByLaw<Value> {
  /** With three components. */
  momentum: readonly Value[];
  energy: Value;
  turbulence?: readonly Value[];
}

/** How a model keeps parcels in its states. */
export interface Medium {
  dimensions: number;
  turbulentPrandtl: number;
  /** Of gas like a parcel's, at another temperature. */
  viscosityAt: (temperature: number, like: Parcel) => number;
  parcelOf: (state: State) => Parcel;
  /** In the model's order, without the law of mass. */
  toList: (values: ByLaw<number>) => Vector;
  /** The reverse. A component that the model lacks is `nil`. */
  fromList: <Value>(list: readonly Value[], nil: Value) => ByLaw<Value>;
}

/** For laws in the order momentum, energy, swirl, k and ω. */
export const lawLists = (
  dimensions: number,
  hasSwirl: boolean,
  isTurbulent: boolean,
): Pick<Medium, 'toList' | 'fromList'> => ({
  toList: ({ momentum, energy, turbulence = [] }) => [
    ...momentum.slice(0, dimensions),
    energy,
    ...(hasSwirl ? [momentum[2]] : []),
    ...turbulence,
  ],
  fromList: (list, nil) => ({
    momentum: [...list.slice(0, dimensions), hasSwirl ? list[dimensions + 1] : nil].slice(0, 3),
    energy: list[dimensions],
    turbulence: isTurbulent ? list.slice(-2) : undefined,
  }),
});
