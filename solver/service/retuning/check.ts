// Whether a run can go on with an edited case. That is judged by what the edits lead to, so a
// parameter counts as whatever uses it, and a model's new settings need no mention here.
import { withValueAt } from '../../case/edit.ts';
import { scopeOf, type CaseDocument } from '../../case/parameters.ts';
import { attempted, errorAt, InputError } from '../../case/problem.ts';
import { Scope } from '../../case/scope.ts';
import { memberOf, valueAt } from '../../case/shape.ts';
import type { Physics } from '../../physics/model.ts';
import { modelOf } from '../../physics/registry.ts';
import type { SettingChange } from '../../results/solution.ts';
import { periodicPartners } from '../../simulation/case-checks.ts';
import type { CaseFiles } from '../../simulation/case-region.ts';
import { chemistryIn } from '../../simulation/file-chemistry.ts';
import { tablesIn } from '../../simulation/file-tables.ts';
import { editsBetween, type Edit } from './edits.ts';
import { areSameSettings } from './same-settings.ts';

interface Fixture {
  /** The parts of the case that it is mostly set in. */
  parts: string[];
  of: (physics: Physics, dimensions: number) => unknown;
  message: string;
}

/** What a run keeps from its start to its end. */
const FIXTURES: Fixture[] = [
  {
    parts: ['geometry', 'sketch', 'thirdDimension'],
    of: ({ settings }) => [settings.geometry, settings.sketch, settings.thirdDimension],
    message: 'A run cannot change its geometry, its base cells or the names of its boundaries.',
  },
  {
    parts: ['mesh'],
    of: ({ settings }) => settings.mesh,
    message: 'A run cannot change the settings of its mesh.',
  },
  {
    parts: ['boundaries'],
    of: ({ settings }) => Object.fromEntries(periodicPartners(settings, {})),
    message: 'A run cannot change which boundaries are periodic.',
  },
  {
    parts: ['physics'],
    of: ({ equations, variables }, dimensions) => [equations(dimensions), variables(dimensions)],
    message: 'A run cannot change which equations it solves.',
  },
  {
    parts: ['run'],
    of: ({ settings }) => settings.run.kind,
    message: 'A run cannot change between steady and unsteady.',
  },
];

const MOST_NAMED = 6;

function refusal(edits: Edit[], message: string) {
  const labels = [...new Set(edits.map(({ changes }) => changes[0].label))];
  const more = labels.length > MOST_NAMED ? ` and ${labels.length - MOST_NAMED} more` : '';
  const remedy = `Undo ${labels.length > 1 ? 'these edits' : 'this edit'}, or stop and start a new run.`;
  const place = labels.slice(0, MOST_NAMED).join(', ') + more;
  return { ...errorAt(place, 'run/cannot-apply', message, remedy), path: edits.at(0)?.path };
}

/** The settings that change. Throws an InputError that names the edits which a run cannot take. */
export function checkRetuning(
  running: CaseDocument,
  edited: CaseDocument,
  files: CaseFiles,
  dimensions: number,
): SettingChange[] {
  const read = (document: CaseDocument) =>
    modelOf(document).read(document, scopeOf(document, new Scope(), tablesIn(files)), {
      chemistry: chemistryIn(files),
    });
  const [before, after] = [read(running), read(edited)];
  const edits = editsBetween(running, edited, files).map((edit) => ({
    ...edit,
    // Missing for one that needs another, such as a formula of a new parameter.
    alone: attempted(() => read(withValueAt(running, edit.path, valueAt(edited, edit.path)))),
  }));
  if (edits.length === 0) {
    const message = 'The run has these settings already.';
    throw new InputError(errorAt('', 'run/nothing-to-apply', message, 'Change a setting first.'));
  }

  const problems = FIXTURES.flatMap(({ parts, of, message }) => {
    const breaks = (physics: Physics) =>
      !areSameSettings(of(before, dimensions), of(physics, dimensions));
    if (!breaks(after)) return [];
    const blamed = edits.filter(({ alone, path }) =>
      alone ? breaks(alone) : parts.includes(String(path[0])),
    );
    return [refusal(blamed.length > 0 ? blamed : edits, message)];
  });

  // Such an edit would do nothing, and the run's record would tell of a start that it never had.
  const setsOnlyTheStart = ({ settings }: Physics) =>
    Object.keys(settings)
      .filter((part) => !['parameters', 'definitions', 'tables'].includes(part))
      .filter((part) => !areSameSettings(memberOf(before.settings, part), memberOf(settings, part)))
      .join() === 'initial';
  const late = edits.filter(({ alone }) => alone && setsOnlyTheStart(alone));
  if (late.length > 0) problems.push(refusal(late, 'The run has left its initial state behind.'));

  if (problems.length > 0) throw new InputError(...problems);
  return edits.flatMap(({ changes }) => changes);
}
