// Files made from a study.
import { rename, rm, writeFile } from 'node:fs/promises';
import { errorAt, InputError } from '../case/problem.ts';
import { isProjectFile } from '../project/project.ts';
import { studyChartSvg } from '../studies/chart-svg.ts';
import type { ChartChoice } from '../studies/chart.ts';
import { studyTable } from '../studies/table.ts';
import type { StudyView } from '../studies/view.ts';
import { problemsOf } from './failures.ts';

/** A file that is there is replaced only by a whole one. */
async function write(path: string, text: string) {
  if (isProjectFile(path)) {
    const message = 'This file is a project, which an export never replaces.';
    throw new InputError(errorAt(path, 'export/is-project', message, 'Choose another name.'));
  }
  const partial = `${path}.${process.pid}.partial`;
  try {
    await writeFile(partial, text);
    await rename(partial, path);
  } catch (error) {
    await rm(partial, { force: true }).catch(() => undefined);
    throw new InputError(...problemsOf(error).map((problem) => ({ ...problem, place: path })));
  }
}

export const exportStudyTable = (path: string, view: StudyView) => write(path, studyTable(view));

export const exportStudyChart = (path: string, view: StudyView, choice: ChartChoice) =>
  write(path, studyChartSvg(view, choice));
