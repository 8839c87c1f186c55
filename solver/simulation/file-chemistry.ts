import { builtInMechanism } from '../chemistry/built-in/schemes.ts';
import type { ChemistryReader } from '../chemistry/settings.ts';
import type { CaseFiles } from './case-region.ts';

/** Reads a case's chemistry from a project's files, or takes the built-in one. */
export const chemistryIn =
  (_files: CaseFiles): ChemistryReader =>
  (settings) => ({ mechanism: builtInMechanism(settings), warnings: [] });
