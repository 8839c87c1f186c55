import { dot, scaled, type Vector } from '../../kernel/vector.kernel.ts';
import { eddyViscosity, turbulenceSources } from '../k-omega/k-omega.kernel.ts';
import { gripSpeed } from '../k-omega/wall-law.kernel.ts';
import type { SourceCell, Sources } from '../model.ts';
import type { Medium } from './parcel.ts';
import type { ForceSettings } from './schema.ts';
import { gradientsByLaw, strainOf, velocityGradient } from './stress.kernel.ts';

/** Gravity and the driving gradient, per unit volume. */
export function bodyForce(forces: ForceSettings, density: number, drive = 0): Vector {
  const gravity = [forces.gravityX, forces.gravityY, forces.gravityZ];
  const [x, ...across] = scaled(gravity, density - forces.ambientDensity);
  return [x + (forces.meanSpeed === undefined ? -forces.pressureGradient : drive), ...across];
}

export const hasBodyForce = (forces: ForceSettings) =>
  [
    forces.gravityX,
    forces.gravityY,
    forces.gravityZ,
    forces.pressureGradient,
    forces.meanSpeed,
  ].some(Boolean);

/** The hoop stresses (Gao 2008, appendix A), and the sources of k and ω. */
function viscousSources(medium: Medium, cell: SourceCell) {
  const parcel = medium.parcelOf(cell.state);
  const { inverseRadius } = cell;
  const slopes = gradientsByLaw(medium, cell.gradients);
  const gradient = velocityGradient(slopes.momentum, parcel.velocity, inverseRadius);
  const strain = strainOf(gradient);
  const hoop = (parcel.viscosity + eddyViscosity(parcel)) * inverseRadius;
  const damping = (2 * hoop * inverseRadius) / parcel.density;
  const turbulence =
    parcel.turbulence &&
    turbulenceSources(parcel.density, parcel.turbulence, gradient, strain, slopes.turbulence ?? []);
  return {
    force: [0, -hoop * strain[2][2], hoop * strain[1][2]],
    damping: [0, damping, damping],
    rates: turbulence?.rates,
    stiffness: turbulence?.stiffness.map(
      (own) => own + cell.wallContact * gripSpeed(parcel, cell.wallDistance),
    ),
  };
}

export const sourcesIn =
  (medium: Medium, forces: ForceSettings, isViscous: boolean) =>
  (cell: SourceCell): Sources => {
    const { density, velocity } = medium.parcelOf(cell.state);
    const force = bodyForce(forces, density, cell.drive);
    const viscous = isViscous ? viscousSources(medium, cell) : undefined;
    const rates = medium.toList({
      momentum: force.map((part, axis) => part + (viscous?.force[axis] ?? 0)),
      energy: dot(force, velocity),
      turbulence: viscous?.rates,
    });
    const stiffness = medium.toList({
      momentum: viscous?.damping ?? [0, 0, 0],
      energy: 0,
      turbulence: viscous?.stiffness,
    });
    return { rates: [0, ...rates], stiffness: [0, ...stiffness] };
  };
