// From the levels that blocks ask for to a balanced mesh (Zhang and Groth 2011, §III.C).
import { triple, type Triple } from '../geometry/region.ts';
import type { Forest } from './forest.ts';
import { forEachIndex } from './frame.ts';
import { leafKey, type Leaf } from './leaf.ts';

/** A block and the 2, 4 or 8 that tile it. */
export interface Family {
  parent: Leaf;
  children: Leaf[];
}

export interface Regrid {
  splits: Family[];
  merges: Family[];
}

type Targets = Map<Leaf, Triple>;

/**
 * Raises targets until no two touching blocks differ by more than a level in any direction, and
 * every block that coarsens has siblings that do the same. Raising alone always ends.
 */
function resolveConflicts(forest: Forest, targets: Targets, isIsotropic: boolean) {
  const { dimensions } = forest.roots[0];
  const targetOf = (leaf: Leaf) => targets.get(leaf) ?? leaf.level;
  let hasChanged = true;

  function raise(leaf: Leaf, axis: number, level: number) {
    const target = targetOf(leaf);
    if (target[axis] >= level) return;
    const change = level - leaf.level[axis];
    const raised = triple((a) => {
      if (a === axis) return level;
      // A block that refines does not coarsen in another direction at the same time.
      const holds = change > 0 || (isIsotropic && change === 0);
      return holds ? Math.max(target[a], leaf.level[a]) : target[a];
    });
    targets.set(leaf, raised);
    hasChanged = true;
  }

  function siblingAgrees(leaf: Leaf, axis: number) {
    const index = leaf.index.with(axis, leaf.index[axis] ^ 1) as Triple;
    const sibling = forest.find(leafKey(leaf.root, leaf.level, index));
    return sibling && targetOf(sibling).every((level, a) => level === targetOf(leaf)[a]);
  }

  while (hasChanged) {
    hasChanged = false;
    for (const leaf of targets.keys()) {
      for (const { leaf: other, frame } of forest.neighbours(leaf)) {
        for (let axis = 0; axis < dimensions; axis++) {
          const theirs = frame.axes[axis];
          raise(other, theirs, Math.min(targetOf(leaf)[axis] - 1, other.level[theirs] + 1));
          raise(leaf, axis, Math.min(targetOf(other)[theirs] - 1, leaf.level[axis] + 1));
        }
      }
      for (let axis = 0; axis < dimensions; axis++) {
        const coarsens = targetOf(leaf)[axis] < leaf.level[axis];
        if (coarsens && !siblingAgrees(leaf, axis)) raise(leaf, axis, leaf.level[axis]);
      }
    }
  }
}

/**
 * Plans the next mesh. `wanted` gives the levels that a block asks for; it moves one level towards
 * them. Refining beats holding, and holding beats coarsening.
 */
export function planRegrid(forest: Forest, wanted: (leaf: Leaf) => Triple, isIsotropic: boolean) {
  const targets: Targets = new Map();
  for (const leaf of forest.leaves) {
    const levels = wanted(leaf);
    const changes = triple((axis) => Math.sign(levels[axis] - leaf.level[axis]));
    if (changes.every((change) => change === 0)) continue;
    const least = changes.includes(1) ? 0 : -1;
    targets.set(
      leaf,
      triple((axis) => leaf.level[axis] + Math.max(changes[axis], least)),
    );
  }
  resolveConflicts(forest, targets, isIsotropic);

  const plan: Regrid = { splits: [], merges: [] };
  const merges = new Map<string, Family>();
  for (const leaf of forest.leaves) {
    const level = targets.get(leaf);
    if (!level) continue;
    const ratio = triple((axis) => 2 ** (level[axis] - leaf.level[axis]));
    const first = triple((axis) => Math.floor(leaf.index[axis] * ratio[axis]));
    if (ratio.includes(2)) {
      const children: Leaf[] = [];
      forEachIndex(ratio, (...offset) => {
        children.push(
          forest.makeLeaf(
            leaf.root,
            level,
            triple((a) => first[a] + offset[a]),
          ),
        );
      });
      plan.splits.push({ parent: leaf, children });
    } else if (ratio.includes(0.5)) {
      const parent = forest.makeLeaf(leaf.root, level, first);
      const family = merges.get(parent.key) ?? { parent, children: [] };
      merges.set(parent.key, family);
      family.children.push(leaf);
    }
  }
  plan.merges = [...merges.values()];
  return plan;
}

export const removedBy = ({ splits, merges }: Regrid) => [
  ...splits.map((family) => family.parent),
  ...merges.flatMap((family) => family.children),
];

export const addedBy = ({ splits, merges }: Regrid) =>
  removedBy({ splits: merges, merges: splits });
