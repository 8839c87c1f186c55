// The cells of the finest lattice that lie near a wall, as one small mesh across all blocks and roots.
// Adjusting that, rather than each block, gives blocks that meet the same nodes without a word between them.
import { errorAt, InputError } from '../../case/problem.ts';
import { reportProgress } from '../../case/progress.ts';
import { triple, type Triple } from '../../geometry/region.ts';
import { memoryLimit } from '../../runtime/memory.ts';
import { axisOf, forEachIndex, isHighSide, mapPoint, volumeOf } from '../frame.ts';
import { positionOf, type Root } from '../roots.ts';
import { distance, meanOf } from '../../geometry/space.ts';
import type { WallPoint, Walls } from './walls.ts';

export interface BandNode {
  /** Before adjustment. */
  home: Triple;
  position: Triple;
  cells: BandCell[];
}

export interface BandCell {
  root: Root;
  index: Triple;
  /** The first direction runs fastest. */
  nodes: BandNode[];
  centre: Triple;
  /** Its shortest and its longest edge, before adjustment. */
  thinness: number;
  size: number;
  /** From its centre to the nearest wall. */
  clearance: number;
  isActive: boolean;
  /** By side: its faces on a wall. */
  walls: (WallPoint | undefined)[];
}

/** In diagonals. No cell farther from a wall shares a node with one that the wall touches. */
const REACH = 1.45;

/** A box of this many cells is not halved again. */
const FEW_CELLS = 8;

/** A cell with its nodes, and its share of the blocks round it. */
const BYTES_PER_CELL = 5000;

function tooLarge(): InputError {
  const message =
    'The embedded walls, which lie at the finest level, need more cells than fit in memory.';
  return new InputError(
    errorAt(['mesh', 'levels'], 'mesh/too-large', message, 'Use fewer levels or cells.'),
  );
}

const keyOf = ({ high }: Root, at: Triple) =>
  at[0] + (high[0] + 1) * (at[1] + (high[1] + 1) * at[2]);

/** A join without a shift: the same points on both sides. */
const seamAt = (root: Root, side: number) => {
  const link = root.links[side];
  return link?.shift[0] === 0 && link.shift[1] === 0 && link.shift[2] === 0 ? link : undefined;
};

/** Whether a side of a cell lies on the outside of the mesh, periodic sides included. */
export function isOutside({ root, index }: BandCell, side: number): boolean {
  const axis = axisOf(side);
  return index[axis] === (isHighSide(side) ? root.high[axis] - 1 : 0) && !seamAt(root, side);
}

export class Band {
  readonly cells: BandCell[] = [];
  readonly nodes: BandNode[] = [];
  readonly dimensions: number;
  private readonly cellsByKey: Map<number, BandCell>[];
  private readonly nodesByKey: Map<number, BandNode>[];
  private readonly walls: Walls;
  private readonly mostCells = memoryLimit() / BYTES_PER_CELL;
  private readonly latticeCells: number;
  private searched = 0;

  /** Throws an InputError if it would not fit in memory. */
  constructor(roots: Root[], walls: Walls) {
    this.dimensions = roots[0].dimensions;
    this.walls = walls;
    this.latticeCells = roots.reduce((total, { high }) => total + volumeOf(high), 0);
    this.cellsByKey = roots.map(() => new Map<number, BandCell>());
    this.nodesByKey = roots.map(() => new Map<number, BandNode>());
    for (const root of roots) this.search(root, root.low, root.high);
  }

  cellAt(root: Root, index: Triple): BandCell | undefined {
    return this.cellsByKey[root.index].get(keyOf(root, index));
  }

  beside({ root, index }: BandCell, side: number): BandCell | undefined {
    const axis = axisOf(side);
    const next: Triple = [index[0], index[1], index[2]];
    next[axis] += isHighSide(side) ? 1 : -1;
    if (next[axis] >= 0 && next[axis] < root.high[axis]) return this.cellAt(root, next);
    const seam = seamAt(root, side);
    if (!seam) return undefined;
    const centre = mapPoint(
      seam.frame,
      triple((a) => next[a] + 0.5),
    );
    return this.cellAt(
      seam.root,
      triple((a) => Math.floor(centre[a])),
    );
  }

