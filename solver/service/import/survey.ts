// What a geometry file is likely to be for, and where it lies. All in the file's own numbers.
import { attempted, ValueError } from '../../case/problem.ts';
import { readContour, wallIn } from '../../formats/contour.ts';
import type { Drawing, ImportedGrid } from '../../formats/drawing.ts';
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

/** Closed, slender and rounded all the way but for its tail. */
const isAirfoil = ({ loops }: Drawing, [width, height]: number[]) =>
  loops.length === 1 && loops[0].points.length > 15 && height < 0.4 * width;

function surveyDrawing(bytes: Uint8Array, name: string): Survey {
  const drawing = readDrawing(bytes, name);
  const { loops, chains, unit } = drawing;
  const box = extentOf([...loops, ...chains].flatMap(({ points }) => points));
  const isList = geometryFormatOf(bytes, name) === 'points';
  const gaps = drawing.gaps.map(({ from, to }) => distanceBetween(from, to));
  const [first] = chains;
  const isOpen = loops.length === 0 && first.points.length > 1 && gaps.length < chains.length;
  const wall = isOpen && !isList ? wallIn(drawing) : undefined;
  const level = wall?.along === 'x' ? wall.axis.level : axisLevelOf(drawing, box);
  const isBody = isList && level === undefined && isAirfoil(drawing, spansOf(box));
  const sections: ImportUse[] =
    isOpen || level !== undefined ? ['axisymmetric', 'planar'] : ['planar', 'axisymmetric'];
  const uses: ImportUse[] =
    isOpen && servesAsWall(bytes, name) ? ['nozzle', ...sections] : [...sections, 'nozzle'];
  const isOff = (level ?? 0) !== 0 || isFarFromOrigin(box);
  const anchor = isOff ? [box.min[0], level ?? (isOpen ? 0 : box.min[1])] : undefined;
  return { box, unit, uses, role: isBody ? 'solid' : 'gas', anchor, isOpen, gaps };
}

function gridUses({ layout, plane }: ImportedGrid): ImportUse[] {
  if (layout.dimensions === 3) return ['3d'];
  if (plane === 'x-r') return ['axisymmetric', 'planar'];
  const boxes = layout.blocks.map(({ nodes }) => extentOfPacked(nodes));
  const isAboveAxis = boxes.every(({ min, max }) => min[1] >= -1e-6 * Math.abs(max[1]));
  return isAboveAxis ? ['planar', 'axisymmetric'] : ['planar'];
}

/** Throws an InputError. */
export function surveyOf(bytes: Uint8Array, name: string): Survey {
  const kind = geometryKindOf(bytes, name);
  if (kind === 'drawing') return surveyDrawing(bytes, name);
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
