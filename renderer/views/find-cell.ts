import type { Section, SectionBlock } from '../../solver/results/views.ts';
import type { Point } from './camera.ts';
import { cornersOf, nodeIndex } from './section-geometry.ts';

/** By the number of edges that a ray along x crosses. */
function encloses(nodes: Float32Array, polygon: number[], [x, y]: Point): boolean {
  let isInside = false;
  polygon.forEach((node, index) => {
    const next = polygon[(index + 1) % polygon.length];
    const [ax, ay, bx, by] = [
      nodes[2 * node],
      nodes[2 * node + 1],
      nodes[2 * next],
      nodes[2 * next + 1],
    ];
    if (ay > y !== by > y && x < ax + ((y - ay) * (bx - ax)) / (by - ay)) isInside = !isInside;
  });
  return isInside;
}

function outlineOf(block: SectionBlock): number[] {
  const [columns, rows] = block.cells;
  const side = (length: number, node: (n: number) => number) =>
    Array.from({ length }, (_, n) => node(n));
  return [
    ...side(columns, (n) => nodeIndex(block, n, 0)),
    ...side(rows, (n) => nodeIndex(block, columns, n)),
    ...side(columns, (n) => nodeIndex(block, columns - n, rows)),
    ...side(rows, (n) => nodeIndex(block, 0, rows - n)),
  ];
}

/** The active cell at a point, as an index into a field's values, and its block. */
export function findCell({ blocks, nodes, isActive }: Section, point: Point) {
  for (const block of blocks.filter((candidate) => encloses(nodes, outlineOf(candidate), point))) {
    for (let j = 0, cell = block.firstCell; j < block.cells[1]; j++) {
      for (let i = 0; i < block.cells[0]; i++, cell++) {
        if (isActive?.[cell] !== 0 && encloses(nodes, cornersOf(block, i, j), point))
          return { block, cell };
      }
    }
  }
  return undefined;
}
