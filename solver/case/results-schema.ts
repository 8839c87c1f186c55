import { z } from 'zod';
import { boundaryName, choice, described, flag, group, quantity, text } from './settings.ts';
import { quantityKindNames } from './units.ts';

export function resultsSchema(fields: readonly string[]) {
  const boundary = boundaryName({ label: 'Boundary' });
  const field = choice(fields, { label: 'Field', default: 'pressure' });
  const of = choice(['mass', 'energy'], { label: 'Of', default: 'mass' });
  const ambientPressure = quantity('pressure', { label: 'Ambient pressure', default: 0, min: 0 });

  const measure = <const Name extends string, Shape extends z.ZodRawShape>(
    name: Name,
    label: string,
    help: string,
    shape: Shape,
  ) =>
    group(
      { label, help },
      {
        measure: z.literal(name),
        label: text({ label: 'Label' }).optional(),
        ...shape,
        monitor: flag({
          label: 'Monitor',
          help: 'Plotted during the run. A steady run waits for it to settle.',
          default: false,
        }),
      },
    );

  const result = z.discriminatedUnion('measure', [
    measure('mean', 'Mean on a boundary', 'Weighted by area or by mass flow.', {
      field,
      boundary,
      weight: choice(['area', 'massFlow'], { label: 'Weight', default: 'area' }),
    }),
    measure('maximum', 'Maximum', 'The largest cell value.', { field }),
    measure('minimum', 'Minimum', 'The smallest cell value.', { field }),
    measure('volumeMean', 'Mean in the volume', 'Weighted by volume.', { field }),
    measure('massFlow', 'Mass flow', 'Out through a boundary.', { boundary }),
    measure('heatFlow', 'Heat flow', 'From the gas into a wall.', { boundary }),
    measure('thrust', 'Thrust', 'Momentum flow and excess pressure through a boundary, along x.', {
      boundary,
      ambientPressure,
    }),
    measure('force', 'Force', 'Of the gas on a boundary, less that of the ambient pressure.', {
      boundary,
      direction: choice(['x', 'y', 'z'], { label: 'Direction', default: 'x' }),
      part: choice(['whole', 'pressure', 'friction'], { label: 'Part', default: 'whole' }),
      ambientPressure,
    }),
    measure('gasVolume', 'Volume of the gas', 'Of all active cells.', {}),
    measure('bodyVolume', 'Volume of the moving bodies', 'Within their outlines.', {}),
    measure('area', 'Area', 'Of a boundary.', { boundary }),
    measure('total', 'Total', 'In the whole domain.', { of }),
    measure('drift', 'Drift', 'The change of a total since the start, relative to it.', { of }),
    measure('massImbalance', 'Mass imbalance', 'Net mass flow, relative to the inflow.', {}),
    measure('formula', 'Formula', 'Of parameters, earlier results and the geometry, in SI.', {
      formula: text({ label: 'Formula' }),
      type: choice(quantityKindNames, { label: 'Type', default: 'number' }),
    }),
  ]);

  return described(
    { label: 'Results', help: 'Planar integrals are for one metre of depth.' },
    z.record(z.string(), described({ label: 'Result' }, result)),
  ).prefault({});
}

export const warningsSchema = described(
  { label: 'Warnings', help: 'Raised at the end of a run.' },
  z.array(
    group(
      { label: 'Warning' },
      {
        when: text({ label: 'When', help: 'A condition on parameters and results, in SI.' }),
        place: text({ label: 'Place', help: 'The parameter to blame.', default: 'results' }),
        message: text({ label: 'Message' }),
        remedy: text({ label: 'Remedy' }),
      },
    ),
  ),
).prefault([]);

export type ResultSettings = z.output<ReturnType<typeof resultsSchema>>[string];
