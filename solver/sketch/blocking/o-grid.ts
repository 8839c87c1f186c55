// A ring of blocks round a body.
import { ValueError } from '../../case/problem.ts';
import type { Loop, Point } from '../../geometry/barrier.ts';
import { evenCells } from '../../geometry/region.ts';
import {
  angleBetween,
  between,
  boxOf,
  cross,
  cyclic,
  distance,
  dot,
  encloses,
  middleOf,
  minus,
  signedArea,
} from '../plane.ts';
import { partOf, placeAt, plain, pointOf, type Place } from './amount.ts';
import {
  allSides,
  axisAlong,
  curveOf,
  endsOf,
  foldOf,
  lengthOf,
  outlineOf,
  turned,
  withSide,
  type Block,
  type Division,
  type Side,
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
export function spokeFeet(points: Point[], bodyCorners: Point[], corners: Point[]): number[] {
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

/** A side that a ring ends at, as it runs round the body. */
interface RimSide extends Side {
  ends: Place[];
  division: Division;
  length: number;
}

function rimSide(block: Block, side: number, isReversed: boolean): RimSide {
  const { boundary, curve } = block.sides[side];
  const ordered = (places: Place[]) => (isReversed ? places.toReversed() : places);
  return {
    boundary,
    curve: curve && { ...curve, through: ordered(curve.through) },
    ends: ordered(endsOf(block, side)),
    division: turned(block.divisions[axisAlong(side)], isReversed),
    length: lengthOf(block, side),
  };
}

const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);

/** As many cells as make the outermost about as thick as those along the rim are long. */
function outwards(rim: RimSide[], spokes: number[]): Division {
  const size = sum(rim.map(({ length }) => length)) / sum(rim.map((of) => of.division.cells.value));
  const meanCell = (size * (1 - 1 / RATIO)) / Math.log(RATIO);
  const cells = Math.min(Math.max(evenCells(sum(spokes) / spokes.length / meanCell), 8), 128);
  return {
    cells: partOf(rim[0].division.cells, cells),
    ends: [{ by: 'ratio', amount: plain(RATIO) }, undefined],
  };
}

/** Each block has the body at its bottom, and a side of the rim at its top. */
function ringOf(rim: RimSide[], body: Loop): Block[] {
  const bodyCorners = cornersOf(body).map((n) => body.points[n]);
  if (bodyCorners.length > MOST_CORNERS) {
    const message = `The body has ${bodyCorners.length} corners, and an O-grid can follow ${MOST_CORNERS}.`;
    throw new ValueError(message, 'Round them, or leave it embedded.');
  }
  const corners = rim.map(({ ends }) => pointOf(ends[0]));
  const dense = densified(anticlockwise(body).points, 100);
  const points = signedArea(corners) > 0 ? dense : dense.toReversed();
  const feet = spokeFeet(points, bodyCorners, corners);
  if (new Set(feet).size < rim.length) throw unfit();
  const spokes = feet.map((foot, n) => distance(points[foot], corners[n]));
  const radial = outwards(rim, spokes);
  return rim.map(({ boundary, curve, ends, division }, n): Block => {
    const [from, to] = [feet[n], cyclic(feet, n + 1)];
    return {
      corners: [placeAt(points[from]), placeAt(points[to]), ends[1], ends[0]],
      sides: [
        {},
        {},
        { boundary: ON_BODY, curve: stretchOf(points, from, to) },
        { boundary, curve },
      ],
      divisions: [division, radial],
    };
  });
}

const unfit = () =>
  new ValueError(
    'A ring of blocks would fold over on this body: it is hollow, or too near a side of its block.',
    'Give it more room, or leave it embedded.',
  );

/** Gives a ring the body's corners and boundaries. */
const settledOn = (blocks: Block[], body: Loop) =>
  splitAtCorners(blocks, body).map((block) => {
    if (block.sides[2].boundary !== ON_BODY) return block;
    const boundary = boundaryNear([body], curveOf(block, 2)(0.5));
    const finished = withSide(simplified(block, 2), 2, { boundary });
    if (foldOf(finished)) throw unfit();
    return finished;
  });

/** Replaces the block that holds a body by a ring of blocks, with cells crowded towards the body. */
export function withOGrid(blocks: Block[], body: Loop): Block[] {
  const index = blockAround(blocks, body);
  if (index < 0) {
    const remedy = 'Move the corners or the body until one block holds all of it.';
    throw new ValueError('The body does not lie inside one block.', remedy);
  }
  const rim = [2, 1, 3, 0].map((side, n) => rimSide(blocks[index], side, n >= 2));
  const [first, ...others] = ringOf(rim, body);
  return settledOn([...blocks.with(index, first), ...others], body);
}

/** The upper half of the ring round a body that is symmetric about a level floor. */
function halfRingOf(rim: RimSide[], body: Loop, [right, left]: string[]): Block[] {
  const level = rim[0].ends[0][1].value;
  const image = rim.toReversed().map((side) => ({
    ...side,
    ends: side.ends.toReversed().map(([x, y]): Place => [x, plain(2 * level - y.value)]),
  }));
  return ringOf([...rim, ...image], body)
    .slice(0, rim.length)
    .map((block, n) => withSide(block, 0, { boundary: n === 0 ? right : undefined }))
    .map((block, n) => withSide(block, 1, { boundary: n === rim.length - 1 ? left : undefined }));
}

/**
 * Fills the gap between a body and the box round it, whose sides have the boundary `hole`. With a
 * floor's boundaries to its right and left, only the body's upper half is in the gas.
 */
export function withRingInHole(
  blocks: Block[],
  hole: string,
  body: Loop,
  floor?: string[],
): Block[] {
  const middle = middleOf(boxOf(body.points));
  const armTo = (place: Place) => minus(pointOf(place), middle);
  const bearing = ({ ends }: RimSide) => angleBetween([1, 0], armTo(ends[0]));
  const [rim, opened]: [RimSide[], Block[]] = [[], [...blocks]];
  for (const { block, side } of allSides(blocks)) {
    if (blocks[block].sides[side].boundary !== hole) continue;
    opened[block] = withSide(opened[block], side, { boundary: undefined });
    const [from, to] = endsOf(blocks[block], side).map(armTo);
    rim.push(rimSide(opened[block], side, cross(from, to) < 0));
  }
  rim.sort((a, b) => bearing(a) - bearing(b));
  const ring = floor ? halfRingOf(rim, body, floor) : ringOf(rim, body);
  return settledOn([...opened, ...ring], body);
}
