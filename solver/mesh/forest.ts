import { triple, type Triple } from '../geometry/region.ts';
import { buildTree, itemsTouching, type BoxTree } from './box-tree.ts';
import type { Embedding } from './embedded/embedding.ts';
import {
  compose,
  forEachIndex,
  intersection,
  mapBox,
  SAME_FRAME,
  sideOf,
  touches,
  unmapBox,
  type Box,
  type Frame,
} from './frame.ts';
import { baseBlocks, makeLeaf, type Leaf, type LeafAddress } from './leaf.ts';
import type { Root } from './roots.ts';

/** A block that touches another across a face, an edge or a corner. */
export interface Neighbour {
  leaf: Leaf;
  /** From our lattice to the neighbour's. */
  frame: Frame;
  /** What the two have in common, on our lattice. */
  contact: Box;
  /** Our side, if they share part of a face. */
  side?: number;
  /** From our position of a shared point to the neighbour's, across a periodic join. */
  shift: Triple;
}

const NO_SHIFT: Triple = [0, 0, 0];

function sideOfContact(leaf: Leaf, contact: Box): number | undefined {
  const flatAxes = [0, 1, 2].filter((axis) => contact.low[axis] === contact.high[axis]);
  if (flatAxes.length !== 1) return undefined;
  const [axis] = flatAxes;
  return 2 * axis + Number(contact.low[axis] === leaf.high[axis]);
}

/** The blocks of a mesh, and who touches whom. */
export class Forest {
  readonly roots: Root[];
  /** Root by root in Morton order. The order depends on the leaves alone. */
  leaves: Leaf[] = [];
  /** Missing without embedded boundaries. */
  embedding?: Embedding;
  private readonly blockCells: number;
  private readonly byKey = new Map<string, Leaf>();
  private readonly neighbourLists = new Map<Leaf, Neighbour[]>();
  private readonly trees: BoxTree<Leaf>[] = [];

  /** The base mesh, unless the leaves are given. */
  constructor(roots: Root[], blockCells: number, addresses?: LeafAddress[]) {
    this.roots = roots;
    this.blockCells = blockCells;
    const leaves = (addresses ?? []).map(([root, ...place]) =>
      this.makeLeaf(roots[root], place.slice(0, 3) as Triple, place.slice(3) as Triple),
    );
    for (const root of addresses ? [] : roots) {
      const counts = triple((axis) => baseBlocks(root.patch.cells[axis], blockCells));
      forEachIndex(counts, (...index) => leaves.push(this.makeLeaf(root, [0, 0, 0], index)));
    }
    this.replace([], leaves);
  }

  makeLeaf(root: Root, level: Triple, index: Triple): Leaf {
    return makeLeaf(root, this.blockCells, level, index);
  }

  find(key: string): Leaf | undefined {
    return this.byKey.get(key);
  }

  leafAt(root: Root, point: Triple): Leaf {
    return itemsTouching(this.trees[root.index], { low: point, high: point })[0];
  }

  neighbours(leaf: Leaf): Neighbour[] {
    let list = this.neighbourLists.get(leaf);
    if (!list) this.neighbourLists.set(leaf, (list = this.searchNeighbours(leaf)));
    return list;
  }

  /** Swaps leaves for others that cover the same ground. Returns those with new face neighbours. */
  replace(removed: Leaf[], added: Leaf[]): Set<Leaf> {
    const affected = new Set(added);
    for (const { leaf, side } of removed.flatMap((old) => this.neighbours(old))) {
      this.neighbourLists.delete(leaf);
      if (side !== undefined) affected.add(leaf);
    }
    for (const leaf of removed) {
      this.byKey.delete(leaf.key);
      this.neighbourLists.delete(leaf);
      affected.delete(leaf);
    }
    for (const leaf of added) this.byKey.set(leaf.key, leaf);
    const changedRoots = new Set(added.map((leaf) => leaf.root));
    for (const [root, leaves] of Map.groupBy(this.byKey.values(), (leaf) => leaf.root)) {
      if (changedRoots.has(root)) this.trees[root.index] = buildTree(leaves);
    }
    this.leaves = this.roots.flatMap((root) => itemsTouching(this.trees[root.index], root));
    return affected;
  }

  /**
   * Passes the part of the leaf that lies on a root's side through that side's link, and so on
   * from there. This walks round an edge or a corner, however many roots meet at it.
   */
  private searchNeighbours(leaf: Leaf): Neighbour[] {
    const found: Neighbour[] = [];
    const visits = [
      { root: leaf.root, box: leaf as Box, frame: SAME_FRAME, shift: NO_SHIFT, hops: 0 },
    ];
    const visited = new Set<string>();
    for (const { root, box, frame, shift, hops } of visits) {
      for (const other of itemsTouching(this.trees[root.index], box)) {
        const isKnown = hops > 1 && found.some((neighbour) => neighbour.leaf === other);
        if (isKnown || (other === leaf && hops !== 1)) continue;
        const contact = unmapBox(frame, intersection(box, other));
        const side = hops > 1 ? undefined : sideOfContact(leaf, contact);
        found.push({ leaf: other, frame, contact, side, shift });
      }
      root.links.forEach((link, side) => {
        if (!link || !touches(box, sideOf(root, side))) return;
        const passed = mapBox(link.frame, intersection(box, sideOf(root, side)));
        const key = `${link.root.index} ${passed.low.join()} ${passed.high.join()}`;
        if (visited.has(key)) return;
        visited.add(key);
        visits.push({
          root: link.root,
          box: passed,
          frame: compose(frame, link.frame),
          shift: triple((axis) => shift[axis] + link.shift[axis]),
          hops: hops + 1,
        });
      });
    }
    return found;
  }
}
