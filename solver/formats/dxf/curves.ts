// The points along each kind of entity that is a curve. A closed one ends where it began.
import { cross } from '../../geometry/space.ts';
import { anglesAlong, flatten } from './flatten.ts';
import { placed, planeOf } from './placement.ts';
import { damaged, type DxfRecord } from './records.ts';
import { splinePoints } from './splines.ts';

type Curve = (entity: DxfRecord, turn: number) => number[][];

const TURN = 2 * Math.PI;

function inPlane(entity: DxfRecord, points: number[][]) {
  const plane = planeOf(entity);
  return points.map((point) => placed(plane, point));
}

/** Anticlockwise. Ends that coincide make a whole turn. */
function sweepBetween(from: number, to: number) {
  const sweep = (((to - from) % TURN) + TURN) % TURN;
  return sweep < 1e-5 && Math.abs(to - from) > 1 ? TURN : sweep;
}

const arcPoints = ([x, y, z]: number[], radius: number, angles: number[]) =>
  angles.map((angle) => [x + radius * Math.cos(angle), y + radius * Math.sin(angle), z]);

const arc: Curve = (entity, turn) => {
  const [from, to] = [entity.number(50), entity.number(51, 360)].map((x) => (x * TURN) / 360);
  const angles = anglesAlong(from % TURN, sweepBetween(from, to), turn);
  return inPlane(entity, arcPoints(entity.point(10), Math.abs(entity.number(40)), angles));
};

const ellipse: Curve = (entity, turn) => {
  const [centre, major, ratio] = [entity.point(10), entity.point(11), entity.number(40, 1)];
  const minor = cross(planeOf(entity).axes[2], major).map((x) => x * ratio);
  const from = entity.number(41);
  const sweep = sweepBetween(from, entity.number(42, TURN)) || TURN;
  const at = (t: number) =>
    centre.map((x, axis) => x + major[axis] * Math.cos(t) + minor[axis] * Math.sin(t));
  return flatten(at, anglesAlong(from % TURN, sweep, turn), turn);
};

interface Vertex {
  at: number[];
  /** The tangent of a quarter of the angle of the arc to the next vertex. */
  bulge: number;
}

function throughVertices(vertices: Vertex[], isClosed: boolean, turn: number) {
  const all = isClosed ? [...vertices, ...vertices.slice(0, 1)] : vertices;
  return all.flatMap(({ at, bulge }, n) => {
    const next = all.at(n + 1)?.at;
    if (!next || Math.abs(bulge) < 1e-7) return [at];
    const [dx, dy] = [next[0] - at[0], next[1] - at[1]];
    const offset = (1 / bulge - bulge) / 4;
    const [x, y] = [dx / 2 - offset * dy, dy / 2 + offset * dx];
    const angles = anglesAlong(Math.atan2(-y, -x), 4 * Math.atan(bulge), turn).slice(1, -1);
    return [at, ...arcPoints([at[0] + x, at[1] + y, at[2]], Math.hypot(x, y), angles)];
  });
}

const lightPolyline: Curve = (entity, turn) => {
  const elevation = entity.number(38);
  const vertices = entity.points(10).map(([x, y]) => ({ at: [x, y, elevation], bulge: 0 }));
  let last = -1;
  entity.codes.forEach((code, at) => {
    if (code === 10) last++;
    if (code === 42 && last >= 0) vertices[last].bulge = entity.numberAt(at);
  });
  return inPlane(entity, throughVertices(vertices, entity.hasFlag(1), turn));
};

const [SPATIAL, SPLINE_FRAME, MESHES] = [8, 16, 16 | 64];

const polyline: Curve = (entity, turn) => {
  const isSpatial = entity.hasFlag(SPATIAL);
  const vertices = (entity.vertices ?? [])
    .filter((vertex) => !vertex.hasFlag(SPLINE_FRAME))
    .map((vertex) => ({
      at: isSpatial ? vertex.point(10) : vertex.point(10).with(2, entity.number(30)),
      bulge: vertex.number(42),
    }));
  const points = throughVertices(vertices, entity.hasFlag(1), turn);
  return isSpatial ? points : inPlane(entity, points);
};

const line: Curve = (entity) => {
  if ([10, 20, 11, 21].every((code) => entity.codes.includes(code))) {
    return [entity.point(10), entity.point(11)];
  }
  throw damaged(entity.place, 'This LINE lacks a coordinate.');
};

const CURVES = new Map<string, Curve>([
  ['LINE', line],
  ['ARC', arc],
  ['CIRCLE', arc],
  ['ELLIPSE', ellipse],
  ['LWPOLYLINE', lightPolyline],
  ['POLYLINE', polyline],
  ['SPLINE', splinePoints],
]);

export const curveOf = (entity: DxfRecord): Curve | undefined =>
  entity.type === 'POLYLINE' && entity.hasFlag(MESHES) ? undefined : CURVES.get(entity.type);
