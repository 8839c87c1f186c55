// What a mixture carries through a face. The operating pressure is left out of the momentum's flux.
import { abs, sqrt } from '../../kernel/math.ts';
import { dot, minus, plus, plusScaled, scaled, type Vector } from '../../kernel/vector.kernel.ts';
import type { Carrier } from '../model.ts';
import { riemannSolvers, shockShear, type RiemannSolver } from '../perfect-gas/fluxes.kernel.ts';
import { perfectGas, type GasState } from '../perfect-gas/gas.kernel.ts';
import { acousticUpwinding } from '../perfect-gas/low-mach.kernel.ts';
import type { Gas, Mixture } from './mixture.kernel.ts';

/** Of a mass flux that brings some things along, and a pressure. */
export const fluxOf = (massFlux: number, brought: Vector, gauge: number, normal: Vector): Vector =>
  brought.map((own, n) => massFlux * own + (n > 0 ? gauge * (normal.at(n - 1) ?? 0) : 0));

export const asPerfectGas = (mixture: Mixture, gas: Gas): GasState => ({
  density: mixture.densityOf(gas),
  velocity: gas.velocity,
  pressure: mixture.settings.pressure + gas.gauge,
});

/**
 * Mass flux and pressure are those of the preconditioned Roe flux. All else is upwind by the mass flux,
 * which keeps fractions and enthalpy within their bounds (Larrouturou 1991).
 */
export const slowFlux =
  (mixture: Mixture): Carrier['flux'] =>
  (leftState, rightState, normal, _, slowest) => {
    const [left, right] = [leftState, rightState].map(mixture.unpack);
    const [leftDensity, rightDensity] = [left, right].map(mixture.densityOf);
    const [leftSpeed, rightSpeed] = [left, right].map(({ velocity }) => dot(velocity, normal));
    const ratio = sqrt(rightDensity / leftDensity);
    const share = ratio / (1 + ratio);
    const velocity = plusScaled(left.velocity, share, minus(right.velocity, left.velocity));
    const [leftSound, rightSound] = [left, right].map(mixture.soundSpeedOf);
    const upwinding = acousticUpwinding(
      {
        density: ratio * leftDensity,
        velocity,
        soundSpeed: leftSound + share * (rightSound - leftSound),
      },
      { speed: rightSpeed - leftSpeed, pressure: right.gauge - left.gauge },
      normal,
      slowest,
    );
    const smoothing =
      abs(dot(velocity, normal)) * (rightDensity - leftDensity) + upwinding.massFlux;
    const massFlux = 0.5 * (leftDensity * leftSpeed + rightDensity * rightSpeed - smoothing);
    const gauge = 0.5 * (left.gauge + right.gauge - upwinding.pressure);
    return fluxOf(
      massFlux,
      massFlux > 0 ? mixture.brought(left) : mixture.brought(right),
      gauge,
      normal,
    );
  };

/** The waves are those of a perfect gas with the mean γ. The rest of the energy travels with the mass. */
export const fastFlux =
  (mixture: Mixture, riemann: RiemannSolver): Carrier['flux'] =>
  (leftState, rightState, normal, changes) => {
    const [left, right] = [leftState, rightState].map(mixture.unpack);
    const gamma = 0.5 * (mixture.gammaOf(left) + mixture.gammaOf(right));
    const frozen = perfectGas(gamma, 0);
    const sides = [asPerfectGas(mixture, left), asPerfectGas(mixture, right), normal] as const;
    const waves = riemann(frozen, ...sides);
    const pressureChange = changes.map((change) => mixture.unpack(change).gauge);
    const [massFlux, ...rest] =
      riemann === riemannSolvers.hlle
        ? waves
        : plus(waves, shockShear(frozen, ...sides, pressureChange));
    const extras = (gas: Gas) => [
      mixture.totalEnthalpy(gas) -
        0.5 * dot(gas.velocity, gas.velocity) -
        (gamma / (gamma - 1)) * mixture.flowWork(gas),
      ...mixture.carriedBy(gas),
    ];
    const [energy, ...carried] = scaled(massFlux > 0 ? extras(left) : extras(right), massFlux);
    const momentum = plusScaled(rest.slice(0, -1), -mixture.settings.pressure, normal);
    return [massFlux, ...momentum, rest[normal.length] + energy, ...carried];
  };
