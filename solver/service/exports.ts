// Files made from a run. Pictures load on first use, because their native library is large.
import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { UnitSystem } from '../case/display.ts';
import { errorAt, InputError } from '../case/problem.ts';
import { caseText } from '../case/yaml.ts';
import { isProjectFile } from '../project/project.ts';
import type { Solution, StoredRun } from '../results/solution.ts';
import { cellTable, monitorTable } from '../results/tables.ts';
import type { PictureOptions } from '../results/views.ts';
import { version } from '../runtime/version.ts';
import { fileSettings, type CaseSource } from './case-sources.ts';
import { treeOf } from './case-view.ts';

async function write(path: string, content: string | Uint8Array | Iterable<string>) {
  if (isProjectFile(path)) {
    const message = 'This file is a project, which an export never replaces.';
    throw new InputError(errorAt(path, 'export/is-project', message, 'Choose another name.'));
  }
  await writeFile(path, content);
}

export async function exportPicture(
  path: string,
  solution: Solution,
  options: PictureOptions,
  title: string,
) {
  const { drawPicture } = await import('../results/figures/picture.ts');
  await write(path, await drawPicture(solution, options, title));
}

export const exportCells = (path: string, solution: Solution) => write(path, cellTable(solution));

export const exportMonitors = (path: string, run: StoredRun) => write(path, monitorTable(run));

export async function exportReport(path: string, run: StoredRun, units?: UnitSystem) {
  const { writeReport } = await import('../results/report/report.ts');
  await write(
    path,
    await writeReport(run, treeOf(run.document, [], run.prepared), { version, units }),
  );
}

/** The files that the case names go beside it, unless files of their names are there. */
export async function exportCase(path: string, { document, files }: CaseSource) {
  await write(path, caseText(document));
  for (const { name } of fileSettings(document)) {
    const [content, target] = [files.get(name), join(dirname(path), basename(name))];
    if (content && !existsSync(target)) await writeFile(target, content, { flag: 'wx' });
  }
}
