// A ring of blocks round a body.
import { ValueError } from '../../case/problem.ts';
import type { Loop, Point } from '../../geometry/barrier.ts';
import { evenCells } from '../../geometry/region.ts';
import { between, boxOf, cyclic, distance, dot, encloses, minus, signedArea } from '../plane.ts';
import { placeAt, plain, pointOf } from './amount.ts';
import {
  axisAlong,
  curveOf,
  foldOf,
  lengthOf,
  outlineOf,
  turned,
  withSide,
  type Block,
  type Division,
} from './layout.ts';
import {
  anticlockwise,
  boundaryNear,
  cornersOf,
  densified,
  simplified,
  splitAtCorners,
  stretchOf,
} from './outline.ts';

const CIRCLE_POINTS = 360;
/** The outermost cell of the ring over the one on the body. */
const RATIO = 6;
/** Of the body's size: a spoke goes to a corner of the body that is this near. */
const SPOKE_REACH = 0.15;
/** A body with more corners would need a block for each. */
const MOST_CORNERS = 32;
/** Stands for the body's boundaries until the ring has been split. */
const ON_BODY = '\0body';

export function circleLoop([x, y]: Point, radius: number, boundary: string): Loop {
  const points = Array.from({ length: CIRCLE_POINTS }, (_, n): Point => {
    const angle = (2 * Math.PI * n) / CIRCLE_POINTS;
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  });
  return { points, boundaries: points.map(() => boundary) };
}

/** The block that holds the whole of a body, or −1. */
export const blockAround = (blocks: Block[], { points }: Loop) =>
  blocks.findIndex((block) => {
    const outline = outlineOf(block);
    return points.every((point) => encloses(outline, point));
  });

/** The way from the middle of some points to another, if their box were a square. */
function bearingsIn(points: Point[]) {
  const { min, max } = boxOf(points);
  const middle = between(min, max, 0.5);
  return (point: Point): Point => {
    const [x, y] = minus(point, middle).map((arm, axis) => arm / (max[axis] - min[axis]));
    return [x, y];
  };
}

/** For each of a block's corners, the point of the body at which its spoke starts. */
function spokeFeet(points: Point[], bodyCorners: Point[], corners: Point[]): number[] {
  const [onBody, inBlock] = [bearingsIn(points), bearingsIn(corners)];
  const best = (score: (point: Point) => number) =>
    points.reduce((found, point, n) => (score(point) > score(points[found]) ? n : found), 0);
  return corners.map((corner) => {
    const wanted = inBlock(corner);
    const foot = best((point) => dot(onBody(point), wanted) / Math.hypot(...onBody(point)));
    const gapTo = (point: Point) => distance(onBody(point), onBody(points[foot]));
    const near = bodyCorners.filter((point) => gapTo(point) < SPOKE_REACH);
    const nearest = near.toSorted((a, b) => gapTo(a) - gapTo(b)).at(0);
    return nearest ? best((point) => -distance(point, nearest)) : foot;
  });
}

/** As many cells as make the outermost about as thick as the block's were. */
function outwards(block: Block, spokes: number[]): Division {
  const sizes = [0, 2].map(
    (side) => lengthOf(block, side) / block.divisions[axisAlong(side)].cells.value,
  );
  const meanCell = (Math.sqrt(sizes[0] * sizes[1]) * (1 - 1 / RATIO)) / Math.log(RATIO);
  const meanSpoke = spokes.reduce((a, b) => a + b) / spokes.length;
  const cells = Math.min(Math.max(evenCells(meanSpoke / meanCell), 8), 128);
  return { cells: plain(cells), ends: [{ by: 'ratio', amount: plain(RATIO) }, undefined] };
}

/** Each block has the body at its bottom, and a side of the old block at its top. */
function ringOf(block: Block, body: Loop): Block[] {
  const isAnticlockwise = signedArea(outlineOf(block)) > 0;
  const dense = densified(anticlockwise(body).points, 100);
  const points = isAnticlockwise ? dense : dense.toReversed();
  const bodyCorners = cornersOf(body).map((n) => body.points[n]);
  const corners = block.corners.map(pointOf);
  const feet = spokeFeet(points, bodyCorners, corners);
  if (new Set(feet).size < 4) throw unfit();
  const radial = outwards(
    block,
    feet.map((foot, n) => distance(points[foot], corners[n])),
  );
  return [2, 1, 3, 0].map((side, n): Block => {
    const isReversed = n >= 2;
    const { boundary, curve } = block.sides[side];
    const through = (isReversed ? curve?.through.toReversed() : curve?.through) ?? [];
    const [from, to] = [feet[n], cyclic(feet, n + 1)];
    return {
      corners: [
        ...[points[from], points[to]].map(placeAt),
        ...[cyclic(block.corners, n + 1), block.corners[n]],
      ],
      sides: [
        ...[{}, {}],
        { boundary: ON_BODY, curve: stretchOf(points, from, to) },
        { boundary, curve: curve && { ...curve, through } },
      ],
      divisions: [turned(block.divisions[axisAlong(side)], isReversed), radial],
    };
  });
}

const unfit = () =>
  new ValueError(
    'A ring of blocks would fold over on this body: it is hollow, or too near a side of its block.',
    'Give it more room, or leave it embedded.',
  );

/** Replaces the block that holds a body by a ring of blocks, with cells crowded towards the body. */
export function withOGrid(blocks: Block[], body: Loop): Block[] {
  const index = blockAround(blocks, body);
  if (index < 0) {
    const remedy = 'Move the corners or the body until one block holds all of it.';
    throw new ValueError('The body does not lie inside one block.', remedy);
  }
  const corners = cornersOf(body).length;
  if (corners > MOST_CORNERS) {
    const message = `The body has ${corners} corners, and an O-grid can follow ${MOST_CORNERS}.`;
    throw new ValueError(message, 'Round them, or leave it embedded.');
  }
  const [first, ...others] = ringOf(blocks[index], body);
  return splitAtCorners([...blocks.with(index, first), ...others], body).map((block) => {
    if (block.sides[2].boundary !== ON_BODY) return block;
    const boundary = boundaryNear([body], curveOf(block, 2)(0.5));
    const finished = withSide(simplified(block, 2), 2, { boundary });
    if (foldOf(finished)) throw unfit();
    return finished;
  });
}
