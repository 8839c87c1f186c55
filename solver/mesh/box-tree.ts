import { triple } from '../geometry/region.ts';
import { touches, type Box } from './frame.ts';

/** A binary tree over disjoint boxes, each node split in one direction. */
export type BoxTree<Item extends Box> = Box &
  ({ item: Item } | { children: [BoxTree<Item>, BoxTree<Item>] });

export function buildTree<Item extends Box>(items: Item[]): BoxTree<Item> {
  if (items.length === 1) return { low: items[0].low, high: items[0].high, item: items[0] };
  const least = triple((axis) => items.reduce((at, { low }) => Math.min(at, low[axis]), Infinity));
  const most = triple((axis) => items.reduce((at, { low }) => Math.max(at, low[axis]), 0));
  const spread = triple((axis) => most[axis] - least[axis]);
  const axis = spread.lastIndexOf(Math.max(...spread));
  const middle = (least[axis] + most[axis]) / 2;
  const below = buildTree(items.filter(({ low }) => low[axis] <= middle));
  const above = buildTree(items.filter(({ low }) => low[axis] > middle));
  const high = triple((a) => Math.max(below.high[a], above.high[a]));
  return { low: least, high, children: [below, above] };
}

/** The items that touch a box, in the tree's order, which is a Z-shaped curve. */
export function itemsTouching<Item extends Box>(tree: BoxTree<Item>, box: Box, found: Item[] = []) {
  if (!touches(tree, box)) return found;
  if ('item' in tree) found.push(tree.item);
  else for (const child of tree.children) itemsTouching(child, box, found);
  return found;
}
