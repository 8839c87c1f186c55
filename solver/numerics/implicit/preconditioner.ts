// Restricted additive Schwarz (Cai and Sarkis 1999), with a block ILU(k) of the first-order Jacobian
// in each subdomain: A ≈ (L + D)·(I + U). Both the factorisation and the solution are written out as scripts.
import { Script } from '../../runtime/algebra/algebra.ts';
import { fillPattern } from './fill-pattern.ts';
import type { Level } from './level.ts';
import { incidenceOf, type Incidence } from './network.ts';
import { subdomainsOf, type Subdomain } from './subdomains.ts';

export interface Preconditioner {
  /** For after the level was linearised. */
  factor: () => void;
  /** From the level's residual to its step. */
  solve: () => void;
}

/** Adds the Jacobian's row of a node to blocks. `blockAt` is undefined for a node that is left out. */
function assembler({ blocks, algebra, network }: Level, { starts, ends, others }: Incidence) {
  const { blockLength: length } = algebra;
  const rimsOf = Map.groupBy(network.rims.keys(), (rim) => network.rims[rim].node);
  return (
    script: Script,
    node: number,
    diagonal: number,
    blockAt: (node: number) => number | undefined,
  ) => {
    script.add('add', diagonal, blocks.nodes + node * length, length);
    for (const rim of rimsOf.get(node) ?? [])
      script.add('add', diagonal, blocks.rims + rim * length, length);
    for (let at = starts[node]; at < starts[node + 1]; at++) {
      // The flux leaves the first node of a link and enters the second.
      const sign = ends[at] & 1 ? 'subtract' : 'add';
      const beside = blockAt(others[at]);
      script.add(sign, diagonal, blocks.links + ends[at] * length, length);
      if (beside !== undefined)
        script.add(sign, beside, blocks.links + (ends[at] ^ 1) * length, length);
    }
  };
}

function fromScripts(
  { algebra }: Level,
  scripts: { factor: number; solve: number }[],
): Preconditioner {
  const factor = algebra.listTasks(scripts.map((script) => script.factor));
  const solve = algebra.listTasks(scripts.map((script) => script.solve));
  return {
    factor: () => factor('script'),
    solve: () => solve('script'),
  };
}

export function schwarz(level: Level, fill: number, overlap: number): Preconditioner {
  const { algebra, network } = level;
  const { width, blockLength } = algebra;
  const incidence = incidenceOf(network);
  const assemble = assembler(level, incidence);
  const rowOf = new Int32Array(network.cells.length).fill(-1);

  function scriptsOf({ nodes, own }: Subdomain) {
    const { starts, others } = incidence;
    nodes.forEach((node, row) => (rowOf[node] = row));
    const pattern = fillPattern(nodes.length, fill, (row) => {
      const columns: number[] = [];
      for (let at = starts[nodes[row]]; at < starts[nodes[row] + 1]; at++)
        if (rowOf[others[at]] >= 0) columns.push(rowOf[others[at]]);
      return columns;
    });
    // L and D lie apart from U, so that each sweep of a solution reads its half without gaps.
    const diagonals = pattern.map((columns, row) => columns.indexOf(row));
    let lower = algebra.take(blockLength * diagonals.reduce((sum, at) => sum + at + 1, 0));
    let upper = algebra.take(
      blockLength * pattern.reduce((sum, { length }, row) => sum + length - diagonals[row] - 1, 0),
    );
    const values = algebra.take(width * nodes.length);
    const uppers: number[] = [];
    const blockIn = new Int32Array(nodes.length).fill(-1);
    const [factor, solve] = [new Script(), new Script()];

    pattern.forEach((columns, row) => {
      const [before, after] = [diagonals[row], columns.length - diagonals[row] - 1];
      const diagonal = lower + before * blockLength;
      const value = values + row * width;
      columns.forEach((column, at) => {
        blockIn[column] =
          at <= before ? lower + at * blockLength : upper + (at - before - 1) * blockLength;
      });
      factor.add('clear', lower, (before + 1) * blockLength);
      if (after > 0) factor.add('clear', upper, after * blockLength);
      assemble(factor, nodes[row], diagonal, (node) =>
        rowOf[node] < 0 ? undefined : blockIn[rowOf[node]],
      );
      solve.add('copy', value, level.residual + nodes[row] * width);
      for (let at = 0; at < before; at++) {
        const pivot = columns[at];
        for (
          let n = diagonals[pivot] + 1, block = uppers[pivot];
          n < pattern[pivot].length;
          n++, block += blockLength
        ) {
          const target = blockIn[pattern[pivot][n]];
          if (target >= 0) factor.add('deductBlock', target, blockIn[pivot], block);
        }
        solve.add('deduct', value, blockIn[pivot], values + pivot * width);
      }
      factor.add('invert', diagonal);
      solve.add('product', value, diagonal, value);
      for (let n = 0; n < after; n++)
        factor.add('productBlock', upper + n * blockLength, diagonal, upper + n * blockLength);
      for (const column of columns) blockIn[column] = -1;
      uppers.push(upper);
      lower = diagonal + blockLength;
      upper += after * blockLength;
    });

    for (let row = nodes.length - 1; row >= 0; row--) {
      const value = values + row * width;
      for (let at = pattern[row].length - 1; at > diagonals[row]; at--) {
        const block = uppers[row] + (at - diagonals[row] - 1) * blockLength;
        solve.add('deduct', value, block, values + pattern[row][at] * width);
      }
      if (own.has(nodes[row])) solve.add('copy', level.step + nodes[row] * width, value);
      rowOf[nodes[row]] = -1;
    }
    return { factor: algebra.store(factor), solve: algebra.store(solve) };
  }

  return fromScripts(level, subdomainsOf(incidence, overlap).map(scriptsOf));
}

