import { caseTree } from '../case/case-tree.ts';
import type { FormContext } from '../case/form-builder.ts';
import { parametersOf, type CaseDocument } from '../case/parameters.ts';
import { attempted, warningAt, type Problem } from '../case/problem.ts';
import { isCancellation } from '../case/progress.ts';
import { boundaryNames } from '../geometry/region.ts';
import { modelOf } from '../physics/registry.ts';
import type { Sliceable } from '../results/solid/slice.ts';
import type { CaseFiles } from '../simulation/case-region.ts';
import type { PreparedCase } from '../simulation/prepare-case.ts';
import { soundScope, type SketchView } from '../sketch/scene.ts';
import { checkCase } from './case-check.ts';
import type { CaseView } from './messages.ts';
import { previewOf } from './preview.ts';
import { sketchViewOf } from './sketch-view.ts';

const titleOf = ({ title }: CaseDocument) => (typeof title === 'string' ? title : 'Untitled case');

/** The forms of a case, as far as it can be read. */
export function treeOf(
  document: CaseDocument,
  problems: Problem[] = [],
  prepared?: PreparedCase,
  sketch?: SketchView,
) {
  const scope = soundScope(document);
  const given = Object.keys(document.boundaries ?? {});
  const lacking = problems.flatMap(({ code, path }) =>
    code === 'case/missing-boundary' ? [String(path?.[1])] : [],
  );
  const used = prepared && boundaryNames(prepared.region);
  const added = prepared?.region.solid?.planes.filter((name) => used?.includes(name)) ?? [];
  const context: FormContext = {
    document,
    scope,
    parameters: attempted(() => parametersOf(document)) ?? {},
    boundaries: [
      ...new Set([...given.filter((name) => used?.includes(name) ?? true), ...lacking, ...added]),
    ],
    region: prepared?.region,
    sketchDimensions: sketch?.dimensions,
    surfaces: sketch?.imports.filter(({ outline }) => outline.solids).map(({ file }) => file),
  };
  return caseTree(context, modelOf(document).shape, problems);
}

/** With the base mesh to slice, if the case is 3D and has no error. */
export function viewCase(
  document: CaseDocument,
  files: CaseFiles = new Map(),
): CaseView & { solid?: Sliceable } {
  const problems: Problem[] = [];
  const prepared = attempted(() => checkCase(document, files), problems);
  problems.push(...(prepared?.warnings ?? []));
  const drawn = prepared && attempted(() => previewOf(document, prepared), problems);
  const title = titleOf(document);
  const sketch = sketchViewOf(document, files);
  return { title, tree: treeOf(document, problems, prepared, sketch), problems, sketch, ...drawn };
}

/** The forms of a case whose check was cancelled or broke off, so that it can still be changed. */
export function uncheckedView(document: CaseDocument, causes: Problem[]): CaseView {
  const message = 'Meshing was cancelled, so the case is not checked and its view is out of date.';
  const remedy = 'Change a setting to mesh it again. Fewer cells or levels are quicker.';
  const problems = causes.map((cause) =>
    isCancellation(cause) ? warningAt(['mesh'], cause.code, message, remedy) : cause,
  );
  const sketch = sketchViewOf(document, new Map());
  return { title: titleOf(document), tree: treeOf(document, problems), problems, sketch };
}
