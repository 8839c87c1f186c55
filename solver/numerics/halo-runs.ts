// Most ghosts lie in rows, as do the cells that they copy, and those rows can be swept as vectors.

/** Rows of `length` slots, each `stride` after the last, in both the source and the ghosts. */
export interface Run {
  from: number;
  to: number;
  length: number;
  rows: number;
  stride: number;
}

const SHORTEST_ROW = 4;

/** Splits a list of source and ghost slots into runs, and the pairs that are in none. */
export function findRuns(pairs: number[]): { runs: Run[]; singles: number[] } {
  const runs: Run[] = [];
  const singles: number[] = [];
  for (let at = 0; at < pairs.length;) {
    const [from, to] = [pairs[at], pairs[at + 1]];
    let length = 1;
    while (pairs[at + 2 * length] === from + length && pairs[at + 2 * length + 1] === to + length)
      length++;
    // A sweep's rows have an even length.
    length = length < SHORTEST_ROW ? 1 : length & ~1;
    at += 2 * length;
    const last = runs.at(-1);
    const isAlike =
      last?.length === length && to - last.to === from - last.from && from > last.from;
    if (length === 1) singles.push(from, to);
    else if (isAlike && last.rows === 1) Object.assign(last, { rows: 2, stride: from - last.from });
    else if (isAlike && from === last.from + last.rows * last.stride) last.rows++;
    else runs.push({ from, to, length, rows: 1, stride: 0 });
  }
  return { runs, singles };
}
