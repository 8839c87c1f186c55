// Boundaries that gas passes through. Each is a rule for the state on the face, which keeps what
// the outgoing wave brings from inside and takes the rest from its settings.
import { max, min, sqrt } from '../../kernel/math.ts';
import { dot, norm, plusScaled, scaled, type Vector } from '../../kernel/vector.kernel.ts';
import type { BoundaryCondition, BoundaryFace, State } from '../model.ts';
import type { RiemannSolver } from './fluxes.kernel.ts';
import { pack, unpack, type Gas, type GasState } from './gas.kernel.ts';

export type FaceRule = (inside: GasState, face: BoundaryFace) => GasState;

/** A condition on density, velocity and pressure alone. */
export interface EulerCondition extends Omit<BoundaryCondition, 'solve'> {
  solve: (inside: State, face: BoundaryFace) => { state: State; flux: Vector };
}

/** The state as far beyond the face as the cell lies before it. Ratios keep it positive. */
export const beyond = (cell: GasState, face: GasState): GasState => ({
  density: face.density ** 2 / cell.density,
  velocity: plusScaled(scaled(face.velocity, 2), -1, cell.velocity),
  pressure: face.pressure ** 2 / cell.pressure,
});

/** With a Riemann solver the rule's state stands outside the face; without one, on it. */
export function opening(gas: Gas, rule: FaceRule, riemann?: RiemannSolver): EulerCondition {
  return {
    isMirror: false,
    ghost: (cell, face) => pack(beyond(unpack(cell), rule(unpack(cell), face))),
    solve(inside, face) {
      const state = rule(unpack(inside), face);
      const flux = riemann
        ? riemann(gas, unpack(inside), state, face.normal, face.slowest)
        : gas.flux(state, face.normal);
      return { state: pack(state), flux };
    },
  };
}

/**
 * The exact one-wave problem against a given pressure, sampled on the face (Toro 2009, §4.5).
 * Supersonic flow passes unchanged, and subsonic flow expands no further than to sonic speed.
 */
export function outflow(gas: Gas, backPressure: number): FaceRule {
  const { gamma } = gas;
  return (inside, { normal }) => {
    const { density, velocity, pressure } = inside;
    const speed = dot(velocity, normal);
    const sound = gas.soundSpeed(inside);

    const sonic = (2 + ((gamma - 1) * speed) / sound) / (gamma + 1);
    const cooled = backPressure > 0 ? (backPressure / pressure) ** ((gamma - 1) / (2 * gamma)) : 0;
    const soundRatio = max(cooled, min(sonic, 1), 0.1);
    const densityRatio = soundRatio ** (2 / (gamma - 1));
    const expanded = {
      density: density * densityRatio,
      velocity: plusScaled(velocity, (2 * sound * (1 - soundRatio)) / (gamma - 1), normal),
      pressure: pressure * densityRatio * soundRatio ** 2,
    };
    if (backPressure === 0) return expanded;

    const sweep = sqrt(0.5 * density * ((gamma + 1) * backPressure + (gamma - 1) * pressure));
    const slowing = (backPressure - pressure) / sweep;
    const shocked = {
      density: sweep / (sweep / density - slowing),
      velocity: plusScaled(velocity, -slowing, normal),
      pressure: backPressure,
    };
    return backPressure <= pressure ? expanded : density * speed >= sweep ? inside : shocked;
  };
}

/** Gas that an outlet draws back in comes from rest at its pressure, along the normal. */
export function withBackflow(gas: Gas, rule: FaceRule, temperature: number): FaceRule {
  return (inside, face) => {
    const leaving = rule(inside, face);
    const speed = max(dot(leaving.velocity, face.normal), -sonicSpeed(gas, temperature));
    const cooling = 1 - (0.5 * speed ** 2) / (gas.heatCapacity * temperature);
    const pressure = leaving.pressure * cooling ** (gas.gamma / (gas.gamma - 1));
    const entering = gas.atTemperature(pressure, cooling * temperature, scaled(face.normal, speed));
    return speed < 0 ? entering : leaving;
  };
}

