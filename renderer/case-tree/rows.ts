// The case's nodes and the project's runs, as the lines of one tree.
import type { TreeNode } from '../../solver/case/forms.ts';
import type { Problem } from '../../solver/case/problem.ts';
import type { RunSummary } from '../../solver/results/solution.ts';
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

export const runRows = (runs: RunSummary[]): TreeRow[] => [
  {
    id: RUNS_ID,
    label: 'Runs',
    note: runs.length > 0 ? undefined : 'none yet',
    depth: 0,
    hasChildren: runs.length > 0,
    problems: [],
  },
  ...runs.map((run) => ({
    id: `${RUNS_ID}/${run.id}`,
    label: runName(run),
    note: run.status,
    parentId: RUNS_ID,
    depth: 1,
    hasChildren: false,
    problems: run.problems,
    run,
  })),
];
