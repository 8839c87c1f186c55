// How soon one field of a large result is ready to show, and how much of the project that reads.
import { join } from 'node:path';
import { Project } from '../project/project.ts';
import { readRun } from '../project/run-reader.ts';
import { viewOf } from '../results/section-view.ts';
import { solidViewOf } from '../results/solid/view.ts';
import { entryPoint } from '../runtime/installation.ts';
import { encodeMessage } from '../service/wire.ts';
import { target, type Benchmark } from './bench-run.ts';
import { inScratchFolder, timed } from './timing.ts';

const FIELD = 'pressure';
const ROUNDS = 5;

/** Along a side, for 0.1 and 1 million cells. */
const SIDES = { 2: [320, 1012], 3: [48, 104] };

/** A blast, a few steps after its start. */
async function largeResult(folder: string, dimensions: number, cells: number) {
  const path = join(folder, `blast-${dimensions}-${cells}.plenum`);
  const settings = { dimensions, cells, levels: 0, endTime: 0.5 / cells };
  const options = Object.entries(settings).map(([name, value]) => `--set=${name}=${value}`);
  await timed(process.execPath, [entryPoint('cli'), 'run', 'blast', `--out=${path}`, ...options]);
  return path;
}

/** From opening the project to the message for the window. */
function showOnce(path: string) {
  const start = performance.now();
  const project = Project.open(path);
  const column = project.column.bind(project);
  const variables = new Set<unknown>();
  let bytes = 0;
  project.column = <Value>(sql: string, ...values: unknown[]) => {
    const found = column<Value>(sql, ...values);
    if (sql.includes('snapshot_values')) variables.add(values.at(-1));
    for (const value of found) if (value instanceof Uint8Array) bytes += value.length;
    return found;
  };
  try {
    const run = readRun(project);
    const solution = run.solution();
    encodeMessage(
      solution.dimensions === 2
        ? viewOf(solution, FIELD)
        : solidViewOf(solution, { field: FIELD }, true),
    );
    return {
      seconds: (performance.now() - start) / 1000,
      cells: run.summary.cells,
      bytes,
      variables: variables.size,
    };
  } finally {
    project.close();
  }
}

const viewBenchmark =
  (dimensions: 2 | 3): Benchmark =>
  () =>
    inScratchFolder(async (folder) => {
      const paths = [];
      for (const cells of SIDES[dimensions])
        paths.push(await largeResult(folder, dimensions, cells));
      const [small, large] = paths.map(
        (path) =>
          Array.from({ length: ROUNDS }, () => showOnce(path)).sort(
            (a, b) => a.seconds - b.seconds,
          )[0],
      );
      const growth = (10 * (large.seconds / small.seconds)) / (large.cells / small.cells);
      return {
        runs: [],
        measurements: {
          cells: large.cells,
          seconds: large.seconds,
          smallSeconds: small.seconds,
          bytesRead: large.bytes,
        },
        targets: [
          target('Stored variables that showing one reads', large.variables, { atMost: 1 }),
          target('Time to show a field, for ten times the cells', growth, { atMost: 12 }),
        ],
      };
    });

export const viewBenchmarks = { view: viewBenchmark(2), 'view-3d': viewBenchmark(3) };
