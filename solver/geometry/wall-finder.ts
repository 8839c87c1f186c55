// Finds a nozzle's wall and its axis in a drawing that holds more than these.
import type { Point } from './barrier.ts';
import { distanceBetween } from './extent.ts';
import {
  isLevel,
  mirrorLevel,
  runsOf,
  runThrough,
  spanOf,
  throatSide,
  type DrawnPath,
  type Run,
} from './wall-runs.ts';

export type AxisSource = 'centre line' | 'symmetry' | 'line' | 'origin';

export interface FoundWall {
  /** Place along the axis, and radius. */
  points: Point[];
  layer?: string;
  /** The axis runs along this coordinate, and the flow with `sign`. */
  along: 'x' | 'y';
  sign: number;
  /** 1 if the wall was drawn above the axis, or to the right of it; else −1. */
  side: number;
  axis: { level: number; source: AxisSource };
  /** The drawing holds nothing but this wall. */
  isAlone: boolean;
  /** Between an end of the wall and a curve that seems to go on from it, in the drawing's terms. */
  gap?: { from: Point; to: Point; isToLevelLine: boolean };
}

/** Shares of the wall's length. */
const [BRIDGED_GAP, WIDEST_GAP] = [1e-3, 0.05];
/** Only the longest runs can be a wall or an axis. */
const MOST_RUNS = 200;

const TRUST: Record<AxisSource, number> = { 'centre line': 3, symmetry: 3, line: 1, origin: 1 };

const overlapOf = (a: Run, b: Run) => Math.min(a.right, b.right) - Math.max(a.left, b.left);
const clearance = ({ bottom, top }: Run, level: number) => Math.max(bottom - level, level - top);
const least = <Item>(items: Item[], costOf: (item: Item) => number) =>
  items.toSorted((a, b) => costOf(a) - costOf(b)).at(0);

function axisOf(walls: Run[], lines: Run[]): FoundWall['axis'] {
  const main = walls.find((wall) => throatSide(wall) !== 0) ?? walls[0];
  const beside = lines.filter(
    (line) => overlapOf(line, main) > spanOf(main) / 2 && clearance(main, line.top) >= 0,
  );
  const centres = beside.filter(({ path }) => path.isCentreLine);
  const mirrors = walls.flatMap((a) => walls.flatMap((b) => mirrorLevel(a, b) ?? []));
  // The inner and outer walls of a section have the same middle.
  if (mirrors.length > 0) return { level: mirrors[0], source: 'symmetry' };
  const centre = least(centres, (line) => -spanOf(line));
  if (centre) return { level: centre.top, source: 'centre line' };

  // Other lines may be a frame, a dimension, or the outside of the nozzle's metal.
  const side = throatSide(main);
  const isOnThroatSide = (level: number) => side * (main.top - level) >= 0;
  const levels = beside
    .filter(({ path }) => path === main.path || !path.isClosed)
    .map(({ top }) => top)
    .filter((level) => isOnThroatSide(level) && clearance(main, level) > 0);
  const isOriginNear =
    isOnThroatSide(0) && clearance(main, 0) > 0 && clearance(main, 0) < spanOf(main);
  const isBetween = (level: number) =>
    Math.sign(level) === Math.sign(main.top) && Math.abs(level) < clearance(main, 0);
  const level = least(isOriginNear ? levels.filter(isBetween) : levels, (each) =>
    clearance(main, each),
  );
  return level === undefined ? { level: 0, source: 'origin' } : { level, source: 'line' };
}

/** Adds the runs that go on from the wall's ends, as where a nozzle is drawn in several parts. */
function extended(wall: Run, runs: Run[]): { wall: Run; gap?: FoundWall['gap'] } {
  const [first, last] = [wall.points[0], wall.points[wall.points.length - 1]];
  const sequels = runs.flatMap((run) => {
    const slack = WIDEST_GAP * spanOf(wall);
    const isAfter =
      run.right > wall.right && run.left > wall.right - Math.min(slack, spanOf(run) / 2);
    const isBefore =
      run.left < wall.left && run.right < wall.left + Math.min(slack, spanOf(run) / 2);
    const [from, to] = isAfter ? [last, run.points[0]] : [first, run.points[run.points.length - 1]];
    const width = distanceBetween(from, to) / (spanOf(wall) + spanOf(run));
    const isLoose =
      !run.path.isClosed && !wall.path.isClosed && run.path !== wall.path && spanOf(run) > slack;
    const isSequel = (isAfter || isBefore) && width <= (isLoose ? WIDEST_GAP : BRIDGED_GAP);
    return isSequel && !run.path.isCentreLine ? [{ run, isAfter, from, to, width }] : [];
  });
  const next = least(sequels, ({ width }) => width);
  if (!next) return { wall };
  const { run, isAfter, from, to, width } = next;
  // A dimension's extension line stops just short of the point that it measures.
  const isLoneLine = isLevel(run) && run.path.points.length === 2 && width > 0;
  if (width > BRIDGED_GAP || isLoneLine)
    return { wall, gap: { from, to, isToLevelLine: isLevel(run) } };
  const beyond = run.points.filter(
    (point) => point !== to && (isAfter ? point[0] > wall.right : point[0] < wall.left),
  );
  const points = isAfter ? [...wall.points, ...beyond] : [...beyond, ...wall.points];
  return extended(runThrough(points, wall.path), runs);
}

