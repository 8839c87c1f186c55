// The gases that a case puts into the flow, and the chemistry that they can reach.
import { formatNumber } from '../../case/display.ts';
import {
  attempted,
  InputError,
  placed,
  warningAt,
  type Path,
  type Problem,
} from '../../case/problem.ts';
import type { Case } from '../../case/schema.ts';
import { oxygenDemand } from '../../chemistry/elements.ts';
import { STANDARD_TEMPERATURE, type Mechanism, type Species } from '../../chemistry/mechanism.ts';
import {
  doubtfulSum,
  massFractionsOf,
  moleFractionsOf,
  type MixtureSettings,
} from '../../chemistry/mixture.ts';
import { reachableFrom } from '../../chemistry/reduction.ts';
import { dot, sum, type Vector } from '../../kernel/vector.kernel.ts';
import type { BoundarySettings, InitialSettings } from './boundary-schema.ts';
import type { ReactingSettings } from './schema.ts';

export type ReactingCase = Case<ReactingSettings, BoundarySettings, InitialSettings>;

interface GivenGas {
  /** Of the boundary, the initial state or its region. */
  path: Path;
  key: string;
  mixture: MixtureSettings;
  temperature: number;
  isInlet: boolean;
}

export interface Stream extends GivenGas {
  /** By mass. */
  fractions: Vector;
  /** The kmol of O₂ that a kilogram lacks to burn out: Bilger's (1990) coupling function. */
  demand: number;
  /** It holds both fuel and oxygen. */
  isPremixed: boolean;
}

const ORIGIN = [0, 0, 0, 0];

function givenGases({ boundaries, initial }: ReactingCase): GivenGas[] {
  const atBoundaries = Object.entries(boundaries).flatMap(([name, own]): GivenGas[] => {
    const path = ['boundaries', name];
    if ('mixture' in own)
      return [
        {
          path,
          key: 'mixture',
          mixture: own.mixture,
          temperature: own.temperature.at(ORIGIN),
          isInlet: true,
        },
      ];
    if (own.type !== 'pressure-outlet' || !own.backflow) return [];
    const mixture = { by: 'moles', of: own.backflow } as const;
    return [
      { path, key: 'backflow', mixture, temperature: own.backflowTemperature, isInlet: false },
    ];
  });
  const zones = initial.kind === 'given' ? [initial, ...initial.regions] : [];
  const atStart = zones.map(({ mixture, temperature }, n) => ({
    path: n === 0 ? ['initial'] : ['initial', 'regions', n - 1],
    key: 'mixture',
    mixture,
    temperature: temperature.at(ORIGIN),
    isInlet: false,
  }));
  return [...atBoundaries, ...atStart];
}

const pathOf = ({ path, key, mixture }: GivenGas) =>
  key === 'mixture'
    ? [...path, key, mixture.by === 'equivalence-ratio' ? 'fuel' : 'of']
    : [...path, key];

function querySum(given: GivenGas): Problem[] {
  const total = doubtfulSum(given.mixture);
  if (total === undefined) return [];
  const message = `The fractions sum to ${formatNumber(total, 4)}, and are scaled to sum to 1.`;
  return [
    warningAt(
      pathOf(given),
      'case/fraction-sum',
      message,
      'Is a species missing? If not, normalise them.',
    ),
  ];
}

/** The kmol of O₂ that a kilogram of each species needs. */
export const demandsOf = (species: readonly Species[]) =>
  species.map(({ elements, molarMass }) => oxygenDemand(elements) / molarMass);

/** Throws an InputError. */
export function streamsOf(settings: ReactingCase, whole: Mechanism) {
  const faults: Problem[] = [];
  const given = givenGases(settings).map((gas) => {
    const moles = attempted(
      () => placed(pathOf(gas), () => moleFractionsOf(whole.species, gas.mixture)),
      faults,
    );
    const masses = moles ? massFractionsOf(whole.species, moles) : [];
    return {
      gas,
      masses: new Map(
        masses.flatMap((mass, n) => (mass > 0 ? [[whole.species[n].name, mass]] : [])),
      ),
    };
  });
  if (faults.length > 0) throw new InputError(...faults);

  const names = new Set(given.flatMap(({ masses }) => [...masses.keys()]));
  const reached = reachableFrom(whole, names.size > 0 ? names : [whole.species[0].name]);
  // The last species is what the others leave, and so should be plentiful everywhere.
  const plenty = ({ name }: Species) =>
    sum(given.map(({ masses }) => masses.get(name) ?? 0)) * (/^(N2|AR|HE)$/i.test(name) ? 10 : 1);
  const bath = reached.species.reduce((most, other) =>
    plenty(other) > plenty(most) ? other : most,
  );
  const species = [...reached.species.filter((one) => one !== bath), bath];
  const demands = demandsOf(species);

  const all = given.map(({ gas, masses }): Stream => {
    const fractions = species.map(({ name }) => masses.get(name) ?? 0);
    const holds = (sign: number) => fractions.some((own, n) => own > 0 && sign * demands[n] > 0);
    // A profile may be undefined at the origin.
    const temperature = gas.temperature > 0 ? gas.temperature : STANDARD_TEMPERATURE;
    return {
      ...gas,
      temperature,
      fractions,
      demand: dot(fractions, demands),
      isPremixed: holds(1) && holds(-1),
    };
  });
  const byDemand = all.toSorted((a, b) => a.demand - b.demand);
  const at = (...path: Path) =>
    all.find((stream) => stream.path.join('/') === path.join('/')) ?? all[0];
  return {
    mechanism: { ...reached, species },
    /** Of the species that the streams hold. */
    names,
    all,
    leanest: byDemand.at(0),
    richest: byDemand.at(-1),
    through: (boundary: string) => at('boundaries', boundary),
    /** Of a region, or with −1 of the rest. */
    atStart: (region: number) => (region < 0 ? at('initial') : at('initial', 'regions', region)),
    warnings: all.flatMap(querySum),
  };
}

export type Streams = ReturnType<typeof streamsOf>;
