/**
 * The blocks that ILU(k) keeps (Saad 2003, §10.3.3): for each row, its columns in rising order.
 * `neighbours` gives the columns in which the matrix itself has blocks.
 */
export function fillPattern(rows: number, fill: number, neighbours: (row: number) => number[]) {
  const pattern: number[][] = [];
  /** For each row, its columns right of the diagonal, each followed by its level. */
  const uppers: number[][] = [];
  const levels = new Int32Array(rows).fill(-1);
  for (let row = 0; row < rows; row++) {
    const columns: number[] = [];
    const keep = (column: number, level: number) => {
      if (levels[column] >= 0) {
        levels[column] = Math.min(levels[column], level);
        return;
      }
      levels[column] = level;
      let at = columns.length;
      for (; at > 0 && columns[at - 1] > column; at--) columns[at] = columns[at - 1];
      columns[at] = column;
    };
    keep(row, 0);
    for (const column of neighbours(row)) keep(column, 0);
    for (let at = 0; columns[at] < row; at++) {
      const upper = uppers[columns[at]];
      for (let n = 0; n < upper.length; n += 2) {
        const level = levels[columns[at]] + upper[n + 1] + 1;
        if (level <= fill) keep(upper[n], level);
      }
    }
    const upper: number[] = [];
    for (const column of columns) {
      if (column > row) upper.push(column, levels[column]);
      levels[column] = -1;
    }
    pattern.push(columns);
    uppers.push(upper);
  }
  return pattern;
}
