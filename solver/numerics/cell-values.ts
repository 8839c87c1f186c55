import type { Block } from './block.ts';
import type { Flow } from './flow.ts';

/** By area over a cell's faces on walls, as last evaluated; 0 in a cell that has none. */
function wallReadings({ storage, carrier }: Flow, block: Block): Float64Array[] {
  const { readings, area } = storage.edge;
  if (readings.length === 0) return [];
  const [across, deep] = block.leaf.cells;
  const areas = new Float64Array(block.cellCount);
  const sums = readings.map(() => new Float64Array(block.cellCount));
  for (const { boundary, slots, faces } of block.edges) {
    if (!carrier.boundaries.get(boundary)?.hasReadings) continue;
    faces.forEach(({ index: [i, j, k] }, n) => {
      const [cell, edge] = [i + across * (j + deep * k), slots.start + n];
      areas[cell] += area.data[edge];
      readings.forEach(
        ({ data }, reading) => (sums[reading][cell] += area.data[edge] * data[edge]),
      );
    });
  }
  const isActive = block.embedded?.isActive;
  return sums.map((values) =>
    values.map((sum, cell) => (isActive?.[cell] === 0 ? NaN : sum && sum / areas[cell])),
  );
}

/** One array for each of the model's `variables`. */
export function cellValues(flow: Flow, block: Block): Float64Array[] {
  const { primitive, wall } = flow.storage.cell;
  return [
    ...primitive.map((field) => block.gather(field)),
    ...wallReadings(flow, block),
    ...(wall ? [block.gather(wall.distance)] : []),
  ];
}
