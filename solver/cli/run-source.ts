// What `plenum run` was asked to run.
import { existsSync } from 'node:fs';
import { parse } from 'node:path';
import { withParameters } from '../case/parameters.ts';
import { errorAt, InputError, suggestName, type Problem } from '../case/problem.ts';
import { isProjectFile, Project } from '../project/project.ts';
import {
  isCaseFileName,
  readCaseFile,
  withFilesFrom,
  type CaseSource,
} from '../service/case-sources.ts';
import { templateDocument, templateNames } from '../service/templates.ts';
import { prepareCase } from '../simulation/prepare-case.ts';
import { badOption } from './output.ts';

function readSource(name: string): CaseSource & { home: string } {
  if (templateNames().includes(name)) {
    return { document: templateDocument(name), files: new Map(), home: `${name}.plenum` };
  }
  if (!existsSync(name)) {
    const remedy = /[./\\]/.test(name) ? 'Check the path.' : suggestName(name, templateNames());
    throw new InputError(
      errorAt(name, 'case/unknown-source', 'There is no such template or file.', remedy),
    );
  }
  if (isCaseFileName(name) && !isProjectFile(name)) {
    return { ...readCaseFile(name), home: `${parse(name).name}.plenum` };
  }
  const project = Project.open(name);
  try {
    return { document: project.document, files: project.files, home: name };
  } finally {
    project.close();
  }
}

function readSettings(assignments: string[]): Map<string, string> {
  return new Map(
    assignments.map((assignment) => {
      const [, name, value] = /^([^=]+)=(.*)$/s.exec(assignment) ?? [];
      if (name) return [name.trim(), value.trim()];
      throw badOption(
        '--set',
        `"${assignment}" sets nothing.`,
        'Write NAME=VALUE, as in throatRadius=10mm.',
      );
    }),
  );
}

/** Checks the case, so that a faulty one leaves no project behind. `home` is the project to use by default. */
export function runSource(name: string, assignments: string[]): CaseSource & { home: string } {
  const source = readSource(name);
  const settings = readSettings(assignments);
  const isSetHere = ({ path }: Problem) =>
    path?.[0] === 'parameters' && settings.has(String(path[1]));
  try {
    // A path typed now means the file as it is now, not a project's copy of that name.
    const typedPaths = [...settings.values()].filter((value) => existsSync(value));
    const files = new Map([...source.files].filter(([file]) => !typedPaths.includes(file)));
    const complete = withFilesFrom(
      { document: withParameters(source.document, settings), files },
      '.',
    );
    prepareCase(complete.document, complete.files);
    return { ...complete, home: source.home };
  } catch (error) {
    const { locate } = source;
    if (!(error instanceof InputError) || !locate) throw error;
    throw new InputError(
      ...error.problems.map((problem) => (isSetHere(problem) ? problem : locate(problem))),
    );
  }
}
