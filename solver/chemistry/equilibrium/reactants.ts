// All that equilibrium remembers of its reactants: their elements and their enthalpy.
import { suggestName, ValueError } from '../../case/problem.ts';
import { INGREDIENTS } from '../built-in/ingredients.ts';
import { elementsIn } from '../built-in/species-table.ts';
import { molarMassOf } from '../elements.ts';
import { GAS_CONSTANT, STANDARD_TEMPERATURE, type Amounts, type Species } from '../mechanism.ts';
import { moleFractionsOf } from '../mixture.ts';
import { thermoAt } from '../thermo.kernel.ts';
import type { EquilibriumSettings } from './request.ts';

/** Per kilogram: in kmol, and in J. */
export interface Charge {
  elements: Amounts;
  enthalpy: number;
}

type Propellant = Extract<EquilibriumSettings['reactants'], { kind: 'propellant' }>;

/** Each part has any weight, and its own mass at a weight of one. */
function combined(parts: (Charge & { mass: number; weight: number })[]): Charge {
  const total = parts.reduce((sum, { mass, weight }) => sum + mass * weight, 0);
  const elements = new Map<string, number>();
  let enthalpy = 0;
  for (const part of parts) {
    const share = part.weight / total;
    enthalpy += share * part.enthalpy;
    for (const [symbol, atoms] of part.elements)
      elements.set(symbol, (elements.get(symbol) ?? 0) + share * atoms);
  }
  return { elements, enthalpy };
}

export const chargeOfGas = (
  species: readonly Species[],
  moles: readonly number[],
  temperature: number,
) =>
  combined(
    species.map(({ elements, molarMass, thermo }, n) => ({
      ...{ elements, mass: molarMass, weight: moles[n] },
      enthalpy: GAS_CONSTANT * thermoAt(thermo, temperature).enthalpy,
    })),
  );

/** A name is looked for among the user's ingredients, the built-in ones and then the gases. */
export function chargeOfPropellant(
  { ingredients, custom }: Propellant,
  gases: readonly Species[],
): Charge {
  const known = [
    ...custom.map(({ name, formula, enthalpy }) => ({
      name,
      elements: formula,
      enthalpy: enthalpy.value * (enthalpy.isPerMass ? molarMassOf(formula) : 1),
    })),
    ...INGREDIENTS.map((own) => ({ ...own, elements: elementsIn(own.formula) })),
  ];
  const gasNames = ['air', ...gases.map(({ name }) => name)];

  function ingredient(name: string) {
    const isNamed = (other: string) => other.toLowerCase() === name.toLowerCase();
    const found = known.find((own) => isNamed(own.name));
    if (found) return { ...found, mass: molarMassOf(found.elements) };
    if (!gasNames.some(isNamed)) {
      const names = [...known.map((own) => own.name), ...gasNames];
      throw new ValueError(
        `There is no ingredient "${name}".`,
        `${suggestName(name, names)} Or define it by its formula and enthalpy.`,
      );
    }
    const moles = moleFractionsOf(gases, { by: 'moles', of: new Map([[name, 1]]) });
    return { ...chargeOfGas(gases, moles, STANDARD_TEMPERATURE), mass: 1 };
  }

  return combined(
    [...ingredients].map(([name, mass]) => {
      const part = ingredient(name);
      return { ...part, weight: mass / part.mass };
    }),
  );
}
