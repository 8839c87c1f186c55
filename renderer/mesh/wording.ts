import type { Block } from '../../solver/sketch/blocking/layout.ts';
import type { Tool } from './layout-store.ts';

export const SIDE_LABELS = ['Left', 'Right', 'Bottom', 'Top'];

export const blockName = ({ name }: Block, index: number) => name ?? `Block ${index + 1}`;

/** What to do with each tool. */
export const TOOL_HINTS: Record<Tool, string> = {
  select: 'Drag a corner, or click a block or a side to set its cells and boundary.',
  split: 'Click in a block, near the side that the cut should cross.',
  add: 'Click an outer side to build a block on it.',
  oGrid: 'Click a drawn body, or drag from a centre to cut a round one out of a block.',
  region: 'Drag a box over the part to refine.',
};
