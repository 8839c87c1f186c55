// plenum sweep, seek, converge and studies.
import { existsSync, mkdirSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { InputError } from '../case/problem.ts';
import { Project } from '../project/project.ts';
import { adopt, readAttachment } from '../service/case-sources.ts';
import { problemsOf } from '../service/failures.ts';
import { planStudy } from '../studies/plan.ts';
import type { StudyRequest } from '../studies/requests.ts';
import { addFinerMesh, addStudy, readStudy, storedStudies } from '../studies/store.ts';
import { studySchema, type Design, type Study } from '../studies/study.ts';
import { amountOf, parameterNamed } from '../studies/variables.ts';
import { listStudies, viewStudy } from '../studies/view.ts';
import { badOption, EXIT, print, withWorkSaid } from './output.ts';
import { runSource } from './run-source.ts';
import { studyJson, studyText } from './study-output.ts';
import {
  checkOutputs,
  finishStudy,
  writeOutputs,
  type OutputOptions,
  type StudyOptions,
} from './study-run.ts';

interface StartOptions extends StudyOptions {
  set?: string[];
  out?: string;
  again?: boolean;
}

function assignment(option: string, text: string, example: string): [string, string] {
  const [, name, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (name) return [name.trim(), value.trim()];
  throw badOption(option, `"${text}" has no "=" after a name.`, `Write it as in ${example}.`);
}

/** The project keeps copies of the files that are swept over. A point whose file is missing is invalid. */
function attachSweptFiles(project: Project, { document, parameters, points }: Study) {
  const names = parameters
    .map(({ name }) => name)
    .filter((name) => parameterNamed(document, name).type === 'file');
  for (const point of points) {
    for (const name of names) {
      const path = point.settings[name];
      if (!existsSync(path) && project.files.has(path)) continue;
      try {
        point.settings[name] = project.attach(basename(path), readAttachment(path));
      } catch (error) {
        if (!(error instanceof InputError) && existsSync(path)) throw error;
        point.faults = problemsOf(error, path);
      }
    }
  }
}

/** What makes two studies the same. A goal seek and a grid study find their own points. */
const identityOf = ({ document, plan, parameters, points }: Study) =>
  JSON.stringify([
    document,
    // Parsing puts its keys in one order.
    studySchema.shape.plan.parse(plan),
    parameters.map(({ name }) => name),
    plan.kind === 'sweep' && points.map(({ settings }) => settings),
  ]);

/** A command that is repeated goes on with its study, so a batch job can simply be submitted again. */
async function start(name: string, request: StudyRequest, options: StartOptions, meshes = 0) {
  const source = runSource(name, options.set ?? []);
  const planned = withWorkSaid(() => planStudy(source.document, source.files, request));
  const path = options.out ?? source.home;
  checkOutputs(planned, options, dirname(path));
  mkdirSync(dirname(path), { recursive: true });
  const project = Project.openOrCreate(path);
  try {
    const id = project.transaction(() => {
      const study = { ...planned, document: adopt(project, source) };
      attachSweptFiles(project, study);
      const same = [...storedStudies(project)].findLast(
        ([, other]) => identityOf(other) === identityOf(study),
      );
      const own = same && !options.again ? same[0] : addStudy(project, study);
      while (readStudy(project, own).points.length < meshes) addFinerMesh(project, own);
      return own;
    });
    return await finishStudy(project, id, options);
  } finally {
    project.close();
  }
}

export function sweep(
  name: string,
  options: StartOptions & { vary: string[]; design?: Design; samples?: number; seed?: number },
) {
  const { design, samples, seed } = options;
  if (seed !== undefined && design !== 'latin')
    throw badOption(
      '--seed',
      'Only a Latin hypercube is random.',
      'Add --design latin, or leave it out.',
    );
  const variations = options.vary
    .map((text) => assignment('--vary', text, 'throatRadius=8mm,9mm,10mm'))
    .map(([parameter, values]) => ({ name: parameter, values }));
  return start(name, { kind: 'sweep', variations, design, samples, seed }, options);
}

export function seek(
  name: string,
  options: StartOptions & { vary: string; goal: string; tolerance?: string; trials?: number },
) {
  const { vary, tolerance, trials: mostRuns } = options;
  const [parameter, within] = vary.includes('=')
    ? assignment('--vary', vary, 'throatRadius=5mm..15mm')
    : [vary];
  const [result, goal] = assignment('--goal', options.goal, 'headPressure=7MPa');
  return start(
    name,
    { kind: 'goal', parameter, within, result, goal, tolerance, mostRuns },
    options,
  );
}

export function converge(
  name: string,
  options: StartOptions & { ratio?: string; meshes?: number },
) {
  const column = { name: '--ratio', label: 'The ratio' };
  const ratio = options.ratio === undefined ? undefined : amountOf(options.ratio, column);
  return start(name, { kind: 'convergence', ratio }, options, options.meshes);
}

export async function studies(path: string, options: OutputOptions & { study?: number }) {
  const project = Project.open(path);
  try {
    project.holdStill();
    const views = options.study ? [viewStudy(project, options.study)] : listStudies(project);
    if (options.to) {
      const last = views.at(-1) ?? viewStudy(project, 1);
      checkOutputs(last, options);
      await writeOutputs(last, options);
    }
    print(
      options,
      views.map(studyJson),
      () =>
        views.map((view) => studyText(view, options.units)).join('\n\n') ||
        'The project has no studies.',
    );
    return EXIT.success;
  } finally {
    project.close();
  }
}
