// Which blocks should split or merge.
import type { MeshSettings } from '../case/solver-schema.ts';
import { triple, type Triple } from '../geometry/region.ts';
import type { Forest } from '../mesh/forest.ts';
import { axisOf, forEachIndex, touches, type Box } from '../mesh/frame.ts';
import type { Leaf } from '../mesh/leaf.ts';
import { regionsOver } from '../mesh/refined-regions.ts';
import { planRegrid, type Regrid } from '../mesh/regrid.ts';
import { WALL_READINGS } from '../physics/model.ts';
import type { Block } from './block.ts';
import type { Flow } from './flow.ts';

/** Why a block has its level: what split its parent, or what has since kept it from merging. */
export type Reason = 'base' | 'wall' | 'region' | 'yPlus' | 'flow' | 'rough' | 'margin' | 'balance';

export interface Verdict {
  reason: Reason;
  /** Its largest when the mesh last adapted, and the threshold at which a block then split. */
  indicator?: number;
  threshold?: number;
  /** The figures are its parent's, which has only just split. */
  isInherited?: boolean;
}

/** A flow whose features are all weak is refined down to this share of the set threshold. */
const WEAKEST_SHARE = 1 / 16;

const finestLevels = ({ level, step }: Leaf) =>
  triple((axis) => level[axis] + Math.log2(step[axis]));

/** The levels that embedded walls and the regions of fixed refinement ask of a block. */
function leastLevels({ regions }: MeshSettings, leaf: Leaf, isCut: boolean): Triple {
  if (isCut) return finestLevels(leaf);
  if (regions.length === 0) return [0, 0, 0];
  const covering = regionsOver(leaf, regions);
  return triple((axis) =>
    axis < leaf.root.dimensions
      ? Math.max(0, ...covering.map(({ levels }) => levels.at(axis) ?? levels[0]))
      : 0,
  );
}

const isIsotropic = ({ directions, regions }: MeshSettings) =>
  directions === 'together' && regions.every(({ levels }) => levels.length === 1);

/** For a block that no adaptation has judged. */
export function fixedReason(settings: MeshSettings, { leaf, isCut }: Block): Reason {
  const { level } = leaf;
  if (Math.max(...level) === 0) return 'base';
  if (isCut) return 'wall';
  const least = leastLevels(settings, leaf, false);
  return least.some((own, axis) => own > 0 && own >= level[axis]) ? 'region' : 'balance';
}

/** One level's worth of what the walls and the regions of fixed refinement ask for. */
export const planFixedRefinement = (
  forest: Forest,
  settings: MeshSettings,
  embedding = forest.embedding,
): Regrid =>
  planRegrid(
    forest,
    (leaf) => {
      const least = leastLevels(settings, leaf, embedding?.cuts(leaf) ?? false);
      return triple((axis) => Math.max(leaf.level[axis], least[axis]));
    },
    isIsotropic(settings),
  );

function largestIndicators({ storage }: Flow, block: Block, settings: MeshSettings): number[] {
  const largest = storage.tally.indicators.map(({ data }) => data[block.tally]);
  return settings.directions === 'together' ? largest.map(() => Math.max(...largest)) : largest;
}

/** By direction: 1 if y⁺ is too large across a wall, 0 if merging would make it so, and else −1. */
function wallChanges({ storage }: Flow, block: Block, { wallYPlus, directions }: MeshSettings) {
  const changes = [-1, -1, -1];
  const yPlus = storage.edge.readings.at(WALL_READINGS.indexOf('yPlus'));
  if (!wallYPlus || !yPlus) return changes;
  for (const { slots, faces } of block.edges) {
    faces.forEach(({ side }, n) => {
      const excess = yPlus.data[slots.start + n] / wallYPlus;
      changes[axisOf(side)] = Math.max(
        changes[axisOf(side)],
        excess > 1 ? 1 : excess > 0.4 ? 0 : -1,
      );
    });
  }
  const most = Math.max(...changes);
  return directions === 'together'
    ? triple((axis) => (axis < storage.dimensions ? most : -1))
    : changes;
}

/** The lattice box round a block's flagged cells, widened by a margin in cells. */
function flaggedBox({ storage }: Flow, block: Block, threshold: number, margin: number): Box {
  const { low, step, cells } = block.leaf;
  const first: Triple = [Infinity, Infinity, Infinity];
  const last: Triple = [-Infinity, -Infinity, -Infinity];
  for (const { data } of storage.cell.work.slice(0, storage.dimensions)) {
    forEachIndex(cells, (i, j, k) => {
      if (data[block.cell(i, j, k)] <= threshold) return;
      const index = [i, j, k];
      for (let axis = 0; axis < 3; axis++) {
        first[axis] = Math.min(first[axis], index[axis]);
        last[axis] = Math.max(last[axis], index[axis]);
      }
    });
  }
  return {
    low: triple((axis) => low[axis] + (first[axis] - margin) * step[axis]),
    high: triple((axis) => low[axis] + (last[axis] + 1 + margin) * step[axis]),
  };
}

