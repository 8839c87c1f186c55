// The case's nodes and the project's runs, as the lines of one tree.
import { counted } from '../../solver/case/display.ts';
import type { TreeNode } from '../../solver/case/forms.ts';
import type { Problem } from '../../solver/case/problem.ts';
import type { RunSummary } from '../../solver/results/solution.ts';
import type { StudyView } from '../../solver/studies/view.ts';
import { studyName } from '../../solver/studies/wording.ts';
import { runName } from '../run/status.ts';

export const RUNS_ID = '@runs';

export interface TreeRow {
  id: string;
  label: string;
  note?: string;
  parentId?: string;
  depth: number;
  hasChildren: boolean;
  /** Its own, and those of the nodes under it. */
  problems: Problem[];
  node?: TreeNode;
  run?: RunSummary;
  studyId?: number;
}

const problemsUnder = (node: TreeNode): Problem[] => [
  ...node.problems,
  ...node.children.flatMap(problemsUnder),
];

export function caseRows(nodes: TreeNode[], parentId?: string, depth = 0): TreeRow[] {
  return nodes.flatMap((node) => {
    const { id, label, note, children } = node;
    const [hasChildren, problems] = [children.length > 0, problemsUnder(node)];
    return [
      { id, label, note, parentId, depth, hasChildren, problems, node },
      ...caseRows(children, id, depth + 1),
    ];
  });
}

const runRow = (run: RunSummary, parentId: string, depth: number): TreeRow => ({
  id: `${RUNS_ID}/${run.id}`,
  label: runName(run),
  note: run.status,
  parentId,
  depth,
  hasChildren: false,
  problems: run.problems,
  run,
});

/** A study is one row, with its runs under it. */
export function runRows(runs: RunSummary[], studies: StudyView[]): TreeRow[] {
  const loose = new Map(runs.map((run) => [run.id, run]));
  const studyRows = studies.flatMap((study): TreeRow[] => {
    const id = `${RUNS_ID}/study-${study.id}`;
    const own = study.rows.flatMap(({ runId = NaN }) => loose.get(runId) ?? []);
    for (const run of own) loose.delete(run.id);
    const note = study.status === 'finished' ? counted(own.length, 'run') : study.status;
    const place = { id, parentId: RUNS_ID, depth: 1, hasChildren: own.length > 0 };
    return [
      { ...place, label: studyName(study), note, problems: [], studyId: study.id },
      ...own.map((run) => runRow(run, id, 2)),
    ];
  });
  const rows = [...[...loose.values()].map((run) => runRow(run, RUNS_ID, 1)), ...studyRows];
  const hasChildren = rows.length > 0;
  const note = hasChildren ? undefined : 'none yet';
  return [{ id: RUNS_ID, label: 'Runs', note, depth: 0, hasChildren, problems: [] }, ...rows];
}
