// Volumes, areas and centres. A curved face is measured as the finest faces that it could split
// into, so children tile their parent exactly and every node lies on the true mapping.
import { triple, type Triple } from '../geometry/region.ts';
import { addQuadrilateral, addSegment, CELL, FACE, type Facets } from './facets.ts';
import { forEachIndex, volumeOf } from './frame.ts';
import type { Grid } from './leaf.ts';

/** The faces across one axis of a grid, the first index running fastest. */
export class Faces {
  readonly counts: Triple;
  readonly sums: Float64Array;

  constructor(counts: Triple) {
    this.counts = counts;
    this.sums = new Float64Array(FACE.size * volumeOf(counts));
  }

  area(face: number): number {
    const { sums } = this;
    const at = FACE.size * face + FACE.vector;
    return Math.sqrt(sums[at] ** 2 + sums[at + 1] ** 2 + sums[at + 2] ** 2);
  }

  /** A component of the area vector, which points the way that the lattice coordinate rises. */
  vector(face: number, axis: number): number {
    return this.sums[FACE.size * face + FACE.vector + axis];
  }

  centre(face: number, axis: number): number {
    const at = FACE.size * face;
    return this.sums[at + FACE.centre + axis] / this.sums[at + FACE.weight];
  }
}

/** The cells of a grid. In an axisymmetric mesh they are whole rings. */
export class Cells {
  readonly sums: Float64Array;

  constructor(count: number) {
    this.sums = new Float64Array(CELL.size * count);
  }

  volume(cell: number): number {
    return this.sums[CELL.size * cell + CELL.volume];
  }

  centroid(cell: number, axis: number): number {
    const at = CELL.size * cell + axis;
    return this.sums[at + CELL.apex] + this.sums[at + CELL.moment] / this.volume(cell);
  }

  /** In 2D, the area in the plane. */
  section(cell: number): number {
    return this.sums[CELL.size * cell + CELL.section];
  }

  sectionCentroid(cell: number, axis: number): number {
    const at = CELL.size * cell + axis;
    return this.sums[at + CELL.apex] + this.sums[at + CELL.sectionMoment] / this.section(cell);
  }
}

/** The position of a point given in cells from the grid's low corner. */
export const gridPoint = ({ root, low, step }: Grid, i: number, j: number, k: number) =>
  root.patch.map(
    (low[0] + i * step[0]) / root.high[0],
    (low[1] + j * step[1]) / root.high[1],
    (low[2] + k * step[2]) / root.high[2],
  );

export const nodeCounts = ({ root, cells }: Grid) =>
  triple((axis) => (axis < root.dimensions ? cells[axis] + 1 : 1));

/** `dimensions` coordinates for each node, the first index running fastest. */
export function nodesOf(grid: Grid): Float64Array {
  const { dimensions } = grid.root;
  const nodes = new Float64Array(dimensions * volumeOf(nodeCounts(grid)));
  let at = 0;
  forEachIndex(nodeCounts(grid), (i, j, k) => {
    const point = gridPoint(grid, i, j, k);
    for (let axis = 0; axis < dimensions; axis++) nodes[at++] = point[axis];
  });
  return nodes;
}

