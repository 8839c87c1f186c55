// What a geometry file is likely to be for, and where it lies. All in the file's own numbers.
import { attempted, ValueError } from '../../case/problem.ts';
import { readContour, wallIn } from '../../formats/contour.ts';
import type { Drawing, ImportedGrid, Polyline } from '../../formats/drawing.ts';
import {
  geometryFormatOf,
  geometryKindOf,
  readDrawing,
  readGrid,
  readSurface,
} from '../../formats/geometry-file.ts';
import {
  diagonalOf,
  distanceBetween,
  extentOf,
  extentOfPacked,
  spansOf,
  type Extent,
} from '../../geometry/extent.ts';
import { wallThrough } from '../../geometry/wall.ts';
import type { ImportChoice, ImportUse } from './messages.ts';

export interface Survey {
  box: Extent;
  unit?: string;
  /** The new cases that it can start, the likeliest first. */
  uses: ImportUse[];
  role: ImportChoice['role'];
  /** The point that is better put at the origin, if the file's own lies elsewhere. */
  anchor?: number[];
  /** It is a wall, which needs closing to the axis. */
  isOpen?: boolean;
  /** Those in use. */
  layers?: string[];
  /** The width of each. */
  gaps?: number[];
}

const isFarFromOrigin = (box: Extent) =>
  Math.hypot(...box.min.map((low, axis) => Math.max(low, -box.max[axis], 0))) > 2 * diagonalOf(box);

function servesAsWall(bytes: Uint8Array, name: string): boolean {
  try {
    return attempted(() => wallThrough(readContour(bytes, name).points)) !== undefined;
  } catch (error) {
    if (error instanceof ValueError) return false;
    throw error;
  }
}

/** A level centre line, or a straight foot of the outline on y = 0. */
function axisLevelOf({ guides, loops, chains }: Drawing, box: Extent): number | undefined {
  const [width] = spansOf(box);
  const centre = guides
    .filter(({ isCentreLine }) => isCentreLine)
    .map(({ points }) => extentOf(points))
    .find((line) => spansOf(line)[0] > width / 2 && spansOf(line)[1] < 1e-5 * width);
  if (centre) return centre.min[1];
  const foot = [...loops, ...chains]
    .flatMap(({ points }) => points)
    .filter(([, y]) => Math.abs(y) < 1e-6 * width);
  return box.min[1] > -1e-6 * width && spansOf(extentOf(foot))[0] > width / 2 ? 0 : undefined;
}

/** One slender loop of many points. */
const isAirfoil = ({ loops }: Drawing, [width, height]: number[]) =>
  loops.length === 1 && loops[0].points.length > 15 && height < 0.4 * width;

const widthOf = (curves: Polyline[]) =>
  spansOf(extentOf(curves.flatMap(({ points }) => points)))[0];

function withoutLayers(drawing: Drawing, skipped: string[]): Drawing {
  const isKept = ({ layer }: Polyline) => layer === undefined || !skipped.includes(layer);
  const [loops, chains] = [drawing.loops.filter(isKept), drawing.chains.filter(isKept)];
  const ends = new Set(chains.flatMap(({ points }) => [points[0], points.at(-1)]).map(String));
  const gaps = drawing.gaps.filter(
    ({ from, to }) => ends.has(String(from)) && ends.has(String(to)),
  );
  return loops.length + chains.length > 0 ? { ...drawing, loops, chains, gaps } : drawing;
}

function surveyDrawing(bytes: Uint8Array, name: string, skippedLayers: string[]): Survey {
  const drawing = withoutLayers(readDrawing(bytes, name), skippedLayers);
  const { loops, chains, gaps, unit } = drawing;
  const curves = [...loops, ...chains];
  const box = extentOf(curves.flatMap(({ points }) => points));
  const isList = geometryFormatOf(bytes, name) === 'points';
  // A ring of curves has as many gaps as curves.
  const hasWall = gaps.length < chains.length && widthOf(chains) >= widthOf(curves) / 3;
  const isOpen = hasWall && loops.length === 0;
  const wall = isOpen && !isList ? wallIn(drawing) : undefined;
  const level = wall?.along === 'x' ? wall.axis.level : axisLevelOf(drawing, box);
  const sections: ImportUse[] =
    isOpen || level !== undefined ? ['axisymmetric', 'planar'] : ['planar', 'axisymmetric'];
  const reachesAxis = ({ points }: Polyline) => {
    const { min, max } = extentOf(points);
    return level === undefined || Math.max(min[1] - level, level - max[1]) < 1e-5 * widthOf(curves);
  };
  // A section that stays clear of its axis shows the metal, and not the gas.
  const isNozzle = (hasWall || !curves.some(reachesAxis)) && servesAsWall(bytes, name);
  const isOff = (level ?? 0) !== 0 || isFarFromOrigin(box);
  return {
    box,
    unit,
    uses: isNozzle ? ['nozzle', ...sections] : [...sections, 'nozzle'],
    role: isList && level === undefined && isAirfoil(drawing, spansOf(box)) ? 'solid' : 'gas',
    anchor: isOff ? [box.min[0], level ?? (isOpen ? 0 : box.min[1])] : undefined,
    isOpen,
    layers: [...new Set(curves.flatMap(({ layer }) => layer ?? []))],
    gaps: gaps.map(({ from, to }) => distanceBetween(from, to)),
  };
}

function gridUses({ layout, plane }: ImportedGrid): ImportUse[] {
  if (layout.dimensions === 3) return ['3d'];
  if (plane === 'x-r') return ['axisymmetric', 'planar'];
  const boxes = layout.blocks.map(({ nodes }) => extentOfPacked(nodes));
  const isAboveAxis = boxes.every(({ min, max }) => min[1] >= -1e-6 * Math.abs(max[1]));
  return isAboveAxis ? ['planar', 'axisymmetric'] : ['planar'];
}

/** Throws an InputError. */
export function surveyOf(bytes: Uint8Array, name: string, skippedLayers: string[] = []): Survey {
  const kind = geometryKindOf(bytes, name);
  if (kind === 'drawing') return surveyDrawing(bytes, name, skippedLayers);
  if (kind === 'surface') {
    const { vertices, boundaries } = readSurface(bytes, name).surface;
    const box = extentOfPacked(vertices);
    const anchor = isFarFromOrigin(box)
      ? box.min.map((low, axis) => (axis ? (low + box.max[axis]) / 2 : low))
      : undefined;
    // Solids are named so that the space within them can have an inlet and an outlet.
    return { box, uses: ['3d'], role: boundaries.length > 1 ? 'gas' : 'solid', anchor };
  }
  const grid = readGrid(bytes, name);
  const { blocks, dimensions } = grid.layout;
  const corners = blocks
    .map(({ nodes }) => extentOfPacked(nodes))
    .flatMap(({ min, max }) => [min, max]);
  return { box: extentOf(corners, dimensions), uses: gridUses(grid), role: 'gas' };
}
