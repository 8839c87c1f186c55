// 2D blocks as they are edited, and how they join.
import type { Point } from '../../geometry/barrier.ts';
import { coonsPatch, foldIn, SIDE_CORNERS } from '../../geometry/blocking/coons.ts';
import {
  curveThrough,
  lengthsAlong,
  sample,
  type Curve,
  type CurveShape,
} from '../../geometry/blocking/curve.ts';
import { evenCells } from '../../geometry/region.ts';
import { between, boxOf, distance, sizeOf } from '../plane.ts';
import { placeAt, pointOf, type Amount, type Place } from './amount.ts';
import { fitCurve } from './fit-curve.ts';

export interface Bend {
  shape: CurveShape;
  through: Place[];
}

export interface Side {
  /** Missing where it joins another block. */
  boundary?: string;
  curve?: Bend;
}

export interface Clustering {
  by: 'ratio' | 'firstCell';
  amount: Amount;
}

/** The cells along one direction. */
export interface Division {
  cells: Amount;
  /** Towards the low and the high end. */
  ends: (Clustering | undefined)[];
}

export interface Block {
  name?: string;
  corners: Place[];
  /** Left, right, bottom and top. */
  sides: Side[];
  /** From left to right, and from bottom to top. */
  divisions: Division[];
}

export interface SideOf {
  block: number;
  side: number;
}

/** One direction of a block. */
export interface Strand {
  block: number;
  axis: number;
  isReversed: boolean;
}

export const SIDES = [0, 1, 2, 3];

/** The direction that runs along a side, and the two sides that run along a direction. */
export const axisAlong = (side: number) => 1 - (side >> 1);
export const sidesAlong = (axis: number) => (axis === 0 ? [2, 3] : [0, 1]);

export const allSides = (blocks: Block[]): SideOf[] =>
  blocks.flatMap((_, block) => SIDES.map((side) => ({ block, side })));

export const endsOf = ({ corners }: Block, side: number) =>
  SIDE_CORNERS[side].map((corner) => corners[corner]);

/** Its corners, and the points of its curve between them. */
export function pointsOf(block: Block, side: number): Point[] {
  const [from, to] = endsOf(block, side);
  return [from, ...(block.sides[side].curve?.through ?? []), to].map(pointOf);
}

export const curveOf = (block: Block, side: number): Curve =>
  curveThrough(block.sides[side].curve?.shape ?? 'polyline', pointsOf(block, side));

const PATH_CHORDS = 64;

/** Close enough to draw, to pick and to measure. */
export const pathOf = (block: Block, side: number) =>
  (block.sides[side].curve?.shape ?? 'polyline') === 'polyline'
    ? pointsOf(block, side)
    : sample(curveOf(block, side), PATH_CHORDS);

export const lengthOf = (block: Block, side: number) =>
  lengthsAlong(pathOf(block, side)).at(-1) ?? 0;

export const outlineOf = (block: Block): Point[] =>
  [2, 1, 3, 0].flatMap((side, n) =>
    (n < 2 ? pathOf(block, side) : pathOf(block, side).toReversed()).slice(0, -1),
  );

export const insideOf = (block: Block) => coonsPatch(SIDES.map((side) => curveOf(block, side)));

export const foldOf = (block: Block) =>
  foldIn(
    insideOf(block),
    block.divisions.map(({ cells }) => evenCells(cells.value)),
  );

export function bendAlong(path: Point[]): Bend | undefined {
  const fitted = fitCurve(path);
  return fitted && { shape: fitted.shape, through: fitted.through.map(placeAt) };
}

export const withSide = (block: Block, side: number, change: Side): Block => ({
  ...block,
  sides: block.sides.with(side, { ...block.sides[side], ...change }),
});

export const turned = (division: Division, isReversed: boolean): Division =>
  isReversed ? { ...division, ends: division.ends.toReversed() } : division;

/** Points nearer than this are one. */
export const toleranceOf = (blocks: Block[]) =>
  1e-9 * sizeOf(boxOf(blocks.flatMap(({ corners }) => corners.map(pointOf))));

export type Meeting = SideOf & { isReversed: boolean };

/** Gives a function that finds the other side that lies on one, whether they are joined or not. */
export function meetingsIn(blocks: Block[]): (side: SideOf) => Meeting | undefined {
  const tolerance = toleranceOf(blocks);
  const isAt = (a: Point, b: Point) => distance(a, b) <= tolerance;
  const listed = allSides(blocks).map((of) => {
    const [from, to] = endsOf(blocks[of.block], of.side).map(pointOf);
    const isBent = blocks[of.block].sides[of.side].curve !== undefined;
    const middle = isBent ? curveOf(blocks[of.block], of.side)(0.5) : between(from, to, 0.5);
    return { of, from, to, middle };
  });
  return ({ block, side }) => {
    const own = listed[4 * block + side];
    for (const other of listed) {
      if (other === own || !isAt(own.middle, other.middle)) continue;
      if (isAt(own.from, other.from) && isAt(own.to, other.to))
        return { ...other.of, isReversed: false };
      if (isAt(own.from, other.to) && isAt(own.to, other.from))
        return { ...other.of, isReversed: true };
    }
    return undefined;
  };
}

/** The same, for joins only. Two named sides on each other are the faces of a thin wall. */
export function joinsIn(blocks: Block[]): (side: SideOf) => Meeting | undefined {
  const meetingOf = meetingsIn(blocks);
  return (of) =>
    blocks[of.block].sides[of.side].boundary === undefined ? meetingOf(of) : undefined;
}

/** A direction of a block, and all those that joins oblige to have the same cells. */
export function chainOf(blocks: Block[], block: number, axis: number): Strand[] {
  const joinOf = joinsIn(blocks);
  const chain: Strand[] = [{ block, axis, isReversed: false }];
  for (const strand of chain) {
    for (const side of sidesAlong(strand.axis)) {
      const join = joinOf({ block: strand.block, side });
      if (!join) continue;
      const next = {
        block: join.block,
        axis: axisAlong(join.side),
        isReversed: strand.isReversed !== join.isReversed,
      };
      if (!chain.some((known) => known.block === next.block && known.axis === next.axis))
        chain.push(next);
    }
  }
  return chain;
}

/** Divides a direction of a block, and with it the whole chain. */
export function divide(blocks: Block[], block: number, axis: number, division: Division): Block[] {
  const divided = [...blocks];
  for (const strand of chainOf(blocks, block, axis)) {
    const own = divided[strand.block];
    const divisions = own.divisions.with(strand.axis, turned(division, strand.isReversed));
    divided[strand.block] = { ...own, divisions };
  }
  return divided;
}
