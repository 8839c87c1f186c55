import { createHash } from 'node:crypto';
import { attempted, InputError, warningAt, type Path, type Problem } from '../case/problem.ts';
import { builtInMechanism } from '../chemistry/built-in/schemes.ts';
import type { Mechanism } from '../chemistry/mechanism.ts';
import type { ChemistryReader, ChemistrySettings } from '../chemistry/settings.ts';
import { readMechanism, type MechanismFiles } from '../formats/chemistry/mechanism-file.ts';
import { attachedFile, type CaseFiles } from './case-region.ts';

/** The problems are warnings if there is a mechanism, and else errors. */
interface Outcome {
  mechanism?: Mechanism;
  problems: Problem[];
}

const MOST_REMEMBERED = 8;
const outcomes = new Map<string, Outcome>();

/** A case is checked at every edit, and few edits are to its chemistry. */
function remembered(key: unknown, read: () => ReturnType<ChemistryReader>): Outcome {
  const text = JSON.stringify(key, (_, value: unknown) =>
    value instanceof Map ? [...value] : value,
  );
  let outcome = outcomes.get(text);
  if (!outcome) {
    const errors: Problem[] = [];
    const reading = attempted(read, errors);
    outcome = { mechanism: reading?.mechanism, problems: reading?.warnings ?? errors };
  }
  // The latest goes last, so that the first is the one to forget.
  outcomes.delete(text);
  outcomes.set(text, outcome);
  if (outcomes.size > MOST_REMEMBERED) outcomes.delete([...outcomes.keys()][0]);
  return outcome;
}

function fromFiles(files: CaseFiles, settings: ChemistrySettings, path: Path): Outcome {
  const fileOf = (role: 'mechanism' | 'thermo' | 'transport') => ({
    name: settings[role],
    bytes: attachedFile(files, settings[role], [...path, role]),
  });
  const named = {
    mechanism: fileOf('mechanism'),
    thermo: settings.thermo ? fileOf('thermo') : undefined,
    transport: settings.transport ? fileOf('transport') : undefined,
  } satisfies MechanismFiles;
  const contents = Object.values(named).map(
    (file) => file && [file.name, createHash('sha256').update(file.bytes).digest('hex')],
  );
  const { phase } = settings;
  const outcome = remembered([contents, phase], () => readMechanism({ ...named, phase }));
  const blame = (problem: Problem) => ({ ...problem, path: [...path, ...(problem.path ?? [])] });
  return { ...outcome, problems: outcome.problems.map(blame) };
}

function builtIn(settings: ChemistrySettings, path: Path): Outcome {
  const { scheme, steps, thermo, transport, phase } = settings;
  const unused = Object.entries({ thermo, transport, phase }).filter(([, value]) => value);
  const outcome = remembered([scheme, steps, path], () => ({
    mechanism: builtInMechanism(settings, path),
    warnings: [],
  }));
  if (!outcome.mechanism) return outcome;
  const problems = unused.map(([key, value = '']) =>
    warningAt(
      [...path, key],
      'chemistry/unused',
      `"${value}" is not used, because the built-in chemistry has its own data.`,
      'Choose a mechanism file too, or clear this.',
    ),
  );
  return { ...outcome, problems };
}

/** Reads a case's chemistry from a project's files, or takes the built-in one. */
export const chemistryIn =
  (files: CaseFiles): ChemistryReader =>
  (settings, path) => {
    const { mechanism, problems } = settings.mechanism
      ? fromFiles(files, settings, path)
      : builtIn(settings, path);
    if (!mechanism) throw new InputError(...problems);
    return { mechanism, warnings: problems };
  };
