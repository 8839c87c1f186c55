// The blocks of a snapshot, under their roots and the blocks that they were split from.
import type { Atlas, AtlasBlock } from '../../solver/results/scenery/atlas.ts';

export interface BlockNode {
  /** The same in every snapshot that has the block. */
  key: string;
  label: string;
  /** Missing for a root. */
  level?: number;
  parent?: BlockNode;
  children: BlockNode[];
  /** The blocks of the mesh that it is, or that tile it. */
  blocks: AtlasBlock[];
}

function ancestorOf({ root, levels, index }: AtlasBlock, level: number) {
  const own = levels.map((along) => Math.min(along, level));
  const place = index.map((along, axis) => along >> (levels[axis] - own[axis]));
  return {
    key: `${root}/${own.join('.')}/${place.join('.')}`,
    label: `(${place.join(', ')})`,
    level,
  };
}

export function treeOf({ roots, blocks }: Atlas) {
  const nodes = new Map<string, BlockNode>();
  const leaves = blocks.map((block) => {
    const depth = Math.max(...block.levels);
    const line = Array.from({ length: depth + 1 }, (_, level) => ancestorOf(block, level));
    const root = { key: String(block.root), label: roots[block.root] || `Root ${block.root + 1}` };
    let parent: BlockNode | undefined;
    for (const entry of [root, ...line]) {
      const node: BlockNode = nodes.get(entry.key) ?? {
        ...entry,
        parent,
        children: [],
        blocks: [],
      };
      if (!nodes.has(entry.key)) parent?.children.push(node);
      nodes.set(entry.key, node);
      node.blocks.push(block);
      parent = node;
    }
    return line[depth].key;
  });
  return { tops: [...nodes.values()].filter(({ parent }) => !parent), nodes, leaves };
}

export const isLeaf = ({ children }: BlockNode) => children.length === 0;

export const nameOf = (node: BlockNode) =>
  isLeaf(node) ? `Block ${node.blocks[0].id}` : node.label;

export const cellsOf = (blocks: AtlasBlock[]) =>
  blocks.reduce((total, { activeCells }) => total + activeCells, 0);

/** The nodes that show while some are open, with their depths. */
export const rowsOf = (
  nodes: BlockNode[],
  open: ReadonlySet<string>,
  depth = 0,
): { node: BlockNode; depth: number }[] =>
  nodes.flatMap((node) => [
    { node, depth },
    ...(open.has(node.key) ? rowsOf(node.children, open, depth + 1) : []),
  ]);
