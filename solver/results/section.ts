// A 2D mesh and its fields, as they are drawn.
import { faceOffsets, firstNodeOf, type CellBlock } from '../geometry/cell-block.ts';
import { addClosedFaces, wallFacesOf } from '../geometry/wall-faces.ts';
import { levelsOf } from '../simulation/records.ts';
import { cellFieldOf, describe } from './scenery/cell-fields.ts';
import { cellCountOf } from './section-cells.ts';
import type { Outline } from './solid/survey.ts';
import type { Solution } from './solution.ts';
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

function wallsOf(blocks: SectionBlock[], outlines: CellBlock[]): Uint32Array {
  const closed = new Set<number>();
  for (const outline of outlines) addClosedFaces(outline, 2, closed);
  const nodes = outlines.flatMap((outline, id) => {
    const offsets = faceOffsets(outline.cells, 2);
    return wallFacesOf(outline, 2, closed).flatMap(({ cell, side }) =>
      offsets[side].map((to) => blocks[id].firstNode + firstNodeOf(outline.cells, cell) + to),
    );
  });
  return new Uint32Array(nodes);
}

export function sectionOf(mesh: { shape: () => Outline }[], isAxisymmetric: boolean): Section {
  const blocks: SectionBlock[] = [];
  let [firstNode, firstCell] = [0, 0];
  const outlines = mesh.map(({ shape }, id): CellBlock => {
    const outline = shape();
    const { cells, nodes, isActive } = outline;
    const levels = levelsOf(outline).slice(0, 2);
    const level = Math.max(...levels);
    blocks.push({ id, level, levels, cells: [cells[0], cells[1]], firstNode, firstCell });
    firstNode += nodes.length / 2;
    firstCell += cells[0] * cells[1];
    return { cells, nodes: new Float32Array(nodes), isActive };
  });
  const nodes = new Float32Array(2 * firstNode);
  const isActive = outlines.at(0)?.isActive && new Uint8Array(firstCell);
  for (const block of blocks) {
    nodes.set(outlines[block.id].nodes, 2 * block.firstNode);
    isActive?.set(outlines[block.id].isActive ?? [], block.firstCell);
  }
  const walls = wallsOf(blocks, outlines);
  return { isAxisymmetric, box: boxOf(nodes), blocks, nodes, isActive, walls };
}

/** Throws an InputError for an unknown field. */
export function fieldOn(section: Section, solution: Solution, fieldName?: string): SectionField {
  const field = cellFieldOf(solution, fieldName);
  const values = new Float32Array(cellCountOf(section));
  for (const { id, firstCell } of section.blocks) values.set(field.inBlock(id), firstCell);
  section.isActive?.forEach((isActive, cell) => isActive || (values[cell] = NaN));
  return { ...describe(field), values, range: extentOf(values, 0, 1) };
}
