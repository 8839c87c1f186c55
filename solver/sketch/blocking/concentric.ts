// Blocks for a round outline: a ring about the body in it, or else about a core block.
import type { Loop, Point } from '../../geometry/barrier.ts';
import { between, boxOf, cyclic, middleOf } from '../plane.ts';
import { placeAt } from './amount.ts';
import { SHARP_TURN } from './fit-curve.ts';
import type { Bend, Block } from './layout.ts';
import { spokeFeet } from './o-grid.ts';
import {
  anticlockwise,
  cornersOf,
  cornersOfBox,
  densified,
  isHole,
  splitAtCorners,
  stretchOf,
  turnsOf,
} from './outline.ts';
import { undivided } from './slabs.ts';

/** Of the outline's size. */
const CORE = 0.55;
/** An outline with more sharp corners is better cut straight across. */
const MOST_SHARP_CORNERS = 2;

/** A loop in four stretches, which start towards the corners of its box. */
function quartersOf(loop: Loop) {
  const points = densified(anticlockwise(loop).points, 100);
  const corners = cornersOf(loop).map((n) => loop.points[n]);
  const feet = spokeFeet(points, corners, cornersOfBox(boxOf(points)));
  return feet.map((foot, n) => ({
    start: points[foot],
    curve: stretchOf(points, foot, cyclic(feet, n + 1)),
  }));
}

/** Without boundaries or counts of cells. Each block of the ring has the outline at its top. */
export function concentric(loops: Loop[]): Block[] | undefined {
  const [outline, body] = [false, true].map((isBody) =>
    loops.find((loop) => isHole(loop, loops) === isBody),
  );
  if (!outline || loops.length > (body ? 2 : 1)) return undefined;
  const sharp = turnsOf(outline.points).filter((turn) => Math.abs(turn) > SHARP_TURN);
  if (sharp.length > MOST_SHARP_CORNERS) return undefined;

  const outer = quartersOf(outline);
  const middle = middleOf(boxOf(outline.points));
  const inner: { start: Point; curve?: Bend }[] = body
    ? quartersOf(body)
    : outer.map(({ start }) => ({ start: between(middle, start, CORE) }));
  const blockOf = (corners: Point[], sides: Block['sides']): Block => ({
    corners: corners.map(placeAt),
    sides,
    divisions: undivided(),
  });
  const ring = outer.map((own, n) =>
    blockOf(
      [inner[n], cyclic(inner, n + 1), cyclic(outer, n + 1), own].map(({ start }) => start),
      [{}, {}, { curve: inner[n].curve }, { curve: own.curve }],
    ),
  );
  const core = blockOf(
    inner.map(({ start }) => start),
    [{}, {}, {}, {}],
  );
  return loops.reduce(splitAtCorners, body ? ring : [...ring, core]);
}
