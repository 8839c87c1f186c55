// Cells are filled here, pixel by pixel: a canvas smooths the edge of each one, which leaves seams.
import { createCanvas, type Canvas } from '@napi-rs/canvas';
import type { Colour } from '../colours.ts';
import type { Section, SectionBlock } from '../views.ts';
import { meshLine } from './mesh-lines.ts';
import { projectNodes, type View } from './viewport.ts';

/** Up to this many pixels, each is the mean of four samples. */
const MOST_SMOOTHED_PIXELS = 6e6;

/** Opaque, in the byte order of an image. */
export const pixelOf = (colour: Colour) => new Uint32Array(Uint8Array.of(...colour, 255).buffer)[0];

export interface Raster {
  pixels: Uint32Array;
  width: number;
  height: number;
  /** x and y of each node, in pixels. */
  places: Float64Array;
}

/** Paints the empty pixels whose centres a convex polygon holds. Shared edges leave no gap. */
export function fillPolygon(
  { pixels, width, height, places }: Raster,
  nodes: number[],
  pixel: number,
) {
  let [top, bottom] = [Infinity, -Infinity];
  for (const node of nodes) {
    top = Math.min(top, places[2 * node + 1]);
    bottom = Math.max(bottom, places[2 * node + 1]);
  }
  const end = Math.min(height, Math.ceil(bottom - 0.5));
  for (let row = Math.max(0, Math.ceil(top - 0.5)); row < end; row++) {
    const y = row + 0.5;
    let [left, right] = [Infinity, -Infinity];
    for (let corner = 0; corner < nodes.length; corner++) {
      const from = 2 * nodes[corner];
      const to = 2 * nodes[(corner + 1) % nodes.length];
      if (places[from + 1] <= y === places[to + 1] <= y) continue;
      const share = (y - places[from + 1]) / (places[to + 1] - places[from + 1]);
      const x = places[from] + share * (places[to] - places[from]);
      left = Math.min(left, x);
      right = Math.max(right, x);
    }
    // The overlap is for nodes that two blocks round differently.
    const last = row * width + Math.min(width - 1, Math.floor(right - 0.49));
    for (let at = row * width + Math.max(0, Math.ceil(left - 0.51)); at <= last; at++) {
      pixels[at] ||= pixel;
    }
  }
}

function fillCells(raster: Raster, block: SectionBlock, colours: Uint32Array) {
  const [columns, rows] = block.cells;
  for (let j = 0, cell = block.firstCell; j < rows; j++) {
    for (let i = 0; i < columns; i++) {
      const node = block.firstNode + i + (columns + 1) * j;
      fillPolygon(
        raster,
        [node, node + 1, node + columns + 2, node + columns + 1],
        colours[cell++],
      );
    }
  }
}

/** Whether there is paint just across the chord from the node between its ends. */
function isPaintedAcross({ pixels, width, height, places }: Raster, [a, between, b]: number[]) {
  const [x, y] = [0, 1].map((axis) => (places[2 * a + axis] + places[2 * b + axis]) / 2);
  const [dx, dy] = [places[2 * a + 1] - places[2 * b + 1], places[2 * b] - places[2 * a]];
  const side = dx * (x - places[2 * between]) + dy * (y - places[2 * between + 1]);
  const reach = (1.5 * Math.sign(side)) / Math.hypot(dx, dy);
  const [column, row] = [Math.floor(x + reach * dx), Math.floor(y + reach * dy)];
  return (
    column < 0 || column >= width || row < 0 || row >= height || pixels[row * width + column] > 0
  );
}

/** On a curved mesh, two fine faces and the coarse one beside them enclose a sliver. */
function fillSlivers(raster: Raster, block: SectionBlock, colours: Uint32Array) {
  const { cells, firstCell } = block;
  const strides = [1, cells[0]];
  for (const along of [0, 1]) {
    for (const line of [0, cells[1 - along]]) {
      const nodes = meshLine(block, along, line);
      const first = firstCell + Math.max(0, line - 1) * strides[1 - along];
      for (let step = 0; step + 2 < nodes.length; step += 2) {
        const sliver = nodes.slice(step, step + 3);
        if (!isPaintedAcross(raster, sliver)) continue;
        fillPolygon(raster, sliver, colours[first + step * strides[along]]);
      }
    }
  }
}

export function fillSection(raster: Raster, { blocks, isActive }: Section, ofCells: Uint32Array) {
  const colours = isActive ? ofCells.map((pixel, cell) => (isActive[cell] ? pixel : 0)) : ofCells;
  for (const block of blocks) fillCells(raster, block, colours);
  for (const block of blocks) if (block.level > 0) fillSlivers(raster, block, colours);
}

/** A view in a colour for each cell, and transparent elsewhere. Draw it at the given size. */
export function rasterise(
  drawing: { nodes: Float32Array; fill: (raster: Raster, colours: Uint32Array) => void },
  colours: Uint32Array,
  view: View,
  size: { width: number; height: number },
): Canvas {
  const samples = size.width * size.height > MOST_SMOOTHED_PIXELS ? 1 : 2;
  const [width, height] = [size.width, size.height].map(
    (side) => samples * Math.max(1, Math.round(side)),
  );
  const canvas = createCanvas(width, height);
  const context = canvas.getContext('2d');
  const image = context.createImageData(width, height);
  const pixels = new Uint32Array(image.data.buffer, image.data.byteOffset, width * height);
  for (const half of view.halves) {
    const places = projectNodes(drawing, view, half, { left: 0, top: 0, width, height });
    drawing.fill({ pixels, width, height, places }, colours);
  }
  context.putImageData(image, 0, 0);
  return canvas;
}
