import type { SKRSContext2D } from '@napi-rs/canvas';
import { cssColour, levelColour } from '../colours.ts';
import { meshLines } from '../section-cells.ts';
import type { Section, SectionBlock } from '../views.ts';

/** The nodes of a mesh line that runs along one of a block's directions. */
export function meshLine({ cells, firstNode }: SectionBlock, along: number, line: number) {
  const strides = [1, cells[0] + 1];
  const first = firstNode + line * strides[1 - along];
  return Array.from({ length: cells[along] + 1 }, (_, step) => first + step * strides[along]);
}

/** Leaves out nodes within this of the line through their neighbours. */
const STRAIGHT = 0.02;

function trace(context: SKRSContext2D, places: Float64Array, nodes: number[]) {
  const [first, last] = [2 * nodes[0], 2 * nodes[nodes.length - 1]];
  const [dx, dy] = [places[last] - places[first], places[last + 1] - places[first + 1]];
  const offset = (at: number) =>
    Math.abs((places[at] - places[first]) * dy - (places[at + 1] - places[first + 1]) * dx);
  const tolerance = STRAIGHT * Math.hypot(dx, dy);
  const isStraight = nodes.every((node) => offset(2 * node) < tolerance);
  context.moveTo(places[first], places[first + 1]);
  for (const node of nodes.slice(isStraight ? -1 : 1)) {
    context.lineTo(places[2 * node], places[2 * node + 1]);
  }
}

/** The mean distance between the mesh lines along a direction. */
function spacingOf(block: SectionBlock, places: Float64Array, along: number) {
  const crossing = meshLine(block, 1 - along, block.cells[along] >> 1);
  const [first, last] = [2 * crossing[0], 2 * crossing[crossing.length - 1]];
  const length = Math.hypot(places[last] - places[first], places[last + 1] - places[first + 1]);
  return length / block.cells[1 - along];
}

/** Lines get lighter as they get closer, so that the colours show through a fine mesh. */
export const edgeColour = (spacing: number) =>
  `rgba(15, 23, 42, ${Math.min(0.6, 0.24 * spacing).toFixed(3)})`;

export function drawCellEdges(context: SKRSContext2D, section: Section, places: Float64Array) {
  context.lineWidth = 0.5;
  for (const block of section.blocks) {
    for (const along of [0, 1]) {
      context.strokeStyle = edgeColour(spacingOf(block, places, along));
      context.beginPath();
      for (const line of meshLines(section, block, along, 'cells')) trace(context, places, line);
      context.stroke();
    }
  }
}

/** On a pale casing, since a level's colour may be the field's too. The finest lie on top. */
export function drawBlockOutlines(context: SKRSContext2D, section: Section, places: Float64Array) {
  context.lineCap = 'square';
  const ordered = section.blocks.toSorted((a, b) => a.level - b.level);
  for (const isCasing of [true, false]) {
    for (const block of ordered) {
      const size = Math.min(...[0, 1].map((a) => spacingOf(block, places, a) * block.cells[1 - a]));
      const weight = Math.min(1.1, Math.max(0.4, size / 14));
      context.lineWidth = isCasing ? 1.8 * weight : weight;
      context.strokeStyle = isCasing ? '#ffffff70' : cssColour(levelColour(block.level));
      context.beginPath();
      for (const along of [0, 1]) {
        for (const line of meshLines(section, block, along, 'outlines'))
          trace(context, places, line);
      }
      context.stroke();
    }
  }
}

/** A plate may be thinner than a pixel, and would otherwise not show. */
export function drawWalls(context: SKRSContext2D, { walls }: Section, places: Float64Array) {
  context.beginPath();
  for (let at = 0; at < walls.length; at += 2) trace(context, places, [walls[at], walls[at + 1]]);
  context.stroke();
}
