import { triple, type Triple } from '../geometry/region.ts';
import { touches, type Box } from './frame.ts';

export interface Placed extends Box {
  /** Its low corner, counted in blocks of the finest level. */
  corner: Triple;
}

/** A binary tree over disjoint boxes, each node split in one direction. */
export type BoxTree<Item extends Placed> = Box &
  ({ item: Item } | { children: [BoxTree<Item>, BoxTree<Item>] });

/** The highest bit in which two corners differ, once their coordinates' bits are interleaved. */
function firstDifference(a: Triple, b: Triple): { axis: number; bit: number } {
  let [axis, zeros] = [0, 32];
  for (let candidate = 0; candidate < 3; candidate++) {
    const leading = Math.clz32(a[candidate] ^ b[candidate]);
    if (leading <= zeros) [axis, zeros] = [candidate, leading];
  }
  return { axis, bit: 1 << (31 - zeros) };
}

function byMortonCode({ corner: a }: Placed, { corner: b }: Placed): number {
  const { axis } = firstDifference(a, b);
  return a[axis] - b[axis];
}

function treeOver<Item extends Placed>(sorted: Item[], first: number, last: number): BoxTree<Item> {
  const item = sorted[first];
  if (first === last) return { low: item.low, high: item.high, item };
  const { axis, bit } = firstDifference(item.corner, sorted[last].corner);
  let split = first + 1;
  while (!(sorted[split].corner[axis] & bit)) split++;
  const [below, above] = [treeOver(sorted, first, split - 1), treeOver(sorted, split, last)];
  return {
    low: triple((a) => Math.min(below.low[a], above.low[a])),
    high: triple((a) => Math.max(below.high[a], above.high[a])),
    children: [below, above],
  };
}

export const buildTree = <Item extends Placed>(items: Item[]) =>
  treeOver(items.toSorted(byMortonCode), 0, items.length - 1);

/** The items that touch a box, in Morton order. */
export function itemsTouching<Item extends Placed>(
  tree: BoxTree<Item>,
  box: Box,
  found: Item[] = [],
) {
  if (!touches(tree, box)) return found;
  if ('item' in tree) found.push(tree.item);
  else for (const child of tree.children) itemsTouching(child, box, found);
  return found;
}
