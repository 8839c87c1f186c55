// The cut of a plane through hexahedral cells: a polygon for each, with its corners on the cell's edges.
import { formatLength } from '../../case/display.ts';
import { errorAt, InputError } from '../../case/problem.ts';
import { nodeStrides } from '../../geometry/cell-block.ts';
import { lerp, triple, type Triple } from '../../geometry/region.ts';
import { forEachIndex } from '../../mesh/frame.ts';
import { joinLines, SurfaceBuilder, type Line } from './builders.ts';
import { CUBE_CUTS } from './cube-cuts.ts';
import { axisNames, type Bounds, type Plane, type PlaneChoice, type Slice } from './shapes.ts';
import { sizeOf, type Outline, type Survey, type SurveyedBlock } from './survey.ts';

/** Of the mesh's size. A node this near lies on the plane, however its blocks have rounded it. */
const ON_PLANE = 1e-10;
/** Of a seam's length: enough for a curve that turns by 25° in a cell. */
const SEAM_WIDTH = 0.1;

export interface Sliceable {
  survey: () => Survey;
  blocks: { shape: () => Outline }[];
}

/** A position beyond the mesh is moved to its end. */
export function planeIn(
  bounds: Bounds,
  { normal, position }: PlaneChoice = { normal: 'z' },
): Plane {
  const axis = axisNames.indexOf(normal);
  const [low, high] = [bounds.min[axis], bounds.max[axis]];
  const place = Math.min(Math.max(position ?? (low + high) / 2, low), high);
  return { axis, position: Math.abs(place) < ON_PLANE * sizeOf(bounds) ? 0 : place };
}

/** Throws an InputError if the plane misses the mesh by more than a typed number's rounding. */
export function checkPlane(bounds: Bounds, choice?: PlaneChoice): void {
  if (choice?.position === undefined) return;
  const { axis, position } = planeIn(bounds, choice);
  if (Math.abs(position - choice.position) <= 1e-4 * sizeOf(bounds)) return;
  const message = `The plane ${choice.normal} = ${formatLength(choice.position)} misses the mesh.`;
  const remedy = `Choose a position from ${formatLength(bounds.min[axis])} to ${formatLength(bounds.max[axis])}.`;
  throw new InputError(errorAt('slice', 'results/plane-outside', message, remedy));
}

interface Corner {
  point: number;
  /** A bit for each side of the block that it lies on. */
  sides: number;
}

/** An edge of a polygon, on the outside of its block. */
interface Border extends Line {
  coordinates: number[];
  polygon: number;
  isOnBoundary: boolean;
  isStraight: boolean;
}

/** `heights` are those of the block's nodes over the plane. */
function cutBlock(
  block: SurveyedBlock,
  { nodes, isActive }: Pick<Outline, 'nodes' | 'isActive'>,
  heights: Float64Array,
  surface: SurfaceBuilder,
): Border[] {
  const { cells, level, isStraight } = block;
  const strides = nodeStrides(cells);
  const offsets = Array.from({ length: 8 }, (_, corner) =>
    strides.reduce((sum, stride, axis) => sum + stride * ((corner >> axis) & 1), 0),
  );
  const boundarySides = block.sides.reduce((bits, on, side) => bits | (on ? 1 << side : 0), 0);
  const sidesOf = (node: number) =>
    strides.reduce((bits, stride, axis) => {
      const index = Math.floor(node / stride) % (cells[axis] + 1);
      return bits | ((index === 0 ? 1 : index === cells[axis] ? 2 : 0) << (2 * axis));
    }, 0);

  const known = new Map<number, Corner>();
  function cornerOn(below: number, above: number): Corner {
    const end = heights[below] === 0 ? below : above;
    const key = below * heights.length + end;
    let corner = known.get(key);
    if (corner) return corner;
    corner = { point: surface.pointCount, sides: sidesOf(below) & sidesOf(end) };
    const share = heights[below] / (heights[below] - heights[above]);
    for (let axis = 0; axis < 3; axis++)
      surface.points.push(lerp(nodes[3 * below + axis], nodes[3 * above + axis], share));
    known.set(key, corner);
    return corner;
  }

  const borders: Border[] = [];
  function addPolygon(corners: Corner[], cell: number) {
    const points = corners.map(({ point }) => point);
    const polygon = surface.add(points, block, cell);
    // A side that holds the whole polygon lies in the plane, and is no border.
    const inPlane = corners.reduce((bits, { sides }) => bits & sides, ~0);
    corners.forEach((from, index) => {
      const to = corners[(index + 1) % corners.length];
      const sides = from.sides & to.sides & ~inPlane;
      if (sides === 0) return;
      const coordinates = [from, to].flatMap(({ point }) =>
        surface.points.slice(3 * point, 3 * point + 3),
      );
      const isOnBoundary = (sides & boundarySides) !== 0;
      borders.push({ coordinates, level, polygon, isOnBoundary, isStraight });
    });
  }

  forEachIndex(cells, (i, j, k) => {
    const cell = i + cells[0] * (j + cells[1] * k);
    if (isActive?.[cell] === 0) return;
    const first = i + j * strides[1] + k * strides[2];
    let pattern = 0;
    for (let n = 0; n < 8; n++) if (heights[first + offsets[n]] > 0) pattern |= 1 << n;
    for (const loop of CUBE_CUTS[pattern]) {
      const corners = new Set(
        loop.map(([a, b]) => cornerOn(first + offsets[a], first + offsets[b])),
      );
      // With fewer, the cell only touches the plane.
      if (corners.size >= 3) addPolygon([...corners], cell);
    }
  });
  return borders;
}

