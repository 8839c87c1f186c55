import ClipperLib from 'clipper-lib';
import type { Point } from '../geometry/barrier.ts';
import { EdgeTree } from './edge-tree.ts';
import { AXIS, boxAround, edgesOf, isOpen, nestingOf, type Contour } from './outline.ts';
import { between, cyclic, distanceTo, least, signedArea, sizeOf } from './plane.ts';

/** A sharp corner is cut off beyond this many offsets. */
const LONGEST_MITRE = 4;

/** The depth of a chord that spans just under 2°, over the radius. */
const ARC_DEPTH = 1.4e-4;

/** Loops grow by `distance`, and an open contour becomes a plate twice that thick. */
export function offsetBy(contours: Contour[], distance: number, isRound: boolean): Contour[] {
  const box = boxAround(contours);
  const [left, bottom] = box.min;
  // Clipper counts in whole numbers. A power of ten keeps round sizes round.
  const scale = 10 ** Math.floor(11 - Math.log10(sizeOf(box) + Math.abs(distance)));
  const { JoinType, EndType } = ClipperLib;
  const clipper = new ClipperLib.ClipperOffset(
    LONGEST_MITRE,
    ARC_DEPTH * Math.abs(distance) * scale,
  );
  const join = isRound ? JoinType.jtRound : JoinType.jtMiter;
  const add = (points: Point[], end: ClipperLib.EndType) => {
    const path = points.map(([x, y]) => ({
      X: Math.round((x - left) * scale),
      Y: Math.round((y - bottom) * scale),
    }));
    clipper.AddPath(path, join, end);
  };
  const loops = contours.filter((contour) => !isOpen(contour));
  for (const [n, depth] of nestingOf(loops).entries()) {
    const { points } = loops[n];
    const isRightWayRound = signedArea(points) > 0 === (depth % 2 === 0);
    add(isRightWayRound ? points : points.toReversed(), EndType.etClosedPolygon);
  }
  for (const { points } of contours.filter(isOpen))
    add(points, isRound ? EndType.etOpenRound : EndType.etOpenButt);
  const paths: ClipperLib.Paths = [];
  clipper.Execute(paths, distance * scale);

  const tree = new EdgeTree(edgesOf(contours));
  return paths.map((path) => {
    const points = path.map(({ X, Y }): Point => [left + X / scale, bottom + Y / scale]);
    const sources = points.map((point, n) => {
      const middle = between(point, cyclic(points, n + 1));
      const nearby = tree.at(middle, LONGEST_MITRE * Math.abs(distance));
      return least(nearby, ({ from, to }) => distanceTo(middle, from, to))?.source ?? AXIS;
    });
    return { points, sources };
  });
}
