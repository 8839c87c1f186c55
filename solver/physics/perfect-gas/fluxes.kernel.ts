import { abs, max, min, sqrt } from '../../kernel/math.ts';
import {
  dot,
  minus,
  plus,
  plusScaled,
  scaled,
  sum,
  type Vector,
} from '../../kernel/vector.kernel.ts';
import type { Gas, GasState } from './gas.kernel.ts';

export type RiemannSolver = (
  gas: Gas,
  left: GasState,
  right: GasState,
  normal: Vector,
  slowest?: number,
) => Vector;

/** Roe (1981); Sachdev (2007) eq. 3.36, with the weights √ρ. */
export function roeAverage(gas: Gas, left: GasState, right: GasState) {
  const ratio = sqrt(right.density / left.density);
  const share = ratio / (1 + ratio);
  const enthalpyOf = (state: GasState) => (gas.totalEnergy(state) + state.pressure) / state.density;
  const velocity = plusScaled(left.velocity, share, minus(right.velocity, left.velocity));
  const enthalpy = enthalpyOf(left) + share * (enthalpyOf(right) - enthalpyOf(left));
  const soundSpeed = sqrt((gas.gamma - 1) * (enthalpy - 0.5 * dot(velocity, velocity)));
  return { density: ratio * left.density, velocity, enthalpy, soundSpeed };
}

/**
 * The jump between two states as a slow wave, the contact with its shear, and a fast wave
 * (Sachdev 2007, eqs. 3.38 and 3.40, whose acoustic strengths are printed with swapped signs).
 */
export function roeWaves(gas: Gas, left: GasState, right: GasState, normal: Vector) {
  const { density, velocity, enthalpy, soundSpeed } = roeAverage(gas, left, right);
  const speed = dot(velocity, normal);
  const velocityJump = minus(right.velocity, left.velocity);
  const normalJump = dot(velocityJump, normal);
  const inverseSquare = 1 / soundSpeed ** 2;
  const compression = (right.pressure - left.pressure) * inverseSquare;

  function acoustic(sign: number) {
    const signed = sign * soundSpeed;
    const strength = 0.5 * (compression + density * signed * normalJump * inverseSquare);
    const shape = [1, ...plusScaled(velocity, signed, normal), enthalpy + signed * speed];
    return { speed: speed + signed, jump: scaled(shape, strength) };
  }

  const entropy = right.density - left.density - compression;
  const shear = scaled(plusScaled(velocityJump, -normalJump, normal), density);
  const energy = 0.5 * entropy * dot(velocity, velocity) + dot(velocity, shear);
  const contact = { speed, jump: [entropy, ...plusScaled(shear, entropy, velocity), energy] };
  return [acoustic(-1), contact, acoustic(1)];
}

const roe: RiemannSolver = (gas, left, right, normal) => {
  const [slow, contact, fast] = roeWaves(gas, left, right, normal);

  /** Harten's (1983) fix keeps a sonic expansion from standing as a shock (Sachdev eq. 3.41). */
  function fixed(speed: number, sign: number) {
    const speedIn = (state: GasState) => dot(state.velocity, normal) + sign * gas.soundSpeed(state);
    const width = 2 * (speedIn(right) - speedIn(left));
    return abs(speed) < width ? 0.5 * (speed ** 2 / width + width) : abs(speed);
  }

  const rates = [fixed(slow.speed, -1), abs(contact.speed), fixed(fast.speed, 1)];
  const rightFlux = gas.flux(right, normal);
  return gas.flux(left, normal).map((leftFlux, n) => {
    const upwinding = sum([slow, contact, fast].map(({ jump }, wave) => rates[wave] * jump[n]));
    return 0.5 * (leftFlux + rightFlux[n] - upwinding);
  });
};

/** Harten, Lax and van Leer (1983) with Einfeldt's (1988) speeds; Sachdev eqs. 3.43 to 3.45. */
const hlle: RiemannSolver = (gas, left, right, normal) => {
  const average = roeAverage(gas, left, right);
  const speed = dot(average.velocity, normal);
  const slow = min(
    dot(left.velocity, normal) - gas.soundSpeed(left),
    speed - average.soundSpeed,
    0,
  );
  const fast = max(
    dot(right.velocity, normal) + gas.soundSpeed(right),
    speed + average.soundSpeed,
    0,
  );
  const jump = minus(gas.conserved(right), gas.conserved(left));
  const rightFlux = gas.flux(right, normal);
  const inverseSpan = 1 / (fast - slow);
  return gas
    .flux(left, normal)
    .map((flux, n) => (fast * flux - slow * rightFlux[n] + fast * slow * jump[n]) * inverseSpan);
};

/**
 * Toro, Spruce and Speares (1994) with Davis's (1988) speeds. F + S·(U* − U) is gathered so that
 * only the upwind side is evaluated, with one division.
 */
const hllc: RiemannSolver = (gas, left, right, normal) => {
  const [leftSpeed, rightSpeed] = [left, right].map((state) => dot(state.velocity, normal));
  const [leftSound, rightSound] = [left, right].map(gas.soundSpeed);
  const slow = min(leftSpeed - leftSound, rightSpeed - rightSound);
  const fast = max(leftSpeed + leftSound, rightSpeed + rightSound);
  const leftSweep = left.density * (slow - leftSpeed);
  const rightSweep = right.density * (fast - rightSpeed);
  const contact =
    (right.pressure - left.pressure + leftSweep * leftSpeed - rightSweep * rightSpeed) /
    (leftSweep - rightSweep);

  const { state, speed, sweep, wave } =
    contact >= 0
      ? { state: left, speed: leftSpeed, sweep: leftSweep, wave: min(slow, 0) }
      : { state: right, speed: rightSpeed, sweep: rightSweep, wave: max(fast, 0) };
  const gain = wave === 0 ? 0 : (wave * (contact - speed)) / (wave - contact);
  const massFlux = state.density * (speed + gain);
  const pressure = state.pressure + gain * sweep;
  return [
    massFlux,
    ...state.velocity.map((u, axis) => massFlux * u + pressure * normal[axis]),
    (gas.totalEnergy(state) + state.pressure) * (speed + gain) + gain * sweep * contact,
  ];
};

/** Where the pressure changes by this share along a face, the face counts as lying inside a shock. */
const SHOCK_SHARE = 0.25;

/**
 * A strong shock along mesh lines buckles under a flux that keeps shear waves sharp (Quirk 1994). This
 * friction acts on the faces that run through such a shock, and vanishes in one-dimensional flow.
 */
export function shockShear(
  gas: Gas,
  left: GasState,
  right: GasState,
  normal: Vector,
  pressureChange: Vector,
): Vector {
  const alongFace = dot(pressureChange, pressureChange) - dot(pressureChange, normal) ** 2;
  const weight = min(alongFace / (0.5 * SHOCK_SHARE * (left.pressure + right.pressure)) ** 2, 1);
  const impedance = min(left.density * gas.soundSpeed(left), right.density * gas.soundSpeed(right));
  const jump = minus(left.velocity, right.velocity);
  const stress = scaled(plusScaled(jump, -dot(jump, normal), normal), 0.5 * weight * impedance);
  return [0, ...stress, 0.5 * dot(stress, plus(left.velocity, right.velocity))];
}

export const riemannSolvers: Record<string, RiemannSolver> = { hllc, roe, hlle };
