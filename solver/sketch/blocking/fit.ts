// Blocks for a drawn outline. Several ways are tried, and the least skewed is kept.
import { ValueError } from '../../case/problem.ts';
import type { Loop } from '../../geometry/barrier.ts';
import { evenCells } from '../../geometry/region.ts';
import { boxOf, cyclic, dot, minus } from '../plane.ts';
import { placeAt, plain, type Place } from './amount.ts';
import {
  chainOf,
  curveOf,
  divide,
  foldOf,
  insideOf,
  lengthOf,
  meetingsIn,
  SIDES,
  sidesAlong,
  withSide,
  type Bend,
  type Block,
} from './layout.ts';
import { notchedRoundBump } from './bumps.ts';
import { concentric } from './concentric.ts';
import { cluster } from './edit.ts';
import { withRingInHole } from './o-grid.ts';
import {
  anticlockwise,
  boundaryNear,
  cornersOf,
  cornersOfBox,
  isHole,
  roomRound,
  simplified,
  splitAtCorners,
  stretchOf,
  turnsOf,
} from './outline.ts';
import { slabsOf, undivided } from './slabs.ts';

/** The least turn of the outline that makes a corner of a four-sided block. */
const CORNER_TURN = Math.PI / 6;
/** The cosine of the least angle between mesh lines that is still of use: 10°. */
const MOST_SKEW = 0.985;
/** Added to the skew for each block, so that of two equal layouts the simpler wins. */
const BLOCK_COST = 0.002;
const MOST_BUMPS = 8;

const swapped = <Value>([x, y]: [Value, Value]): [Value, Value] => [y, x];

function transposed({ corners: [a, b, c, d], sides, divisions }: Block): Block {
  const bend = (curve?: Bend) => curve && { ...curve, through: curve.through.map(swapped) };
  return {
    corners: [a, d, c, b].map((corner): Place => swapped(corner)),
    sides: SIDES.map((side) => ({ curve: bend(sides[side ^ 2].curve) })),
    divisions,
  };
}

const slabsAlongY = (loops: Loop[]) =>
  slabsOf(loops.map((loop) => ({ ...loop, points: loop.points.map(swapped) })))?.map(transposed);

/** One block between the four sharpest corners, split at any others. */
function fourSided([outline, ...others]: Loop[]): Block[] | undefined {
  const loop = anticlockwise(outline);
  const { points } = loop;
  const turns = turnsOf(points);
  const sharpest = [...turns.keys()].sort((a, b) => turns[b] - turns[a]).slice(0, 4);
  if (others.length > 0 || !(turns[sharpest[3]] > CORNER_TURN)) return undefined;
  const found = sharpest.sort((a, b) => a - b);
  const sums = found.map((n) => points[n][0] + points[n][1]);
  const [a, b, c, d] = found.map((_, n) => cyclic(found, n + sums.indexOf(Math.min(...sums))));
  const backwards = ({ shape, through }: Bend) => ({ shape, through: through.toReversed() });
  const curves = [
    backwards(stretchOf(points, d, a)),
    stretchOf(points, b, c),
    stretchOf(points, a, b),
    backwards(stretchOf(points, c, d)),
  ];
  const corners = [a, b, c, d].map((n) => placeAt(points[n]));
  const sides = curves.map((curve) => ({ curve }));
  return splitAtCorners([{ corners, sides, divisions: undivided() }], loop);
}

/** The largest cosine of the angle between a block's mesh lines, away from its very corners. */
function skewOf(block: Block): number {
  if (foldOf(block)) return Infinity;
  const [inside, shares, step] = [insideOf(block), [0.015, 0.1, 0.3, 0.5, 0.7, 0.9, 0.985], 0.01];
  const cosines = shares.flatMap((u) =>
    shares.map((v) => {
      const along = minus(inside(u + step, v), inside(u - step, v));
      const across = minus(inside(u, v + step), inside(u, v - step));
      return Math.abs(dot(along, across)) / Math.hypot(...along) / Math.hypot(...across);
    }),
  );
  return Math.max(...cosines);
}

/** Gives each chain of blocks the cells that suit the mean length of its sides. */
function withCells(blocks: Block[], cellSize: number): Block[] {
  let divided = blocks;
  for (const index of blocks.keys()) {
    for (const axis of [0, 1]) {
      if (divided[index].divisions[axis] !== blocks[index].divisions[axis]) continue;
      const lengths = chainOf(blocks, index, axis).flatMap((strand) =>
        sidesAlong(strand.axis).map((side) => lengthOf(blocks[strand.block], side)),
      );
      const cells = evenCells(lengths.reduce((a, b) => a + b) / lengths.length / cellSize);
      divided = divide(divided, index, axis, { cells: plain(cells), ends: [undefined, undefined] });
    }
  }
  return divided;
}

