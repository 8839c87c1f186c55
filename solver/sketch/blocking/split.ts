// Cutting blocks in two.
import { ValueError } from '../../case/problem.ts';
import type { Point } from '../../geometry/barrier.ts';
import { cellShares, nodeShares } from '../../geometry/blocking/clustering.ts';
import { lengthsAlong, placeIn, sample } from '../../geometry/blocking/curve.ts';
import { evenCells } from '../../geometry/region.ts';
import { blend, partOf, placeAt, plain, pointOf, type Place } from './amount.ts';
import {
  bendAlong,
  chainOf,
  curveOf,
  endsOf,
  insideOf,
  lengthOf,
  pointsOf,
  sidesAlong,
  turned,
  type Bend,
  type Block,
  type Division,
  type Side,
} from './layout.ts';

/** Of a side's length. */
const [THINNEST, AT_VERTEX] = [1e-4, 1e-9];
const [CUT_CHORDS, SPLINE_POINTS] = [32, 24];

function partOfCurve(block: Block, side: number, from: number, to: number): Bend | undefined {
  const { curve } = block.sides[side];
  if (!curve) return undefined;
  const { shape, through } = curve;
  if (shape === 'polyline') {
    const lengths = lengthsAlong(pointsOf(block, side));
    const kept = through.filter((_, n) => {
      const share = lengths[n + 1] / lengths[lengths.length - 1];
      return share > from + AT_VERTEX && share < to - AT_VERTEX;
    });
    return kept.length > 0 ? { shape, through: kept } : undefined;
  }
  // A spline through only its own share of the points would be another curve.
  const points = shape === 'arc' ? 1 : Math.max(SPLINE_POINTS, through.length);
  const inner = sample(curveOf(block, side), points + 1, from, to).slice(1, -1);
  return { shape, through: inner.map(placeAt) };
}

function cutPlace(block: Block, side: number, share: number): Place {
  if (block.sides[side].curve) return placeAt(curveOf(block, side)(share));
  const [from, to] = endsOf(block, side);
  return [blend(from[0], to[0], share), blend(from[1], to[1], share)];
}

/** The line along which a block would be cut, at a share of one of its directions. */
export function cutPath(block: Block, axis: number, share: number): Point[] {
  const inside = insideOf(block);
  return sample((along) => (axis === 0 ? inside(share, along) : inside(along, share)), CUT_CHORDS);
}

function halves(block: Block, axis: number, share: number, parts: Division[]): Block[] {
  const [near, far] = sidesAlong(axis).map((side) => cutPlace(block, side, share));
  const cut: Side = { curve: bendAlong(cutPath(block, axis, share)) };
  const [a, b, c, d] = block.corners;
  const corners = [
    axis === 0 ? [a, near, far, d] : [a, b, far, near],
    axis === 0 ? [near, b, c, far] : [near, far, c, d],
  ];
  return [0, 1].map((half) => ({
    name: half === 0 ? block.name : undefined,
    corners: corners[half],
    sides: block.sides.map((own, side) => {
      if (side >> 1 === axis) return (side & 1) === half ? own : cut;
      return { ...own, curve: partOfCurve(block, side, half ? share : 0, half ? 1 : share) };
    }),
    divisions: block.divisions.with(axis, parts[half]),
  }));
}

/** Shares out a direction's cells so that they stay about where they were. */
function partsOf(block: Block, axis: number, share: number): Division[] {
  const { cells, ends } = block.divisions[axis];
  const count = evenCells(cells.value);
  const length = lengthOf(block, sidesAlong(axis)[0]);
  const asked = ends.map((end) =>
    end?.by === 'firstCell'
      ? { firstCell: end.amount.value / length }
      : { ratio: end?.amount.value },
  );
  const before = Math.round(placeIn(nodeShares(count, asked), share) / 2) * 2;
  const sizes = cellShares(count, asked);
  return [sizes.slice(0, before), sizes.slice(before)].map((own, half) => ({
    cells: partOf(cells, evenCells(own.length)),
    ends: ends.some((end) => end?.by === 'ratio')
      ? [own.at(0), own.at(-1)].map((size = Infinity) => {
          const ratio = Number((Math.max(0, ...own) / size).toPrecision(3));
          return ratio > 1 ? { by: 'ratio', amount: plain(ratio) } : undefined;
        })
      : ends.with(1 - half, undefined),
  }));
}

/** The lines that a split would add. */
export const splitPaths = (blocks: Block[], block: number, axis: number, share: number) =>
  chainOf(blocks, block, axis).map((strand) =>
    cutPath(blocks[strand.block], strand.axis, strand.isReversed ? 1 - share : share),
  );

/**
 * Cuts a block at a share of one direction, and runs on through its neighbours so that joins stay
 * whole. The first part of each block keeps its number.
 */
export function split(blocks: Block[], block: number, axis: number, share: number): Block[] {
  if (!(share > THINNEST && share < 1 - THINNEST))
    throw new ValueError('The cut lies on a side of the block.', 'Move it further in.');
  const parts = partsOf(blocks[block], axis, share);
  const pieces = blocks.map((whole) => [whole]);
  for (const { block: index, axis: along, isReversed } of chainOf(blocks, block, axis)) {
    const own = (isReversed ? parts.toReversed() : parts).map((part) => turned(part, isReversed));
    pieces[index] = pieces[index].flatMap((piece) =>
      halves(piece, along, isReversed ? 1 - share : share, own),
    );
  }
  return [...pieces.map(([first]) => first), ...pieces.flatMap((all) => all.slice(1))];
}

/** Splits until no polyline has any of the given points between its corners. */
export function splitAtVertices(whole: Block[], isCorner: (point: Point) => boolean): Block[] {
  for (const [index, block] of whole.entries()) {
    for (const [side, { curve }] of block.sides.entries()) {
      const vertex = curve?.through.findIndex((place) => isCorner(pointOf(place))) ?? -1;
      if (curve?.shape !== 'polyline' || vertex < 0) continue;
      const lengths = lengthsAlong(pointsOf(block, side));
      const share = lengths[vertex + 1] / lengths[lengths.length - 1];
      return splitAtVertices(split(whole, index, 1 - (side >> 1), share), isCorner);
    }
  }
  return whole;
}
