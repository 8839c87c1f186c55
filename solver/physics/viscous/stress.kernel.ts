// Newtonian stress and Fourier's law, with an eddy viscosity (Sachdev 2007, eqs. 2.48 and 3.7 to 3.16).
import { max } from '../../kernel/math.ts';
import { dot, minus, plusScaled, scaled, sum, type Vector } from '../../kernel/vector.kernel.ts';
import { eddyViscosity, SIGMA } from '../k-omega/k-omega.kernel.ts';
import type { Diffusion, Gradients } from '../model.ts';
import type { ByLaw, Medium, Parcel } from './parcel.ts';

export const inSpace = (vector: Vector) => [0, 1, 2].map((axis) => vector.at(axis) ?? 0);

export const gradientsByLaw = ({ fromList }: Medium, gradients: Gradients) =>
  fromList(gradients.map(inSpace), [0, 0, 0]);

/** ∂uᵢ/∂xⱼ. In an axisymmetric flow the third direction runs round the axis. */
export const velocityGradient = (
  rows: readonly Vector[],
  velocity: Vector,
  inverseRadius: number,
) => rows.map((row, i) => row.with(2, row[2] + [0, -velocity[2], velocity[1]][i] * inverseRadius));

/** The stress, for a viscosity of 1. */
export function strainOf(gradient: Vector[]): Vector[] {
  const bulk = (2 / 3) * sum(gradient.map((row, i) => row[i]));
  return gradient.map((row, i) => row.map((g, j) => g + gradient[j][i] - (i === j ? bulk : 0)));
}

/** The force of the gas on what lies beyond a face, for a viscosity of 1. */
export const dragOn = (gradient: Vector[], normal: Vector) =>
  strainOf(gradient).map((row) => -dot(row, inSpace(normal)));

/** What a face needs of the gas on it. */
export function transportOf({ turbulentPrandtl }: Medium, parcel: Parcel): Vector {
  const { viscosity, prandtl, heatCapacity, velocity } = parcel;
  const eddy = eddyViscosity(parcel);
  const conductivity = heatCapacity * (viscosity / prandtl + eddy / turbulentPrandtl);
  return [viscosity + eddy, conductivity, viscosity + SIGMA * eddy, ...velocity];
}

export function viscousFlux(
  [viscosity, conductivity, turbulentViscosity, ...velocity]: Vector,
  gradients: ByLaw<Vector>,
  normal: Vector,
  inverseRadius: number,
): ByLaw<number> {
  const gradient = velocityGradient(gradients.momentum, velocity, inverseRadius);
  const momentum = scaled(dragOn(gradient, normal), viscosity);
  const turbulence = gradients.turbulence?.map((of) => -turbulentViscosity * dot(normal, of));
  const heat = -conductivity * dot(normal, gradients.energy);
  return { momentum, energy: dot(momentum, velocity) + heat + (turbulence?.[0] ?? 0), turbulence };
}

export const diffusedIn = ({ toList }: Medium, { velocity, temperature, turbulence }: Parcel) =>
  toList({
    momentum: velocity,
    energy: temperature,
    turbulence: turbulence && [turbulence.energy, turbulence.frequency],
  });

/** `gamma` turns the diffusivity of heat at constant pressure into that at constant volume. */
export function viscousDiffusion(medium: Medium, gamma: number): Diffusion {
  return {
    variables: (state) => diffusedIn(medium, medium.parcelOf(state)),
    flux({ cells, share, gradients, normal, inverseRadius }) {
      const [first, second] = cells.map((state) => transportOf(medium, medium.parcelOf(state)));
      const onFace = plusScaled(first, share, minus(second, first));
      const flux = viscousFlux(onFace, gradientsByLaw(medium, gradients), normal, inverseRadius);
      return [0, ...medium.toList(flux)];
    },
    diffusivity(state) {
      const parcel = medium.parcelOf(state);
      const [viscosity, conductivity] = transportOf(medium, parcel);
      return (
        max((4 / 3) * viscosity, (gamma * conductivity) / parcel.heatCapacity) / parcel.density
      );
    },
  };
}