/** The outgoing acoustic wave: gas that enters at speed q has the pressure atRest + impedance·q. */
function outgoingWave(gas: Gas, inside: GasState, { normal }: BoundaryFace) {
  const impedance = inside.density * gas.soundSpeed(inside);
  return { impedance, atRest: inside.pressure + impedance * dot(inside.velocity, normal) };
}

const sonicSpeed = ({ gamma, gasConstant }: Gas, totalTemperature: number) =>
  sqrt((2 * gamma * gasConstant * totalTemperature) / (gamma + 1));

const RESERVOIR_ITERATIONS = 3;
/** A profile may fall to zero, where the density would be 0/0. */
const LEAST_MASS_FLUX = 1e-12;

export function reservoirInflow(
  gas: Gas,
  settings: { totalPressure: number; totalTemperature: number; direction: string },
): FaceRule {
  const { totalPressure, totalTemperature } = settings;
  const enthalpy = gas.heatCapacity * totalTemperature;
  return (inside, face) => {
    const along = settings.direction === 'normal' ? face.normal : face.reach;
    const direction = scaled(along, -1 / norm(along));
    const cosine = -dot(direction, face.normal);
    const { impedance, atRest } = outgoingWave(gas, inside, face);

    function expandedTo(speed: number) {
      const cooling = 1 - (0.5 * speed ** 2) / enthalpy;
      const pressure = totalPressure * cooling ** (gas.gamma / (gas.gamma - 1));
      return gas.atTemperature(pressure, totalTemperature * cooling, scaled(direction, speed));
    }

    const bounded = (speed: number) => min(max(speed, 0), sonicSpeed(gas, totalTemperature));
    let speed = bounded(dot(inside.velocity, direction));
    for (let iteration = 0; iteration < RESERVOIR_ITERATIONS; iteration++) {
      const { density, pressure } = expandedTo(speed);
      const excess = pressure - atRest - impedance * cosine * speed;
      speed = bounded(speed + excess / (density * speed + impedance * cosine));
    }
    const leaving = {
      density: inside.density,
      velocity: plusScaled(
        inside.velocity,
        (inside.pressure - totalPressure) / impedance,
        face.normal,
      ),
      pressure: totalPressure,
    };
    return atRest > totalPressure ? leaving : expandedTo(speed);
  };
}

export function velocityInflow(
  gas: Gas,
  given: (face: BoundaryFace) => { velocity: Vector; temperature: number },
): FaceRule {
  return (inside, face) => {
    const { velocity, temperature } = given(face);
    const { impedance, atRest } = outgoingWave(gas, inside, face);
    const pressure = max(atRest - impedance * dot(velocity, face.normal), 0.2 * inside.pressure);
    return gas.atTemperature(pressure, temperature, velocity);
  };
}

export function massInflow(
  gas: Gas,
  massFluxAt: (face: BoundaryFace) => number,
  totalTemperature: number,
): FaceRule {
  const { gasConstant, heatCapacity } = gas;
  return (inside, face) => {
    const massFlux = max(massFluxAt(face), LEAST_MASS_FLUX);
    const { impedance, atRest } = outgoingWave(gas, inside, face);
    // ρq = G with ρ = p/RT and T = T₀ − q²/2c_p is a quadratic in q.
    const square = impedance + (massFlux * gasConstant) / (2 * heatCapacity);
    const constant = massFlux * gasConstant * totalTemperature;
    const root = (2 * constant) / (atRest + sqrt(atRest ** 2 + 4 * square * constant));
    const speed = min(root, sonicSpeed(gas, totalTemperature));
    const density = massFlux / speed;
    const temperature = totalTemperature - (0.5 * speed ** 2) / heatCapacity;
    const pressure = density * gasConstant * temperature;
    return { density, velocity: scaled(face.normal, -speed), pressure };
  };
}

export function supersonicInflow(
  gas: Gas,
  { mach, pressure, temperature }: { mach: number; pressure: number; temperature: number },
): FaceRule {
  const speed = mach * sqrt(gas.gamma * gas.gasConstant * temperature);
  return (_, { normal }) => gas.atTemperature(pressure, temperature, scaled(normal, -speed));
}
