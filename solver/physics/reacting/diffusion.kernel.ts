// Viscosity, conduction and the diffusion of species (Charest, Groth and Gülder 2010, eqs. 1 to 9).
import type { Gas as KineticGas } from '../../chemistry/kinetic-theory.ts';
import { COMMON_GASES } from '../../chemistry/built-in/gases.ts';
import type { Species } from '../../chemistry/mechanism.ts';
import { transportOf } from '../../chemistry/transport.kernel.ts';
import { max, sqrt } from '../../kernel/math.ts';
import { dot, minus, plusScaled, scaled, sum, type Vector } from '../../kernel/vector.kernel.ts';
import { eddyViscosity } from '../k-omega/k-omega.kernel.ts';
import type { Diffusion, State } from '../model.ts';
import { lawLists, type Medium } from '../viscous/parcel.ts';
import { inSpace, viscousDiffusion } from '../viscous/stress.kernel.ts';
import type { Gas, Mixture } from './mixture.kernel.ts';

/** Of most gases in a flame: the power of T by which viscosity rises, and the Prandtl number. */
const [VISCOSITY_POWER, USUAL_PRANDTL] = [0.7, 0.7];

/** Sutherland's law for air, where an estimate will do. */
export const usualViscosity = (temperature: number) =>
  (1.458e-6 * temperature * sqrt(temperature)) / (temperature + 110.4);

/** A species without data is taken to be like the common gas that is nearest in mass. */
function withMolecule(species: Species): KineticGas {
  const gap = ({ molarMass }: Species) => Math.abs(molarMass - species.molarMass);
  const nearest = COMMON_GASES.reduce((best, other) => (gap(other) < gap(best) ? other : best));
  return { ...species, molecule: species.molecule ?? nearest.molecule };
}

/** `schmidtNumbers` has one for each species. */
export function transportIn(mixture: Mixture, schmidtNumbers: Vector) {
  const { settings, count, unpack, firstSpecies, dimensions } = mixture;
  const theory = transportOf(mixture.species.map(withMolecule));
  const isDetailed = settings.diffusion === 'mixture-averaged';

  /** The viscosity, the Prandtl number, and where kinetic theory gives them each species' ρD. */
  function propertiesOf(state: State): Vector {
    const gas = unpack(state);
    const [{ temperature }, moles] = [gas, mixture.moleFractionsOf(gas)];
    const viscosity = theory.viscosity(temperature, moles);
    const prandtl =
      (viscosity * mixture.heatCapacityOf(gas)) / theory.conductivity(temperature, moles);
    // ρD does not depend on the pressure.
    const density = 1 / (mixture.gasConstantOf(gas) * temperature);
    const diffusivities = isDetailed
      ? scaled(theory.diffusivities(temperature, 1, moles), density)
      : [];
    return [viscosity, prandtl, ...diffusivities];
  }

  /** Its states are followed by their properties, or else get estimates of them. */
  const medium: Medium = {
    dimensions,
    turbulentPrandtl: settings.turbulentPrandtl,
    viscosityAt: (temperature, like) =>
      like.viscosity * (temperature / like.temperature) ** VISCOSITY_POWER,
    parcelOf(state) {
      const gas = unpack(state);
      const { temperature, turbulence } = gas;
      return {
        density: mixture.densityOf(gas),
        velocity: inSpace([...gas.velocity, gas.swirl]),
        temperature,
        viscosity: state.at(count) ?? usualViscosity(temperature),
        prandtl: state.at(count + 1) ?? USUAL_PRANDTL,
        heatCapacity: mixture.heatCapacityOf(gas),
        turbulence,
      };
    },
    ...lawLists(dimensions, mixture.hasSwirl, mixture.isTurbulent),
  };

  /** What the flux of species needs of a cell: the molecular ρD of each, and that of the eddies. */
  function coefficientsOf(state: State, properties: Vector): Vector {
    const molecular = isDetailed
      ? properties.slice(2)
      : schmidtNumbers.map((own) => properties[0] / own);
    return [...molecular, eddyViscosity(medium.parcelOf(state)) / settings.turbulentSchmidt];
  }

  /** Of every law. `slopes` are those of the state's mass fractions, along the normal. */
  function speciesFlux(
    gas: Pick<Gas, 'temperature' | 'fractions'>,
    coefficients: Vector,
    slopes: Vector,
  ): Vector {
    const all = mixture.completed(slopes, 0);
    // Kinetic theory has mole fractions drive the flux, and they change with the molar mass too.
    const lightening = isDetailed ? dot(all, mixture.gasConstants) / mixture.gasConstantOf(gas) : 0;
    const own = all.map((slope, n) => coefficients[n] * (gas.fractions[n] * lightening - slope));
    // Together they must carry no mass.
    const balanced = plusScaled(own, -sum(own), gas.fractions);
    const fluxes = plusScaled(balanced, -coefficients[all.length], all);
    const { enthalpy } = mixture.thermo(fluxes, gas.temperature);
    const others = Array<number>(firstSpecies).fill(0);
    return [...others.with(dimensions + 1, enthalpy), ...fluxes.slice(0, -1)];
  }

  const viscous = viscousDiffusion(medium, 1.4);
  const leastSchmidt = Math.min(...(isDetailed ? [] : schmidtNumbers), 0.5);
  const lightest = Math.min(...mixture.species.map(({ molarMass }) => molarMass));
  const diffusion: Diffusion = {
    properties: { count: 2 + (isDetailed ? mixture.species.length : 0), of: propertiesOf },
    variables: (state) => [...viscous.variables(state), ...state.slice(firstSpecies, count)],
    flux(face) {
      const { cells, properties, share, gradients, normal } = face;
      const between = ([first, second]: Vector[]) => plusScaled(first, share, minus(second, first));
      const ofFlow = viscous.flux({
        ...face,
        cells: cells.map((state, side) => [...state, ...properties[side]]),
        gradients: gradients.slice(0, firstSpecies - 1),
      });
      return speciesFlux(
        unpack(between(cells)),
        between(cells.map((state, side) => coefficientsOf(state, properties[side]))),
        gradients.slice(firstSpecies - 1).map((gradient) => dot(gradient, normal)),
      ).map((flux, n) => flux + (ofFlow.at(n) ?? 0));
    },
    // An upper estimate. Hydrogen diffuses about five times as fast as momentum does in air.
    diffusivity(state) {
      const parcel = medium.parcelOf(state);
      const schmidt = isDetailed
        ? leastSchmidt * Math.min(Math.sqrt(lightest / 16), 1)
        : leastSchmidt;
      const eddy = eddyViscosity(parcel) / Math.min(settings.turbulentSchmidt, 1);
      return max(viscous.diffusivity(state), (parcel.viscosity / schmidt + eddy) / parcel.density);
    },
  };

  return { theory, medium, diffusion, coefficientsOf, speciesFlux };
}

export type Transport = ReturnType<typeof transportIn>;
