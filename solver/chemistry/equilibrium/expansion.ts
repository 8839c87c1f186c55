// What the products do as they expand, staying in equilibrium.
import { volumeOf, type Equilibria, type State } from './states.ts';

const NUDGE = 1e-3;
const GOLDEN = (Math.sqrt(5) - 1) / 2;
/** The throat's share of the chamber pressure lies between these for γ from 0.7 to 2. */
const THROAT_RANGE = [0.44, 0.7];
/** The flux is flat at its peak, so its error is about the square of this. */
const THROAT_TOLERANCE = 2e-3;

const isentropic = (equilibria: Equilibria, from: State, ratio: number, near = from) =>
  equilibria.holding('entropy', from.entropy, ratio * from.pressure, near.temperature);

/** γₛ = (∂ln p/∂ln ρ)ₛ, which gives the speed of sound (Gordon and McBride 1994, eq. 2.71). */
export function isentropicExponent(equilibria: Equilibria, state: State): number {
  const [larger, smaller] = [-NUDGE, NUDGE].map((change) =>
    volumeOf(isentropic(equilibria, state, Math.exp(change))),
  );
  return (2 * NUDGE) / Math.log(larger / smaller);
}

/** (∂h/∂T)ₚ with the heat of the shifting reactions. It is huge while a phase changes. */
export function shiftingHeatCapacity(equilibria: Equilibria, { temperature, pressure }: State) {
  const step = 1e-5 * temperature;
  const [colder, hotter] = [-step, step].map(
    (change) => equilibria.at(temperature + change, pressure).enthalpy,
  );
  return (hotter - colder) / (2 * step);
}

/** c* is the chamber pressure over the greatest mass flux on the isentrope, which is the throat's. */
export function characteristicVelocity(equilibria: Equilibria, chamber: State): number {
  let last = chamber;
  const station = (ratio: number) => {
    last = isentropic(equilibria, chamber, ratio, last);
    return { ratio, flux: Math.sqrt(2 * (chamber.enthalpy - last.enthalpy)) / volumeOf(last) };
  };
  let [low, high] = THROAT_RANGE;
  let left = station(high - GOLDEN * (high - low));
  let right = station(low + GOLDEN * (high - low));
  while (high - low > THROAT_TOLERANCE) {
    if (left.flux > right.flux) {
      [high, right] = [right.ratio, left];
      left = station(high - GOLDEN * (high - low));
    } else {
      [low, left] = [left.ratio, right];
      right = station(low + GOLDEN * (high - low));
    }
  }
  return chamber.pressure / Math.max(left.flux, right.flux);
}
