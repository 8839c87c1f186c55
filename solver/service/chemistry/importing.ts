// Puts a mechanism, or its thermodynamic or transport data, into a case.
import type { CaseDocument } from '../../case/parameters.ts';
import {
  chemistryKindOf,
  refuseChemistry,
  type FileKind,
} from '../../formats/chemistry/file-kind.ts';
import type { CaseFiles } from '../../simulation/case-region.ts';
import type { CaseSource } from '../case-sources.ts';
import { withModel } from '../model-switch/switch.ts';
import { templateDocument } from '../templates.ts';
import { hasChemistry } from './case-chemistry.ts';
import { hasMechanism, withoutData, withSetting } from './file-settings.ts';
import type { ChemistryRole } from './messages.ts';

const ROLES: Partial<Record<FileKind, ChemistryRole>> = {
  chemkin: 'mechanism',
  cantera: 'mechanism',
  thermo: 'thermo',
  transport: 'transport',
};

/** Nothing for another kind of file. Throws an InputError for chemistry in a form that is not read. */
export function roleOf(bytes: Uint8Array, name: string): ChemistryRole | undefined {
  const kind = chemistryKindOf(bytes);
  if (kind && !ROLES[kind]) refuseChemistry(bytes, name);
  return kind && ROLES[kind];
}

/** The case becomes a reacting one. A mechanism that replaces another does not inherit its data. */
export function withChemistryFile(
  given: CaseDocument,
  role: ChemistryRole,
  name: string,
  files: CaseFiles,
): CaseDocument {
  const document = hasChemistry(given) ? given : withModel(given, 'reacting-mixture', files);
  const isReplacing = role === 'mechanism' && hasMechanism(document);
  return withSetting(isReplacing ? withoutData(document) : document, role, name);
}

/** A blank burner, for a mechanism that is opened by itself. */
export function caseAround(name: string, bytes: Uint8Array): CaseSource {
  const blank = { ...templateDocument('blank-axisymmetric'), title: `Burner with ${name}` };
  const files = new Map([[name, bytes]]);
  return { document: withChemistryFile(blank, 'mechanism', name, files), files };
}
