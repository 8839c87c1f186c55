import { parsePart } from '../../case/parse.ts';
import { attempted, placed } from '../../case/problem.ts';
import type { Scope } from '../../case/scope.ts';
import { oxygenDemand } from '../../chemistry/elements.ts';
import type { Species } from '../../chemistry/mechanism.ts';
import { moleFractionsOf } from '../../chemistry/mixture.ts';
import { mixtureSchema } from '../../chemistry/settings.ts';

const schema = mixtureSchema();

/** Those that are present, each with its mole fraction. Nothing if the mixture has a fault. */
export function readMixture(typed: unknown, scope: Scope, all: readonly Species[]) {
  return attempted(() => {
    const settings = parsePart(schema, typed ?? { by: 'moles' }, scope);
    const fractions = placed([], () => moleFractionsOf(all, settings));
    const species = all.filter((_, n) => fractions[n] > 0);
    const moles = fractions.filter((share) => share > 0);
    const demands = species.map(({ elements }, n) => moles[n] * oxygenDemand(elements));
    const total = (sign: number) => demands.reduce((sum, own) => sum + Math.max(sign * own, 0), 0);
    // Missing unless it holds both fuel and oxygen.
    const ratio = total(1) > 0 && total(-1) > 0 ? total(1) / total(-1) : undefined;
    return { settings, species, moles, demands, ratio };
  });
}

export type TypedMixture = NonNullable<ReturnType<typeof readMixture>>;
