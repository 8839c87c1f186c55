// Choked, isentropic, quasi-one-dimensional flow (Shapiro 1953, chapter 4).
import { rootBetween } from '../../case/formula.kernel.ts';
import type { Duct } from '../../geometry/region.ts';
import type { Vector } from '../../kernel/vector.kernel.ts';
import type { Gas, GasState } from './gas.kernel.ts';

/** A* / A at a Mach number. */
const sonicAreaRatio = (gamma: number, mach: number) =>
  mach * ((2 + (gamma - 1) * mach ** 2) / (gamma + 1)) ** (-(gamma + 1) / (2 * (gamma - 1)));

/** c* = p₀·A* / ṁ */
export const characteristicVelocity = ({ gamma, gasConstant }: Gas, totalTemperature: number) =>
  Math.sqrt((gasConstant * totalTemperature) / gamma) *
  ((gamma + 1) / 2) ** ((gamma + 1) / (2 * (gamma - 1)));

export const throatAreaOf = ({ radius, throatX }: Duct) => Math.PI * radius(throatX) ** 2;

const FASTEST_MACH = 50;

export function ductFlow(gas: Gas, duct: Duct, totalPressure: number, totalTemperature: number) {
  const { gamma } = gas;
  const nudge = 1e-4 * duct.radius(duct.throatX);
  return ([x, y]: Vector): GasState => {
    const radius = duct.radius(x);
    const wanted = Math.min(
      (duct.inflowShare(x) * throatAreaOf(duct)) / (Math.PI * radius ** 2),
      1,
    );
    const excess = (mach: number) => sonicAreaRatio(gamma, mach) - wanted;
    const mach = rootBetween(excess, x < duct.throatX ? 0 : FASTEST_MACH, 1);
    const cooling = 1 / (1 + 0.5 * (gamma - 1) * mach ** 2);
    const temperature = totalTemperature * cooling;
    const speed = y < radius ? mach * Math.sqrt(gamma * gas.gasConstant * temperature) : 0;
    const angle = Math.atan(((y / radius) * (duct.radius(x + nudge) - radius)) / nudge);
    const pressure = totalPressure * cooling ** (gamma / (gamma - 1));
    return gas.atTemperature(pressure, temperature, [
      speed * Math.cos(angle),
      speed * Math.sin(angle),
    ]);
  };
}
