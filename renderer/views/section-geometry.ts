// A section's cells and lines, as the arrays that vtk.js draws. Each lists a count, then the nodes.
import { levelColour } from '../../solver/results/colours.ts';
import type { Section, SectionBlock } from '../../solver/results/views.ts';

export interface Lines {
  cells: Uint32Array;
  /** Red, green and blue of each line, by the level of its block. */
  colours: Uint8Array;
}

export const nodeIndex = ({ firstNode, cells }: SectionBlock, i: number, j: number) =>
  firstNode + i + (cells[0] + 1) * j;

export const cellCountOf = ({ blocks }: Section) =>
  blocks.reduce((sum, { cells }) => sum + cells[0] * cells[1], 0);

export function pointsOf({ nodes }: Section): Float32Array {
  const points = new Float32Array(1.5 * nodes.length);
  for (let node = 0; 2 * node < nodes.length; node++) {
    points[3 * node] = nodes[2 * node];
    points[3 * node + 1] = nodes[2 * node + 1];
  }
  return points;
}

export const cornersOf = (block: SectionBlock, i: number, j: number) => [
  nodeIndex(block, i, j),
  nodeIndex(block, i + 1, j),
  nodeIndex(block, i + 1, j + 1),
  nodeIndex(block, i, j + 1),
];

/** In the order of a field's values. */
export function quadsOf(section: Section): Uint32Array {
  const quads = new Uint32Array(5 * cellCountOf(section)).fill(4);
  for (const block of section.blocks) {
    for (let j = 0, cell = block.firstCell; j < block.cells[1]; j++) {
      for (let i = 0; i < block.cells[0]; i++) quads.set(cornersOf(block, i, j), 5 * cell++ + 1);
    }
  }
  return quads;
}

/** Finer blocks come last, so their lines lie on top where two levels meet. */
export function linesOf({ blocks }: Section, which: 'cells' | 'outlines'): Lines {
  const cells: number[] = [];
  const colours: number[] = [];
  for (const block of blocks.toSorted((a, b) => a.level - b.level)) {
    for (const along of [0, 1]) {
      const [length, breadth] = [block.cells[along], block.cells[1 - along]];
      for (let line = 0; line <= breadth; line += which === 'cells' ? 1 : breadth) {
        cells.push(length + 1);
        for (let n = 0; n <= length; n++) {
          cells.push(along === 0 ? nodeIndex(block, n, line) : nodeIndex(block, line, n));
        }
        colours.push(...levelColour(block.level));
      }
    }
  }
  return { cells: Uint32Array.from(cells), colours: Uint8Array.from(colours) };
}

/** Over the blocks, each judged by its first cell. */
export function medianCellArea({ blocks, nodes }: Section): number {
  const areas = blocks.map((block) => {
    const [a, b, c, d] = cornersOf(block, 0, 0).map((node) => nodes.subarray(2 * node));
    return Math.abs((c[0] - a[0]) * (d[1] - b[1]) - (c[1] - a[1]) * (d[0] - b[0])) / 2;
  });
  return areas.sort((a, b) => a - b)[areas.length >> 1];
}
