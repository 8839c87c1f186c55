import { BenchRun, type BenchResult, type MeasuredRun } from '../bench/bench-run.ts';
import { benchmarks } from '../bench/benchmarks.ts';
import { formatCount, formatNumber } from '../case/display.ts';
import { suggestName } from '../case/problem.ts';
import { badOption, EXIT, print, say, table, type JsonOption } from './output.ts';

const HEADINGS = [
  'Settings',
  'Back end',
  'Threads',
  'Cells',
  'Steps',
  'Seconds',
  'Solving',
  'M cell-steps/s',
  'Bytes/cell',
];

const rowOf = (run: MeasuredRun) => [
  run.settings.join(' ') || 'defaults',
  run.backend,
  ...[run.threads, run.cells, run.steps].map(formatCount),
  ...[run.seconds, run.solveSeconds, run.cellStepsPerSecond / 1e6].map((value) =>
    formatNumber(value, 3),
  ),
  run.bytesPerCell === undefined ? '' : formatCount(Math.round(run.bytesPerCell)),
];

function asText({
  name,
  runs,
  measurements,
  targets,
  note,
}: BenchResult & { name: string }): string {
  const figures = Object.entries(measurements).flatMap(([key, value]) =>
    value === undefined ? [] : [[key, formatNumber(value)]],
  );
  const verdicts = targets.map(({ name: label, measured, atLeast, atMost, pass }) => [
    pass === null ? 'not measured' : pass ? 'met' : 'MISSED',
    label,
    formatNumber(measured ?? NaN, 3),
    atLeast === undefined ? `at most ${atMost}` : `at least ${atLeast}`,
  ]);
  const tables = [[HEADINGS, ...runs.map(rowOf)], figures, verdicts].filter(
    (rows) => rows.length > 0,
  );
  return [name, ...tables.map((rows) => table(rows, '  ')), ...(note ? [`  ${note}`] : [])].join(
    '\n',
  );
}

export async function bench(
  names: string[],
  options: JsonOption & { rounds: number },
): Promise<number> {
  const known = Object.keys(benchmarks);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw badOption('bench', `There is no benchmark "${unknown}".`, suggestName(unknown, known));
  const run = new BenchRun(options.rounds);
  const results: (BenchResult & { name: string })[] = [];
  for (const name of names.length > 0 ? names : known) {
    say(`Timing ${name}…`);
    results.push({ name, ...(await benchmarks[name](run)) });
  }
  print(options, results, () => results.map(asText).join('\n\n'));
  return results.some(({ targets }) => targets.some(({ pass }) => pass === false))
    ? EXIT.failure
    : EXIT.success;
}
