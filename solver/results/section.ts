// A 2D mesh and its fields, as they are drawn.
import { levelsOf } from '../simulation/records.ts';
import type { Outline } from './solid/survey.ts';
import { fieldNamed, valueInCell, type Solution } from './solution.ts';
import type { Section, SectionBlock, SectionField } from './views.ts';

export function extentOf(
  values: ArrayLike<number>,
  first: number,
  stride: number,
): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (let index = first; index < values.length; index += stride) {
    if (values[index] < low) low = values[index];
    if (values[index] > high) high = values[index];
  }
  return [low, high];
}

export function boxOf(nodes: Float32Array): Section['box'] {
  const [x, y] = [extentOf(nodes, 0, 2), extentOf(nodes, 1, 2)];
  return { min: [x[0], y[0]], max: [x[1], y[1]] };
}

export function sectionOf(outlines: (() => Outline)[], isAxisymmetric: boolean) {
  const blocks: SectionBlock[] = [];
  let [firstNode, firstCell] = [0, 0];
  const coordinates = outlines.map((load, id) => {
    const outline = load();
    const [columns, rows] = outline.cells;
    const levels = levelsOf(outline).slice(0, 2);
    const level = Math.max(...levels);
    blocks.push({ id, level, levels, cells: [columns, rows], firstNode, firstCell });
    firstNode += outline.nodes.length / 2;
    firstCell += columns * rows;
    return new Float32Array(outline.nodes);
  });
  const nodes = new Float32Array(2 * firstNode);
  for (const block of blocks) nodes.set(coordinates[block.id], 2 * block.firstNode);
  const section: Section = { isAxisymmetric, box: boxOf(nodes), blocks, nodes };
  return { section, cellCount: firstCell };
}

/** Throws an InputError for an unknown field. */
export function viewOf(solution: Solution, fieldName?: string) {
  const derived = fieldNamed(solution, fieldName);
  const outlines = solution.blocks.map(({ shape }) => shape);
  const { section, cellCount } = sectionOf(outlines, solution.isAxisymmetric);
  const values = new Float32Array(cellCount);
  for (const { id, cells, firstCell } of section.blocks) {
    const arrays = solution.blocks[id].values();
    for (let cell = 0; cell < cells[0] * cells[1]; cell++)
      values[firstCell + cell] = valueInCell(derived, arrays, cell);
  }
  const { name, label, kind } = derived;
  const field: SectionField = { name, label, kind, values, range: extentOf(values, 0, 1) };
  return { section, field };
}
