// A slice of a 3D mesh, laid on the page.
import type { SKRSContext2D } from '@napi-rs/canvas';
import { cssColour, levelColour } from '../colours.ts';
import { boxOf } from '../section.ts';
import { axisNames, type Slice } from '../solid/shapes.ts';
import type { Drawing } from './drawing.ts';
import { edgeColour } from './mesh-lines.ts';
import { fillPolygon } from './raster.ts';

/** By the plane's normal: the coordinates that run to the right and upwards. */
export const PAGE_AXES = [
  [2, 1],
  [0, 2],
  [0, 1],
];

function unpack(list: Uint32Array, firstNode: number): number[][] {
  const items: number[][] = [];
  for (let at = 0; at < list.length; at += list[at] + 1)
    items.push(Array.from(list.subarray(at + 1, at + 1 + list[at]), (node) => firstNode + node));
  return items;
}

function stroke(context: SKRSContext2D, places: Float64Array, lines: number[][]) {
  context.beginPath();
  for (const [first, ...rest] of lines) {
    context.moveTo(places[2 * first], places[2 * first + 1]);
    for (const node of rest) context.lineTo(places[2 * node], places[2 * node + 1]);
  }
  context.stroke();
}

/** Each edge that two polygons share is listed once. */
function edgesOf(polygons: number[][], nodeCount: number): number[][] {
  const edges = polygons.flatMap((corners) =>
    corners.map((from, n) => [from, corners[(n + 1) % corners.length]]),
  );
  const keyOf = ([a, b]: number[]) => Math.min(a, b) * nodeCount + Math.max(a, b);
  return [...new Map(edges.map((edge) => [keyOf(edge), edge])).values()];
}

const meanLength = (places: Float64Array, edges: number[][]) =>
  edges.reduce(
    (sum, [a, b]) =>
      sum + Math.hypot(places[2 * a] - places[2 * b], places[2 * a + 1] - places[2 * b + 1]),
    0,
  ) / edges.length;

export function sliceDrawing(slice: Slice): Drawing {
  const { plane, points, seams, outlines } = slice;
  const axes = PAGE_AXES[plane.axis];
  const all = [...points, ...seams.points, ...outlines.points];
  const nodes = Float32Array.from(
    { length: (2 * all.length) / 3 },
    (_, at) => all[3 * (at >> 1) + axes[at & 1]],
  );
  const polygons = unpack(slice.polygons, 0);
  const diamonds = unpack(seams.polygons, points.length / 3);
  const borders = unpack(outlines.lines, (points.length + seams.points.length) / 3);
  return {
    nodes,
    box: boxOf(nodes.subarray(0, (2 * points.length) / 3)),
    isAxisymmetric: false,
    axisNames: axes.map((axis) => axisNames[axis]),
    cellLevels: slice.levels,
    plane,
    fill(raster, colours) {
      for (const [n, corners] of polygons.entries()) fillPolygon(raster, corners, colours[n]);
      for (const [n, corners] of diamonds.entries())
        fillPolygon(raster, corners, colours[seams.owners[n]]);
    },
    drawCells(context, places) {
      context.lineWidth = 0.5;
      for (const ofBlock of Map.groupBy(polygons, (_, n) => slice.blocks[n]).values()) {
        const edges = edgesOf(ofBlock, nodes.length);
        context.strokeStyle = edgeColour(meanLength(places, edges));
        stroke(context, places, edges);
      }
    },
    drawBlocks(context, places) {
      context.lineCap = 'round';
      [context.lineWidth, context.strokeStyle] = [2, '#ffffff70'];
      stroke(context, places, borders);
      for (const [level, lines] of Map.groupBy(borders, (_, n) => outlines.levels[n])) {
        [context.lineWidth, context.strokeStyle] = [1.1, cssColour(levelColour(level))];
        stroke(context, places, lines);
      }
    },
  };
}
