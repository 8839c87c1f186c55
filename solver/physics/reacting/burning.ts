// What the streams of a case give when they burn out.
import { chargeOfGas } from '../../chemistry/equilibrium/reactants.ts';
import { Equilibria } from '../../chemistry/equilibrium/states.ts';
import { STANDARD_TEMPERATURE } from '../../chemistry/mechanism.ts';
import { completeBurning, withFormula } from '../../chemistry/reduction.ts';
import { dot, minus, plusScaled, type Vector } from '../../kernel/vector.kernel.ts';
import type { State } from '../model.ts';
import type { Gas, Mixture } from './mixture.kernel.ts';
import { demandsOf, type Streams } from './streams.ts';

export type Charge = Pick<Gas, 'temperature' | 'fractions'>;

/** At constant pressure, to CO₂ and H₂O, as far as the oxygen goes. */
export function burntOut(mixture: Mixture, { temperature, fractions }: Charge): Charge {
  const { species } = mixture;
  const demands = demandsOf(species);
  const totalOf = (sign: number) =>
    dot(
      fractions,
      demands.map((own) => Math.max(sign * own, 0)),
    );
  const oxygen = species.findIndex(
    ({ elements }) => elements.size === 1 && elements.get('O') === 2,
  );
  const share =
    oxygen < 0 ? 0 : Math.min((-demands[oxygen] * fractions[oxygen]) / totalOf(1), 1) || 0;
  const burnt = species.reduce((own: Vector, fuel, n) => {
    const step = fractions[n] > 0 ? completeBurning(species, fuel) : undefined;
    if (!step) return own;
    const changes = species.map(
      ({ name, molarMass }) =>
        molarMass * ((step.products.get(name) ?? 0) - (step.reactants.get(name) ?? 0)),
    );
    return plusScaled(own, (share * fractions[n]) / fuel.molarMass, changes);
  }, fractions);
  const { enthalpy } = mixture.thermo(fractions, temperature);
  return { fractions: burnt, temperature: mixture.temperatureAt(burnt, enthalpy) };
}

/** At its own temperature. Throws a ValueError. */
export function inEquilibrium(
  { species }: Mixture,
  { temperature, fractions }: Charge,
  pressure: number,
): Charge {
  const { elements } = chargeOfGas(
    species,
    fractions.map((own, n) => own / species[n].molarMass),
    temperature,
  );
  const equilibria = new Equilibria({ gases: species, condensed: [] }, elements);
  const { moles } = equilibria.at(temperature, pressure);
  return {
    temperature,
    fractions: species.map((one) => one.molarMass * (moles[equilibria.species.indexOf(one)] ?? 0)),
  };
}

export interface Flame {
  /** The blend of the streams that burns hottest, before and after. */
  unburnt: Charge;
  burnt: Charge;
  /** Of a kilogram of that blend, in J. */
  heat: number;
  /** Its mixture fraction, if a rich stream meets a lean one. */
  stoichiometric?: number;
}

/** A blend that warms by less than this, in K, makes no flame. */
const LEAST_RISE = 300;

/** Undefined if nothing can burn. */
export function flameOf(mixture: Mixture, { leanest, richest, all }: Streams): Flame | undefined {
  if (!leanest || !richest) return undefined;
  const burning = (unburnt: Charge) => {
    const burnt = burntOut(mixture, unburnt);
    const heat = mixture.thermo(
      minus(unburnt.fractions, burnt.fractions),
      STANDARD_TEMPERATURE,
    ).enthalpy;
    return { unburnt, burnt, heat };
  };
  const isHot = ({ unburnt, burnt }: Flame) => burnt.temperature > unburnt.temperature + LEAST_RISE;
  // Rounding may leave a stoichiometric stream a hair rich or lean.
  const margin = 1e-3 * Math.max(-leanest.demand, richest.demand) + 1e-9;
  if (!(leanest.demand < -margin && richest.demand > margin)) {
    return all
      .map(burning)
      .filter(isHot)
      .sort((a, b) => b.heat - a.heat)
      .at(0);
  }
  const stoichiometric = leanest.demand / (leanest.demand - richest.demand);
  const [lean, rich] = [leanest, richest].map(({ fractions, temperature }) => [
    mixture.thermo(fractions, temperature).enthalpy,
    ...fractions,
  ]);
  const [enthalpy, ...fractions] = plusScaled(lean, stoichiometric, minus(rich, lean));
  const flame = {
    ...burning({ fractions, temperature: mixture.temperatureAt(fractions, enthalpy) }),
    stoichiometric,
  };
  return isHot(flame) ? flame : undefined;
}

/** The share of its water that a hot gas splits, and the temperatures between which that rises from nothing. */
const [SPLIT_SHARE, COOL, HOT] = [0.03, 900, 1600];

/** A global step leaves no radicals. Too many die away calmly, whereas too few would have to explode. */
export function withRadicals(mixture: Mixture, state: State): State {
  const { species } = mixture;
  const places = [{ H: 2, O: 1 }, { H: 1, O: 1 }, { H: 1 }].map((formula) =>
    species.findIndex((one) => one === withFormula(species, formula)),
  );
  if (places.includes(-1)) return state;
  const gas = mixture.unpack(state);
  const warmth = Math.min(Math.max((gas.temperature - COOL) / (HOT - COOL), 0), 1);
  const split =
    (SPLIT_SHARE * warmth ** 2 * gas.fractions[places[0]]) / species[places[0]].molarMass;
  const fractions = gas.fractions.map(
    (own, n) => own + [0, -1, 1, 1][1 + places.indexOf(n)] * split * species[n].molarMass,
  );
  return mixture.pack({ ...gas, fractions });
}
