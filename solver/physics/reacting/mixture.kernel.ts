// A thermally perfect mixture (Northrup and Groth 2013, eqs. 1 to 6). A state is
//   [T, v, p − p₀], then the swirl, then k and ω, then the mass fractions of all species but the last.
// Slow flow has pressure differences far below the round-off of p itself, so p₀ is left out. With
// turbulence p stands for p + ⅔ρk.
import { GAS_CONSTANT, STANDARD_TEMPERATURE, type Species } from '../../chemistry/mechanism.ts';
import { fitMixer, seamless, thermoAt, type Fit } from '../../chemistry/thermo.kernel.ts';
import { hub } from '../../kernel/derivative.ts';
import { max, sqrt } from '../../kernel/math.ts';
import { dot, scaled, sum, type Vector } from '../../kernel/vector.kernel.ts';
import type { State } from '../model.ts';
import type { Turbulence } from '../viscous/parcel.ts';
import type { ReactingSettings } from './schema.ts';

export interface Gas {
  temperature: number;
  /** With as many components as the mesh has dimensions. */
  velocity: Vector;
  gauge: number;
  swirl: number;
  turbulence?: Turbulence;
  /** Of all species. */
  fractions: Vector;
}

/** From 1200 K, Newton's method finds any temperature to round-off in so many steps. */
const [FIRST_GUESS, ITERATIONS] = [1200, 6];

const sumOver = (fits: Fit[], temperature: number) =>
  fits
    .map((fit) => thermoAt(fit, temperature))
    .reduce(
      (total, own) => ({
        heatCapacity: total.heatCapacity + own.heatCapacity,
        enthalpy: total.enthalpy + own.enthalpy,
      }),
      { heatCapacity: 0, enthalpy: 0 },
    );

export function mixtureOf(
  species: readonly Species[],
  settings: ReactingSettings,
  dimensions: number,
) {
  const hasSwirl = settings.swirl && dimensions === 2;
  const isTurbulent = settings.flow === 'turbulent';
  const firstTurbulent = dimensions + 2 + Number(hasSwirl);
  const firstSpecies = firstTurbulent + (isTurbulent ? 2 : 0);
  const count = firstSpecies + species.length - 1;
  const gasConstants = species.map(({ molarMass }) => GAS_CONSTANT / molarMass);
  const fits = species.map(({ thermo }) => seamless(thermo));
  const mixed = fitMixer(fits);
  const fitsFor = (masses: Vector) => mixed(masses.map((mass, n) => mass * gasConstants[n]));

  /** Of some masses of the species, or of their fluxes. */
  const thermo = (masses: Vector, temperature: number) => sumOver(fitsFor(masses), temperature);

  /** From those of all species but the last, and what they add up to. */
  const completed = (values: Vector, total: number) => [...values, total - sum(values)];

  const unpack = (state: State): Gas => ({
    temperature: state[0],
    velocity: state.slice(1, 1 + dimensions),
    gauge: state[dimensions + 1],
    swirl: hasSwirl ? state[dimensions + 2] : 0,
    turbulence: isTurbulent
      ? { energy: state[firstTurbulent], frequency: state[firstTurbulent + 1] }
      : undefined,
    fractions: completed(state.slice(firstSpecies, count), 1),
  });

  /** What each kilogram takes along, beside momentum and energy. */
  const carriedBy = ({ swirl, turbulence, fractions }: Gas): Vector => [
    ...(hasSwirl ? [swirl] : []),
    ...(isTurbulent && turbulence ? [turbulence.energy, turbulence.frequency] : []),
    ...fractions.slice(0, -1),
  ];

  const pack = (gas: Gas): State => [
    gas.temperature,
    ...gas.velocity,
    gas.gauge,
    ...carriedBy(gas),
  ];

  const gasConstantOf = ({ fractions }: Pick<Gas, 'fractions'>) => dot(fractions, gasConstants);
  const eddyEnergy = ({ turbulence }: Gas) => turbulence?.energy ?? 0;
  /** p/ρ */
  const flowWork = (gas: Gas) => gasConstantOf(gas) * gas.temperature + (2 / 3) * eddyEnergy(gas);
  const densityOf = (gas: Gas) => hub((settings.pressure + gas.gauge) / flowWork(gas));
  const motionEnergy = (gas: Gas) =>
    0.5 * (dot(gas.velocity, gas.velocity) + gas.swirl ** 2) + eddyEnergy(gas);

  const totalEnthalpy = (gas: Gas) =>
    thermo(gas.fractions, gas.temperature).enthalpy + motionEnergy(gas) + (2 / 3) * eddyEnergy(gas);

  const heatCapacityOf = (gas: Gas) => thermo(gas.fractions, gas.temperature).heatCapacity;
  const gammaOf = (gas: Gas) => 1 / (1 - gasConstantOf(gas) / heatCapacityOf(gas));

  /** At which a kilogram has this enthalpy, less `work` times the temperature. */
  function temperatureAt(fractions: Vector, energy: number, work = 0): number {
    const own = fitsFor(fractions);
    let temperature = FIRST_GUESS;
    for (let iteration = 0; iteration < ITERATIONS; iteration++) {
      const { enthalpy, heatCapacity } = sumOver(own, max(temperature, 1));
      temperature = max(temperature, 1);
      temperature += (energy - enthalpy + work * temperature) / (heatCapacity - work);
    }
    return temperature;
  }

  /** What a kilogram that crosses a face brings, but for the push of its pressure. */
  const brought = (gas: Gas): Vector => [1, ...gas.velocity, totalEnthalpy(gas), ...carriedBy(gas)];

  function conserved(state: State): Vector {
    const gas = unpack(state);
    const specific = brought(gas);
    return scaled(
      specific.with(dimensions + 1, specific[dimensions + 1] - flowWork(gas)),
      densityOf(gas),
    );
  }

  function primitive(amounts: Vector): State {
    const specific = scaled(amounts, 1 / amounts[0]);
    const gas = unpack(specific);
    const energy = specific[dimensions + 1] - motionEnergy(gas);
    const temperature = temperatureAt(gas.fractions, energy, gasConstantOf(gas));
    const gauge = amounts[0] * flowWork({ ...gas, temperature }) - settings.pressure;
    return pack({ ...gas, temperature, gauge });
  }

  return {
    species,
    settings,
    dimensions,
    hasSwirl,
    isTurbulent,
    isViscous: settings.flow !== 'inviscid',
    /** Of the primitive variables, and the places of k and of the first mass fraction among them. */
    count,
    firstTurbulent,
    firstSpecies,
    gasConstants,
    /** The enthalpy of a kilogram of each species at 298.15 K. */
    formation: fits.map((fit, n) => gasConstants[n] * thermoAt(fit, STANDARD_TEMPERATURE).enthalpy),
    thermo,
    completed,
    pack,
    unpack,
    carriedBy,
    brought,
    gasConstantOf,
    flowWork,
    densityOf,
    totalEnthalpy,
    heatCapacityOf,
    gammaOf,
    temperatureAt,
    conserved,
    primitive,
    soundSpeedOf: (gas: Gas) => sqrt(gammaOf(gas) * flowWork(gas)),
    staticPressureOf: (gas: Gas) =>
      settings.pressure + gas.gauge - (2 / 3) * densityOf(gas) * eddyEnergy(gas),
    moleFractionsOf: (gas: Gas) =>
      scaled(
        gas.fractions.map((own, n) => own * gasConstants[n]),
        1 / gasConstantOf(gas),
      ),
  };
}

export type Mixture = ReturnType<typeof mixtureOf>;