function wallAlongX(paths: DrawnPath[]) {
  const runs = paths
    .flatMap(runsOf)
    .sort((a, b) => spanOf(b) - spanOf(a))
    .slice(0, MOST_RUNS);
  const shaped = runs.filter((run) => !isLevel(run) && !run.path.isCentreLine);
  const isStepped = ({ points }: Run) =>
    points
      .slice(1)
      .every(
        ([x, y], n) =>
          Math.min(x - points[n][0], Math.abs(y - points[n][1])) <
          1e-4 * distanceBetween([x, y], points[n]),
      );
  const sloped = shaped.filter((run) => !isStepped(run));
  const walls = sloped.filter((run) => spanOf(run) >= 0.4 * spanOf(sloped[0]));
  if (walls.length === 0) return [];
  const axis = axisOf(walls, runs.filter(isLevel));
  const clear = walls.filter((run) => clearance(run, axis.level) > 0);
  // The gas touches the innermost. Of two halves, the upper is taken.
  const inner =
    least(clear, (run) => clearance(run, axis.level) * (run.top > axis.level ? 1 : 1.001)) ??
    walls[0];
  const { wall, gap } = extended(inner, runs);
  const hasThroat = throatSide(wall) * (wall.top - axis.level) > 0;
  const score =
    spanOf(wall) * TRUST[axis.source] * (hasThroat ? 3 : 1) * (clear.length > 0 ? 1 : 0.2);
  return [
    {
      wall,
      gap,
      axis,
      score,
      isAlone: paths.length === 1 && wall.points.length === paths[0].points.length,
    },
  ];
}

/** A nozzle narrows more steeply than it widens. One that does not narrow starts at its throat. */
function flowSign(points: Point[]): number {
  const throat = points.reduce((a, b) => (b[1] < a[1] ? b : a));
  const [before, after] = [-1, 1].map((side) => {
    const part = points.filter(([x]) => side * (x - throat[0]) > 0);
    const widest = part.reduce((most, [, radius]) => Math.max(most, radius), throat[1]);
    const reach = least(
      part.filter(([, radius]) => radius >= widest - 1e-3 * (widest - throat[1])),
      ([x]) => side * x,
    );
    return reach && widest > 1.001 * throat[1]
      ? (widest - throat[1]) / Math.abs(reach[0] - throat[0])
      : Infinity;
  });
  return before >= after ? 1 : -1;
}

const swapped = ([x, y]: Point): Point => [y, x];

/** Undefined if nothing in the drawing slopes. */
export function findWall(paths: DrawnPath[]): FoundWall | undefined {
  const turned = paths.map((path) => ({ ...path, points: path.points.map(swapped) }));
  const found = least(
    [
      ...wallAlongX(paths).map((each) => ({ ...each, along: 'x' as const, score: 2 * each.score })),
      ...wallAlongX(turned).map((each) => ({ ...each, along: 'y' as const })),
    ],
    ({ score }) => -score,
  );
  if (!found) return undefined;
  const { wall, axis, along, gap, isAlone } = found;
  const side = wall.top > axis.level ? 1 : -1;
  const points = wall.points.map(([x, y]): Point => [x, side * (y - axis.level)]);
  const sign = along === 'x' ? 1 : flowSign(points);
  return {
    points: points.map(([x, radius]) => [sign * x, radius]),
    layer: wall.path.layer,
    along,
    sign,
    side,
    axis,
    isAlone,
    gap: gap && along === 'y' ? { ...gap, from: swapped(gap.from), to: swapped(gap.to) } : gap,
  };
}
