import { triple, type Triple } from '../geometry/region.ts';
import type { Space } from '../kernel/program.ts';
import type { BandCell } from '../mesh/embedded/band.ts';
import type { EmbeddedBlock } from '../mesh/embedded/embedding.ts';
import type { WallPoint } from '../mesh/embedded/walls.ts';
import { forEachIndex, volumeOf } from '../mesh/frame.ts';
import type { Leaf } from '../mesh/leaf.ts';
import type { StoredField } from '../runtime/arena.ts';
import type { Range } from '../runtime/range-allocator.ts';
import type { Storage } from './storage.ts';

export interface BoundaryFace {
  boundary: string;
  /** Of its cell, in the block. */
  index: Triple;
  side: number;
  /** If it lies on an embedded wall. */
  embedded?: { cell: BandCell; wall: WallPoint };
}

/** The counts of a block's box: its cells and one layer of ghosts. */
export const paddedCounts = ({ root, cells }: Leaf) =>
  triple((axis) => (axis < root.dimensions ? cells[axis] + 2 : 1));

/** Which of a face's two reaches starts inside the cell that has it on this side. */
export const ownReach = (side: number) => 1 - (side & 1);

/**
 * A leaf's slots. Cells, and the faces across each axis, lie in boxes of the same shape, in which
 * a face has the place of the cell above it. One offset then serves all ports of a sweep.
 */
export class Block {
  readonly leaf: Leaf;
  readonly strides: Triple;
  readonly size: number;
  readonly tally: number;
  /** The block's directory of sweeps in the table. */
  directory = 0;
  /** The edges on each of its boundaries, and the faces that they stand for. */
  edges: { boundary: string; slots: Range; faces: BoundaryFace[] }[] = [];
  /** For each face on a neighbour: the cell, the side, the face and the neighbour's cell. Implicit runs only. */
  joins: number[] = [];
  /** Missing without embedded boundaries. */
  embedded?: EmbeddedBlock;
  private readonly storage: Storage;
  private readonly firstCell: number;
  private readonly firstFace: number;
  private readonly origin: number;
  private readonly owned: [Space, Range][] = [];
  private readonly linked: [Space, Range][] = [];

  constructor(storage: Storage, leaf: Leaf) {
    const { arena, spaces, dimensions } = storage;
    const counts = paddedCounts(leaf);
    this.storage = storage;
    this.leaf = leaf;
    this.strides = [1, counts[0], counts[0] * counts[1]];
    this.size = volumeOf(counts);
    this.origin = this.strides.slice(0, dimensions).reduce((a, b) => a + b);
    const take = (space: Space, count: number) => {
      const slots = arena.allocate(space, count);
      this.owned.push([space, slots]);
      return slots.start;
    };
    this.firstCell = take(spaces.cell, this.size);
    this.firstFace = take(spaces.face, dimensions * this.size);
    this.tally = take(spaces.tally, 1);
  }

  get cellCount(): number {
    return volumeOf(this.leaf.cells);
  }

  get activeCount(): number {
    return this.embedded?.activeCount ?? this.cellCount;
  }

  get isCut(): boolean {
    return (this.embedded?.cutCells.length ?? 0) > 0;
  }

  isActiveAt(i: number, j: number, k: number): boolean {
    const { cells } = this.leaf;
    return this.embedded?.isActive[i + cells[0] * (j + cells[1] * k)] !== 0;
  }

  /** A slot in a corner of the box, which no face uses, holds a face without area. */
  get emptyFace(): number {
    return this.firstFace;
  }

  /** An index of −1, or of the cell count, is a ghost. */
  cell(i: number, j: number, k: number): number {
    return this.firstCell + this.origin + i + j * this.strides[1] + k * this.strides[2];
  }

  /** For a block of the finest cells. */
  cellOnLattice([i, j, k]: Triple): number {
    const { low } = this.leaf;
    return this.cell(i - low[0], j - low[1], k - low[2]);
  }

  /** The scratch slot for the flux through one side of a cell. */
  flux(cell: number, side: number): number {
    const axis = side >> 1;
    return cell - this.firstCell + axis * this.size + (side & 1) * this.strides[axis];
  }

  face(cell: number, side: number): number {
    return this.firstFace + this.flux(cell, side);
  }

  /** The cell or ghost across one side of a cell. */
  beside(cell: number, side: number): number {
    return cell + (side & 1 ? 1 : -1) * this.strides[side >> 1];
  }

  forEachCell(visit: (cell: number, index: number) => void): void {
    let index = 0;
    forEachIndex(this.leaf.cells, (i, j, k) => {
      visit(this.cell(i, j, k), index++);
    });
  }

  forEachActiveCell(visit: (cell: number, index: number) => void): void {
    const isActive = this.embedded?.isActive;
    this.forEachCell((cell, index) => {
      if (isActive?.[index] !== 0) visit(cell, index);
    });
  }

  /** A field's values without the ghosts, the first index running fastest. Inactive cells give `blank`. */
  gather({ data }: StoredField, blank = NaN): Float64Array {
    const values = new Float64Array(this.cellCount);
    if (this.embedded) values.fill(blank);
    this.forEachActiveCell((cell, index) => (values[index] = data[cell]));
    return values;
  }

  scatter({ data }: StoredField, values: Float64Array): void {
    this.forEachActiveCell((cell, index) => (data[cell] = values[index]));
  }

  /** A view of the whole box, valid until the next allocation. */
  box({ data }: StoredField): Float64Array {
    return data.subarray(this.firstCell, this.firstCell + this.size);
  }

  /** Keeps slots that last until the block's neighbours change. */
  hold(space: Space, slots: Range): Range {
    this.linked.push([space, slots]);
    return slots;
  }

  unlink(): void {
    for (const [space, slots] of this.linked.splice(0)) this.storage.arena.release(space, slots);
    this.edges = [];
    this.joins = [];
  }

  release(): void {
    this.unlink();
    for (const [space, slots] of this.owned.splice(0)) this.storage.arena.release(space, slots);
  }
}

export function valuesAt(fields: readonly StoredField[], slot: number): number[] {
  const values = new Array<number>(fields.length);
  for (let index = 0; index < fields.length; index++) values[index] = fields[index].data[slot];
  return values;
}

export function setValues(fields: readonly StoredField[], slot: number, values: readonly number[]) {
  for (let index = 0; index < fields.length; index++) fields[index].data[slot] = values[index];
}
