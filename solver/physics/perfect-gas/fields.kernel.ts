import type { QuantityKind } from '../../case/units.ts';
import { sqrt } from '../../kernel/math.ts';
import { norm } from '../../kernel/vector.kernel.ts';
import { WALL_READINGS, type DerivedField, type State } from '../model.ts';
import { carryingGas, type CarryingGas } from './carried.kernel.ts';
import { perfectGas } from './gas.kernel.ts';
import { physicsSchema } from './physics-schema.ts';

const AXES = ['X', 'Y', 'Z'];

const READINGS = [...WALL_READINGS, 'wallDistance'] as const;

const READING_LABELS: Record<(typeof READINGS)[number], [string, QuantityKind]> = {
  wallShear: ['Wall shear', 'stress'],
  wallShearX: ['Wall shear along x', 'stress'],
  heatFlux: ['Heat flux into the wall', 'heatFlux'],
  yPlus: ['Wall y⁺', 'number'],
  wallDistance: ['Wall distance', 'length'],
};

const readingsOf = (isTurbulent: boolean) => (isTurbulent ? READINGS : WALL_READINGS);

export const variableNames = ({ medium, hasSwirl, isTurbulent, isViscous }: CarryingGas) => [
  'density',
  ...AXES.slice(0, medium.dimensions).map((axis) => `velocity${axis}`),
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

const field = (name: string, label: string, kind: QuantityKind, of: DerivedField['of']) => ({
  name,
  label,
  kind,
  of,
});

function viscousFields(carrying: CarryingGas, temperature: DerivedField['of']): DerivedField[] {
  const { count, medium, isTurbulent } = carrying;
  const viscosity = (state: State) => medium.viscosityAt(temperature(state));
  const eddy = (state: State) => (state[0] * state[count - 2]) / state[count - 1];
  const turbulent = [
    field('turbulentEnergy', 'Turbulent energy k', 'specificEnergy', (state) => state[count - 2]),
    field('turbulentFrequency', 'Turbulent frequency ω', 'rate', (state) => state[count - 1]),
    field('eddyViscosity', 'Eddy viscosity', 'viscosity', eddy),
    field('viscosityRatio', 'Viscosity ratio', 'number', (state) => eddy(state) / viscosity(state)),
  ];
  return [
    ...(isTurbulent ? turbulent : []),
    field('viscosity', 'Viscosity', 'viscosity', viscosity),
    ...readingsOf(isTurbulent).map((name, n) => ({
      ...field(name, ...READING_LABELS[name], (state) => state[count + n]),
      isReading: true,
    })),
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
    ...AXES.slice(0, dimensions).map((axis, n) =>
      field(
        `velocity${axis}`,
        `Velocity along ${axis.toLowerCase()}`,
        'speed',
        (state) => state[1 + n],
      ),
    ),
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
