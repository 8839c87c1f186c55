// A nozzle's wall, from a point list or a drawing.
import { formatNumber } from '../case/display.ts';
import { errorAt, InputError, warningAt } from '../case/problem.ts';
import type { Point } from '../geometry/barrier.ts';
import { distanceBetween, extentOf } from '../geometry/extent.ts';
import { findWall, type AxisSource, type FoundWall } from '../geometry/wall-finder.ts';
import { placeText, type Drawing } from './drawing.ts';
import { cached, geometryFormatOf, readDrawing } from './geometry-file.ts';
import { readPointList, type PointList } from './point-list.ts';

const AXES: Record<AxisSource, string> = {
  'centre line': 'the centre line at',
  symmetry: 'the line of symmetry at',
  line: 'the line at',
  origin: 'the line',
};

export function wallIn({ loops, chains, guides }: Drawing): FoundWall | undefined {
  return findWall([
    ...loops.map((loop) => ({ ...loop, isClosed: true, isCentreLine: false })),
    ...chains.map((chain) => ({ ...chain, isClosed: false, isCentreLine: false })),
    ...guides.filter(({ isCentreLine }) => isCentreLine),
  ]);
}

/** Points near the ends of a long side keep the wall's cubics from bowing it. */
function withStraightSides(points: Point[]): Point[] {
  const span = Math.abs(points[points.length - 1][0] - points[0][0]);
  return points.flatMap((from, n) => {
    const to = points.at(n + 1) ?? from;
    const shares = Math.abs(to[0] - from[0]) > span / 10 ? [0, 0.02, 0.98] : [0];
    return shares.map((s): Point => [
      from[0] + s * (to[0] - from[0]),
      from[1] + s * (to[1] - from[1]),
    ]);
  });
}

function choiceText({ points, layer = '0', along, sign, axis }: FoundWall, unit = '') {
  const length = (value: number) => `${formatNumber(value, 6)} ${unit}`.trim();
  const [from, to] = [extentOf(points).min[0], extentOf(points).max[0]].map((x) =>
    length(sign * x),
  );
  const direction =
    along === 'y' ? ` The gas flows towards ${sign > 0 ? '+' : '−'}y, which becomes x.` : '';
  return `The wall is the curve on layer "${layer}" from ${along} = ${from} to ${to}, and the axis is ${AXES[axis.source]} ${along === 'x' ? 'y' : 'x'} = ${length(axis.level)}.${direction}`;
}

function drawnContour(drawing: Drawing, name: string): PointList {
  const { unit } = drawing;
  const wall = wallIn(drawing);
  if (!wall) {
    const message = "No curve in the drawing narrows or widens like a nozzle's wall.";
    throw new InputError(
      errorAt(
        name,
        'geometry/bad-contour',
        message,
        'Draw the wall along the x axis, at its radius.',
      ),
    );
  }
  const warnings = drawing.warnings.filter(({ code }) => code !== 'dxf/gap');
  const { gap, axis, points } = wall;
  if (gap) {
    const width = `${formatNumber(distanceBetween(gap.from, gap.to), 3)} ${unit ?? ''}`.trim();
    const message = `The wall has a gap of ${width} at ${placeText(gap.from, unit)}.`;
    const remedy = 'Join the two ends in the drawing.';
    // A level line beyond a gap may be no more than a dimension's.
    if (!gap.isToLevelLine) throw new InputError(errorAt(name, 'dxf/gap', message, remedy));
    warnings.push(
      warningAt(name, 'dxf/gap', `${message} The line beyond it was left out.`, remedy),
    );
  }
  const step = points.slice(1).find(([x], n) => x === points[n][0]);
  if (step) {
    const message =
      `The wall has an upright step at ${wall.along} = ${formatNumber(wall.sign * step[0], 6)} ${unit ?? ''}`.trim();
    const remedy = 'Give the step a slope, or import the drawing as an axisymmetric case.';
    throw new InputError(errorAt(name, 'geometry/bad-contour', `${message}.`, remedy));
  }
  const { min, max } = extentOf(points);
  const isFarFromAxis = min[1] > 2 * (max[0] - min[0]);
  if (!wall.isAlone || wall.along === 'y' || isFarFromAxis) {
    const remedy =
      axis.source === 'origin'
        ? 'If the axis lies elsewhere, draw a centre line there.'
        : 'If that is wrong, save the wall and its centre line alone.';
    warnings.push(warningAt(name, 'geometry/wall-chosen', choiceText(wall, unit), remedy));
  }
  return { points: withStraightSides(points), unit, warnings };
}

/** Throws an InputError. */
export const readContour = cached((bytes, name): PointList =>
  geometryFormatOf(bytes, name) === 'points'
    ? readPointList(bytes, name)
    : drawnContour(readDrawing(bytes, name), name),
);
