// The studies in a project, by their numbers from 1.
import { errorAt, InputError } from '../case/problem.ts';
import type { Project } from '../project/project.ts';
import { removeRun } from '../project/run-removal.ts';
import { shelfOf } from '../project/shelf.ts';
import { finerPoint } from './grid-study.ts';
import { MeshFamily } from './refinement.ts';
import { studySchema, type Study } from './study.ts';

const KIND = 'study';

const shelf = (project: Project) => shelfOf(project, KIND, studySchema);

export const storedStudies = (project: Project) =>
  new Map([...shelf(project).all()].map(([name, study]) => [Number(name), study]));

export function readStudy(project: Project, id: number): Study {
  const all = storedStudies(project);
  const study = all.get(id);
  if (study) return study;
  const remedy = all.size > 0 ? `Choose one of ${[...all.keys()].join(', ')}.` : 'Start one first.';
  throw new InputError(
    errorAt(project.path, 'project/no-study', `There is no study ${id}.`, remedy),
  );
}

/** Returns its number, which is also not that of a study that this version cannot read. */
export const addStudy = (project: Project, study: Study) =>
  project.transaction(() => {
    const taken = project.column<string>('SELECT name FROM items WHERE kind = ?', KIND);
    const id = 1 + Math.max(0, ...taken.map(Number).filter(Number.isInteger));
    shelf(project).put(String(id), study);
    return id;
  });

/** Changes the study as the file has it now, so that nothing is lost of what another process wrote. */
export function updateStudy(project: Project, id: number, change: (study: Study) => void): void {
  project.transaction(() => {
    const study = readStudy(project, id);
    change(study);
    shelf(project).put(String(id), study);
  });
}

/** Queues it. Throws an InputError. */
export function addFinerMesh(project: Project, id: number): void {
  updateStudy(project, id, ({ plan, document, points }) => {
    if (plan.kind !== 'convergence') {
      const message = `Study ${id} is not a grid study, so it has no meshes to add to.`;
      throw new InputError(errorAt(project.path, 'study/not-a-grid', message, 'Choose another.'));
    }
    points.push(finerPoint(new MeshFamily(document, project.files), plan, points));
  });
}

/** With its runs. */
export function removeStudy(project: Project, id: number): void {
  project.transaction(() => {
    for (const { runId } of readStudy(project, id).points) if (runId) removeRun(project, runId);
    shelf(project).remove(String(id));
  });
}

export const studyOfRun = (project: Project, run: number) =>
  [...storedStudies(project)].find(([, { points }]) =>
    points.some(({ runId }) => runId === run),
  )?.[0];
