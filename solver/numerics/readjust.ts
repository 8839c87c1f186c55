// Moves a flow onto the mesh that is adjusted to where its walls have gone.
import type { EmbeddedBlock, Embedding } from '../mesh/embedded/embedding.ts';
import type { Polygon } from '../mesh/embedded/overlap.ts';
import { setValues, valuesAt, type Block } from './block.ts';
import type { Flow } from './flow.ts';
import { remap, type Donor, type Slivers } from './remap.ts';
import { hasMovingFaces, type Swept } from './swept-faces.ts';

/** Of the volume of the cells at moving walls. A wall bent to four cells' radius needs a fifth of it. */
const MOST_SLIVERS = 0.1;

/** The offsets in a block's nodes of a cell's corners, anticlockwise. */
function cornerOffsets({ leaf: { cells, root } }: Block): number[] {
  const row = 2 * (cells[0] + 1);
  return root.handedness > 0 ? [0, 2, row + 2, row] : [0, row, row + 2, 2];
}

function polygonOf({ nodes }: EmbeddedBlock, first: number, corners: number[]): Polygon {
  const polygon: Polygon = [];
  for (const corner of corners) polygon.push(nodes[first + corner], nodes[first + corner + 1]);
  return polygon;
}

/** Lists the cells of a block that change, as they are and as they will be. */
function compare(flow: Flow, block: Block, next: EmbeddedBlock, sweptBy: Map<number, Swept>) {
  const { conserved, inverseVolume } = flow.storage.cell;
  const { embedded: last = next, leaf } = block;
  const corners = cornerOffsets(block);
  const donors: Donor[] = [];
  const takers: { cell: number; polygon: Polygon }[] = [];
  const changedSides = new Set<number>();
  const [columns, rows] = leaf.cells;
  const stays = (at: number) =>
    last.nodes[at] === next.nodes[at] && last.nodes[at + 1] === next.nodes[at + 1];
  block.forEachCell((cell, index) => {
    const was = last.isActive[index];
    const is = next.isActive[index];
    if (!was && !is) return;
    const row = Math.floor(index / columns);
    const first = 2 * (index + row);
    const swept = sweptBy.get(cell);
    if (was && is && !swept && corners.every((corner) => stays(first + corner))) return;
    if (index % columns === 0) changedSides.add(0);
    if (index % columns === columns - 1) changedSides.add(1);
    if (row === 0) changedSides.add(2);
    if (row === rows - 1) changedSides.add(3);
    if (is) takers.push({ cell, polygon: polygonOf(next, first, corners) });
    if (!was) return;
    const volume = 1 / inverseVolume.data[cell];
    donors.push({
      polygon: polygonOf(last, first, corners),
      volume,
      state: valuesAt(conserved, cell),
      swept,
    });
  });
  return { block, next, changedSides, donors, takers };
}

/** Gives nothing, but says what gas the cells behind a body that leaves a wall should have a trace of. */
function standIn({ mesh, storage }: Flow): Donor[] {
  const donors: Donor[] = [];
  mesh.blocks
    .find(({ activeCount }) => activeCount > 0)
    ?.forEachActiveCell((cell) => {
      const [x, y] = valuesAt(storage.cell.centroid, cell);
      donors[0] ??= {
        polygon: [x, y, x + 1e-9, y],
        volume: 0,
        state: valuesAt(storage.cell.conserved, cell),
      };
    });
  return donors;
}

/** Every block that `embedding` cuts must be at the finest level already. */
export function readjust(
  flow: Flow,
  embedding: Embedding,
  swept: Map<number, Swept>,
  slivers: Slivers,
): void {
  const { mesh, carrier, storage } = flow;
  const changes = mesh.blocks
    .filter((block) => block.isCut || embedding.cuts(block.leaf))
    .map((block) => compare(flow, block, embedding.blockOf(block.leaf), swept))
    .filter(
      ({ block, next, donors, takers }) =>
        donors.length + takers.length > 0 || block.isCut !== next.cutCells.length > 0,
    );
  const donors = changes.flatMap((change) => change.donors);
  if (donors.length === 0) donors.push(...standIn(flow));
  mesh.forest.embedding = embedding;
  mesh.reshape(changes);

  const takers = changes.flatMap((change) =>
    change.takers.map(({ cell, polygon }) => ({
      cell,
      polygon,
      volume: 1 / storage.cell.inverseVolume.data[cell],
    })),
  );
  if (takers.length > 0) {
    const states = remap(donors, takers, slivers, {
      isAxisymmetric: storage.isAxisymmetric,
      isAdmissible: (amounts) => carrier.isAdmissible(carrier.primitive(amounts)),
      mostSlivers: hasMovingFaces(flow) ? MOST_SLIVERS : 0,
    });
    takers.forEach(({ cell }, index) => {
      setValues(storage.cell.conserved, cell, states[index]);
    });
  }
  flow.settle();
}
