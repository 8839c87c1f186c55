// Lists a block's work. Regular cells and faces are swept as boxes; the rest goes into lists.
import { triple, type Triple } from '../geometry/region.ts';
import type { Domain, Space } from '../kernel/program.ts';
import type { Walls } from '../mesh/embedded/walls.ts';
import { axisOf, forEachIndex, isHighSide, volumeOf } from '../mesh/frame.ts';
import type { BoundaryCondition } from '../physics/model.ts';
import { SweepTable } from '../runtime/sweep-table.ts';
import { storeEdge } from './block-edges.ts';
import { linkNeighbours, type AdjacentBlock, type Piece } from './block-sides.ts';
import type { Block, BoundaryFace } from './block.ts';
import { boundaryFaces } from './boundary-faces.ts';
import { findRuns } from './halo-runs.ts';
import { piecesPerFace, range, type Storage } from './storage.ts';

type SplitSides = (Map<number, Piece[]> | undefined)[];

class BlockSweeps {
  readonly table = new SweepTable();
  private readonly storage: Storage;
  private readonly block: Block;
  private readonly sides: number[];
  /** By cell and side: the ghosts behind embedded walls. */
  private readonly wallGhosts = new Map<number, number[]>();

  constructor(storage: Storage, block: Block) {
    this.storage = storage;
    this.block = block;
    this.sides = range(2 * storage.dimensions);
  }

  /** An inactive cell may lie behind several wall faces, so each has a ghost outside the box. */
  addBoundary(boundary: string, faces: BoundaryFace[], isMirror: boolean, walls?: Walls) {
    const { block, storage } = this;
    const { arena, spaces, domains } = storage;
    const take = (space: Space, count: number) => block.hold(space, arena.allocate(space, count));
    const slots = take(spaces.edge, faces.length);
    const firstGhost = block.isCut ? take(spaces.cell, faces.length).start : 0;
    block.edges.push({ boundary, slots, faces });
    const rows: number[] = [];
    faces.forEach((face, n) => {
      const cell = block.cell(...face.index);
      const ghost = face.embedded ? firstGhost + n : block.beside(cell, face.side);
      if (face.embedded) {
        const ghosts =
          this.wallGhosts.get(cell) ?? this.sides.map((side) => block.beside(cell, side));
        this.wallGhosts.set(cell, ghosts.with(face.side, ghost));
      }
      storeEdge(storage, block, slots.start + n, face, isMirror, walls);
      rows.push(cell, ghost, slots.start + n, block.flux(cell, face.side));
    });
    const domain = domains.boundaries.get(boundary);
    if (domain) this.table.indexed(domain, rows);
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
      (cell) => this.stencilOf(cell),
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

  /** For a block that a wall cuts, which is at the finest level and so has no split side. */
  addCutStencils() {
    const { block, wallGhosts } = this;
    const [regular, , besideWalls] = this.storage.domains.stencils;
    const [columns, ...rest] = block.leaf.cells;
    const rows: number[] = [];
    const list = (cell: number) => rows.push(...this.stencilOf(cell, wallGhosts.get(cell)));
    forEachIndex([1, ...rest], (_, j, k) => {
      for (let first = 0, i = 0; i <= columns; i++) {
        const isActive = i < columns && block.isActiveAt(i, j, k);
        if (isActive && !wallGhosts.has(block.cell(i, j, k))) continue;
        const length = i - first;
        this.addBox(regular, [first, j, k], [length & ~1, 1, 1], (cell) => this.stencilOf(cell));
        if (length & 1) list(block.cell(i - 1, j, k));
        if (isActive) list(block.cell(i, j, k));
        first = i + 1;
      }
    });
    this.table.indexed(besideWalls, rows);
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

  private stencilOf(cell: number, ghosts?: number[]): number[] {
    const slots = [cell];
    for (const side of this.sides)
      slots.push(ghosts?.[side] ?? this.block.beside(cell, side), this.block.face(cell, side));
    return slots;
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

function listWork(
  storage: Storage,
  block: Block,
  neighbours: AdjacentBlock[],
  conditions: Map<string, BoundaryCondition>,
  walls?: Walls,
): SweepTable {
  const sweeps = new BlockSweeps(storage, block);
  const halo: number[] = [];
  const openSides: number[] = [];
  const split = range(2 * storage.dimensions).map((side) => {
    const across = neighbours.filter((neighbour) => neighbour.side === side);
    if (across.length > 0) return linkNeighbours(storage, block, side, across, halo);
    openSides.push(side);
    return undefined;
  });
  const faces = boundaryFaces(storage, block, openSides, walls);
  for (const [name, members] of Map.groupBy(faces, ({ boundary }) => boundary)) {
    const condition = conditions.get(name);
    if (!condition) throw new Error(`Block ${block.leaf.key} has an open side.`);
    sweeps.addBoundary(name, members, condition.isMirror, walls);
  }
  sweeps.addHalo(halo);
  sweeps.addCells();
  if (block.isCut) sweeps.addCutStencils();
  else sweeps.addStencils(split);
  sweeps.addFaces(split);
  return sweeps.table;
}

/** Joins a block to its boundaries and face neighbours, and writes its directory of sweeps. */
export function linkBlock(...parts: Parameters<typeof listWork>): void {
  const [{ arena, directory }, block] = parts;
  block.unlink();
  const table = block.activeCount > 0 ? listWork(...parts) : new SweepTable();
  block.directory = block.hold(arena.tableSpace, table.write(arena, directory)).start;
}
