// A block's fields at places near its cells. It needs no other block, so a mesh is read piece by piece.
import { cellStrides, cornersOfCell } from '../../geometry/cell-block.ts';
import { triple, type Triple } from '../../geometry/region.ts';
import { cross, dot, length, meanOf, minus } from '../../geometry/space.ts';
import type { DerivedField } from '../../physics/model.ts';
import type { BlockShape } from '../../simulation/records.ts';
import { valueInCell, type SolutionBlock } from '../solution.ts';

/** In distances between cells. A place that seems further off lies in a cell that a wall has crushed. */
const REACH = 1.5;

/** Cells along a mesh line, counted from the one that is read. The first that holds gas is taken. */
const STENCILS = [
  [-1, 0, 1],
  [0, 1, 2],
  [0, -1, -2],
  [0, 1],
  [0, -1],
];

/** The least in size, or 0 if they differ in sign. */
function minmod(...slopes: number[]) {
  const [low, high] = [Math.min(...slopes), Math.max(...slopes)];
  return low > 0 ? low : high < 0 ? high : 0;
}

export class BlockReader {
  private readonly shape: BlockShape;
  private readonly arrays: Float64Array[];
  private readonly dimensions: number;
  private readonly known = new Map<DerivedField, Float64Array>();

  constructor(block: SolutionBlock, dimensions: number) {
    this.shape = block.shape();
    this.arrays = block.values();
    this.dimensions = dimensions;
  }

  /** Visits those that hold gas. The state is used again for the next. */
  forEachCell(visit: (volume: number, state: number[]) => void): void {
    const { arrays } = this;
    const state = arrays.map(() => 0);
    this.shape.volumes.forEach((volume, cell) => {
      if (volume === 0) return;
      for (let index = 0; index < arrays.length; index++) state[index] = arrays[index][cell];
      visit(volume, state);
    });
  }

  /** Of its corners. The centroid of a thin curved cell may lie beyond the chord of a face. */
  middleOf(cell: number): Triple {
    const corners = cornersOfCell(this.shape, this.dimensions, cell);
    return meanOf(corners.map((corner) => triple((axis) => corner.at(axis) ?? 0)));
  }

  private centroid(cell: number): Triple {
    const { dimensions, shape } = this;
    return triple((axis) => (axis < dimensions ? shape.centroids[dimensions * cell + axis] : 0));
  }

  /** Exact for a linear field. Its slopes are limited, so that it does not overshoot at a shock. */
  readerAt(cell: number, place: Triple): (field: DerivedField) => number {
    const lines = [0, 1, 2].map((axis) => this.lineThrough(cell, axis));
    const spans = lines.map(({ span }) => span);
    const duals = spans.map((_, axis) => cross(spans[(axis + 1) % 3], spans[(axis + 2) % 3]));
    const offset = minus(place, this.centroid(cell));
    const steps = duals.map((dual) => dot(dual, offset) / dot(duals[0], spans[0]));
    const isSound = steps.every((step) => Math.abs(step) <= REACH);
    return (field) => {
      const valueAt = this.valuesOf(field);
      const change = lines.reduce((sum, { rise }, axis) => sum + steps[axis] * rise(valueAt), 0);
      const value = valueAt(cell) + (isSound && Number.isFinite(change) ? change : 0);
      // A slope carried to a wall would make a small speed or fraction negative.
      const isNegativeIn = (volume: number, each: number) => volume > 0 && valueAt(each) < 0;
      return value < 0 && valueAt(cell) >= 0 && !this.shape.volumes.some(isNegativeIn) ? 0 : value;
    };
  }

  /** Neighbouring faces read the same cells. */
  private valuesOf(field: DerivedField) {
    const values = this.known.get(field) ?? new Float64Array(this.shape.volumes.length).fill(NaN);
    this.known.set(field, values);
    return (cell: number) => {
      if (Number.isNaN(values[cell])) values[cell] = valueInCell(field, this.arrays, cell);
      return values[cell];
    };
  }

  /** A step along a mesh line, and how much a field rises over it. */
  private lineThrough(cell: number, axis: number) {
    const { cells, volumes } = this.shape;
    const stride = cellStrides(cells)[axis];
    const index = Math.floor(cell / stride) % cells[axis];
    const holdsGas = (by: number) =>
      index + by >= 0 && index + by < cells[axis] && volumes[cell + by * stride] > 0;
    const line = STENCILS.find((steps) => steps.every(holdsGas))?.map((by) => cell + by * stride);
    if (!line) return { span: triple((own) => Number(own === axis)), rise: () => 0 };

    const centroids = line.map((each) => this.centroid(each));
    const gaps = centroids.slice(1).map((to, n) => length(minus(to, centroids[n])));
    const isCentral = line[0] !== cell;
    const end = isCentral ? 2 : 1;
    const run = isCentral ? gaps[0] + gaps[1] : gaps[0];
    const rise = (valueAt: (cell: number) => number) => {
      const values = line.map(valueAt);
      const bounds = gaps.map((gap, n) => (2 * run * (values[n + 1] - values[n])) / gap);
      return minmod(values[end] - values[0], ...bounds);
    };
    return { span: minus(centroids[end], centroids[0]), rise };
  }
}
