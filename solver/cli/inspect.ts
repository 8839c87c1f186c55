import { formatCount, formatNumber } from '../case/display.ts';
import { located, problemText, type Problem } from '../case/problem.ts';
import { describePointList } from '../formats/point-list.ts';
import { boundaryNames } from '../geometry/region.ts';
import { versionOf } from '../project/format.ts';
import { isProjectFile, Project } from '../project/project.ts';
import { listRuns, listSnapshots } from '../project/run-reader.ts';
import { checkCase } from '../service/case-check.ts';
import { isCaseFileName, readCaseFile, readInput } from '../service/case-sources.ts';
import { baseCellCount } from '../simulation/case-checks.ts';
import { EXIT, print, sayProblems, table, type JsonOption } from './output.ts';

function inspectProject(path: string, options: JsonOption) {
  const project = Project.open(path);
  try {
    project.holdStill();
    const runs = listRuns(project).map(
      ({ id, title, startedAt, status, steps, time, cells, blocks, results }) => ({
        ...{ id, title, startedAt, status, steps, time, cells, blocks, results },
        snapshots: listSnapshots(project, id),
      }),
    );
    const { title } = project.document;
    const files = [...project.files.keys()];
    const format = versionOf(project.database);
    print(options, { kind: 'project', warnings: [], format, title, files, runs }, () => {
      const rows = runs.map((run) => [
        `Run ${run.id}`,
        run.startedAt,
        run.status,
        `${formatCount(run.steps)} steps`,
        `${formatCount(run.cells)} cells`,
        `${run.snapshots.length} snapshots`,
      ]);
      return [
        `Project "${String(title)}", format ${format}`,
        ...files.map((file) => `  File ${file}`),
        table(rows, '  '),
      ].join('\n');
    });
  } finally {
    project.close();
  }
}

function inspectCase(path: string, options: JsonOption) {
  const { document, files, locate = (problem: Problem) => problem } = readCaseFile(path);
  const { settings, region, box, warnings } = located(locate, () => checkCase(document, files));
  sayProblems(warnings);
  const [cells, boundaries] = [baseCellCount(region), boundaryNames(region)];
  const facts = { title: settings.title, dimensions: region.dimensions, box, cells, boundaries };
  print(
    options,
    { kind: 'case', warnings: warnings.map(problemText), ...facts },
    () =>
      `Case "${settings.title}": ${formatCount(cells)} base cells; boundaries ${boundaries.join(', ')}.`,
  );
}

function inspectPoints(path: string, options: JsonOption) {
  const facts = describePointList(readInput(path), path);
  sayProblems(facts.warnings);
  const point = (coordinates: number[]) =>
    `(${coordinates.map((x) => formatNumber(x, 6)).join(', ')})`;
  print(options, { ...facts, warnings: facts.warnings.map(problemText) }, () =>
    table([
      ['Points', formatCount(facts.points)],
      ['Unit', facts.unit ?? 'not given'],
      ['Box', `${point(facts.box.min)} to ${point(facts.box.max)}`],
      ...facts.chains.map(({ length }) => ['Open chain', `length ${formatNumber(length, 6)}`]),
      ...facts.loops.map(({ area }) => ['Loop', `area ${formatNumber(area, 6)}`]),
    ]),
  );
}

export function inspect(path: string, options: JsonOption): number {
  if (/\.plenum$/i.test(path) || isProjectFile(path)) inspectProject(path, options);
  else if (isCaseFileName(path)) inspectCase(path, options);
  else inspectPoints(path, options);
  return EXIT.success;
}
