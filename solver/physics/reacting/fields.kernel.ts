import { kineticsOf } from '../../chemistry/kinetics.kernel.ts';
import { GAS_CONSTANT, type Mechanism } from '../../chemistry/mechanism.ts';
import { dot, norm } from '../../kernel/vector.kernel.ts';
import type { DerivedField, State } from '../model.ts';
import {
  eddyFields,
  field,
  readingFields,
  readingsOf,
  velocityFields,
  velocityNames,
} from '../viscous/fields.kernel.ts';
import type { Transport } from './diffusion.kernel.ts';
import type { Gas, Mixture } from './mixture.kernel.ts';
import { conditionsIn } from './reactions.kernel.ts';
import { demandsOf, type Streams } from './streams.ts';

/** As a formula can write them: CH2(S) becomes CH2_S. */
export function speciesKeys({ species }: Pick<Mixture, 'species'>): string[] {
  const taken = new Set<string>();
  return species.map(({ name }) => {
    let key = name.replace(/\W+/g, '_').replace(/_$/, '');
    while (taken.has(key)) key = `${key}_`;
    taken.add(key);
    return key;
  });
}

export const variableNames = (mixture: Mixture) => [
  'temperature',
  ...velocityNames(mixture.dimensions),
  'gaugePressure',
  ...(mixture.hasSwirl ? ['swirl'] : []),
  ...(mixture.isTurbulent ? ['turbulentEnergy', 'turbulentFrequency'] : []),
  ...speciesKeys(mixture)
    .slice(0, -1)
    .map((key) => `Y_${key}`),
  ...(mixture.isViscous ? readingsOf(mixture.isTurbulent) : []),
];

export const equationNames = ({ dimensions, hasSwirl, isTurbulent, species }: Mixture) => [
  'Mass',
  ...Array<string>(dimensions).fill('Momentum'),
  'Energy',
  ...(hasSwirl ? ['Momentum'] : []),
  ...(isTurbulent ? ['k', 'ω'] : []),
  ...Array<string>(species.length - 1).fill('Species'),
];

/** Bilger, Stårner and Kee (1990): 0 in the leanest stream, 1 in the richest, and kept by any reaction. */
function mixtureFraction(mixture: Mixture, { leanest, richest }: Streams): DerivedField[] {
  if (!leanest || !richest || leanest.demand === richest.demand) return [];
  const demands = demandsOf(mixture.species);
  const of = (state: State) =>
    (dot(mixture.unpack(state).fractions, demands) - leanest.demand) /
    (richest.demand - leanest.demand);
  return [field('mixtureFraction', 'Mixture fraction', 'number', of)];
}

const inGas =
  ({ unpack }: Mixture, of: (gas: Gas) => number) =>
  (state: State) =>
    of(unpack(state));

function transportFields(mixture: Mixture, { theory }: Transport): DerivedField[] {
  const { count, isTurbulent, moleFractionsOf, firstTurbulent } = mixture;
  const viscosity = inGas(mixture, (gas) =>
    theory.viscosity(gas.temperature, moleFractionsOf(gas)),
  );
  const conductivity = inGas(mixture, (gas) =>
    theory.conductivity(gas.temperature, moleFractionsOf(gas)),
  );
  return [
    ...(isTurbulent
      ? eddyFields(firstTurbulent, inGas(mixture, mixture.densityOf), viscosity)
      : []),
    field('viscosity', 'Viscosity', 'viscosity', viscosity),
    field('conductivity', 'Thermal conductivity', 'conductivity', conductivity),
    ...readingFields(count, isTurbulent),
  ];
}

/** In the order in which lists offer them. */
export function mixtureFields(
  mixture: Mixture,
  transport: Transport,
  streams: Streams,
  heatRelease: (state: State) => number,
): DerivedField[] {
  const { species, dimensions, gasConstants, gasConstantOf, settings } = mixture;
  const of = (read: (gas: Gas) => number) => inGas(mixture, read);
  const speed = (gas: Gas) => norm([...gas.velocity, gas.swirl]);
  const keys = speciesKeys(mixture);
  return [
    field('temperature', 'Temperature', 'temperature', (state) => state[0]),
    field('heatReleaseRate', 'Heat release rate', 'powerDensity', heatRelease),
    ...mixtureFraction(mixture, streams),
    field('speed', 'Speed', 'speed', of(speed)),
    ...velocityFields(dimensions),
    ...(mixture.hasSwirl
      ? [
          field(
            'swirl',
            'Swirl velocity',
            'speed',
            of((gas) => gas.swirl),
          ),
        ]
      : []),
    field('density', 'Density', 'density', of(mixture.densityOf)),
    field('pressure', 'Pressure', 'pressure', of(mixture.staticPressureOf)),
    field(
      'gaugePressure',
      'Pressure above operating',
      'stress',
      of((gas) => mixture.staticPressureOf(gas) - settings.pressure),
    ),
    field(
      'mach',
      'Mach number',
      'number',
      of((gas) => speed(gas) / mixture.soundSpeedOf(gas)),
    ),
    field('heatCapacity', 'Specific heat cp', 'specificHeat', of(mixture.heatCapacityOf)),
    field(
      'molarMass',
      'Molar mass, in kg/kmol',
      'number',
      of((gas) => GAS_CONSTANT / gasConstantOf(gas)),
    ),
    ...(mixture.isViscous ? transportFields(mixture, transport) : []),
    ...species.map(({ name }, n) =>
      field(
        `Y_${keys[n]}`,
        `${name}, mass fraction`,
        'number',
        of((gas) => gas.fractions[n]),
      ),
    ),
    ...species.map(({ name }, n) =>
      field(
        `X_${keys[n]}`,
        `${name}, mole fraction`,
        'number',
        of((gas) => (gas.fractions[n] * gasConstants[n]) / gasConstantOf(gas)),
      ),
    ),
  ];
}

/** Too many to list: `diffusivity_H2`, and `forwardRate_3` and `reverseRate_3` in kmol/(m³ s). */
export function unlistedField(
  mixture: Mixture,
  { theory }: Transport,
  whole: Mechanism,
  name: string,
) {
  const [, family, member] = /^(diffusivity|forwardRate|reverseRate)_(\w+)$/.exec(name) ?? [];
  if (family === 'diffusivity') {
    const place = speciesKeys(mixture).indexOf(member);
    const of = (gas: Gas) =>
      theory.diffusivities(
        gas.temperature,
        mixture.staticPressureOf(gas),
        mixture.moleFractionsOf(gas),
      )[place];
    return place < 0
      ? undefined
      : field(name, `${member}, diffusivity`, 'diffusivity', inGas(mixture, of));
  }
  const reaction = Number(member) >= 1 ? whole.reactions.at(Number(member) - 1) : undefined;
  if (!reaction) return undefined;
  const { progress } = kineticsOf({ species: whole.species, reactions: [reaction] });
  const places = whole.species.map((one) => mixture.species.indexOf(one));
  function rateIn(gas: Gas) {
    const conditions = conditionsIn(mixture, gas);
    const concentrations = places.map((place) =>
      place < 0 ? 0 : conditions.concentrations[place],
    );
    return progress({ ...conditions, concentrations })[0][
      family === 'forwardRate' ? 'forward' : 'reverse'
    ];
  }
  return field(name, reaction.equation, 'number', inGas(mixture, rateIn));
}
