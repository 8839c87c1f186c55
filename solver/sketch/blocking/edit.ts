// Moving, bending, adding and deleting. Each takes the blocks and gives new ones.
import { ValueError } from '../../case/problem.ts';
import type { Point } from '../../geometry/barrier.ts';
import { evenCells } from '../../geometry/region.ts';
import { cross, distance, dot, minus, signedArea } from '../plane.ts';
import { movedTo, placeAt, plain, pointOf, type Place } from './amount.ts';
import {
  allSides,
  axisAlong,
  curveOf,
  divide,
  endsOf,
  joinsIn,
  lengthOf,
  meetingsIn,
  outlineOf,
  SIDES,
  sidesAlong,
  toleranceOf,
  withSide,
  type Bend,
  type Block,
  type Clustering,
  type SideOf,
} from './layout.ts';

export const DEFAULT_BOUNDARY = 'wall';

const reversed = (curve: Bend | undefined, isReversed: boolean) =>
  curve && isReversed ? { ...curve, through: curve.through.toReversed() } : curve;

/** Joins each of some sides to one that it lies on, whose cells it takes. */
function joined(blocks: Block[], sides: SideOf[]): Block[] {
  const meetingOf = meetingsIn(blocks);
  let result = [...blocks];
  for (const own of sides) {
    const other = meetingOf(own);
    if (!other) continue;
    for (const { block, side } of [own, other])
      result[block] = withSide(result[block], side, { boundary: undefined });
    const axis = axisAlong(other.side);
    result = divide(result, other.block, axis, result[other.block].divisions[axis]);
  }
  return result;
}

/** Keeps a curve's form while its ends move: its points turn and scale with the chord. */
function carried(curve: Bend, [a, b]: Point[], [from, to]: Point[]): Bend {
  const [chord, next] = [minus(b, a), minus(to, from)];
  const through = curve.through.map((place) => {
    const arm = minus(pointOf(place), a);
    const [s, t] = [dot(chord, arm), cross(chord, arm)].map(
      (part) => part / dot(chord, chord) || 0,
    );
    return movedTo(place, [
      from[0] + s * next[0] - t * next[1],
      from[1] + s * next[1] + t * next[0],
    ]);
  });
  return { ...curve, through };
}

/** Moves every corner that lies at a point. Sides that come to lie on each other are joined. */
export function moveCorner(blocks: Block[], from: Point, to: Place): Block[] {
  const tolerance = toleranceOf(blocks);
  const isMoved = (corner: Place) => distance(pointOf(corner), from) <= tolerance;
  const moved = blocks.map((block) => {
    if (!block.corners.some(isMoved)) return block;
    const next = { ...block, corners: block.corners.map((at) => (isMoved(at) ? to : at)) };
    const sides = block.sides.map((own, side) => {
      if (!own.curve || !endsOf(block, side).some(isMoved)) return own;
      const [before, after] = [block, next].map((of) => endsOf(of, side).map(pointOf));
      return { ...own, curve: carried(own.curve, before, after) };
    });
    return { ...next, sides };
  });
  const metBefore = meetingsIn(blocks);
  const isFree = (of: SideOf) => endsOf(blocks[of.block], of.side).some(isMoved) && !metBefore(of);
  return joined(moved, allSides(blocks).filter(isFree));
}

/** Curves a side, or straightens it, and with it the side that lies on it. */
export function bend(blocks: Block[], { block, side }: SideOf, curve: Bend | undefined): Block[] {
  const bent = blocks.with(block, withSide(blocks[block], side, { curve }));
  const other = meetingsIn(blocks)({ block, side });
  if (!other) return bent;
  const change = { curve: reversed(curve, other.isReversed) };
  return bent.with(other.block, withSide(bent[other.block], other.side, change));
}

/** Naming a join makes a thin wall of it. Taking the name away joins it again. */
export function nameSide(blocks: Block[], of: SideOf, boundary: string | undefined): Block[] {
  if (boundary === undefined) {
    if (meetingsIn(blocks)(of)) return joined(blocks, [of]);
    throw new ValueError('This side meets no other block, so it needs a boundary.', 'Type a name.');
  }
  const named = [...blocks];
  for (const { block, side } of [of, joinsIn(blocks)(of) ?? of])
    named[block] = withSide(named[block], side, { boundary });
  return named;
}