  private search(root: Root, low: Triple, high: Triple) {
    const counts = triple((axis) => high[axis] - low[axis]);
    const isNear = this.mayBeNear(root, low, counts);
    if (!isNear || volumeOf(counts) <= FEW_CELLS * (this.dimensions - 1)) {
      if (isNear)
        forEachIndex(counts, (i, j, k) => {
          this.consider(root, [low[0] + i, low[1] + j, low[2] + k]);
        });
      this.searched += volumeOf(counts);
      reportProgress('Finding the cells at the walls', this.searched / this.latticeCells);
      return;
    }
    const axis = counts.indexOf(Math.max(...counts));
    const middle = low[axis] + (counts[axis] >> 1);
    this.search(root, low, high.with(axis, middle) as Triple);
    this.search(root, low.with(axis, middle) as Triple, high);
  }

  /** Judges a box by a ball round it. A curved one is judged only once it is small. */
  private mayBeNear(root: Root, low: Triple, counts: Triple): boolean {
    const { isStraight, cells } = root.patch;
    if (
      !isStraight &&
      counts.some((count, a) => count * cells[a] > 4 * root.high[a] && a < this.dimensions)
    )
      return true;
    const corners: Triple[] = [];
    forEachIndex([2, 2, this.dimensions - 1], (i, j, k) =>
      corners.push(
        positionOf(root, [low[0] + i * counts[0], low[1] + j * counts[1], low[2] + k * counts[2]]),
      ),
    );
    const centre = meanOf(corners);
    let radius = 0;
    let diagonal = 0;
    for (const corner of corners) radius = Math.max(radius, distance(corner, centre));
    for (let axis = 0; axis < this.dimensions; axis++) {
      const last = corners.length - 1;
      const edge = Math.max(
        distance(corners[0], corners[1 << axis]),
        distance(corners[last], corners[last - (1 << axis)]),
      );
      diagonal += (edge / counts[axis]) ** 2;
    }
    const reach = (isStraight ? 1 : 1.5) * (radius + REACH * Math.sqrt(diagonal));
    return this.walls.nearest(centre, reach) !== undefined;
  }

  private consider(root: Root, index: Triple) {
    const nodes: BandNode[] = [];
    for (let corner = 0; corner < 1 << this.dimensions; corner++) {
      nodes.push(
        this.nodeAt(root, [
          index[0] + (corner & 1),
          index[1] + ((corner >> 1) & 1),
          index[2] + (corner >> 2),
        ]),
      );
    }
    const centre = meanOf(nodes.map(({ home }) => home));
    const [first, last] = [nodes[0].home, nodes[nodes.length - 1].home];
    const diagonal = Math.max(
      distance(first, last),
      distance(nodes[1].home, nodes[nodes.length - 2].home),
    );
    const nearest = this.walls.nearest(centre, REACH * diagonal);
    if (!nearest) return;
    let [thinness, size] = [Infinity, 0];
    for (let axis = 0; axis < this.dimensions; axis++) {
      const far = distance(last, nodes[nodes.length - 1 - (1 << axis)].home);
      const edge = 0.5 * (distance(first, nodes[1 << axis].home) + far);
      thinness = Math.min(thinness, edge);
      size = Math.max(size, edge);
    }
    const cell = {
      root,
      index,
      nodes,
      centre,
      thinness,
      size,
      clearance: nearest.distance,
      isActive: false,
      walls: [],
    };
    for (const node of nodes) if (node.cells.push(cell) === 1) this.nodes.push(node);
    this.cellsByKey[root.index].set(keyOf(root, index), cell);
    if (this.cells.push(cell) > this.mostCells) throw tooLarge();
  }

  /** A node on a seam is entered in every root that has it. */
  private nodeAt(root: Root, point: Triple, known?: BandNode): BandNode {
    const byKey = this.nodesByKey[root.index];
    const found = byKey.get(keyOf(root, point));
    if (found) return found;
    const home = known?.home ?? positionOf(root, point);
    const node = known ?? { home, position: home, cells: [] };
    byKey.set(keyOf(root, point), node);
    for (let side = 0; side < root.links.length; side++) {
      const axis = axisOf(side);
      const seam = point[axis] === (isHighSide(side) ? root.high[axis] : 0) && seamAt(root, side);
      if (seam) this.nodeAt(seam.root, mapPoint(seam.frame, point), node);
    }
    return node;
  }
}
