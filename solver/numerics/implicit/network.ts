import { axisOf, forEachIndex, isHighSide } from '../../mesh/frame.ts';
import type { BlockMesh } from '../block-mesh.ts';
import type { Block } from '../block.ts';

/** The active cells of a mesh, or of a coarser level, and who shares a face with whom. */
export interface Network {
  /** By node: its slot, and its block's number followed by its three indices there. */
  cells: Int32Array;
  places: Int32Array;
  /** A face's normal points from the first node to the second. */
  links: { first: number[]; second: number[]; faces: number[] };
  rims: { boundary: string; node: number; edge: number }[];
}

export const PLACE_SIZE = 4;

/** The sides of cells that are walls, each as 8·cell + side. */
const wallsOf = (block: Block) =>
  new Set(
    block.edges.flatMap(({ faces }) =>
      faces.map(({ index, side }) => 8 * block.cell(...index) + side),
    ),
  );

export function networkOf({ blocks, storage, cellCount }: BlockMesh): Network {
  const network: Network = {
    cells: new Int32Array(cellCount),
    places: new Int32Array(PLACE_SIZE * cellCount),
    links: { first: [], second: [], faces: [] },
    rims: [],
  };
  const nodeOf = new Int32Array(storage.arena.slotsInUse.get(storage.spaces.cell) ?? 0).fill(-1);
  let count = 0;
  blocks.forEach((block, number) => {
    forEachIndex(block.leaf.cells, (i, j, k) => {
      if (!block.isActiveAt(i, j, k)) return;
      network.cells[count] = block.cell(i, j, k);
      network.places.set([number, i, j, k], PLACE_SIZE * count);
      nodeOf[block.cell(i, j, k)] = count++;
    });
  });

  for (const block of blocks) {
    const walls = wallsOf(block);
    const link = (cell: number, side: number, face: number, other: number) => {
      // Each link is met from both ends, and a ghost's slot is no node.
      if (nodeOf[cell] < 0 || nodeOf[other] <= nodeOf[cell] || walls.has(8 * cell + side)) return;
      network.links.first.push(nodeOf[isHighSide(side) ? cell : other]);
      network.links.second.push(nodeOf[isHighSide(side) ? other : cell]);
      network.links.faces.push(face);
    };
    block.forEachActiveCell((cell) => {
      for (let side = 1; axisOf(side) < storage.dimensions; side += 2)
        link(cell, side, block.face(cell, side), block.beside(cell, side));
    });
    const { joins } = block;
    for (let at = 0; at < joins.length; at += 4)
      link(joins[at], joins[at + 1], joins[at + 2], joins[at + 3]);
    for (const { boundary, slots, faces } of block.edges) {
      faces.forEach(({ index }, n) => {
        network.rims.push({ boundary, node: nodeOf[block.cell(...index)], edge: slots.start + n });
      });
    }
  }
  return network;
}

/** For each node, from `starts[node]` on: its links, each as twice its number, plus 1 at its second end. */
export interface Incidence {
  starts: Int32Array;
  ends: Int32Array;
  /** The node at the other end of each. */
  others: Int32Array;
}

export function incidenceOf({ cells, links: { first, second } }: Network): Incidence {
  const starts = new Int32Array(cells.length + 1);
  for (const nodes of [first, second]) for (const node of nodes) starts[node + 1]++;
  for (let node = 0; node < cells.length; node++) starts[node + 1] += starts[node];
  const next = starts.slice();
  const [ends, others] = [0, 1].map(() => new Int32Array(2 * first.length));
  first.forEach((_, link) => {
    others[next[first[link]]] = second[link];
    ends[next[first[link]]++] = 2 * link;
    others[next[second[link]]] = first[link];
    ends[next[second[link]]++] = 2 * link + 1;
  });
  return { starts, ends, others };
}
