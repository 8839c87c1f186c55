// Walls, which no species crosses. They answer a normal speed with the pressure of the wave that stops it.
import { max, min } from '../../kernel/math.ts';
import { dot, plus, plusScaled, type Vector } from '../../kernel/vector.kernel.ts';
import type { BoundaryCondition, BoundaryFace, CellBeside, State } from '../model.ts';
import {
  againstWall,
  layerOn,
  onSymmetryPlane,
  type Exchange,
  type Wall,
} from '../viscous/boundaries.kernel.ts';
import type { ForceSettings } from '../viscous/schema.ts';
import { bodyForce } from '../viscous/sources.kernel.ts';
import { inSpace } from '../viscous/stress.kernel.ts';
import type { Transport } from './diffusion.kernel.ts';
import { fluxOf } from './fluxes.kernel.ts';
import type { Gas, Mixture } from './mixture.kernel.ts';

export interface Setting {
  mixture: Mixture;
  transport: Transport;
  forces: ForceSettings;
  /** ρc, with the speed that stands in for that of sound. */
  impedanceOf: (gas: Gas, face: BoundaryFace) => number;
}

/** A ghost's temperature and pressure stay within this factor of its cell's. */
const STEEPEST = 2;

/** As the laws of viscous flow see it, which know no species. */
export const flowBeside = ({ firstSpecies }: Mixture, beside: CellBeside): CellBeside => ({
  ...beside,
  state: [...beside.state, ...beside.properties],
  gradients: beside.gradients.slice(0, firstSpecies - 1),
});

export function withExchange({ transport }: Setting, flux: Vector, exchange?: Exchange) {
  const own = exchange && [0, ...transport.medium.toList(exchange.flux)];
  const diffused = own && flux.map((_, n) => own.at(n) ?? 0);
  return { flux: diffused ? plus(flux, diffused) : flux, diffused };
}

export const keptPressure = ({ settings }: Mixture, inside: Gas, gauge: number) =>
  max(gauge, (inside.gauge + settings.pressure) / STEEPEST - settings.pressure);

/** With the pressure that holds the gas against its weight and its swirl, and turns it along a bend. */
function mirrored({ mixture, forces }: Setting, cell: State, face: BoundaryFace): Gas {
  const { normal, reach, position, curvature } = face;
  const gas = mixture.unpack(cell);
  const [density, depth] = [mixture.densityOf(gas), 2 * dot(reach, normal)];
  const outward = mixture.hasSwirl ? (density * gas.swirl ** 2) / (position[1] - reach[1]) : 0;
  const weight = dot(normal, plus(bodyForce(forces, density), [0, outward, 0]));
  const turning = curvature.map((row) => depth * dot(row, gas.velocity));
  const reflected = plusScaled(gas.velocity, -2 * dot(gas.velocity, normal), normal);
  const gauge = gas.gauge + depth * weight + density * dot(turning, gas.velocity);
  return {
    ...gas,
    velocity: plusScaled(reflected, -1, turning),
    gauge: keptPressure(mixture, gas, gauge),
  };
}

function stopped({ mixture, impedanceOf }: Setting, inside: State, face: BoundaryFace) {
  const own = mixture.unpack(inside);
  const speed = dot(own.velocity, face.normal);
  const gauge = keptPressure(mixture, own, own.gauge + impedanceOf(own, face) * speed);
  const gas = { ...own, gauge, velocity: plusScaled(own.velocity, -speed, face.normal) };
  return { gas, flux: fluxOf(0, inside, gauge, face.normal) };
}

/** `swirlSign` is −1 on the axis. */
export function slipping(setting: Setting, swirlSign = 1): BoundaryCondition {
  const { mixture, transport } = setting;
  return {
    isMirror: true,
    levelExponent: 1,
    ghost(cell, face) {
      const gas = mirrored(setting, cell, face);
      return mixture.pack({ ...gas, swirl: swirlSign * gas.swirl });
    },
    solve(inside, face, beside) {
      const { gas, flux } = stopped(setting, inside, face);
      const exchange = mixture.isViscous
        ? onSymmetryPlane(transport.medium, face, flowBeside(mixture, beside))
        : undefined;
      return { state: mixture.pack(gas), ...withExchange(setting, flux, exchange) };
    },
  };
}

export function sticking(
  setting: Setting,
  wallAt: (face: BoundaryFace) => Wall,
): BoundaryCondition {
  const { mixture } = setting;
  const { medium } = setting.transport;
  const moving = (gas: Gas, velocity: Vector, temperature: number) =>
    mixture.pack({
      ...gas,
      temperature,
      velocity: velocity.slice(0, mixture.dimensions),
      swirl: velocity[2],
    });
  return {
    isMirror: true,
    isNoSlip: true,
    hasReadings: true,
    levelExponent: 1,
    // The ghost carries on the slopes that the layer has at the cell's centre.
    ghost(cell, face) {
      const [parcel, wall] = [medium.parcelOf(cell), wallAt(face)];
      const { slip, flattening } = layerOn(medium, wall, parcel, face);
      const normal = inSpace(face.normal);
      const reflected = plusScaled(parcel.velocity, -2 * dot(parcel.velocity, normal), normal);
      const warming =
        wall.temperature === undefined ? 0 : wall.temperature / parcel.temperature - 1;
      const ratio = min(max(1 + 2 * flattening * warming, 1 / STEEPEST), STEEPEST);
      const velocity = plusScaled(reflected, -2 * flattening, slip);
      return moving(mirrored(setting, cell, face), velocity, ratio * parcel.temperature);
    },
    solve(inside, face, beside) {
      const { gas, flux } = stopped(setting, inside, face);
      const exchange = againstWall(medium, wallAt(face), face, flowBeside(mixture, beside));
      const turbulence = gas.turbulence && { ...gas.turbulence, energy: 0 };
      return {
        state: moving({ ...gas, turbulence }, exchange.velocity, exchange.temperature),
        ...withExchange(setting, flux, exchange),
        readings: exchange.readings,
      };
    },
  };
}
