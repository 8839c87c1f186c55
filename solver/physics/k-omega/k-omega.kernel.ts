// Wilcox's (1998) k-ω model, as in Sachdev (2007), eqs. 2.48 to 2.64, whose print swaps β and β*.
import { abs, max, min, sqrt } from '../../kernel/math.ts';
import { dot, sum, type Vector } from '../../kernel/vector.kernel.ts';
import type { Parcel, Turbulence } from '../viscous/parcel.ts';

const ALPHA = 13 / 25;
const BETA = 9 / 125;
export const BETA_STAR = 9 / 100;
export const SIGMA = 1 / 2;

/** Of the dissipation. Without a limit k piles up at stagnation points and shocks (Menter 1993). */
const MOST_PRODUCTION = 20;

export const eddyViscosity = ({ density, turbulence }: Parcel) =>
  turbulence ? (density * turbulence.energy) / turbulence.frequency : 0;

/** From the RMS fluctuation, and the length scale l in ε = β*^¾·k^1.5/l. */
export function turbulenceOf(fluctuation: number, length: number): Turbulence {
  const energy = 1.5 * fluctuation ** 2;
  return { energy, frequency: sqrt(energy) / (BETA_STAR ** 0.25 * length) };
}

/** ω as a smooth wall is neared. */
export const sublayerFrequency = ({ viscosity, density }: Parcel, distance: number) =>
  (6 * viscosity) / (density * BETA * distance ** 2);

/** ΩᵢⱼΩⱼₖSₖᵢ without the dilatation, so that it vanishes in any planar flow. */
function vortexStretching(gradient: Vector[]): number {
  const spin = [0, 1, 2].map((i) => {
    const [j, k] = [(i + 1) % 3, (i + 2) % 3];
    return 0.5 * (gradient[k][j] - gradient[j][k]);
  });
  return sum(gradient.map((row, i) => spin[i] * dot(row, spin)));
}

/** `strain` is the stress for a viscosity of 1, and `slopes` are the gradients of k and ω. */
export function turbulenceSources(
  density: number,
  { energy, frequency }: Turbulence,
  gradient: Vector[],
  strain: Vector[],
  slopes: readonly Vector[],
) {
  const inverse = 1 / frequency;
  const shear = sum(strain.map((row, i) => dot(row, gradient[i])));
  const divergence = sum(gradient.map((row, i) => row[i]));
  const crossDiffusion = max(dot(slopes[0], slopes[1]) * inverse ** 3, 0) ** 2;
  const stretching = abs(vortexStretching(gradient)) * (inverse / BETA_STAR) ** 3;
  const decays = [
    BETA_STAR * frequency * (1.7 - 0.7 / (1 + 400 * crossDiffusion)),
    BETA * frequency * (0.875 + 0.125 / (1 + 80 * stretching)),
  ];
  const production = min(shear * inverse, MOST_PRODUCTION * BETA_STAR * frequency);
  const expansion = (2 / 3) * divergence;
  return {
    rates: [
      density * energy * (production - expansion - decays[0]),
      density * (ALPHA * shear - frequency * (ALPHA * expansion + decays[1])),
    ],
    stiffness: decays.map((decay) => 2 * decay + max(expansion, 0)),
  };
}
