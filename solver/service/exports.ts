// Files made from a run. Pictures load on first use, because their native library is large.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { UnitSystem } from '../case/display.ts';
import { withValueAt } from '../case/edit.ts';
import { errorAt, InputError } from '../case/problem.ts';
import { caseText } from '../case/yaml.ts';
import { copyName, isProjectFile } from '../project/project.ts';
import type { ViewOfRun } from '../results/figures/view-picture.ts';
import type { PlotView } from '../results/plots/plot-view.ts';
import type { Solution, StoredRun } from '../results/solution.ts';
import { cellTable, monitorTable, plotTable } from '../results/tables.ts';
import type { CaseFiles } from '../simulation/case-region.ts';
import { fileSettings, type CaseSource } from './case-sources.ts';
import { treeOf } from './case-view.ts';
import { chemistryOf } from './chemistry/case-chemistry.ts';
import { withMixtureFacts } from './chemistry/mixture-facts.ts';

async function write(path: string, content: string | Uint8Array | Iterable<string>) {
  if (isProjectFile(path)) {
    const message = 'This file is a project, which an export never replaces.';
    throw new InputError(errorAt(path, 'export/is-project', message, 'Choose another name.'));
  }
  await writeFile(path, content);
}

export async function exportPicture(
  path: string,
  view: ViewOfRun,
  runOf: (id: number) => StoredRun,
) {
  const { paintView } = await import('../results/figures/view-picture.ts');
  await write(path, await paintView(view, runOf).encode('png'));
}

export const exportCells = (path: string, solution: Solution) => write(path, cellTable(solution));

export const exportMonitors = (path: string, run: StoredRun) => write(path, monitorTable(run));

export const exportPlot = (path: string, plot: PlotView) => write(path, plotTable(plot));

export async function exportReport(
  path: string,
  run: StoredRun,
  files: CaseFiles,
  units?: UnitSystem,
) {
  const { writeReport } = await import('../results/report/report.ts');
  const { document } = run;
  const forms = treeOf(document, [], run.prepared, undefined, files);
  const chemistry = chemistryOf(document, files);
  const tree = chemistry ? withMixtureFacts(forms, document, chemistry) : forms;
  await write(path, await writeReport(run, tree, units, chemistry?.mechanism));
}

/** The files that the case names go beside it. One whose name is taken by another gets a number. */
export async function exportCase(path: string, { document, files }: CaseSource) {
  const beside = (name: string) => join(dirname(path), name);
  let exported = document;
  for (const setting of fileSettings(document)) {
    const content = files.get(setting.name);
    if (!content) continue;
    const isThere = (name: string) =>
      statSync(beside(name)).size === content.length && readFileSync(beside(name)).equals(content);
    const name = copyName(setting.name, (tried) => !existsSync(beside(tried)) || isThere(tried));
    if (!existsSync(beside(name))) await writeFile(beside(name), content, { flag: 'wx' });
    exported = withValueAt(exported, setting.path, name);
  }
  await write(path, caseText(exported));
}
