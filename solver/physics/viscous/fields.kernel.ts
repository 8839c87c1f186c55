// The fields that every gas has.
import type { QuantityKind } from '../../case/units.ts';
import { WALL_READINGS, type DerivedField, type State } from '../model.ts';

type Of = DerivedField['of'];

const READINGS = [...WALL_READINGS, 'wallDistance'] as const;
const READING_LABELS: Record<(typeof READINGS)[number], [string, QuantityKind]> = {
  wallShear: ['Wall shear', 'stress'],
  wallShearX: ['Wall shear along x', 'stress'],
  heatFlux: ['Heat flux into the wall', 'heatFlux'],
  yPlus: ['Wall y⁺', 'number'],
  wallDistance: ['Wall distance', 'length'],
};

export const field = (name: string, label: string, kind: QuantityKind, of: Of): DerivedField => ({
  name,
  label,
  kind,
  of,
});

export const velocityNames = (dimensions: number) =>
  ['velocityX', 'velocityY', 'velocityZ'].slice(0, dimensions);

export const velocityFields = (dimensions: number) =>
  velocityNames(dimensions).map((name, n) =>
    field(name, `Velocity along ${'xyz'[n]}`, 'speed', (state) => state[1 + n]),
  );

export const readingsOf = (isTurbulent: boolean) => (isTurbulent ? READINGS : WALL_READINGS);

/** They follow `count` primitive variables. */
export const readingFields = (count: number, isTurbulent: boolean) =>
  readingsOf(isTurbulent).map((name, n) => ({
    ...field(name, ...READING_LABELS[name], (state) => state[count + n]),
    isReading: true,
  }));

/** With k at `place` in a state, and ω after it. */
export function eddyFields(place: number, density: Of, viscosity: Of): DerivedField[] {
  const eddy = (state: State) => (density(state) * state[place]) / state[place + 1];
  return [
    field('turbulentEnergy', 'Turbulent energy k', 'specificEnergy', (state) => state[place]),
    field('turbulentFrequency', 'Turbulent frequency ω', 'rate', (state) => state[place + 1]),
    field('eddyViscosity', 'Eddy viscosity', 'viscosity', eddy),
    field('viscosityRatio', 'Viscosity ratio', 'number', (state) => eddy(state) / viscosity(state)),
  ];
}
