// plenum probe
import { formatPoint, formatQuantity, type UnitSystem } from '../case/display.ts';
import { Project } from '../project/project.ts';
import { probeAt } from '../results/probe.ts';
import type { StoredRun } from '../results/solution.ts';
import { badOption, EXIT, print, table, type JsonOption } from './output.ts';
import { readPoint } from './values.ts';
import { currentRun } from './writing.ts';

interface RunChoice extends JsonOption {
  run?: number;
  snapshot?: number;
  units?: UnitSystem;
}

async function withRun(path: string, { run }: RunChoice, use: (run: StoredRun) => unknown) {
  const project = Project.open(path);
  try {
    project.holdStill();
    await use(currentRun(project, run));
    return EXIT.success;
  } finally {
    project.close();
  }
}

export const probe = (path: string, options: RunChoice & { at: string }) =>
  withRun(path, options, (run) => {
    const solution = run.solution(options.snapshot);
    const point = readPoint('--at', options.at, solution.dimensions);
    const reading = probeAt(solution, point);
    if (!reading) {
      const { min, max } = run.prepared.box;
      const remedy = `Choose a point in the flow, which lies between ${formatPoint(min)} and ${formatPoint(max)}.`;
      const where = run.prepared.region.barriers
        ? 'inside a body, or outside the walls'
        : 'outside the mesh';
      throw badOption('--at', `${formatPoint(point)} is ${where}.`, remedy);
    }
    print(options, reading, () => {
      const rows = solution.fields.map(({ name, label, kind }) => [
        label,
        formatQuantity(reading.fields[name], kind, options.units, 6),
      ]);
      return `Cell at ${formatPoint(reading.centroid)}, block ${reading.block}, level ${reading.level}\n${table(rows, '  ')}`;
    });
  });
