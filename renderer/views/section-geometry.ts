// A section's cells and lines, as the arrays that vtk.js draws. Each lists a count, then the nodes.
import { levelColour, mix } from '../../solver/results/colours.ts';
import { cellCountOf, meshLines } from '../../solver/results/section-cells.ts';
import type { Section, SectionBlock } from '../../solver/results/views.ts';

export interface Lines {
  cells: Uint32Array;
  /** Red, green and blue of each line, by the level of its block. */
  colours: Uint8Array;
}

export const nodeIndex = ({ firstNode, cells }: SectionBlock, i: number, j: number) =>
  firstNode + i + (cells[0] + 1) * j;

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

/** The active or the inactive cells, or groups of them, and the place of each among a field's values. */
export function quadsOf(section: Section, areActive = true, strides?: number[]) {
  const quads = new Uint32Array(5 * cellCountOf(section));
  const owners = new Uint32Array(cellCountOf(section));
  let count = 0;
  section.blocks.forEach((block, index) => {
    const [[columns, rows], stride] = [block.cells, strides?.[index] ?? 1];
    for (let j = 0; j < rows; j += stride) {
      for (let i = 0; i < columns; i += stride) {
        const [right, top] = [Math.min(i + stride, columns), Math.min(j + stride, rows)];
        const cell = block.firstCell + ((i + right) >> 1) + columns * ((j + top) >> 1);
        if ((section.isActive?.[cell] !== 0) !== areActive) continue;
        quads.set(
          [
            4,
            nodeIndex(block, i, j),
            nodeIndex(block, right, j),
            nodeIndex(block, right, top),
            nodeIndex(block, i, top),
          ],
          5 * count,
        );
        owners[count++] = cell;
      }
    }
  });
  return { cells: quads.slice(0, 5 * count), owners: owners.slice(0, count) };
}

/** Finer blocks come last, so their lines lie on top where two levels meet. */
export function linesOf(
  section: Section,
  which: 'cells' | 'outlines',
  muting = 0,
  strides?: number[],
): Lines {
  const cells: number[] = [];
  const colours: number[] = [];
  for (const block of section.blocks.toSorted((a, b) => a.level - b.level)) {
    const colour = mix(levelColour(block.level), levelColour(0), muting);
    // The edges of cells that are drawn in groups could not be told apart.
    const drawn = (strides?.[block.id] ?? 1) > 1 ? 'outlines' : which;
    for (const nodes of [0, 1].flatMap((along) => meshLines(section, block, along, drawn))) {
      cells.push(nodes.length, ...nodes);
      colours.push(...colour);
    }
  }
  return { cells: Uint32Array.from(cells), colours: Uint8Array.from(colours) };
}

export const wallsOf = ({ walls }: Section) =>
  Uint32Array.from({ length: 1.5 * walls.length }, (_, at) =>
    at % 3 === 0 ? 2 : walls[at - 1 - Math.floor(at / 3)],
  );

/** Over the blocks, each judged by its first cell. */
export function medianCellArea({ blocks, nodes }: Section): number {
  const areas = blocks.map((block) => {
    const [a, b, c, d] = cornersOf(block, 0, 0).map((node) => nodes.subarray(2 * node));
    return Math.abs((c[0] - a[0]) * (d[1] - b[1]) - (c[1] - a[1]) * (d[0] - b[0])) / 2;
  });
  return areas.sort((a, b) => a - b)[areas.length >> 1];
}
