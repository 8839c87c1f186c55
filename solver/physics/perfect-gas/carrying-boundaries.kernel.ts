// Completes a condition for Euler's equations: with what the gas carries, and with diffusion.
import { max, min, sqrt } from '../../kernel/math.ts';
import { dot, plus, plusScaled, type Vector } from '../../kernel/vector.kernel.ts';
import type { BoundaryCondition, BoundaryFace, State } from '../model.ts';
import {
  againstGiven,
  againstSurface,
  againstWall,
  flatteningOver,
  layerOn,
  onSymmetryPlane,
  throughOutlet,
  type Exchange,
  type Wall,
} from '../viscous/boundaries.kernel.ts';
import { bodyForce } from '../viscous/sources.kernel.ts';
import { inSpace } from '../viscous/stress.kernel.ts';
import type { CarryingGas } from './carried.kernel.ts';
import { pack, unpack, type Gas, type GasState } from './gas.kernel.ts';
import { squaredReferenceSpeed } from './low-mach.kernel.ts';
import type { EulerCondition } from './openings.kernel.ts';

/** A ghost's temperature stays within this factor of its cell's. */
const STEEPEST = 2;

/**
 * A boundary that sets the normal velocity answers a mismatch with the pressure ρc·Δv. With
 * preconditioning, c is the reference speed.
 */
export function softened(gas: Gas, condition: EulerCondition): EulerCondition {
  function reliefOf(own: GasState, other: GasState, { slowest }: BoundaryFace) {
    const squaredSound = (gas.gamma * own.pressure) / own.density;
    const squared = squaredReferenceSpeed(dot(own.velocity, own.velocity), squaredSound, slowest);
    return (sqrt(squared / squaredSound) - 1) * (other.pressure - own.pressure);
  }
  const relieved = (state: GasState, relief: number): GasState => ({
    ...state,
    density: state.density * (1 + relief / state.pressure),
    pressure: state.pressure + relief,
  });
  return {
    ...condition,
    ghost(cell, face) {
      const ghost = unpack(condition.ghost(cell, face));
      return pack(
        condition.isMirror ? ghost : relieved(ghost, reliefOf(unpack(cell), ghost, face)),
      );
    },
    solve(inside, face) {
      const { state, flux } = condition.solve(inside, face);
      const relief = reliefOf(unpack(inside), unpack(state), face);
      return {
        state: pack(relieved(unpack(state), relief)),
        flux: plusScaled(flux, relief, [0, ...face.normal, 0]),
      };
    },
  };
}

function withDiffusion({ medium }: CarryingGas, flux: Vector, exchange?: Exchange) {
  const diffused = exchange && [0, ...medium.toList(exchange.flux)];
  return { flux: diffused ? plus(flux, diffused) : flux, diffused };
}

/** The ghost behind a wall is deeper in the gas's own weight, and in the pull of its swirl. */
function weighed(carrying: CarryingGas, ghost: GasState, cell: State, face: BoundaryFace) {
  const { reach, normal, position } = face;
  const swirl = carrying.swirlIn(carrying.carriedPart(cell));
  const outward = carrying.hasSwirl ? (ghost.density * swirl ** 2) / (position[1] - reach[1]) : 0;
  const force = plus(bodyForce(carrying.settings, ghost.density), [0, outward, 0]);
  const rise = 2 * dot(reach, normal) * dot(normal, force);
  const ratio = 1 + rise / ghost.pressure;
  return { ...ghost, density: ratio * ghost.density, pressure: ratio * ghost.pressure };
}

/** `swirlSign` is −1 on the axis. */
export function slipping(
  carrying: CarryingGas,
  wall: EulerCondition,
  swirlSign = 1,
): BoundaryCondition {
  const { eulerPart, carriedPart, medium, hasSwirl, isViscous } = carrying;
  return {
    ...wall,
    ghost: (cell, face) => [
      ...pack(weighed(carrying, unpack(wall.ghost(eulerPart(cell), face)), cell, face)),
      ...carriedPart(cell).map((value, n) => (hasSwirl && n === 0 ? swirlSign * value : value)),
    ],
    solve(inside, face, beside) {
      const { state, flux } = wall.solve(eulerPart(inside), face);
      const carried = carriedPart(inside);
      const exchange = isViscous ? onSymmetryPlane(medium, face, beside) : undefined;
      return {
        state: [...state, ...carried],
        ...withDiffusion(carrying, carrying.laden(flux, carried), exchange),
      };
    },
  };
}