/** Measures the faces across an axis. With the grid's cells and nodes, it adds to the cells too. */
export function measureFaces(grid: Grid, axis: number, cells?: Cells, nodes?: Float64Array): Faces {
  const { root, step, cells: counts } = grid;
  const isPlane = root.dimensions === 2;
  const [first, second] = isPlane ? [1 - axis, 2] : [(axis + 1) % 3, (axis + 2) % 3];
  const [partsA, partsB] = [first, second].map((a) => (root.patch.isStraight ? 1 : step[a]));
  const [columns, rows] = [counts[first] * partsA, counts[second] * partsB];
  const faces = new Faces(counts.with(axis, counts[axis] + 1) as Triple);
  const faceStrides = [1, faces.counts[0], faces.counts[0] * faces.counts[1]];
  const cellStrides = [1, counts[0], counts[0] * counts[1]];
  const addFacet = isPlane ? addSegment : addQuadrilateral;
  const facets: Facets = {
    points: new Float64Array(3 * (columns + 1) * (isPlane ? 1 : rows + 1)),
    rowStride: 3 * (columns + 1),
    orientation: root.handedness * (isPlane && axis === 1 ? -1 : 1),
    isAxisymmetric: root.isAxisymmetric,
    faces: faces.sums,
    cells: cells?.sums,
  };

  const { dimensions } = root;
  const known = partsA * partsB === 1 ? nodes : undefined;
  const nodeStrides = [1, counts[0] + 1, (counts[0] + 1) * (counts[1] + 1)];
  const index: Triple = [0, 0, 0];
  for (let plane = 0; plane <= counts[axis]; plane++) {
    index[axis] = plane;
    for (let row = 0, at = 0; at < facets.points.length; row++) {
      index[second] = row / partsB;
      for (let column = 0; column <= columns; column++, at += 3) {
        index[first] = column / partsA;
        const point = known ?? gridPoint(grid, index[0], index[1], index[2]);
        const from = known
          ? dimensions * (index[0] + index[1] * nodeStrides[1] + index[2] * nodeStrides[2])
          : 0;
        for (let a = 0; a < dimensions; a++) facets.points[at + a] = point[from + a];
      }
    }
    for (let row = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++) {
        const a = Math.floor(column / partsA);
        const b = Math.floor(row / partsB);
        const face = plane * faceStrides[axis] + a * faceStrides[first] + b * faceStrides[second];
        const cell = plane * cellStrides[axis] + a * cellStrides[first] + b * cellStrides[second];
        const below = plane > 0 ? CELL.size * (cell - cellStrides[axis]) : -1;
        const above = plane < counts[axis] ? CELL.size * cell : -1;
        addFacet(facets, row * facets.rowStride + 3 * column, FACE.size * face, below, above);
      }
    }
  }
  return faces;
}

/** Other nodes than its own are for a grid of the finest cells. */
export function measureGrid(grid: Grid, nodes = nodesOf(grid)): { cells: Cells; faces: Faces[] } {
  const cells = new Cells(volumeOf(grid.cells));
  const { dimensions } = grid.root;
  const [columns, rows] = nodeCounts(grid);
  let at = CELL.apex;
  forEachIndex(grid.cells, (i, j, k) => {
    const apex = dimensions * (i + columns * (j + rows * k));
    for (let axis = 0; axis < dimensions; axis++) cells.sums[at + axis] = nodes[apex + axis];
    at += CELL.size;
  });
  const axes = [0, 1, 2].slice(0, dimensions);
  return { cells, faces: axes.map((axis) => measureFaces(grid, axis, cells, nodes)) };
}

/**
 * The curvature tensor of a boundary face, given by its low corner in cells: for a unit tangent t,
 * tᵀ·K·t is positive where the wall bends the flow away from its outward normal.
 */
export function curvatureOf(
  grid: Grid,
  axis: number,
  corner: Triple,
  normal: number[],
  reach: number,
) {
  const curvature = normal.map(() => normal.map(() => 0));
  if (grid.root.patch.isStraight) return curvature;
  const middle = triple((a) => corner[a] + (a === axis ? 0 : 0.5));
  const centre = gridPoint(grid, ...middle);
  for (const along of normal.keys()) {
    if (along === axis) continue;
    const [from, to] = [-0.5, 0.5].map((offset) =>
      gridPoint(grid, ...(middle.with(along, middle[along] + offset) as Triple)),
    );
    const chord = triple((a) => to[a] - from[a]);
    const bulge = normal.reduce((sum, n, a) => sum + n * (2 * centre[a] - from[a] - to[a]), 0);
    const factor = (4 * bulge) / Math.hypot(...chord) ** 4 || 0;
    // A cell cannot follow a bend that is tighter than the cell is thick.
    if (Math.abs(factor) * Math.hypot(...chord) ** 2 * reach > 1) continue;
    for (const [a, row] of curvature.entries()) {
      for (const b of row.keys()) row[b] += factor * chord[a] * chord[b];
    }
  }
  return curvature;
}
