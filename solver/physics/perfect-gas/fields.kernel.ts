import { sqrt } from '../../kernel/math.ts';
import { norm } from '../../kernel/vector.kernel.ts';
import type { DerivedField, State } from '../model.ts';
import {
  eddyFields,
  field,
  readingFields,
  readingsOf,
  velocityFields,
  velocityNames,
} from '../viscous/fields.kernel.ts';
import { carryingGas, type CarryingGas } from './carried.kernel.ts';
import { perfectGas } from './gas.kernel.ts';
import { physicsSchema } from './physics-schema.ts';

export const variableNames = ({ medium, hasSwirl, isTurbulent, isViscous }: CarryingGas) => [
  'density',
  ...velocityNames(medium.dimensions),
  isTurbulent ? 'effectivePressure' : 'pressure',
  ...(hasSwirl ? ['swirl'] : []),
  ...(isTurbulent ? ['turbulentEnergy', 'turbulentFrequency'] : []),
  ...(isViscous ? readingsOf(isTurbulent) : []),
];

export const equationNames = ({ medium, hasSwirl, isTurbulent }: CarryingGas) => [
  'Mass',
  ...Array<string>(medium.dimensions).fill('Momentum'),
  'Energy',
  ...(hasSwirl ? ['Momentum'] : []),
  ...(isTurbulent ? ['k', 'ω'] : []),
];

function viscousFields(
  { count, viscosityAt, isTurbulent }: CarryingGas,
  temperature: DerivedField['of'],
): DerivedField[] {
  const viscosity = (state: State) => viscosityAt(temperature(state));
  return [
    ...(isTurbulent ? eddyFields(count - 2, (state) => state[0], viscosity) : []),
    field('viscosity', 'Viscosity', 'viscosity', viscosity),
    ...readingFields(count, isTurbulent),
  ];
}

/** In the order in which lists offer them. They are computed for every cell of a view. */
export function gasFields(carrying: CarryingGas): DerivedField[] {
  const { gamma, gasConstant } = carrying.gas;
  const { dimensions } = carrying.medium;
  const { count, hasSwirl, isTurbulent } = carrying;
  const pressure = (state: State) =>
    isTurbulent ? carrying.staticPressure(state.slice(0, count)) : state[dimensions + 1];
  const swirl = (state: State) => (hasSwirl ? state[dimensions + 2] : 0);
  const temperature = (state: State) => pressure(state) / (gasConstant * state[0]);
  const speed = (state: State) => norm([...state.slice(1, 1 + dimensions), swirl(state)]);
  const mach = (state: State) => speed(state) / sqrt((gamma * pressure(state)) / state[0]);
  const stagnation = (state: State) => 1 + 0.5 * (gamma - 1) * mach(state) ** 2;
  return [
    field('mach', 'Mach number', 'number', mach),
    field('pressure', 'Pressure', 'pressure', pressure),
    field('temperature', 'Temperature', 'temperature', temperature),
    field('density', 'Density', 'density', (state) => state[0]),
    field('speed', 'Speed', 'speed', speed),
    ...velocityFields(dimensions),
    ...(hasSwirl ? [field('swirl', 'Swirl velocity', 'speed', swirl)] : []),
    field(
      'totalPressure',
      'Total pressure',
      'pressure',
      (state) => pressure(state) * stagnation(state) ** (gamma / (gamma - 1)),
    ),
    field(
      'totalTemperature',
      'Total temperature',
      'temperature',
      (state) => temperature(state) * stagnation(state),
    ),
    ...(carrying.isViscous ? viscousFields(carrying, temperature) : []),
  ];
}

const withEverything = physicsSchema.parse({
  model: 'perfect-gas',
  flow: 'turbulent',
  swirl: true,
});

export const fieldNames = [
  ...new Set(
    [3, 2].flatMap((dimensions) =>
      gasFields(carryingGas(perfectGas(1.4, 287), withEverything, dimensions)).map(
        ({ name }) => name,
      ),
    ),
  ),
];
