import { caseTree } from '../case/case-tree.ts';
import type { FormContext } from '../case/form-builder.ts';
import { parametersOf, scopeOf, type CaseDocument } from '../case/parameters.ts';
import { InputError, type Problem } from '../case/problem.ts';
import { Scope } from '../case/scope.ts';
import { boundaryNames } from '../geometry/region.ts';
import { modelOf } from '../physics/registry.ts';
import type { Sliceable } from '../results/solid/slice.ts';
import type { CaseFiles } from '../simulation/case-region.ts';
import type { PreparedCase } from '../simulation/prepare-case.ts';
import { checkCase } from './case-check.ts';
import type { CaseView } from './messages.ts';
import { previewOf } from './preview.ts';

function attempt<Value>(read: () => Value, problems: Problem[] = []): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    problems.push(...error.problems);
    return undefined;
  }
}

/** The forms of a case, as far as it can be read. */
export function treeOf(document: CaseDocument, problems: Problem[] = [], prepared?: PreparedCase) {
  const scope = new Scope();
  attempt(() => scopeOf(document, scope));
  const given = Object.keys(document.boundaries ?? {});
  const lacking = problems.flatMap(({ code, path }) =>
    code === 'case/missing-boundary' ? [String(path?.[1])] : [],
  );
  const used = prepared && boundaryNames(prepared.region);
  const added = prepared?.region.solid?.planes.filter((name) => used?.includes(name)) ?? [];
  const context: FormContext = {
    document,
    scope,
    parameters: attempt(() => parametersOf(document)) ?? {},
    boundaries: [
      ...new Set([...given.filter((name) => used?.includes(name) ?? true), ...lacking, ...added]),
    ],
    region: prepared?.region,
  };
  return caseTree(context, modelOf(document).shape, problems);
}

/** With the base mesh to slice, if the case is 3D and has no error. */
export function viewCase(
  document: CaseDocument,
  files: CaseFiles = new Map(),
): CaseView & { solid?: Sliceable } {
  const problems: Problem[] = [];
  const prepared = attempt(() => checkCase(document, files), problems);
  problems.push(...(prepared?.warnings ?? []));
  const drawn = prepared && attempt(() => previewOf(document, prepared), problems);
  const title = typeof document.title === 'string' ? document.title : 'Untitled case';
  return { title, tree: treeOf(document, problems, prepared), problems, ...drawn };
}
