// The conservation laws of a mixture.
import { isDetailed } from '../../chemistry/reduction.ts';
import { abs, max, sqrt } from '../../kernel/math.ts';
import { dot, plusScaled, type Vector } from '../../kernel/vector.kernel.ts';
import type { BoundaryFace, Carrier, LowMach, State } from '../model.ts';
import { squaredReferenceSpeed } from '../perfect-gas/low-mach.kernel.ts';
import type { ForceSettings } from '../viscous/schema.ts';
import { sourcesIn } from '../viscous/sources.kernel.ts';
import type { Transport } from './diffusion.kernel.ts';
import type { Gas, Mixture } from './mixture.kernel.ts';
import { boundsIn } from './restraint.kernel.ts';
import type { Streams } from './streams.ts';

/** A change of k or ω moves the flow about this many times less than it moves them. */
const LENIENCE = 10;
/** The kmol of a species in a kilogram that matter about as much as a doubling of the temperature. */
const NOTABLE_AMOUNT = 2e-3;
/** The difference that a flame makes, in K. */
const FLAME_CONTRAST = 1000;
/** Below this share of its typical size, a mass fraction is not limited. */
const NEGLIGIBLE = 1e-6;
/** Of the heat of formation of a notable change in composition: what counts in the scale of energy. */
const CHEMICAL_SHARE = 0.15;

export function lowMachOf(mixture: Mixture): LowMach {
  const { unpack, soundSpeedOf, dimensions } = mixture;
  return {
    referenceSpeed(state, slowest) {
      const gas = unpack(state);
      return sqrt(
        squaredReferenceSpeed(dot(gas.velocity, gas.velocity), soundSpeedOf(gas) ** 2, slowest),
      );
    },
    // The pressure is no linear function of the conserved variables, and its change cannot be had from theirs.
    stretch(state, change, factor, primitiveChange) {
      const gas = unpack(state);
      const compression = (primitiveChange?.[dimensions + 1] ?? 0) / soundSpeedOf(gas) ** 2;
      return plusScaled(change, (factor - 1) * compression, mixture.brought(gas));
    },
  };
}

export const impedanceIn =
  (mixture: Mixture, lowMach?: LowMach) =>
  (gas: Gas, { slowest }: BoundaryFace) =>
    mixture.densityOf(gas) *
    (lowMach?.referenceSpeed(mixture.pack(gas), slowest) ?? mixture.soundSpeedOf(gas));

export function conservationLaws(
  mixture: Mixture,
  { medium, diffusion }: Transport,
  forces: ForceSettings,
  streams: Streams,
): Omit<Carrier, 'boundaries' | 'initial' | 'typicalSpeed' | 'flux'> {
  const { unpack, densityOf, soundSpeedOf, firstTurbulent, firstSpecies, count, isViscous } =
    mixture;
  const turbulence = mixture.isTurbulent ? [firstTurbulent, firstTurbulent + 1] : [];
  const speciesScales = mixture.species
    .slice(0, -1)
    .map(({ molarMass }, n) =>
      Math.max(NOTABLE_AMOUNT * molarMass, ...streams.all.map(({ fractions }) => fractions[n])),
    );
  const chemicalEnergy =
    CHEMICAL_SHARE *
    Math.max(
      0,
      ...streams.all.flatMap(({ fractions }) =>
        fractions.map((own, n) => own * Math.abs(mixture.formation[n])),
      ),
    );
  const padded = (values: Vector) => [...values, ...speciesScales.map(() => 0)];
  const ofFlow = sourcesIn(medium, forces, isViscous);

  function carriedScales(state: State, speed: number, lenience = 1): Vector {
    const { turbulence: own, viscosity, density } = medium.parcelOf(state);
    const ofEddies = own ? [own.energy + (viscosity / density) * own.frequency, own.frequency] : [];
    return [...(mixture.hasSwirl ? [speed] : []), ...ofEddies.map((scale) => lenience * scale)];
  }

  return {
    conserved: mixture.conserved,
    primitive: mixture.primitive,
    pressureDatum: mixture.settings.pressure,
    isAdmissible(state) {
      const gas = unpack(state);
      const density = densityOf(gas);
      const isSound =
        gas.temperature > 0 &&
        mixture.staticPressureOf(gas) > 0 &&
        density > 0 &&
        density + gas.temperature < Infinity;
      return turbulence.reduce((holds, n) => holds && state[n] > 0, isSound);
    },
    bounded: boundsIn(mixture, speciesScales, isDetailed(streams.mechanism)),
    hoopSource(state) {
      const gas = unpack(state);
      const turning = densityOf(gas) * gas.swirl;
      const source = Array<number>(count)
        .fill(0)
        .with(2, gas.gauge + turning * gas.swirl);
      return mixture.hasSwirl ? source.with(4, -turning * gas.velocity[1]) : source;
    },
    diffusion: isViscous ? diffusion : undefined,
    sources(cell) {
      const state = [...cell.state, ...cell.properties];
      const { rates, stiffness } = ofFlow({
        ...cell,
        state,
        gradients: cell.gradients.slice(0, firstSpecies - 1),
      });
      return { rates: padded(rates), stiffness: padded(stiffness) };
    },
    positive: [0, ...turbulence],
    turbulence,
    pressureOf: (state) => mixture.staticPressureOf(unpack(state)),
    flowOf: (state) => ({ density: densityOf(unpack(state)), velocity: unpack(state).velocity }),
    soundSpeed: (state) => soundSpeedOf(unpack(state)),
    contrasts(state, change) {
      const [gas, { temperature, gauge }] = [unpack(state), unpack(change)];
      const fractions = mixture.completed(change.slice(firstSpecies), 0);
      const lightening = mixture.gasConstantOf({ fractions }) / mixture.gasConstantOf(gas);
      const ofSpecies = speciesScales.map(
        (scale, n) => abs(fractions[n]) / (abs(gas.fractions[n]) + scale),
      );
      return {
        gradient: abs(
          gauge / mixture.staticPressureOf(gas) - temperature / gas.temperature - lightening,
        ),
        temperature: abs(temperature) / FLAME_CONTRAST,
        species: 0.25 * max(0, ...ofSpecies),
      };
    },
    squaredScales(state) {
      const gas = unpack(state);
      const sound = soundSpeedOf(gas);
      const ofSpecies = speciesScales.map((scale, n) => abs(gas.fractions[n]) + NEGLIGIBLE * scale);
      const pressure = mixture.settings.pressure + gas.gauge;
      return [
        gas.temperature,
        ...gas.velocity.map(() => sound),
        pressure,
        ...carriedScales(state, sound),
        ...ofSpecies,
      ].map((scale) => scale ** 2);
    },
    scales(state, speed) {
      const gas = unpack(state);
      const [density, speeds] = [densityOf(gas), gas.velocity.map(() => speed)];
      const heat = mixture.heatCapacityOf(gas) * gas.temperature + chemicalEnergy;
      return {
        conserved: [1, ...speeds, heat, ...carriedScales(state, speed), ...speciesScales].map(
          (scale) => density * scale,
        ),
        primitive: [
          gas.temperature,
          ...speeds,
          density * speed ** 2,
          ...carriedScales(state, speed, LENIENCE),
          ...speciesScales,
        ],
      };
    },
  };
}
