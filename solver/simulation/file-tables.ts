import { located, type Path, type Problem } from '../case/problem.ts';
import type { FileTables } from '../case/tables/define.ts';
import { makeTable } from '../case/tables/make-table.ts';
import { readListing } from '../formats/data/listing.ts';
import { attachedFile, type CaseFiles } from './case-region.ts';

/** Where the remedy lies, for the faults that are not mended in the file. */
const SETTINGS_TO_BLAME: Partial<Record<string, string>> = {
  'points/several-parts': 'part',
  'points/no-part': 'part',
  'points/no-rows': 'filterValue',
  'points/decimal-mark': 'decimalMark',
};

export const settingToBlame = (path: Path) => (problem: Problem) => ({
  ...problem,
  path: [...path, SETTINGS_TO_BLAME[problem.code] ?? 'file'],
});

/** Reads tables from a project's files. */
export const tablesIn =
  (files: CaseFiles): FileTables =>
  (settings, scope, path) => {
    const [name = '', setting] = [settings.file, [...path, 'file']];
    const listing = located(settingToBlame(path), () =>
      readListing(attachedFile(files, name, setting), name, settings),
    );
    return makeTable(listing, settings, scope, path);
  };