/** Crowds cells towards a side, in every block that a join obliges to follow. */
export function cluster(blocks: Block[], { block, side }: SideOf, clustering?: Clustering) {
  const division = blocks[block].divisions[side >> 1];
  // The two ends of a direction have one measure.
  const ends = division.ends
    .map((end) => (end && clustering && end.by !== clustering.by ? clustering : end))
    .with(side & 1, clustering);
  return divide(blocks, block, side >> 1, { ...division, ends });
}

/** The sides that it leaves open become walls. */
export function deleteBlock(blocks: Block[], block: number): Block[] {
  if (blocks.length === 1)
    throw new ValueError('A case needs at least one block.', 'Add another before deleting this.');
  const joinOf = joinsIn(blocks);
  const rest = [...blocks];
  for (const other of SIDES.flatMap((side) => joinOf({ block, side }) ?? []))
    rest[other.block] = withSide(rest[other.block], other.side, { boundary: DEFAULT_BOUNDARY });
  return rest.toSpliced(block, 1);
}

/** The unit vector that points out of a block, across the chord of a side. */
export function outwardFrom(block: Block, side: number): Point {
  const [from, to] = endsOf(block, side).map(pointOf);
  const sense = Math.sign(signedArea(outlineOf(block))) * (side === 1 || side === 2 ? 1 : -1);
  const scale = sense / distance(from, to);
  return [scale * (to[1] - from[1]), scale * (from[0] - to[0])];
}

/** A free side that runs outwards from a corner, as the wall of a notch does. */
function flankFrom(blocks: Block[], corner: Point, outward: Point) {
  const tolerance = toleranceOf(blocks);
  for (const { block, side } of allSides(blocks)) {
    const { boundary, curve } = blocks[block].sides[side];
    const ends = endsOf(blocks[block], side);
    const near = ends.findIndex((end) => distance(pointOf(end), corner) <= tolerance);
    if (boundary === undefined || near < 0) continue;
    const far = ends[1 - near];
    const way = minus(pointOf(far), corner);
    if (dot(way, outward) > Math.hypot(...way) / 2)
      return { far, way, curve: reversed(curve, near === 1) };
  }
  return undefined;
}

/** The new block comes last. It fills a notch, if it stands in one, and takes over the boundary. */
export function addBlock(blocks: Block[], { block, side }: SideOf): Block[] {
  if (meetingsIn(blocks)({ block, side }))
    throw new ValueError('There is a block on this side already.', 'Choose a free side.');
  const base = blocks[block];
  const axis = side >> 1;
  const [near, outward] = [endsOf(base, side), outwardFrom(base, side)];
  const thickness = distance(curveOf(base, side)(0.5), curveOf(base, side ^ 1)(0.5));
  const depth = Math.min(thickness, lengthOf(base, side));
  const flanks = near.map((corner) => flankFrom(blocks, pointOf(corner), outward));
  const way = flanks.find(Boolean)?.way ?? [depth * outward[0], depth * outward[1]];
  const shifted = ([x, y]: Point): Point => [x + way[0], y + way[1]];
  const far = near.map((corner, n) => flanks[n]?.far ?? movedTo(corner, shifted(pointOf(corner))));
  const { boundary, curve } = base.sides[side];
  const cells = (base.divisions[axis].cells.value * Math.hypot(...way)) / thickness;
  const through = curve?.through.map((place) => placeAt(shifted(pointOf(place)))) ?? [];
  const [sides, divisions] = [[...base.sides], [...base.divisions]];
  // It is numbered like the block that it continues, so that "top" means the same in both.
  const isBefore = (side & 1) === 0;
  sides[side ^ 1] = { boundary, curve };
  sides[side] = { boundary, curve: curve && { ...curve, through } };
  sidesAlong(axis).forEach((flank, n) => {
    const name = base.sides[flank].boundary ?? DEFAULT_BOUNDARY;
    sides[flank] = { boundary: name, curve: reversed(flanks[n]?.curve, isBefore) };
  });
  divisions[axis] = { cells: plain(evenCells(cells)), ends: [undefined, undefined] };
  const [low, high] = isBefore ? [far, near] : [near, far];
  const corners =
    axis === 0 ? [low[0], high[0], high[1], low[1]] : [low[0], low[1], high[1], high[0]];
  const ownSides = SIDES.map((own) => ({ block: blocks.length, side: own }));
  return joined([...blocks, { corners, sides, divisions }], ownSides);
}
