import type { EmbeddedBlock } from '../mesh/embedded/embedding.ts';
import type { Forest } from '../mesh/forest.ts';
import { volumeOf } from '../mesh/frame.ts';
import type { Leaf } from '../mesh/leaf.ts';
import { addedBy, removedBy, type Regrid } from '../mesh/regrid.ts';
import type { BoundaryCondition } from '../physics/model.ts';
import type { BlockList } from '../runtime/backend.ts';
import { memoryLimit, OutOfMemory } from '../runtime/memory.ts';
import type { Range } from '../runtime/range-allocator.ts';
import { storeGeometry } from './block-geometry.ts';
import { linkBlock } from './block-sweeps.ts';
import { Block, paddedCounts } from './block.ts';
import type { Storage } from './storage.ts';
import { measureWallDistances } from './wall-distance.ts';

/** Room beyond the blocks' boxes, for lists and the pieces of split faces. */
const HEADROOM = 1.3;

/** Room that is never touched costs no memory, and saves moving the arrays as the mesh grows. */
const MOST_SPARE_BYTES = 1e9;

const boxSlots = (leaves: Leaf[]) =>
  leaves.reduce((total, leaf) => total + volumeOf(paddedCounts(leaf)), 0);

interface Reshaping {
  block: Block;
  next: EmbeddedBlock;
  /** Those along which a cell changes. */
  changedSides: Set<number>;
}

/** A forest with its storage: every leaf has a block that is measured and linked. */
export class BlockMesh {
  readonly storage: Storage;
  readonly forest: Forest;
  /** The longest side of the mesh's bounding box. */
  readonly size: number;
  /** In the forest's order. */
  blocks: Block[] = [];
  /** Without the inactive ones. */
  cellCount = 0;
  cellsByLevel: number[] = [];
  /** The blocks' directories, and then their tallies, in the table. */
  private list: Range = { start: 0, count: 0 };
  private readonly conditions: Map<string, BoundaryCondition>;
  private readonly byLeaf = new Map<Leaf, Block>();

  /** `mostGrowth` is the factor by which refinement could multiply the cells. */
  constructor(
    storage: Storage,
    forest: Forest,
    size: number,
    conditions: Map<string, BoundaryCondition>,
    mostGrowth: number,
  ) {
    this.storage = storage;
    this.forest = forest;
    this.size = size;
    this.conditions = conditions;
    const { arena, spaces, dimensions } = storage;
    const slots = boxSlots(forest.leaves) * (storage.implicit ? 2 : 1);
    const capacities = (growth: number) =>
      new Map([
        [arena.tableSpace, (storage.implicit ? 20 * dimensions : 4) * slots * growth],
        [spaces.tally, 4 * forest.leaves.length * growth],
        [spaces.edge, Math.ceil(slots / 16) * growth],
        [spaces.cell, slots * growth],
        [spaces.face, dimensions * slots * growth],
      ]);
    const spare = Math.min(MOST_SPARE_BYTES, memoryLimit() / 2) / arena.bytesWith(capacities(1));
    arena.reserve(capacities(Math.max(Math.min(mostGrowth, Math.floor(spare)), 1)));
    this.create(forest.leaves);
    this.link(forest.leaves);
  }

  get blockList(): BlockList {
    const count = this.blocks.length;
    return { count, directories: this.list.start, tallies: this.list.start + count };
  }

  blockOf(leaf: Leaf): Block {
    const block = this.byLeaf.get(leaf);
    if (!block) throw new Error(`Leaf ${leaf.key} has no block.`);
    return block;
  }

  /**
   * `transfer` runs while both the old and the new blocks exist. Throws OutOfMemory, with nothing
   * changed, if they would not fit the memory or `mostValues`.
   */
  regrid(plan: Regrid, mostValues: number, transfer: () => void): void {
    const { arena, spaces, dimensions } = this.storage;
    const [removed, added] = [removedBy(plan), addedBy(plan)];
    const slotBytes =
      arena.bytesPerSlot(spaces.cell) + dimensions * arena.bytesPerSlot(spaces.face);
    const bytes = HEADROOM * (arena.usedBytes + boxSlots(added) * slotBytes);
    if (bytes > Math.min(memoryLimit(), 8 * mostValues)) throw new OutOfMemory(bytes);
    this.create(added);
    transfer();
    for (const leaf of removed) {
      this.blockOf(leaf).release();
      this.byLeaf.delete(leaf);
    }
    this.link(this.forest.replace(removed, added));
  }

  /** Gives some blocks another adjustment. Their cells keep their values. */
  reshape(changes: Reshaping[]): void {
    const affected = new Set<Leaf>();
    for (const { block, next, changedSides } of changes) {
      block.embedded = next;
      storeGeometry(this.storage, block, this.size);
      affected.add(block.leaf);
      for (const { leaf, side } of this.forest.neighbours(block.leaf)) {
        if (side !== undefined && changedSides.has(side)) affected.add(leaf);
      }
    }
    this.link(affected);
  }

  private create(leaves: Leaf[]) {
    for (const leaf of leaves) {
      const block = new Block(this.storage, leaf);
      block.embedded = this.forest.embedding?.blockOf(leaf);
      storeGeometry(this.storage, block, this.size);
      this.byLeaf.set(leaf, block);
    }
  }

  private link(leaves: Iterable<Leaf>) {
    const { storage, forest } = this;
    const { arena } = storage;
    for (const leaf of leaves) {
      const neighbours = forest
        .neighbours(leaf)
        .filter(({ side }) => side !== undefined)
        .map((neighbour) => ({ ...neighbour, block: this.blockOf(neighbour.leaf) }));
      linkBlock(storage, this.blockOf(leaf), neighbours, this.conditions, forest.embedding?.walls);
    }
    this.blocks = forest.leaves.map((leaf) => this.blockOf(leaf));
    this.cellCount = this.blocks.reduce((total, block) => total + block.activeCount, 0);
    this.cellsByLevel = [];
    for (const { leaf, activeCount } of this.blocks) {
      const level = Math.max(...leaf.level);
      while (this.cellsByLevel.length <= level) this.cellsByLevel.push(0);
      this.cellsByLevel[level] += activeCount;
    }
    measureWallDistances(storage, this.blocks, this.conditions);
    arena.release(arena.tableSpace, this.list);
    this.list = arena.allocate(arena.tableSpace, 2 * this.blocks.length);
    arena.integers.set(
      [...this.blocks.map((block) => block.directory), ...this.blocks.map((block) => block.tally)],
      this.list.start,
    );
  }
}