function finished(blocks: Block[], loops: Loop[], cellSize: number): Block[] {
  const meetingOf = meetingsIn(blocks);
  const named = blocks.map((whole, index) =>
    SIDES.reduce((block, side) => {
      if (meetingOf({ block: index, side })) return block;
      const boundary = boundaryNear(loops, curveOf(block, side)(0.5));
      return withSide(simplified(block, side), side, { boundary });
    }, whole),
  );
  return withCells(named, cellSize);
}

function attempt(layOut: () => Block[] | undefined): Block[][] {
  try {
    const blocks = layOut();
    return blocks ? [blocks] : [];
  } catch (error) {
    // Two corners lie so nearly in line that the cut between them has no width, or a ring folds.
    if (error instanceof ValueError) return [];
    throw error;
  }
}

/** The least skewed, if any is of use. */
const bestOf = (layouts: Block[][]) =>
  layouts
    .map((blocks) => ({ blocks, skew: Math.max(...blocks.map(skewOf)) }))
    .filter(({ skew }) => skew < MOST_SKEW)
    .sort((a, b) => a.skew - b.skew + BLOCK_COST * (a.blocks.length - b.blocks.length))
    .at(0)?.blocks;

function cutUp(loops: Loop[], cellSize: number): Block[] | undefined {
  const ways = [slabsOf, slabsAlongY, fourSided];
  const blocks = bestOf(ways.flatMap((layOut) => attempt(() => layOut(loops))));
  return blocks && finished(blocks, loops, cellSize);
}

/** The same, with half an O-grid on each round body that stands on the floor, if that is better. */
function withHalfRings(loops: Loop[], cellSize: number, done = 0): Block[] | undefined {
  const [hole, outline] = [`\0notch ${done}`, loops.find((loop) => !isHole(loop, loops))];
  const others = loops.filter((loop) => loop !== outline);
  const notched = outline && done < MOST_BUMPS && notchedRoundBump(outline, others, hole);
  const ringed = attempt(() => {
    const outside = notched && withHalfRings([notched.outline, ...others], cellSize, done + 1);
    return outside ? withRingInHole(outside, hole, notched.body, notched.floor) : undefined;
  });
  return bestOf([...attempt(() => cutUp(loops, cellSize)), ...ringed]);
}

/** Cuts up the gas round a box for each of some bodies, and fills the boxes with O-grids. */
function withRings(loops: Loop[], bodies: Loop[], cellSize: number): Block[] | undefined {
  let boxed = loops;
  const holeOf = (body: Loop) => `\0hole ${bodies.indexOf(body)}`;
  for (const body of bodies) {
    const others = boxed.filter((loop) => loop !== body);
    const points = roomRound(body, others);
    if (!points) return undefined;
    boxed = [...others, { points, boundaries: points.map(() => holeOf(body)) }];
  }
  const outside = withHalfRings(boxed, cellSize);
  return (
    outside && bodies.reduce((blocks, body) => withRingInHole(blocks, holeOf(body), body), outside)
  );
}

/** Round a body, cells grow outwards as the ring does, and so stay about square. */
function inRing(loops: Loop[], cellSize: number): Block[] | undefined {
  const blocks = concentric(loops);
  if (!blocks || blocks.some(foldOf)) return undefined;
  const ring = finished(blocks, loops, cellSize);
  if (loops.length === 1) return ring;
  const [inner, outer] = [2, 3].map((side) =>
    ring.reduce((sum, own) => sum + lengthOf(own, side), 0),
  );
  const amount = plain(Number((outer / inner).toPrecision(2)));
  return amount.value > 1 ? cluster(ring, { block: 0, side: 2 }, { by: 'ratio', amount }) : ring;
}

/** Blocks that fill the gas inside some loops, with its boundaries. Undefined if no way suits. */
export function fitBlocks(loops: Loop[], cellSize: number): Block[] | undefined {
  const bodies = loops.filter((loop) => isHole(loop, loops));
  // A round body needs an O-grid. One with a trailing edge may do better without.
  const choices = [0, 1]
    .map((corners) => bodies.filter((body) => cornersOf(body).length <= corners))
    .filter(({ length }, n, all) => length > (n > 0 ? all[n - 1].length : 0));
  return bestOf([
    ...[[], ...choices].flatMap((ringed) => attempt(() => withRings(loops, ringed, cellSize))),
    ...attempt(() => inRing(loops, cellSize)),
  ]);
}

/** One block round some loops. Each side takes the boundary that is nearest to its middle. */
export function blockRound(loops: Loop[], cellSize: number): Block[] {
  const corners = cornersOfBox(boxOf(loops.flatMap(({ points }) => points)));
  const sides = SIDES.map(() => ({}));
  return finished(
    [{ corners: corners.map(placeAt), sides, divisions: undivided() }],
    loops,
    cellSize,
  );
}
