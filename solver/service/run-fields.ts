// A field of the user's own does not change the flow, so those of the edited case apply to any run.
import { isDeepStrictEqual } from 'node:util';
import { fieldsSchema, type FieldSettings } from '../case/fields-schema.ts';
import type { CaseDocument } from '../case/parameters.ts';
import { parsePart } from '../case/parse.ts';
import { attempted } from '../case/problem.ts';
import type { StoredRun } from '../results/solution.ts';
import type { CaseFiles } from '../simulation/case-region.ts';
import { defineFields } from '../simulation/field-definitions.ts';
import { tablesIn } from '../simulation/file-tables.ts';
import { soundScope } from '../sketch/scene.ts';

/** The run's own entries of a part, and after them those that have been added since. */
function extended(part: string, run: CaseDocument, edited: CaseDocument) {
  const own = run[part] ?? {};
  return { ...own, ...(edited[part] ?? {}), ...own };
}

/** Parameters keep the values that the run had, and tables are as edited. */
export function scopeOfEdited(run: StoredRun, edited: CaseDocument, files: CaseFiles) {
  const named = {
    parameters: extended('parameters', run.document, edited),
    definitions: extended('definitions', run.document, edited),
    tables: { ...(run.document.tables ?? {}), ...(edited.tables ?? {}) },
  };
  // A fault in a table that nothing uses is no reason not to draw.
  return soundScope(named, tablesIn(files));
}

/** The run with the fields of another case too. Those that do not suit it are left out. */
export function withFieldsOf(run: StoredRun, edited: CaseDocument, files: CaseFiles): StoredRun {
  const isSame = (part: string) => isDeepStrictEqual(edited[part], run.document[part]);
  if (isSame('fields') && (isSame('tables') || !edited.fields)) return run;
  const { physics, region } = run.prepared;
  const scope = scopeOfEdited(run, edited, files);
  const dropped = Object.entries(run.document.fields ?? {}).filter(
    ([name]) => !Object.hasOwn(edited.fields ?? {}, name),
  );
  let sound: Record<string, FieldSettings> = {};
  let fields = physics.fields(region.dimensions);
  for (const entry of [...Object.entries(edited.fields ?? {}), ...dropped]) {
    attempted(() => {
      const tried = {
        ...sound,
        ...parsePart(fieldsSchema, Object.fromEntries([entry]), scope, []),
      };
      [fields, sound] = [defineFields(tried, scope, physics, region.dimensions), tried];
    });
  }
  // A copy would read all the samples from the project.
  return Object.assign(Object.create(run) as StoredRun, {
    prepared: { ...run.prepared, fields },
    solution: (index?: number) => run.solution(index).withFields(fields),
  });
}
