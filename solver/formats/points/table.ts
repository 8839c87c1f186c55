// Parts a list into what stands above its numbers, its rows, and what stands below them.
import { numberIn, splitLine, type NumberCell } from './cells.ts';
import type { Column } from './columns.ts';
import type { Findings, Line } from './lines.ts';

export interface Row {
  line: Line;
  cells: string[];
  numbers: (NumberCell | undefined)[];
}

export interface Table {
  /** Comments among them. */
  preamble: Row[];
  rows: Row[];
  footer: Row[];
  /** Those that hold a number in most rows. */
  columns: Column[];
}

export const countNumbers = ({ numbers }: Row) => numbers.filter(Boolean).length;

const LIST_POINTS = 'List x and the radius of one point on each line, such as 0.05, 0.012.';

export function tableOf(lines: Line[], separator: string, findings: Findings): Table {
  const all = lines.map((line): Row => {
    const cells = splitLine(line.text, separator);
    return { line, cells, numbers: cells.map(numberIn) };
  });
  const candidates = all.filter((row) => !row.line.isComment && countNumbers(row) >= 2);
  const counts: number[] = [];
  for (const { numbers } of candidates) {
    numbers.forEach(
      (number, index) => (counts[index] = (counts.at(index) ?? 0) + (number ? 1 : 0)),
    );
  }
  const indices = counts.flatMap((count, index) => (2 * count > candidates.length ? [index] : []));
  const isPoint = ({ line, numbers }: Row) =>
    !line.isComment && indices.slice(0, 2).every((index) => numbers[index]);
  const [first, last] = [all.findIndex(isPoint), all.findLastIndex(isPoint)];
  if (indices.length < 2 || first < 0) {
    const message =
      lines.length > 0 ? 'The file has no rows of two numbers.' : 'The file is empty.';
    throw findings.error(undefined, 'no-points', message, LIST_POINTS);
  }
  const isContent = ({ line }: Row) => !line.isComment;
  const rows = all.slice(first, last + 1).filter(isContent);
  return {
    preamble: all.slice(0, first),
    rows,
    footer: all.slice(last + 1).filter(isContent),
    columns: indices.map((index) => ({
      index,
      values: rows.flatMap(({ numbers }) => numbers[index]?.value ?? []),
    })),
  };
}
