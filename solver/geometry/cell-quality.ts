// How well cells are shaped. A cell is judged by its axes, which join the middles of opposite faces,
// so one that a wall has made a triangle is judged like any other.
import { formatNumber } from '../case/display.ts';
import {
  cornerOffsets,
  cornersOfCell,
  firstNodeOf,
  forEachInnerFace,
  forEachOuterFace,
  type CellBlock,
} from './cell-block.ts';

/** Each runs up from `best`, and counts as poor above `poor`. Its colours span at least to `top`. */
export const MEASURES = {
  skewness: {
    label: 'Skewness',
    help: "How far a cell's axes are from square: 0 at 90°, and 1 where they are parallel.",
    best: 0,
    poor: 0.6,
    top: 1,
  },
  aspectRatio: {
    label: 'Aspect ratio',
    help: "A cell's longest axis over its shortest.",
    best: 1,
    poor: 20,
    top: 30,
  },
  sizeRatio: {
    label: 'Size ratio',
    help: 'The larger of a cell and its neighbour over the smaller, at one level of refinement.',
    best: 1,
    poor: 4,
    top: 6,
  },
};

export type Measure = keyof typeof MEASURES;
export const measureNames = Object.keys(MEASURES) as Measure[];

export const byMeasure = <Value>(of: (measure: Measure) => Value) =>
  Object.fromEntries(measureNames.map((name) => [name, of(name)])) as Record<Measure, Value>;

/** Round-off in a square cell is no skewness. */
export const qualityText = (value: number) => formatNumber(Math.round(value * 1e3) / 1e3, 3);

/** A value for each cell of a block. NaN in an inactive one. */
export type BlockQuality = Record<Measure, Float32Array>;

export interface RankedCell {
  value: number;
  block: number;
  cell: number;
  corners: number[][];
}

export interface QualitySummary {
  mean: number;
  poorCells: number;
  /** The worst first. */
  worst: RankedCell[];
}

export interface MeshQuality {
  activeCells: number;
  inactiveCells: number;
  summaries: Record<Measure, QualitySummary>;
}

const WORST_LISTED = 12;

/** Fills in skewness and aspect ratio, and gives each cell's area or volume. */
function measureShapes(
  { cells, nodes, isActive }: CellBlock,
  dimensions: number,
  into: BlockQuality,
) {
  const offsets = cornerOffsets(cells, dimensions);
  const sizes = new Float64Array(into.skewness.length).fill(NaN);
  const axes = new Float64Array(9);
  const dot = (a: number, b: number) =>
    axes[a] * axes[b] + axes[a + 1] * axes[b + 1] + axes[a + 2] * axes[b + 2];
  for (let cell = 0; cell < sizes.length; cell++) {
    if (isActive?.[cell] === 0) continue;
    const first = firstNodeOf(cells, cell);
    axes.fill(0);
    for (let corner = 0; corner < offsets.length; corner++) {
      for (let n = 0; n < dimensions; n++) {
        const place = nodes[dimensions * (first + offsets[corner]) + n];
        axes[n] += corner & 1 ? place : -place;
        axes[3 + n] += corner & 2 ? place : -place;
        if (dimensions === 3) axes[6 + n] += corner & 4 ? place : -place;
      }
    }
    const a = dot(0, 0);
    const b = dot(3, 3);
    const c = dimensions === 3 ? dot(6, 6) : b;
    const cosine = Math.sqrt(
      Math.max(dot(0, 3) ** 2 / (a * b), dot(0, 6) ** 2 / (a * c), dot(3, 6) ** 2 / (b * c)),
    );
    into.skewness[cell] = cosine < 1 ? Math.asin(cosine) / (Math.PI / 2) : 1;
    into.aspectRatio[cell] = Math.sqrt(Math.max(a, b, c) / Math.min(a, b, c));
    into.sizeRatio[cell] = 1;
    if (dimensions === 2) axes[8] = 1;
    sizes[cell] = Math.abs(
      axes[6] * (axes[1] * axes[5] - axes[2] * axes[4]) +
        axes[7] * (axes[2] * axes[3] - axes[0] * axes[5]) +
        axes[8] * (axes[0] * axes[4] - axes[1] * axes[3]),
    );
  }
  return sizes;
}

/** Of each block, which is loaded once. */
export function qualityOf(blocks: (() => CellBlock)[], dimensions: number): BlockQuality[] {
  const waiting = new Map<number, { ratios: Float32Array; cell: number; size: number }>();
  const raise = (ratios: Float32Array, cell: number, ratio: number) => {
    const larger = Math.max(ratio, 1 / ratio);
    if (larger > ratios[cell]) ratios[cell] = larger;
  };
  return blocks.map((load) => {
    const block = load();
    const [columns, rows, layers] = block.cells;
    const quality = byMeasure(() => new Float32Array(columns * rows * layers).fill(NaN));
    const [sizes, ratios] = [measureShapes(block, dimensions, quality), quality.sizeRatio];
    forEachInnerFace(block.cells, (low, high) => {
      raise(ratios, low, sizes[low] / sizes[high]);
      raise(ratios, high, sizes[low] / sizes[high]);
    });
    forEachOuterFace(block, dimensions, (cell, _, key) => {
      const other = waiting.get(key);
      if (other) {
        raise(ratios, cell, sizes[cell] / other.size);
        raise(other.ratios, other.cell, sizes[cell] / other.size);
        waiting.delete(key);
      } else if (sizes[cell] > 0) waiting.set(key, { ratios, cell, size: sizes[cell] });
    });
    return quality;
  });
}

export function summarise(
  blocks: (() => CellBlock)[],
  dimensions: number,
  qualities: BlockQuality[],
): MeshQuality {
  let [activeCells, allCells] = [0, 0];
  for (const { skewness } of qualities) {
    allCells += skewness.length;
    for (const value of skewness) if (value >= 0) activeCells++;
  }
  const summaries = byMeasure((measure) => {
    const ranked: Omit<RankedCell, 'corners'>[] = [];
    let [sum, poorCells, least] = [0, 0, -Infinity];
    qualities.forEach(({ [measure]: values }, block) => {
      for (let cell = 0; cell < values.length; cell++) {
        const value = values[cell];
        if (Number.isNaN(value)) continue;
        sum += value;
        if (value > MEASURES[measure].poor) poorCells++;
        if (value <= least) continue;
        ranked.splice(ranked.findLastIndex((other) => other.value >= value) + 1, 0, {
          value,
          block,
          cell,
        });
        if (ranked.length > WORST_LISTED) ranked.pop();
        if (ranked.length === WORST_LISTED) least = ranked[WORST_LISTED - 1].value;
      }
    });
    const worst = ranked.map((found) => ({
      ...found,
      corners: cornersOfCell(blocks[found.block](), dimensions, found.cell),
    }));
    return { mean: sum / activeCells, poorCells, worst };
  });
  return { activeCells, inactiveCells: allCells - activeCells, summaries };
}

export const middleOfCell = ({ corners }: RankedCell) =>
  corners[0].map((_, axis) => corners.reduce((sum, at) => sum + at[axis], 0) / corners.length);