/**
 * A block splits where its indicator passes the threshold, and merges far below it. Neighbours
 * within `margin` cells of a flagged one keep up with its level, so that a moving wave stays on it.
 */
export function planAdaptation(
  flow: Flow,
  settings: MeshSettings,
  time: number,
  margin: number,
): Regrid & { verdicts: () => Map<string, Verdict> } {
  const { blocks, forest } = flow.mesh;
  if (settings.wallYPlus) flow.measure(time);
  flow.survey(time);
  const indicators = blocks.map((block) => largestIndicators(flow, block, settings));
  const strongest = indicators.reduce((most, values) => Math.max(most, ...values), 0);
  const { refineAbove, coarsenBelow, levels } = settings;
  const threshold = Math.max(Math.min(refineAbove, strongest / 2), WEAKEST_SHARE * refineAbove);

  const wanted = new Map<Leaf, Triple>();
  const byWalls = blocks.map((block) => wallChanges(flow, block, settings));
  blocks.forEach(({ leaf, isCut }, index) => {
    const least = leastLevels(settings, leaf, isCut);
    const levelAlong = (axis: number) => {
      const indicator = indicators[index].at(axis) ?? 0;
      const byFlow = indicator > threshold ? 1 : indicator < coarsenBelow * threshold ? -1 : 0;
      const change = Math.max(byFlow, byWalls[index][axis]);
      return Math.max(Math.min(leaf.level[axis] + change, levels), least[axis]);
    };
    wanted.set(leaf, triple(levelAlong));
  });
  const wantedBy = (leaf: Leaf) => wanted.get(leaf) ?? leaf.level;

  blocks.forEach((block, index) => {
    if (!indicators[index].some((indicator) => indicator > threshold)) return;
    let near: Box | undefined;
    for (const { leaf, frame, contact } of forest.neighbours(block.leaf)) {
      const theirs = wantedBy(leaf);
      indicators[index].forEach((indicator, axis) => {
        const level = indicator > threshold ? Math.min(block.leaf.level[axis], levels) : 0;
        if (theirs[frame.axes[axis]] >= level) return;
        near ??= flaggedBox(flow, block, threshold, margin);
        if (touches(near, contact)) theirs[frame.axes[axis]] = level;
      });
    }
  });
  const plan = planRegrid(forest, wantedBy, isIsotropic(settings));

  /** `change` is 1 for a block that splits, and 0 for one that stays. */
  function reasonFor(index: number, change: number): Reason {
    const { leaf } = blocks[index];
    const indicator = Math.max(...indicators[index]);
    const reaches = (asked: Triple) =>
      asked.some((own, axis) => own > 0 && own >= leaf.level[axis] + change);
    if (Math.max(...leaf.level) + change === 0) return 'base';
    if (reaches(leastLevels(settings, leaf, false))) return 'region';
    if (indicator > threshold) return 'flow';
    if (Math.max(...byWalls[index]) >= change) return 'yPlus';
    if (change === 0 && indicator >= coarsenBelow * threshold) return 'rough';
    return reaches(wantedBy(leaf)) ? 'margin' : 'balance';
  }

  /** By the keys of the next mesh's blocks. Few plans are ever asked. */
  function verdicts() {
    const children = new Map(plan.splits.map((family) => [family.parent, family.children]));
    const parents = new Map(
      plan.merges.flatMap((family) => family.children.map((child) => [child, family.parent])),
    );
    const found = new Map<string, Verdict>();
    blocks.forEach(({ leaf }, index) => {
      const [heirs, parent] = [children.get(leaf), parents.get(leaf)];
      const known = parent && found.get(parent.key)?.indicator;
      const indicator = Math.max(...indicators[index], known ?? 0);
      const merged = parent && (Math.max(...parent.level) === 0 ? 'base' : 'rough');
      const reason = merged ?? reasonFor(index, heirs ? 1 : 0);
      for (const { key } of heirs ?? [parent ?? leaf])
        found.set(key, { reason, indicator, threshold, ...(heirs && { isInherited: true }) });
    });
    return found;
  }
  return { ...plan, verdicts };
}

export const isEmptyPlan = ({ splits, merges }: Regrid) => splits.length + merges.length === 0;