export function sticking(
  carrying: CarryingGas,
  slipWall: EulerCondition,
  wallAt: (face: BoundaryFace) => Wall,
): BoundaryCondition {
  const { gas, eulerPart, carriedPart, carriedOf, medium, isTurbulent } = carrying;
  const stateOf = (own: GasState, velocity: Vector, like: State) => [
    ...pack({ ...own, velocity: velocity.slice(0, medium.dimensions) }),
    ...carriedOf(velocity[2], isTurbulent ? like.slice(-2) : []),
  ];
  return {
    isMirror: true,
    isNoSlip: true,
    hasReadings: true,
    levelExponent: slipWall.levelExponent,
    // The ghost carries on the slopes that the layer has at the cell's centre.
    ghost(cell, face) {
      const [parcel, wall] = [medium.parcelOf(cell), wallAt(face)];
      const { slip, flattening } = layerOn(medium, wall, parcel, face);
      const normal = inSpace(face.normal);
      const mirrored = plusScaled(parcel.velocity, -2 * dot(parcel.velocity, normal), normal);
      const warming = (wall.temperature ?? parcel.temperature) / parcel.temperature - 1;
      const ratio =
        wall.temperature === undefined
          ? 1
          : min(max(1 + 2 * flattening * warming, 1 / STEEPEST), STEEPEST);
      const own = weighed(carrying, unpack(eulerPart(cell)), cell, face);
      const velocity = plusScaled(mirrored, -2 * flattening, slip);
      return stateOf({ ...own, density: own.density / ratio }, velocity, cell);
    },
    solve(inside, face, beside) {
      const { state, flux } = slipWall.solve(eulerPart(inside), face);
      const exchange = againstWall(medium, wallAt(face), face, beside);
      const onWall = gas.atTemperature(unpack(state).pressure, exchange.temperature, []);
      return {
        state: stateOf(onWall, exchange.velocity, inside.with(-2, 0)),
        ...withDiffusion(carrying, carrying.laden(flux, carriedPart(inside)), exchange),
        readings: exchange.readings,
      };
    },
  };
}

export interface Passage {
  /** What entering gas carries, given its state. Without a rule, the same as the gas inside. */
  entering?: (onFace: GasState, face: BoundaryFace) => Vector;
  /** An inlet holds its values against diffusion, and a surface reports its shear too. */
  kind: 'inlet' | 'surface' | 'outlet';
}

export function passing(
  carrying: CarryingGas,
  opening: EulerCondition,
  { entering, kind }: Passage,
): BoundaryCondition {
  const { eulerPart, carriedPart, medium, hasSwirl, isViscous } = carrying;
  const against = kind === 'surface' ? againstSurface : againstGiven;

  function flattened(ghost: State, cell: State, face: BoundaryFace): State {
    const onFace = opening.solve(eulerPart(cell), face).state;
    const given = medium.parcelOf([...onFace, ...(entering?.(unpack(onFace), face) ?? [])]);
    const flattening = flatteningOver(medium, given, medium.parcelOf(cell), face);
    const [beyond, { velocity }] = [unpack(ghost), unpack(eulerPart(cell))];
    const along = plusScaled(velocity, -dot(velocity, face.normal), face.normal);
    return pack({ ...beyond, velocity: plusScaled(beyond.velocity, 2 * (1 - flattening), along) });
  }

  return {
    ...opening,
    hasReadings: isViscous && kind === 'surface',
    ghost(cell, face) {
      const own = carriedPart(cell);
      const plain = opening.ghost(eulerPart(cell), face);
      const ghost =
        kind === 'surface' && carrying.isTurbulent ? flattened(plain, cell, face) : plain;
      const given = kind === 'outlet' ? own : (entering?.(unpack(ghost), face) ?? own);
      return [
        ...ghost,
        ...own.map((value, n) => (hasSwirl && n === 0 ? 2 * given[0] - value : value)),
      ];
    },
    solve(inside, face, beside) {
      const { state: euler, flux } = opening.solve(eulerPart(inside), face);
      const own = carriedPart(inside);
      const given = entering?.(unpack(euler), face) ?? own;
      const carried = flux[0] < 0 ? given : own;
      const convected = { state: [...euler, ...carried], flux: carrying.laden(flux, carried) };
      if (!isViscous) return convected;
      const exchange =
        kind === 'outlet'
          ? throughOutlet(medium, face, beside)
          : against(medium, medium.parcelOf([...euler, ...given]), face, beside);
      return {
        state: convected.state,
        ...withDiffusion(carrying, convected.flux, exchange),
        readings: kind === 'surface' ? exchange.readings : undefined,
      };
    },
  };
}
