// Lists a block's work. Regular cells and faces are swept as boxes; the rest goes into lists.
import { triple, type Triple } from '../geometry/region.ts';
import type { Domain } from '../kernel/program.ts';
import { axisOf, forEachIndex, isHighSide, volumeOf } from '../mesh/frame.ts';
import type { BoundaryCondition } from '../physics/model.ts';
import { SweepTable } from '../runtime/sweep-table.ts';
import { linkBoundary, linkNeighbours, type AdjacentBlock, type Piece } from './block-sides.ts';
import type { Block } from './block.ts';
import { findRuns } from './halo-runs.ts';
import { piecesPerFace, range, type Storage } from './storage.ts';

type SplitSides = (Map<number, Piece[]> | undefined)[];

class BlockSweeps {
  readonly table = new SweepTable();
  private readonly storage: Storage;
  private readonly block: Block;
  private readonly sides: number[];

  constructor(storage: Storage, block: Block) {
    this.storage = storage;
    this.block = block;
    this.sides = range(2 * storage.dimensions);
  }

  addHalo(pairs: number[]) {
    const [inRows, listed] = this.storage.domains.halos;
    const { runs, singles } =
      this.storage.regularSweeps === 'strided' ? findRuns(pairs) : { runs: [], singles: pairs };
    for (const { from, to, length, rows, stride } of runs) {
      this.table.strided(inRows, [length, rows, 1], [stride, 0], [from, to]);
    }
    this.table.indexed(listed, singles);
  }

  addCells() {
    const { block, sides } = this;
    this.addBox(this.storage.domains.cells, [0, 0, 0], block.leaf.cells, (cell) => [
      block.tally,
      cell,
      ...sides.flatMap((side) => [block.face(cell, side), block.flux(cell, side)]),
    ]);
  }

  addStencils(split: SplitSides) {
    const { block, sides } = this;
    const { cells } = block.leaf;
    const [regular, irregular] = this.storage.domains.stencils;
    // Rows keep an even length, so a split side takes two cells off them.
    const margin = (side: number) => (split[side] ? (axisOf(side) === 0 ? 2 : 1) : 0);
    const low = triple((axis) => margin(2 * axis));
    const high = triple((axis) => cells[axis] - margin(2 * axis + 1));
    this.addBox(
      regular,
      low,
      triple((axis) => high[axis] - low[axis]),
      (cell) => [
        cell,
        ...sides.flatMap((side) => [block.beside(cell, side), block.face(cell, side)]),
      ],
    );
    if (!split.some(Boolean)) return;

    const rows: number[] = [];
    forEachIndex(cells, (i, j, k) => {
      if (i >= low[0] && i < high[0] && j >= low[1] && j < high[1] && k >= low[2] && k < high[2])
        return;
      const cell = block.cell(i, j, k);
      rows.push(cell);
      for (const side of sides) {
        const whole = { ghost: block.beside(cell, side), face: block.face(cell, side) };
        for (const { ghost, face } of this.padded(cell, split[side]?.get(cell) ?? [whole])) {
          rows.push(ghost, face);
        }
      }
    });
    this.table.indexed(irregular, rows);
  }

  /** The boxes take in the block's sides too, whose fluxes later sweeps may replace. */
  addFaces(split: SplitSides) {
    const { block, storage } = this;
    const [regular, irregular] = storage.domains.faces;
    for (const axis of range(storage.dimensions)) {
      // One idle face in the ghost layer makes the rows along the first axis even.
      const idle = Number(axis === 0);
      const counts = block.leaf.cells.with(axis, block.leaf.cells[axis] + 1 + idle) as Triple;
      this.addBox(regular, [-idle, 0, 0], counts, (cell) => [
        block.flux(cell, 2 * axis),
        block.beside(cell, 2 * axis),
        cell,
        block.face(cell, 2 * axis),
      ]);
    }
    const rows: number[] = [];
    split.forEach((pieces, side) => {
      for (const [cell, parts] of pieces ?? []) {
        rows.push(block.flux(cell, side));
        for (const { ghost, face } of this.padded(cell, parts)) {
          if (isHighSide(side)) rows.push(cell, ghost, face);
          else rows.push(ghost, cell, face);
        }
      }
    });
    this.table.indexed(irregular, rows);
  }

  /** Fills up a side's pieces with faces without area, from the cell to itself. */
  private padded(cell: number, pieces: Piece[]): Piece[] {
    const full = pieces.slice();
    const count = piecesPerFace(this.storage.dimensions);
    while (full.length < count) full.push({ ghost: cell, face: this.block.emptyFace });
    return full;
  }

  private addBox(domain: Domain, low: Triple, counts: Triple, slotsOf: (cell: number) => number[]) {
    const { block, table } = this;
    if (volumeOf(counts) === 0) return;
    if (domain.mode === 'strided') {
      table.strided(domain, counts, block.strides.slice(1), slotsOf(block.cell(...low)));
      return;
    }
    const rows: number[] = [];
    forEachIndex(counts, (i, j, k) => {
      rows.push(...slotsOf(block.cell(low[0] + i, low[1] + j, low[2] + k)));
    });
    table.indexed(domain, rows);
  }
}

/** Joins a block to its boundaries and face neighbours, and writes its directory of sweeps. */
export function linkBlock(
  storage: Storage,
  block: Block,
  neighbours: AdjacentBlock[],
  conditions: Map<string, BoundaryCondition>,
): void {
  const { arena, domains } = storage;
  block.unlink();
  const sweeps = new BlockSweeps(storage, block);
  const halo: number[] = [];
  const split = range(2 * storage.dimensions).map((side) => {
    const across = neighbours.filter((neighbour) => neighbour.side === side);
    if (across.length > 0) return linkNeighbours(storage, block, side, across, halo);
    const name = block.leaf.root.patch.sides[side] ?? '';
    const [domain, condition] = [domains.boundaries.get(name), conditions.get(name)];
    if (!domain || !condition) throw new Error(`Block ${block.leaf.key} has an open side.`);
    const rows = linkBoundary(storage, block, side, { name, isMirror: condition.isMirror });
    sweeps.table.indexed(domain, rows);
    return undefined;
  });
  sweeps.addHalo(halo);
  sweeps.addCells();
  sweeps.addStencils(split);
  sweeps.addFaces(split);
  block.directory = block.hold(
    arena.tableSpace,
    sweeps.table.write(arena, storage.directory),
  ).start;
}
