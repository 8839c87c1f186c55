// The preconditioning of Weiss and Smith (1995); Charest, Groth and Gülder (2010), eqs. 32 to 45.
import { abs, min, sqrt } from '../../kernel/math.ts';
import { dot, minus, type Vector } from '../../kernel/vector.kernel.ts';
import { roeAverage, type RiemannSolver } from './fluxes.kernel.ts';

export const squaredReferenceSpeed = (
  squaredSpeed: number,
  squaredSound: number,
  slowest: number,
) => min(squaredSpeed + slowest ** 2, squaredSound);

/** What the acoustic waves add to the upwinding of mass and of pressure, in the dissipation Γ·|Γ⁻¹A|·ΔW. */
export function acousticUpwinding(
  { density, velocity, soundSpeed }: { density: number; velocity: Vector; soundSpeed: number },
  jump: { speed: number; pressure: number },
  normal: Vector,
  slowest: number,
) {
  const speed = dot(velocity, normal);
  const squared = squaredReferenceSpeed(dot(velocity, velocity), soundSpeed ** 2, slowest);
  const lag = 0.5 * (1 - squared / soundSpeed ** 2);
  const [drift, sound] = [speed * (1 - lag), sqrt((lag * speed) ** 2 + squared)];

  // Harten's (1983) fix, for a sonic expansion.
  const width = 3 * jump.speed;
  const [slow, fast] = [drift - sound, drift + sound].map((wave) =>
    abs(wave) < width ? 0.5 * (wave ** 2 / width + width) : abs(wave),
  );
  const [mean, skew] = [0.5 * (fast + slow), (0.5 * (fast - slow)) / sound];
  const [carried, bias] = [abs(speed), lag * speed * skew];
  return {
    massFlux:
      density * skew * jump.speed +
      ((mean - (1 - 2 * lag) * carried - bias) * jump.pressure) / squared,
    pressure: skew * jump.pressure + (mean - carried + bias) * density * jump.speed,
  };
}

/** Where the reference speed is that of sound it is Roe's own flux. */
export const lowMachRoe: RiemannSolver = (gas, left, right, normal, slowest = Infinity) => {
  const average = roeAverage(gas, left, right);
  const { velocity, enthalpy } = average;
  const speed = dot(velocity, normal);
  const { massFlux, pressure } = acousticUpwinding(
    average,
    {
      speed: dot(minus(right.velocity, left.velocity), normal),
      pressure: right.pressure - left.pressure,
    },
    normal,
    slowest,
  );

  const jump = minus(gas.conserved(right), gas.conserved(left));
  const [withMass, withPressure] = [
    [1, ...velocity, enthalpy],
    [0, ...normal, speed],
  ];
  const rightFlux = gas.flux(right, normal);
  return gas.flux(left, normal).map((leftFlux, n) => {
    const upwinding = abs(speed) * jump[n] + massFlux * withMass[n] + pressure * withPressure[n];
    return 0.5 * (leftFlux + rightFlux[n] - upwinding);
  });
};
