// The geometry that boundary conditions read.
import type { Triple } from '../geometry/region.ts';
import { dot, norm, plusScaled, scaled, type Vector } from '../kernel/vector.kernel.ts';
import type { BandCell } from '../mesh/embedded/band.ts';
import { cornersOf, faceOf } from '../mesh/embedded/cell-shape.ts';
import { TOUCHING } from '../mesh/embedded/tagging.ts';
import type { Walls } from '../mesh/embedded/walls.ts';
import { axisOf, isHighSide } from '../mesh/frame.ts';
import { curvatureOf } from '../mesh/metrics.ts';
import { ownReach, setValues, valuesAt, type Block, type BoundaryFace } from './block.ts';
import { centreOf } from './boundary-faces.ts';
import type { Storage } from './storage.ts';

/** Of a cell. A face shorter than this has no direction to speak of. */
const SLIVER = 1e-11;
/** Of a cell. The bulge of a shorter face is that of the outline's own facets. */
const SHORTEST_CHORD = 0.3;
/** Of the reach. A bend that is tighter than this is a corner. */
const TIGHTEST_BEND = 0.25;

interface WallFace {
  cell: BandCell;
  side: number;
  centre: Triple;
  normal: Vector;
  reach: Vector;
}

/** As `curvatureOf`, from how far the true wall stands off the middle of a face. None in 3D. */
function wallCurvature({ cell, side, centre, normal, reach }: WallFace, walls: Walls): number[][] {
  const flat = normal.map(() => normal.map(() => 0));
  if (normal.length === 3) return flat;
  const [from, to] = cornersOf(cell, side);
  const chord = [to[0] - from[0], to[1] - from[1]];
  const length = norm(chord);
  const nearest = length >= SHORTEST_CHORD * cell.size && walls.nearest(centre, cell.size);
  const isOnWall = (point: Triple) => walls.nearest(point, TOUCHING * cell.size) !== undefined;
  if (!nearest || nearest.distance < SLIVER * cell.size || !isOnWall(from) || !isOnWall(to))
    return flat;
  const bulge = dot(normal, [nearest.point[0] - centre[0], nearest.point[1] - centre[1]]);
  const curvature = (8 * bulge) / length ** 2;
  if (Math.abs(curvature) * dot(reach, normal) > TIGHTEST_BEND) return flat;
  return chord.map((a) => chord.map((b) => (curvature * a * b) / length ** 2));
}

function isSliver({ side, embedded }: BoundaryFace): boolean {
  if (!embedded) return false;
  const { cell } = embedded;
  return (
    norm(faceOf(cell, side, 'position').vector) < SLIVER * cell.size ** (cell.root.dimensions - 1)
  );
}

/** Fills in an edge, and the reach to its ghost. */
export function storeEdge(
  storage: Storage,
  block: Block,
  edge: number,
  boundaryFace: BoundaryFace,
  isMirror: boolean,
  walls?: Walls,
): void {
  const { face: faces, edge: edges } = storage;
  const { index, side, embedded } = boundaryFace;
  const cell = block.cell(...index);
  const face = block.face(cell, side);
  const sign = isHighSide(side) ? 1 : -1;
  const reach = valuesAt(faces.reach[ownReach(side)], face);
  const centre = centreOf(storage, block, cell, side);
  const normal = scaled(valuesAt(faces.normal, face), sign);
  const mirror = isSliver(boundaryFace) ? scaled(reach, 1 / norm(reach)) : normal;
  const ghostReach = isMirror
    ? plusScaled(reach, -2 * dot(reach, mirror), mirror)
    : scaled(reach, -1);
  setValues(faces.reach[1 - ownReach(side)], face, ghostReach);
  setValues(edges.normal, edge, mirror);
  setValues(edges.reach, edge, reach);
  setValues(edges.position, edge, centre);
  edges.area.data[edge] = faces.area.data[face];
  edges.sign.data[edge] = sign;
  const axis = axisOf(side);
  const corner = index.with(axis, index[axis] + Number(sign > 0)) as Triple;
  const curvature =
    embedded && walls
      ? wallCurvature({ cell: embedded.cell, side, centre, normal, reach }, walls)
      : curvatureOf(block.leaf, axis, corner, normal, dot(reach, normal));
  edges.curvature.forEach((row, a) => {
    setValues(row, edge, curvature[a]);
  });
  for (const { data } of edges.motion?.velocity ?? []) data[edge] = 0;
}
