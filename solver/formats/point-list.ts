// Lists of points, as spreadsheets, design scripts and plotting programs save them.
import { formatNumber } from '../case/display.ts';
import { InputError, type Problem } from '../case/problem.ts';
import type { Point } from '../geometry/barrier.ts';
import {
  areaWithin,
  diagonalOf,
  distanceBetween as distance,
  extentOf,
} from '../geometry/extent.ts';
import { describeDrawing, skippedList, type Drawing, type Zone } from './drawing.ts';
import { likeliestSeparators, SEPARATORS } from './points/cells.ts';
import { readCoordinates } from './points/coordinates.ts';
import { Findings, linesOf, type Line } from './points/lines.ts';
import { withoutTecplotRecords } from './points/tecplot.ts';
import { decodeText } from './text.ts';

export interface PointList {
  /** The axial and the radial coordinate, in the file's own unit. */
  points: Point[];
  /** The length unit that the file names, as a symbol of case/units.ts. */
  unit?: string;
  warnings: Problem[];
}

export const LARGEST_POINT_LIST = 5_000_000;

/** Lednicer's aerofoil layout: the counts of two runs, and then each run from the nose. */
function joinRuns(listed: Point[]): Point[] {
  const [[upper, lower], ...points] = listed;
  const areCounts =
    Number.isInteger(upper) && upper > 1 && lower > 1 && upper + lower === points.length;
  if (!areCounts) return listed;
  const [nose, tail, start] = [points[0], points[upper - 1], points[upper]];
  if (distance(nose, start) > 0.1 * distance(nose, tail)) return listed;
  return [
    ...points.slice(0, upper).reverse(),
    ...points.slice(upper + Number(distance(nose, start) === 0)),
  ];
}

/** Tries the separators in turn. If none serves, the fault is what the first one found. */
function readWith([separator, ...others]: string[], lines: Line[], fileName: string): PointList {
  const findings = new Findings(fileName);
  try {
    const { points, unit } = readCoordinates(lines, separator, findings);
    return { points: joinRuns(points), unit, warnings: findings.warnings };
  } catch (error) {
    if (!(error instanceof InputError) || others.length === 0) throw error;
    try {
      return readWith(others, lines, fileName);
    } catch {
      throw error;
    }
  }
}

/** Throws an InputError. */
export function readPointList(bytes: Uint8Array, fileName: string): PointList & { zones: Zone[] } {
  const findings = new Findings(fileName);
  if (bytes.length > LARGEST_POINT_LIST) {
    const message = `The file is over ${LARGEST_POINT_LIST / 1e6} MB, too large for a point list.`;
    throw findings.error(undefined, 'too-large', message, 'A few hundred points describe a wall.');
  }
  const text = decodeText(bytes, fileName);
  const { lines, zones } = withoutTecplotRecords(linesOf(text, findings), findings);
  const declared = /^"?sep=(.)/i.exec(text)?.[1] ?? '';
  const content = lines.filter(({ isComment }) => !isComment).map((line) => line.text);
  const separators = SEPARATORS.includes(declared) ? [declared] : likeliestSeparators(content);
  const list = readWith(separators, lines, fileName);
  return { ...list, zones, warnings: [...findings.warnings, ...list.warnings] };
}

/** As a share of the size: an aerofoil's blunt trailing edge closes it without a word. */
const WIDEST_GAP = 0.005;

/** A list that turns back, and ends within one step of its start, is a polygon. */
function isPolygon(points: Point[], gap: number) {
  const steps = points
    .slice(1)
    .map((point, n) => [point[0] - points[n][0], distance(point, points[n])]);
  const turnsBack = steps.some(([dx]) => dx > 0) && steps.some(([dx]) => dx < 0);
  return turnsBack && steps.some(([, length]) => gap <= 1.05 * length);
}

/** The list as one loop or one chain. */
function drawingOf(list: PointList & { zones: Zone[] }, fileName: string): Drawing {
  const { points: listed, unit, warnings, zones } = list;
  const size = diagonalOf(extentOf(listed));
  const points = listed.filter((point, n) => n === 0 || distance(point, listed[n - 1]) > 0);
  const gap = distance(points[0], points[points.length - 1]);
  const isShut = gap <= WIDEST_GAP * size;
  const isLoop =
    points.length > 2 && areaWithin(points) !== 0 && (isShut || isPolygon(points, gap));
  const findings = new Findings(fileName);
  if (isLoop && !isShut) {
    const message = `The outline was closed by a side of length ${formatNumber(gap)}, from its last point to its first.`;
    findings.warn(undefined, 'closed', message, 'Repeat the first point at the end to say so.');
  }
  return {
    unit,
    skipped: skippedList([[zones.length > 2 ? 'other zones' : 'other zone', zones.length - 1]]),
    warnings: [...warnings, ...findings.warnings],
    loops: isLoop ? [{ points: gap <= 1e-9 * size ? points.slice(0, -1) : points }] : [],
    chains: isLoop ? [] : [{ points }],
    guides: [],
    gaps: [],
  };
}

export const pointListDrawing = (bytes: Uint8Array, fileName: string) =>
  drawingOf(readPointList(bytes, fileName), fileName);

/** What `plenum inspect` tells of a list, in the file's own unit. Throws an InputError. */
export function describePointList(bytes: Uint8Array, fileName: string) {
  const list = readPointList(bytes, fileName);
  const { points, zones } = list;
  const drawing = drawingOf(list, fileName);
  return {
    kind: 'points' as const,
    ...describeDrawing(drawing),
    points: points.length,
    ...(zones.length > 0 ? { zones, skipped: drawing.skipped } : {}),
  };
}
