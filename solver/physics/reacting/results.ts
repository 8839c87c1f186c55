// The results that every reacting case has, unless it gives one of the same name itself.
import { boundaryLabel } from '../../case/form-builder.ts';
import type { ResultSettings } from '../../case/results-schema.ts';
import { withFormula } from '../../chemistry/reduction.ts';
import type { Flame } from './burning.ts';
import { speciesKeys } from './fields.kernel.ts';
import type { Mixture } from './mixture.kernel.ts';
import { demandsOf, type ReactingCase, type Streams } from './streams.ts';

type Named = [string, ResultSettings];

const ELEMENT_NAMES = new Map(
  Object.entries({ C: 'Carbon', H: 'Hydrogen', O: 'Oxygen', N: 'Nitrogen' }),
);
const PRODUCTS: Record<string, number>[] = [
  { O: 2 },
  { C: 1, O: 2 },
  { H: 2, O: 1 },
  { C: 1, O: 1 },
  { N: 1, O: 1 },
];

/** To the tip of the stoichiometric surface, or to where half of a premixed fuel has burnt. */
function flameHeight(mixture: Mixture, { unburnt, burnt, stoichiometric }: Flame): ResultSettings {
  const common = {
    measure: 'extent',
    side: 'above',
    ofFlame: true,
    label: 'Flame height',
    monitor: true,
  } as const;
  if (stoichiometric !== undefined)
    return { ...common, field: 'mixtureFraction', level: stoichiometric };
  const burning = demandsOf(mixture.species).map((demand, n) => demand * unburnt.fractions[n]);
  const fuel = burning.indexOf(Math.max(...burning));
  const level = (unburnt.fractions[fuel] + burnt.fractions[fuel]) / 2;
  return { ...common, field: `Y_${speciesKeys(mixture)[fuel]}`, level };
}

/** Weighted by mass flow. They are named `outletCO` and so on, after the boundary. */
function leavingThrough(mixture: Mixture, streams: Streams, boundary: string): Named[] {
  const { species } = mixture;
  const mean = { measure: 'mean', boundary, weight: 'massFlow', monitor: false } as const;
  const [keys, label] = [speciesKeys(mixture), boundaryLabel(boundary)];
  const products = PRODUCTS.map((formula) => withFormula(species, formula));
  const fractions = species.flatMap((one, n): Named[] =>
    streams.names.has(one.name) || products.includes(one)
      ? [
          [
            boundary + keys[n],
            { ...mean, field: `Y_${keys[n]}`, label: `${label}: ${one.name}, mass fraction` },
          ],
        ]
      : [],
  );
  return [
    [
      `${boundary}Temperature`,
      { ...mean, field: 'temperature', label: `${label}: mean temperature` },
    ],
    ...fractions,
  ];
}

function balances({ species }: Mixture): Named[] {
  const common = { measure: 'imbalance', monitor: false } as const;
  const elements = [...ELEMENT_NAMES].filter(([symbol]) =>
    species.some((one) => one.elements.has(symbol)),
  );
  return [
    ['massImbalance', { measure: 'massImbalance', label: 'Mass imbalance', monitor: false }],
    ...elements.map(([of, name]): Named => [
      `${name.toLowerCase()}Imbalance`,
      { ...common, of, label: `${name} imbalance` },
    ]),
    ['energyImbalance', { ...common, of: 'energy', label: 'Energy imbalance' }],
  ];
}

export function usualResults(
  mixture: Mixture,
  streams: Streams,
  flame: Flame | undefined,
  { boundaries, run }: ReactingCase,
): Named[] {
  const peak: Named = [
    'peakTemperature',
    { measure: 'maximum', field: 'temperature', label: 'Peak temperature', monitor: true },
  ];
  if (!streams.all.some(({ isInlet }) => isInlet)) return [peak];
  const outlets = Object.keys(boundaries).filter((name) =>
    boundaries[name].type.endsWith('outlet'),
  );
  const ofFlame: Named[] = flame
    ? [
        ['heatRelease', { measure: 'heatRelease', label: 'Heat release', monitor: true }],
        ['flameHeight', flameHeight(mixture, flame)],
      ]
    : [];
  return [
    peak,
    ...ofFlame,
    ...outlets.flatMap((name) => leavingThrough(mixture, streams, name)),
    ...(run.kind === 'steady' ? balances(mixture) : []),
  ];
}
