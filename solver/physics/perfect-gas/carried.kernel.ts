// A state is [ρ, v, p], then what the gas carries along: the swirl w, and k and ω.
// With turbulence p stands for p + ⅔ρk. The inviscid equations are then Euler's, with c² = a² + ⅔γk
// (Sachdev 2007, eq. 3.34) and some more energy for each kilogram, which travels with the mass.
import { scaled, type Vector } from '../../kernel/vector.kernel.ts';
import type { State } from '../model.ts';
import { lawLists, type Medium } from '../viscous/parcel.ts';
import { inSpace } from '../viscous/stress.kernel.ts';
import { viscosityLaw } from '../viscous/viscosity.kernel.ts';
import { unpack, type Gas } from './gas.kernel.ts';
import type { GasSettings } from './physics-schema.ts';

export function carryingGas(gas: Gas, settings: GasSettings, dimensions: number) {
  const hasSwirl = settings.swirl && dimensions === 2;
  const isTurbulent = settings.flow === 'turbulent';
  const eulerCount = dimensions + 2;

  const eulerPart = (state: State) => state.slice(0, eulerCount);
  const carriedPart = (state: State) => state.slice(eulerCount);
  const swirlIn = (carried: Vector) => (hasSwirl ? carried[0] : 0);
  const turbulentEnergyIn = (carried: Vector) => (isTurbulent ? carried[carried.length - 2] : 0);
  const carriedOf = (swirl: number, turbulence: Vector = []) => [
    ...(hasSwirl ? [swirl] : []),
    ...turbulence,
  ];

  const turbulentShare = 1 - 2 / (3 * (gas.gamma - 1));
  const extraEnergy = (carried: Vector) =>
    0.5 * swirlIn(carried) ** 2 + turbulentShare * turbulentEnergyIn(carried);

  /** Euler's amounts or fluxes, with those of what their mass carries. */
  const laden = (euler: Vector, carried: Vector) => [
    ...euler.with(-1, euler[eulerCount - 1] + euler[0] * extraEnergy(carried)),
    ...scaled(carried, euler[0]),
  ];

  /** The reverse, for amounts. */
  function unladen(amounts: Vector) {
    const carried = scaled(carriedPart(amounts), 1 / amounts[0]);
    const energy = amounts[eulerCount - 1] - amounts[0] * extraEnergy(carried);
    return { euler: eulerPart(amounts).with(-1, energy), carried };
  }

  const staticPressure = (state: State) =>
    state[eulerCount - 1] - (2 / 3) * state[0] * turbulentEnergyIn(carriedPart(state));

  const viscosityAt = viscosityLaw(settings.viscosity);
  const medium: Medium = {
    dimensions,
    turbulentPrandtl: settings.turbulentPrandtl,
    viscosityAt,
    parcelOf(state) {
      const { density, velocity } = unpack(eulerPart(state));
      const temperature = staticPressure(state) / (gas.gasConstant * density);
      const [energy, frequency] = state.slice(-2);
      return {
        density,
        velocity: inSpace([...velocity, swirlIn(carriedPart(state))]),
        temperature,
        viscosity: viscosityAt(temperature),
        prandtl: settings.prandtl,
        heatCapacity: gas.heatCapacity,
        turbulence: isTurbulent ? { energy, frequency } : undefined,
      };
    },
    ...lawLists(dimensions, hasSwirl, isTurbulent),
  };

  return {
    gas,
    settings,
    medium,
    viscosityAt,
    hasSwirl,
    isTurbulent,
    isViscous: settings.flow !== 'inviscid',
    /** Of the primitive variables. */
    count: eulerCount + Number(hasSwirl) + (isTurbulent ? 2 : 0),
    eulerPart,
    carriedPart,
    carriedOf,
    swirlIn,
    turbulentShare,
    extraEnergy,
    laden,
    unladen,
    staticPressure,
  };
}

export type CarryingGas = ReturnType<typeof carryingGas>;
