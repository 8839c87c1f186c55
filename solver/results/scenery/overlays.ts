// What is drawn over a field: contour lines, streamlines, arrows and an isosurface.
import { lerp, triple, type Triple } from '../../geometry/region.ts';
import type { Arrows, Overlays, OverlayChoice } from '../scene/overlays.ts';
import { joinLines, type Line } from '../solid/builders.ts';
import type { Bounds, Lines, PlaneChoice } from '../solid/shapes.ts';
import { planeIn } from '../solid/slice.ts';
import { sizeOf } from '../solid/survey.ts';
import type { Solution } from '../solution.ts';
import { nodalValuesOf } from './cell-fields.ts';
import { clippedLines, linesAcross } from './clipping.ts';
import { streamOf } from './continuum.ts';
import { isosurfaceOf, sweptSheet } from './isosurface.ts';
import { chained, LevelCut } from './level-cuts.ts';
import { nodalMeshOf } from './nodal-mesh.ts';
import { segmentsFor } from './revolved.ts';
import { quarterOf, solidMeshOf } from './solid-mesh.ts';
import { streamlineThrough, type Stream } from './streamlines.ts';

const placesOf = (points: number[], line: number[]) =>
  line.map((n) => points.slice(3 * n, 3 * n + 3));

function flatContours(solution: Solution, values: Float64Array, level: number): Line[] {
  const { points, pieces } = new LevelCut(nodalMeshOf(solution), values, level);
  return chained(pieces).map((line) => ({ coordinates: placesOf(points, line).flat(), level: 0 }));
}

/** Where the isosurface crosses a slice. */
function slicedContours(
  solution: Solution,
  values: Float64Array,
  level: number,
  choice: PlaneChoice,
) {
  const mesh = nodalMeshOf(solution);
  const { bounds } = solution.dimensions === 3 ? mesh : solidMeshOf(solution);
  const plane = planeIn(bounds, choice);
  const tolerance = 1e-7 * sizeOf(bounds);
  const side = { ...plane, sign: plane.position > bounds.max[plane.axis] - tolerance ? -1 : 1 };
  const isAbove = (node: number) =>
    side.sign * (mesh.places[3 * node + plane.axis] - plane.position) > tolerance;
  const isCrossed = (corners: number[]) => corners.some(isAbove) && !corners.every(isAbove);
  const cut = new LevelCut(
    mesh,
    values,
    level,
    solution.dimensions === 3 || plane.axis === 0 ? isCrossed : undefined,
  );
  const { points, polygons } =
    solution.dimensions === 3
      ? { points: cut.points, polygons: cut.pieces }
      : sweptSheet(cut, segmentsFor(plane));
  return linesAcross(
    polygons.map((corners) => placesOf(points, corners)),
    side,
    tolerance,
  );
}

function contoursOf(solution: Solution, choice: OverlayChoice, isSolid: boolean): Lines {
  const { contourLevels = [], plane = { normal: 'z' }, walls } = choice;
  const values = nodalValuesOf(solution, choice.field);
  if (!isSolid)
    return joinLines(contourLevels.flatMap((level) => flatContours(solution, values, level)));
  const on = (cut: PlaneChoice) =>
    joinLines(contourLevels.flatMap((level) => slicedContours(solution, values, level, cut)));
  return walls === 'quarter' ? clippedLines(quarterOf(solidMeshOf(solution)).faces(on)) : on(plane);
}

/** A square lattice over a flat box, which has `count` points along its longer side once y is stretched. */
function latticeOn({ min, max }: Bounds, count: number, stretch = 1) {
  const scales = [1, stretch, 1];
  const spacing = Math.max(...scales.map((scale, axis) => scale * (max[axis] - min[axis]))) / count;
  const [xs, ys, zs] = scales.map((scale, axis) => {
    const steps = Math.max(Math.round((scale * (max[axis] - min[axis])) / spacing), 1);
    return Array.from({ length: steps }, (_, step) =>
      lerp(min[axis], max[axis], (step + 0.5) / steps),
    );
  });
  return {
    spacing,
    places: xs.flatMap((x) => ys.flatMap((y) => zs.map((z): Triple => [x, y, z]))),
  };
}

function arrowLattice(solution: Solution, choice: OverlayChoice, isSolid: boolean) {
  const { vectors: count = 0, window, stretch } = choice;
  if (!isSolid) {
    const { min, max } = nodalMeshOf(solution).bounds;
    const whole = {
      min: [min[0], solution.isAxisymmetric && choice.isMirrored !== false ? -max[1] : min[1]],
      max,
    };
    const [low, high] = [Math.max, Math.min].map((pick, end) => {
      const [own, seen] = [whole, window ?? whole].map((box) => (end ? box.max : box.min));
      return triple((axis) => (axis < 2 ? pick(own[axis], seen[axis]) : 0));
    });
    return low[0] < high[0] && low[1] < high[1]
      ? latticeOn({ min: low, max: high }, count, stretch)
      : { spacing: 0, places: [] };
  }
  const mesh = solidMeshOf(solution);
  const on = (cut?: PlaneChoice) => {
    const { axis, position } = planeIn(mesh.bounds, cut);
    const [min, max] = [mesh.bounds.min, mesh.bounds.max].map(
      (ends) => ends.with(axis, position) as Triple,
    );
    return latticeOn({ min, max }, count);
  };
  if (choice.walls !== 'quarter') return on(choice.plane);
  const faces = quarterOf(mesh).faces(on);
  const places = faces.flatMap(([lattice, { axis, position }]) =>
    lattice.places.filter((place) => place[axis] > position),
  );
  return { spacing: faces[0][0].spacing, places };
}

function arrowsOf(stream: Stream, { spacing, places }: ReturnType<typeof latticeOn>): Arrows {
  const found = places.flatMap((place) => {
    const velocity = stream(place)?.velocity;
    return velocity?.every(Number.isFinite) ? [{ place, velocity }] : [];
  });
  const fastest = found.reduce((most, { velocity }) => Math.max(most, Math.hypot(...velocity)), 0);
  return { spacing, fastest, arrows: found };
}

export function overlaysOf(solution: Solution, choice: OverlayChoice): Overlays {
  const { contourLevels = [], seeds = [], vectors, isosurface, field } = choice;
  const isRevolved = solution.dimensions === 2 && choice.isRevolved === true;
  const isSolid = solution.dimensions === 3 || isRevolved;
  // Lines and arrows follow the flow itself, also over a difference.
  const stream =
    seeds.length > 0 || vectors
      ? streamOf(solution.difference?.of ?? solution, isRevolved)
      : undefined;
  const lines = seeds.flatMap(([x, y, z = 0]) => {
    const points = stream ? streamlineThrough(stream, [x, y, isSolid ? z : 0]) : [];
    return points.length > 1 ? [{ coordinates: points.flat(), level: 0 }] : [];
  });
  return {
    contours: contourLevels.length > 0 ? contoursOf(solution, choice, isSolid) : undefined,
    streamlines: lines.length > 0 ? joinLines(lines) : undefined,
    vectors:
      stream && vectors ? arrowsOf(stream, arrowLattice(solution, choice, isSolid)) : undefined,
    isosurface: isSolid && isosurface ? isosurfaceOf(solution, isosurface, field) : undefined,
  };
}
