// A case's chemistry by itself, which can be read while the rest of the case cannot.
import { z } from 'zod';
import type { CaseDocument } from '../../case/parameters.ts';
import { parsePart } from '../../case/parse.ts';
import { shapeAt } from '../../case/shape.ts';
import { formulaOf } from '../../chemistry/description.ts';
import type { Mechanism, Species } from '../../chemistry/mechanism.ts';
import { chemistrySettings } from '../../chemistry/settings.ts';
import { modelOf } from '../../physics/registry.ts';
import type { CaseFiles } from '../../simulation/case-region.ts';
import { chemistryIn } from '../../simulation/file-chemistry.ts';
import { tablesIn } from '../../simulation/file-tables.ts';
import { soundScope } from '../../sketch/scene.ts';
import type { ChemistryOutline, Substance } from './messages.ts';

const PATH = ['physics'];
const schema = z.object(chemistrySettings());

export const hasChemistry = (document: CaseDocument) =>
  shapeAt(modelOf(document).shape, document, [...PATH, 'mechanism'])?.form === 'value';

/** Nothing for a model without any. Throws an InputError. */
export function chemistryOf(document: CaseDocument, files: CaseFiles) {
  if (!hasChemistry(document)) return undefined;
  const scope = soundScope(document, tablesIn(files));
  return { scope, ...chemistryIn(files)(parsePart(schema, document.physics, scope, PATH), PATH) };
}

export const substancesOf = (species: readonly Species[]): Substance[] =>
  species.map(({ name, elements, molarMass }) => {
    const formula = formulaOf(elements);
    const mass = `${molarMass.toFixed(2)} kg/kmol`;
    return {
      name,
      note: formula.toLowerCase() === name.toLowerCase() ? mass : `${formula}, ${mass}`,
    };
  });

export const outlineOf = ({ title, species, reactions }: Mechanism): ChemistryOutline => ({
  title,
  reactionCount: reactions.length,
  species: substancesOf(species),
});
