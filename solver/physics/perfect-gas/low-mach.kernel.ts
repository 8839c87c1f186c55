// The preconditioning of Weiss and Smith (1995); Charest, Groth and Gülder (2010), eqs. 32 to 45.
import { abs, min, sqrt } from '../../kernel/math.ts';
import { dot, minus } from '../../kernel/vector.kernel.ts';
import { roeAverage, type RiemannSolver } from './fluxes.kernel.ts';

export const squaredReferenceSpeed = (
  squaredSpeed: number,
  squaredSound: number,
  slowest: number,
) => min(squaredSpeed + slowest ** 2, squaredSound);

/** Roe's flux with the dissipation Γ·|Γ⁻¹A|·ΔW. Where the reference speed is that of sound it is Roe's own. */
export const lowMachRoe: RiemannSolver = (gas, left, right, normal, slowest = Infinity) => {
  const { density, velocity, enthalpy, soundSpeed } = roeAverage(gas, left, right);
  const speed = dot(velocity, normal);
  const squared = squaredReferenceSpeed(dot(velocity, velocity), soundSpeed ** 2, slowest);
  const lag = 0.5 * (1 - squared / soundSpeed ** 2);
  const [drift, sound] = [speed * (1 - lag), sqrt((lag * speed) ** 2 + squared)];
  const speedJump = dot(minus(right.velocity, left.velocity), normal);
  const pressureJump = right.pressure - left.pressure;

  // Harten's (1983) fix, for a sonic expansion.
  const width = 3 * speedJump;
  const [slow, fast] = [drift - sound, drift + sound].map((wave) =>
    abs(wave) < width ? 0.5 * (wave ** 2 / width + width) : abs(wave),
  );
  const [mean, skew] = [0.5 * (fast + slow), (0.5 * (fast - slow)) / sound];
  const [carried, bias] = [abs(speed), lag * speed * skew];
  const massFlux =
    density * skew * speedJump + ((mean - (1 - 2 * lag) * carried - bias) * pressureJump) / squared;
  const pressure = skew * pressureJump + (mean - carried + bias) * density * speedJump;

  const jump = minus(gas.conserved(right), gas.conserved(left));
  const [withMass, withPressure] = [
    [1, ...velocity, enthalpy],
    [0, ...normal, speed],
  ];
  const rightFlux = gas.flux(right, normal);
  return gas.flux(left, normal).map((leftFlux, n) => {
    const upwinding = carried * jump[n] + massFlux * withMass[n] + pressure * withPressure[n];
    return 0.5 * (leftFlux + rightFlux[n] - upwinding);
  });
};
