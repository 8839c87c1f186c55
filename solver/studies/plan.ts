// Starts a study of any kind, and says which case each of its points runs.
import type { CaseDocument } from '../case/parameters.ts';
import type { CaseFiles } from '../simulation/case-region.ts';
import { prepareCase } from '../simulation/prepare-case.ts';
import type { ResultDefinition } from '../simulation/result-definitions.ts';
import { planGoalSeek } from './goal-seek.ts';
import { caseOnMesh, planGridStudy } from './grid-study.ts';
import { MeshFamily } from './refinement.ts';
import type { StudyRequest } from './requests.ts';
import type { Column, Point, Study } from './study.ts';
import { planSweep } from './sweep.ts';
import { documentWith } from './variables.ts';

const BALANCES = ['drift', 'massImbalance', 'imbalance'];

export const resultColumns = (results: ResultDefinition[]): Column[] =>
  results.map(({ name, label, kind, settings }) => ({
    ...{ name, label, kind },
    ...(BALANCES.includes(settings.measure) && { isBalance: true }),
  }));

/** All that a sweep or a goal seek needs to know of a case, beside its parameters. */
export const resultsOfCase = (document: CaseDocument, files: CaseFiles) =>
  resultColumns(prepareCase(document, files, 'view').results);

/** Throws an InputError. */
export function planStudy(document: CaseDocument, files: CaseFiles, request: StudyRequest): Study {
  const results = resultsOfCase(document, files);
  const planned =
    request.kind === 'sweep'
      ? planSweep(document, request)
      : request.kind === 'goal'
        ? planGoalSeek(document, results, request)
        : planGridStudy(new MeshFamily(document, files), request);
  return { createdAt: new Date().toISOString(), document, results, ...planned };
}

/** Throws an InputError. */
export const caseOfPoint = ({ document }: Study, { settings, mesh }: Point, files: CaseFiles) =>
  mesh
    ? caseOnMesh(new MeshFamily(document, files), mesh.factor)
    : documentWith(document, settings);
