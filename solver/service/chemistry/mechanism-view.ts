// A mechanism as the rows of the browser.
import { formatNumber, formatQuantity } from '../../case/display.ts';
import type { CaseDocument } from '../../case/parameters.ts';
import { amountsText, formulaOf, summaryOf } from '../../chemistry/description.ts';
import {
  GAS_CONSTANT,
  STANDARD_TEMPERATURE,
  type Amounts,
  type Arrhenius,
  type Broadening,
  type Collider,
  type Reaction,
  type Species,
} from '../../chemistry/mechanism.ts';
import { thermoAt } from '../../chemistry/thermo.kernel.ts';
import type { CaseFiles } from '../../simulation/case-region.ts';
import { chemistryOf } from './case-chemistry.ts';
import type { MechanismView, RateEntry, ReactionEntry, SpeciesEntry } from './messages.ts';

function speciesEntry(species: Species): SpeciesEntry {
  const { name, elements, molarMass, thermo, molecule, place } = species;
  const ranges = [thermo[0].from, ...thermo.map(({ to }) => to)];
  const hotter = [1000, 2000, 3000].filter((temperature) => temperature <= Math.max(...ranges));
  return {
    ...{ name, formula: formulaOf(elements), molarMass, ranges, molecule, place },
    formationEnthalpy: GAS_CONSTANT * thermoAt(thermo, STANDARD_TEMPERATURE).enthalpy,
    heatCapacities: [STANDARD_TEMPERATURE, ...hotter].map((temperature) => ({
      temperature,
      value: (GAS_CONSTANT * thermoAt(thermo, temperature).heatCapacity) / molarMass,
    })),
  };
}

const BROADENINGS = { lindemann: 'Lindemann', troe: 'Troe', sri: 'SRI' };

function formOf({ rate, collider, orders }: Reaction): string {
  if (rate.form === 'plog') return 'PLOG';
  if (rate.form === 'chebyshev') return 'Chebyshev';
  if (rate.form === 'arrhenius')
    return collider ? 'Three-body' : orders?.size ? 'Global' : 'Arrhenius';
  return `${rate.isActivated ? 'Activated' : 'Falloff'}, ${BROADENINGS[rate.broadening.form]}`;
}

const orderOf = (side: Amounts, orders: Amounts = new Map()) =>
  [...new Map([...side, ...orders]).values()].reduce((a, b) => a + b, 0);

const pressureText = (pressure: number) => formatQuantity(pressure, 'pressure');

function ratesOf(reaction: Reaction): RateEntry[] {
  const { rate, reverseRate, collider } = reaction;
  const entry = (label: string, own: Arrhenius, order: number): RateEntry => {
    const { factor, exponent, activationTemperature } = own;
    return { label, order, factor, exponent, activationTemperature };
  };
  const thirdBody = Number(rate.form === 'arrhenius' && collider !== undefined);
  const order = orderOf(reaction.reactants, reaction.orders) + thirdBody;
  const reverseOrder = orderOf(reaction.products, reaction.reverseOrders) + thirdBody;
  const reverse = reverseRate ? [entry('Reverse', reverseRate, reverseOrder)] : [];
  if (rate.form === 'arrhenius') return [entry('Forward', rate, order), ...reverse];
  if (rate.form === 'chebyshev') return reverse;
  if (rate.form === 'plog') {
    const levels = rate.levels.flatMap(({ pressure, rates }) =>
      rates.map((own) => entry(pressureText(pressure), own, order)),
    );
    return [...levels, ...reverse];
  }
  const highOrder = order - Number(rate.isActivated);
  return [
    entry('High p', rate.high, highOrder),
    entry('Low p', rate.low, highOrder + 1),
    ...reverse,
  ];
}

const CONSTANT_NAMES: Record<string, string> = { t3: 'T***', t1: 'T*', t2: 'T**' };

const broadeningText = (broadening: Broadening) =>
  amountsText(
    Object.entries(broadening).flatMap(([key, value]: [string, unknown]) =>
      typeof value === 'number' ? [[CONSTANT_NAMES[key] ?? key, value] as const] : [],
    ),
    6,
  );

function colliderText({ usual, efficiencies }: Collider): string {
  if (efficiencies.size === 0) return 'All alike';
  return usual === 0
    ? `Only ${amountsText(efficiencies)}`
    : `${amountsText(efficiencies)}, others ${usual}`;
}

function detailsOf(reaction: Reaction): ReactionEntry['details'] {
  const { rate, collider, orders, reverseOrders, isReversible, reverseRate } = reaction;
  const fit = rate.form === 'chebyshev' ? rate : undefined;
  const texts = {
    Broadening: rate.form === 'falloff' && broadeningText(rate.broadening),
    Fitted:
      fit && `${fit.temperatures.join(' to ')} K, ${fit.pressures.map(pressureText).join(' to ')}`,
    Coefficients: fit?.coefficients
      .map((row) => row.map((value) => formatNumber(value)).join(' '))
      .join('; '),
    Colliders: collider && colliderText(collider),
    Orders: orders && amountsText(orders),
    'Reverse orders': reverseOrders && amountsText(reverseOrders),
    'Reverse rate': !isReversible ? 'None' : !reverseRate && 'From the equilibrium constant',
    Duplicate: reaction.isDuplicate && 'Adds to its twin',
    'Read from': reaction.place,
  };
  return Object.entries(texts).flatMap(([label, text]) => (text ? [{ label, text }] : []));
}

const reactionEntry = (reaction: Reaction, index: number): ReactionEntry => ({
  number: index + 1,
  equation: reaction.equation,
  form: formOf(reaction),
  species: [...new Set([...reaction.reactants.keys(), ...reaction.products.keys()])],
  rates: ratesOf(reaction),
  details: detailsOf(reaction),
});

/** Throws an InputError. */
export function viewMechanism(files: CaseFiles, document: CaseDocument): MechanismView | null {
  const chemistry = chemistryOf(document, files);
  if (!chemistry) return null;
  const { mechanism, warnings } = chemistry;
  return {
    title: mechanism.title,
    summary: summaryOf(mechanism),
    species: mechanism.species.map(speciesEntry),
    reactions: mechanism.reactions.map(reactionEntry),
    warnings,
  };
}