function seamsAlong(borders: Border[], { axis }: Plane): Slice['seams'] {
  const [a, b] = [(axis + 1) % 3, (axis + 2) % 3];
  const points = borders.flatMap(({ coordinates }) => {
    const [from, to] = [coordinates.slice(0, 3), coordinates.slice(3)];
    const across = triple((n) => (n === a ? from[b] - to[b] : n === b ? to[a] - from[a] : 0));
    const beside = (share: number) => triple((n) => (from[n] + to[n]) / 2 + share * across[n]);
    return [...from, ...beside(SEAM_WIDTH), ...to, ...beside(-SEAM_WIDTH)];
  });
  return {
    points: new Float32Array(points),
    polygons: new Uint32Array(
      borders.flatMap((_, n) => [4, 4 * n, 4 * n + 1, 4 * n + 2, 4 * n + 3]),
    ),
    owners: Uint32Array.from(borders, ({ polygon }) => polygon),
  };
}

/** Where the plane crosses a block's faces on boundaries, if the mesh has embedded walls. */
const embeddedContour = ({ faces, level }: SurveyedBlock, heightAt: (point: Triple) => number) =>
  faces.flatMap(({ corners }): Line[] => {
    const heights = corners.map(heightAt);
    const coordinates = corners.flatMap((from, n) => {
      const next = (n + 1) % corners.length;
      const share = heights[n] / (heights[n] - heights[next]);
      const crosses = heights[n] > 0 !== heights[next] > 0;
      return crosses ? triple((axis) => lerp(from[axis], corners[next][axis], share)) : [];
    });
    return coordinates.length > 0 ? [{ coordinates, level }] : [];
  });

/** A plane that lies on faces takes the cells on its high side, or the last ones at the mesh's end. */
export function sliceOf(mesh: Sliceable, choice?: PlaneChoice, hasInactive = false): Slice {
  const { bounds, blocks, isEmbedded } = mesh.survey();
  const plane = planeIn(bounds, choice);
  const { axis, position } = plane;
  const tolerance = ON_PLANE * sizeOf(bounds);
  const upwards = position >= bounds.max[axis] - tolerance ? -1 : 1;
  const heightOf = (place: number) =>
    Math.abs(place - position) <= tolerance ? 0 : upwards * (place - position);

  const surface = new SurfaceBuilder();
  const crossed = blocks.filter(
    ({ min, max, hasGas }) =>
      (hasGas || hasInactive) && heightOf(min[axis]) > 0 !== heightOf(max[axis]) > 0,
  );
  const borders = crossed.flatMap((block) => {
    const { nodes, isActive } = mesh.blocks[block.id].shape();
    const heights = new Float64Array(nodes.length / 3);
    for (let node = 0; node < heights.length; node++)
      heights[node] = heightOf(nodes[3 * node + axis]);
    return cutBlock(block, hasInactive ? { nodes } : { nodes, isActive }, heights, surface);
  });
  // With embedded walls a border may be a wall, beyond which a seam would show.
  const isRefined = !isEmbedded && blocks.some(({ level }) => level > 0);
  const mayGape = ({ isOnBoundary, isStraight }: Border) =>
    isRefined && !isOnBoundary && !isStraight;
  return {
    ...surface.build(),
    plane,
    outlines: joinLines(borders),
    contour: joinLines([
      ...borders.filter(({ isOnBoundary }) => isOnBoundary),
      ...crossed.flatMap((block) => embeddedContour(block, (point) => heightOf(point[axis]))),
    ]),
    seams: seamsAlong(borders.filter(mayGape), plane),
  };
}
