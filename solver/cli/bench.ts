import { benchmarks, type BenchResult } from '../bench/benchmarks.ts';
import { timeForwardStep } from '../bench/openfoam.ts';
import { formatNumber } from '../case/display.ts';
import { suggestName } from '../case/problem.ts';
import { badOption, EXIT, print, say, table, type JsonOption } from './output.ts';

function asText({ name, measurements, targets, note }: BenchResult & { name: string }): string {
  const figures = Object.entries(measurements).flatMap(([key, value]) =>
    value === undefined ? [] : [[key, formatNumber(value)]],
  );
  const verdicts = targets.map(({ name: label, measured, atLeast, atMost, pass }) => [
    pass === null ? 'not measured' : pass ? 'met' : 'MISSED',
    label,
    formatNumber(measured ?? NaN, 3),
    atLeast === undefined ? `at most ${atMost}` : `at least ${atLeast}`,
  ]);
  return [name, table(figures, '  '), table(verdicts, '  '), ...(note ? [`  ${note}`] : [])].join(
    '\n',
  );
}

export async function bench(names: string[], options: JsonOption): Promise<number> {
  const known = Object.keys(benchmarks);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw badOption('bench', `There is no benchmark "${unknown}".`, suggestName(unknown, known));
  let peerRun: ReturnType<typeof timeForwardStep> | undefined;
  const peer = () => (peerRun ??= timeForwardStep());
  const results: (BenchResult & { name: string })[] = [];
  for (const name of names.length > 0 ? names : known) {
    say(`Timing ${name}…`);
    results.push({ name, ...(await benchmarks[name](peer)) });
  }
  print(options, results, () => results.map(asText).join('\n\n'));
  return results.some(({ targets }) => targets.some(({ pass }) => pass === false))
    ? EXIT.failure
    : EXIT.success;
}
