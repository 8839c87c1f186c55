// docs/mechanisms.md lists these schemes with their sources and ranges.
import { attempted, errorAt, InputError, placed } from '../../case/problem.ts';
import type { Path, Problem } from '../../case/problem.ts';
import type { Mechanism, Reaction, Validity } from '../mechanism.ts';
import { arrheniusIn, CUSTOMARY_UNITS, totalOrder } from '../rate-units.ts';
import type { ChemistrySettings, SchemeName } from '../settings.ts';
import { COMMON_GASES } from './gases.ts';
import { stepEquation, stepOf, stepOrders } from './steps.ts';

/** In cm, mol, s and cal/mol, as the sources print them. */
function printed(text: string, factor: number, energy: number, byName = {}): Reaction {
  const [equation, orders] = [stepEquation(text), new Map<string, number>(Object.entries(byName))];
  const order = totalOrder(equation.reactants, orders);
  return stepOf(equation, arrheniusIn(CUSTOMARY_UNITS, order, [factor, 0, energy]), orders);
}

/** The fits are to flames in air at 1 atm and room temperature. The margins round these are ours. */
const inRoomAir = (leanest: number, richest: number): Validity => ({
  pressure: [0.8e5, 1.25e5],
  equivalenceRatio: [leanest, richest],
  temperature: [250, 450],
  oxygen: [0.19, 0.23],
});

const WESTBROOK_DRYER = 'Westbrook and Dryer (1981), Combust. Sci. Technol. 27, 31–43';
const RETUNED = `${WESTBROOK_DRYER}, with the factors of the CFFC code`;
const METHANE = 'CH4 + 2 O2 => CO2 + 2 H2O';

const scheme = (facts: Omit<Mechanism, 'species'>): Mechanism => ({
  ...facts,
  species: COMMON_GASES,
});

const SCHEMES: Record<Exclude<SchemeName, 'typed'>, Mechanism> = {
  'methane-one-step': scheme({
    title: 'Methane, one step',
    source: RETUNED,
    validity: inRoomAir(0.5, 1.2),
    reactions: [printed(METHANE, 1.08e17, 48400, { CH4: 1, O2: 1 })],
  }),
  'methane-fractional': scheme({
    title: 'Methane, one step of fractional order',
    source: RETUNED,
    validity: inRoomAir(0.5, 1.5),
    reactions: [printed(METHANE, 2.211e13, 48400, { CH4: 0.2, O2: 1.3 })],
  }),
  'methane-two-step': scheme({
    title: 'Methane, two steps',
    source: RETUNED,
    validity: inRoomAir(0.5, 1.5),
    reactions: [
      printed('CH4 + 1.5 O2 => CO + 2 H2O', 3.7518e13, 48400, { CH4: 0.2, O2: 1.3 }),
      printed('CO + 0.5 O2 => CO2', 3.981e14, 40000, { CO: 1, H2O: 0.5, O2: 0.25 }),
      printed('CO2 => CO + 0.5 O2', 5e8, 40000),
    ],
  }),
  hydrogen: scheme({
    title: 'Hydrogen, one step',
    source:
      'Marinov, Westbrook and Pitz (1995), Detailed and Global Chemical Kinetics Model for Hydrogen',
    validity: inRoomAir(0.55, 1.1),
    reactions: [printed('H2 + 0.5 O2 => H2O', 1.8e13, 17614 / CUSTOMARY_UNITS.activation)],
  }),
  propane: scheme({
    title: 'Propane, one step',
    source: WESTBROOK_DRYER,
    validity: inRoomAir(0.5, 1.5),
    reactions: [printed('C3H8 + 5 O2 => 3 CO2 + 4 H2O', 8.6e11, 30000, { C3H8: 0.1, O2: 1.65 })],
  }),
  none: scheme({ title: 'No reactions', reactions: [] }),
};

function typedScheme(steps: ChemistrySettings['steps'], path: Path): Mechanism {
  if (steps.length === 0) {
    const remedy = 'Add a step, or choose another built-in chemistry.';
    throw new InputError(errorAt(path, 'chemistry/no-steps', 'No step is typed.', remedy));
  }
  const problems: Problem[] = [];
  const reactions = steps.flatMap(({ equation: text, orders: typed = new Map(), ...rate }, n) => {
    const read = <Value>(key: string, parse: () => Value) =>
      attempted(() => placed([...path, n, key], parse), problems);
    const equation = read('equation', () => stepEquation(text));
    const orders = read('orders', () => stepOrders(typed));
    return equation && orders ? [stepOf(equation, rate, orders)] : [];
  });
  if (problems.length > 0) throw new InputError(...problems);
  return scheme({ title: 'Typed steps', reactions });
}

/** Every scheme has all the common gases. The settings lie at the path. Throws an InputError. */
export const builtInMechanism = (settings: ChemistrySettings, path: Path = ['physics']) =>
  settings.scheme === 'typed'
    ? typedScheme(settings.steps, [...path, 'steps'])
    : SCHEMES[settings.scheme];
