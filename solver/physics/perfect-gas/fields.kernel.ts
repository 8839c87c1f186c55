import { sqrt } from '../../kernel/math.ts';
import { norm } from '../../kernel/vector.kernel.ts';
import type { DerivedField, State } from '../model.ts';
import { perfectGas, type Gas } from './gas.kernel.ts';

const AXES = ['X', 'Y', 'Z'];

export const variableNames = (dimensions: number) => [
  'density',
  ...AXES.slice(0, dimensions).map((axis) => `velocity${axis}`),
  'pressure',
];

/** In the order in which lists offer them. They are computed for every cell of a view. */
export function gasFields({ gamma, gasConstant }: Gas, dimensions: number): DerivedField[] {
  const pressure = (state: State) => state[dimensions + 1];
  const temperature = (state: State) => pressure(state) / (gasConstant * state[0]);
  const speed = (state: State) => norm(state.slice(1, 1 + dimensions));
  const mach = (state: State) => speed(state) / sqrt((gamma * pressure(state)) / state[0]);
  const stagnation = (state: State) => 1 + 0.5 * (gamma - 1) * mach(state) ** 2;
  return [
    { name: 'mach', label: 'Mach number', kind: 'number', of: mach },
    { name: 'pressure', label: 'Pressure', kind: 'pressure', of: pressure },
    { name: 'temperature', label: 'Temperature', kind: 'temperature', of: temperature },
    { name: 'density', label: 'Density', kind: 'density', of: (state) => state[0] },
    { name: 'speed', label: 'Speed', kind: 'speed', of: speed },
    ...AXES.slice(0, dimensions).map((axis, index): DerivedField => ({
      name: `velocity${axis}`,
      label: `Velocity along ${axis.toLowerCase()}`,
      kind: 'speed',
      of: (state) => state[1 + index],
    })),
    {
      name: 'totalPressure',
      label: 'Total pressure',
      kind: 'pressure',
      of: (state) => pressure(state) * stagnation(state) ** (gamma / (gamma - 1)),
    },
    {
      name: 'totalTemperature',
      label: 'Total temperature',
      kind: 'temperature',
      of: (state) => temperature(state) * stagnation(state),
    },
  ];
}

export const fieldNames = gasFields(perfectGas(1.4, 287), 3).map(({ name }) => name);
