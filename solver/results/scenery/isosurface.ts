import { cross, dot, minus } from '../../geometry/space.ts';
import type { Isosurface } from '../scene/overlays.ts';
import { extentOf } from '../section.ts';
import type { Solution } from '../solution.ts';
import { cellFieldOf, describe, nodalValuesOf } from './cell-fields.ts';
import { chained, LevelCut } from './level-cuts.ts';
import { nodalMeshOf } from './nodal-mesh.ts';
import { circle, SEGMENTS } from './revolved.ts';

export interface Sheet {
  points: number[];
  polygons: number[][];
}

/** Lines in the plane, swept about x. Point n of them becomes those from n·(segments + 1). */
export function sweptSheet(cut: LevelCut, segments: number): Sheet {
  const points = cut.edges.flatMap((_, n) =>
    circle(cut.points[3 * n], cut.points[3 * n + 1], segments).flat(),
  );
  const polygons = chained(cut.pieces).flatMap((line) =>
    line.slice(1).flatMap((to, step) => {
      const [a, b] = [line[step], to].map((point) => point * (segments + 1));
      return Array.from({ length: segments }, (_, n) => [a + n, a + n + 1, b + n + 1, b + n]);
    }),
  );
  return { points, polygons };
}

/** Turns all polygons to face the higher values, which `uphill` points to, and gives each point's normal. */
function normalsOf({ points, polygons }: Sheet, uphill: (point: number) => number[]) {
  const normals = new Float32Array(points.length);
  const placeOf = (point: number) => points.slice(3 * point, 3 * point + 3);
  for (const corners of polygons) {
    const places = corners.map(placeOf);
    const area = [0, 0, 0];
    for (let n = 2; n < places.length; n++) {
      const part = cross(minus(places[n - 1], places[0]), minus(places[n], places[0]));
      part.forEach((size, axis) => (area[axis] += size));
    }
    const sign = corners.reduce((sum, point) => sum + dot(area, uphill(point)), 0) < 0 ? -1 : 1;
    if (sign < 0) corners.reverse();
    const size = Math.hypot(...area) || 1;
    for (const point of corners)
      area.forEach((part, axis) => (normals[3 * point + axis] += (sign * part) / size));
  }
  for (let at = 0; at < normals.length; at += 3) {
    const size = Math.hypot(normals[at], normals[at + 1], normals[at + 2]) || 1;
    for (let axis = 0; axis < 3; axis++) normals[at + axis] /= size;
  }
  return normals;
}

/** Where one field has a value, by default the middle of its range, with another field on it. */
export function isosurfaceOf(
  solution: Solution,
  { field: ofName, value }: { field?: string; value?: number },
  shownName?: string,
): Isosurface {
  const mesh = nodalMeshOf(solution);
  const values = nodalValuesOf(solution, ofName ?? shownName);
  const range = extentOf(values, 0, 1);
  const level = value ?? (range[0] + range[1]) / 2;
  const cut = new LevelCut(mesh, values, level);
  const copies = solution.dimensions === 2 ? SEGMENTS + 1 : 1;
  const sheet =
    copies > 1 ? sweptSheet(cut, SEGMENTS) : { points: cut.points, polygons: cut.pieces };
  const normals = normalsOf(sheet, (point) => {
    const ends = cut.edges[Math.floor(point / copies)].map((node) =>
      mesh.places.subarray(3 * node, 3 * node + 3),
    );
    const [x, y, z] = minus([...ends[1]], [...ends[0]]);
    const angle = (2 * Math.PI * (point % copies)) / SEGMENTS;
    return copies > 1 ? [x, y * Math.cos(angle), y * Math.sin(angle)] : [x, y, z];
  });
  const shown = cut.sample(nodalValuesOf(solution, shownName));
  return {
    points: new Float32Array(sheet.points),
    cells: new Uint32Array(sheet.polygons.flatMap((corners) => [corners.length, ...corners])),
    normals,
    values: new Float32Array(copies * shown.length).map(
      (_, point) => shown[Math.floor(point / copies)],
    ),
    of: { ...describe(cellFieldOf(solution, ofName ?? shownName)), range },
    level,
  };
}