/** The nodes that a thread takes at a time. */
const PART = 1024;

function nodeByNode(
  level: Level,
  write: (node: number, scripts: { factor: Script; solve: Script }) => void,
) {
  const { algebra, network } = level;
  const count = network.cells.length;
  const parts = Array.from({ length: Math.ceil(count / PART) }, (_, part) => {
    const scripts = { factor: new Script(), solve: new Script() };
    for (let node = part * PART; node < Math.min((part + 1) * PART, count); node++)
      write(node, scripts);
    return { factor: algebra.store(scripts.factor), solve: algebra.store(scripts.solve) };
  });
  return fromScripts(level, parts);
}

/** The inverse of each node's own block (Pierce and Giles 1997; Gao 2008, eqs. 3.42 to 3.47). */
export function blockJacobi(level: Level): Preconditioner {
  const { algebra, network } = level;
  const { width, blockLength } = algebra;
  const assemble = assembler(level, incidenceOf(network));
  const inverses = algebra.take(network.cells.length * blockLength);
  return nodeByNode(level, (node, { factor, solve }) => {
    const block = inverses + node * blockLength;
    factor.add('clear', block, blockLength);
    assemble(factor, node, block, () => undefined);
    factor.add('invert', block);
    solve.add('product', level.step + node * width, block, level.residual + node * width);
  });
}

/** Takes the Jacobian times the level's step from its residual. `assemble` is for after it was linearised. */
export function jacobianProduct(level: Level) {
  const { algebra, network, vectors, blocks } = level;
  const { width, blockLength } = algebra;
  const incidence = incidenceOf(network);
  const { starts, ends, others } = incidence;
  const assemble = assembler(level, incidence);
  const diagonals = algebra.take(network.cells.length * blockLength);
  const negated = vectors.take(0);
  const { factor, solve } = nodeByNode(level, (node, scripts) => {
    const [diagonal, target] = [diagonals + node * blockLength, level.residual + node * width];
    scripts.factor.add('clear', diagonal, blockLength);
    assemble(scripts.factor, node, diagonal, () => undefined);
    scripts.solve.add('deduct', target, diagonal, level.step + node * width);
    for (let at = starts[node]; at < starts[node + 1]; at++) {
      const step = (ends[at] & 1 ? negated : level.step) + others[at] * width;
      scripts.solve.add('deduct', target, blocks.links + (ends[at] ^ 1) * blockLength, step);
    }
  });
  return {
    assemble: factor,
    deduct() {
      vectors.combine(negated, [level.step], [-1]);
      solve();
    },
  };
}
