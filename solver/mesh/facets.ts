// The smallest pieces of faces: segments in 2D and bilinear quadrilaterals in 3D. Each adds to
// its face, and as the base of a cone to the two cells beside it.

/** Per face: the area vector, the weighted sum of centres, and the weight. */
export const FACE = { vector: 0, centre: 3, weight: 6, size: 7 } as const;

/** Per cell, about its apex: volume and first moment, and the same for the plane section. */
export const CELL = {
  apex: 0,
  volume: 3,
  moment: 4,
  section: 7,
  sectionMoment: 8,
  size: 10,
} as const;

/** Keeps a direction for faces on the axis, whose area is nil. */
const LEAST_RADIUS = 1e-100;

/** Keeps a centre for a face whose nodes were moved onto one another. */
const LEAST_WEIGHT = 1e-200;

export interface Facets {
  /** x, y and z of the points of one mesh surface. */
  points: Float64Array;
  /** The offset in `points` of the next row. */
  rowStride: number;
  /** ±1: makes area vectors point the way that the lattice coordinate rises. */
  orientation: number;
  isAxisymmetric: boolean;
  faces: Float64Array;
  cells: Float64Array | undefined;
}

/** `below` and `above` are offsets of the cells beside the face, or −1 for none. */
export type AddFacet = (
  of: Facets,
  point: number,
  face: number,
  below: number,
  above: number,
) => void;

export const addSegment: AddFacet = (of, point, face, below, above) => {
  const { points, faces, cells, orientation, isAxisymmetric } = of;
  const x = points[point];
  const y = points[point + 1];
  const dx = points[point + 3] - x;
  const dy = points[point + 4] - y;
  const radius = Math.max(y + 0.5 * dy, LEAST_RADIUS);
  const depth = isAxisymmetric ? 2 * Math.PI * radius : 1;
  const along = isAxisymmetric ? 0.5 + dy / (12 * radius) : 0.5;
  const weight = Math.max(depth * Math.sqrt(dx * dx + dy * dy), LEAST_WEIGHT);
  faces[face + FACE.vector] += orientation * dy * depth;
  faces[face + FACE.vector + 1] -= orientation * dx * depth;
  faces[face + FACE.centre] += weight * (x + along * dx);
  faces[face + FACE.centre + 1] += weight * (y + along * dy);
  faces[face + FACE.weight] += weight;

  for (let sign = 1; cells && sign >= -1; sign -= 2) {
    const cell = sign > 0 ? below : above;
    if (cell < 0) continue;
    const apexRadius = cells[cell + CELL.apex + 1];
    const ax = x - cells[cell + CELL.apex];
    const ay = y - apexRadius;
    const area = 0.5 * sign * orientation * (ax * dy - ay * dx);
    const gx = (2 * ax + dx) / 3;
    const gy = (2 * ay + dy) / 3;
    cells[cell + CELL.section] += area;
    cells[cell + CELL.sectionMoment] += area * gx;
    cells[cell + CELL.sectionMoment + 1] += area * gy;
    if (isAxisymmetric) {
      const ring = 2 * Math.PI * area;
      const xy = (ax * ay + (ax + dx) * (ay + dy) + 9 * gx * gy) / 12;
      const yy = (ay * ay + (ay + dy) * (ay + dy) + 9 * gy * gy) / 12;
      cells[cell + CELL.volume] += ring * (apexRadius + gy);
      cells[cell + CELL.moment] += ring * (apexRadius * gx + xy);
      cells[cell + CELL.moment + 1] += ring * (apexRadius * gy + yy);
    } else {
      cells[cell + CELL.volume] += area;
      cells[cell + CELL.moment] += area * gx;
      cells[cell + CELL.moment + 1] += area * gy;
    }
  }
};

const vector = new Float64Array(3);
const centre = new Float64Array(3);

export const addQuadrilateral: AddFacet = (of, point, face, below, above) => {
  const { points, faces, cells, orientation, rowStride } = of;
  const next = point + rowStride;
  for (let a = 0; a < 3; a++) {
    const b = (a + 1) % 3;
    const c = (a + 2) % 3;
    // Half the cross product of the diagonals.
    vector[a] =
      0.5 *
      orientation *
      ((points[next + 3 + b] - points[point + b]) * (points[next + c] - points[point + 3 + c]) -
        (points[next + 3 + c] - points[point + c]) * (points[next + b] - points[point + 3 + b]));
    centre[a] =
      0.25 * (points[point + a] + points[point + 3 + a] + points[next + a] + points[next + 3 + a]);
  }
  const weight = Math.max(
    Math.sqrt(vector[0] ** 2 + vector[1] ** 2 + vector[2] ** 2),
    LEAST_WEIGHT,
  );
  for (let a = 0; a < 3; a++) {
    faces[face + FACE.vector + a] += vector[a];
    faces[face + FACE.centre + a] += weight * centre[a];
  }
  faces[face + FACE.weight] += weight;

  for (let sign = 1; cells && sign >= -1; sign -= 2) {
    const cell = sign > 0 ? below : above;
    if (cell < 0) continue;
    let volume = 0;
    for (let a = 0; a < 3; a++) {
      volume += (sign * (centre[a] - cells[cell + CELL.apex + a]) * vector[a]) / 3;
    }
    cells[cell + CELL.volume] += volume;
    for (let a = 0; a < 3; a++) {
      cells[cell + CELL.moment + a] += 0.75 * volume * (centre[a] - cells[cell + CELL.apex + a]);
    }
  }
};
