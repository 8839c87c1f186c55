import { triple, type Triple } from '../../geometry/region.ts';
import { buildTree, itemsTouching, type Placed } from '../box-tree.ts';
import { forEachIndex, volumeOf } from '../frame.ts';
import type { Leaf } from '../leaf.ts';
import { gridPoint, nodeCounts, nodesOf } from '../metrics.ts';
import { positionOf, type Root } from '../roots.ts';
import { adjust } from './adjustment.ts';
import { Band, type BandCell, type BandNode } from './band.ts';
import { distance } from '../../geometry/space.ts';
import { tagCells, type ThinPlace } from './tagging.ts';
import type { Walls } from './walls.ts';

export interface EmbeddedBlock {
  /** As `nodesOf` lays them out. */
  nodes: Float64Array;
  isActive: Uint8Array;
  activeCount: number;
  /** Its cells that have a moved node or lie on either side of a wall. */
  cutCells: BandCell[];
}

/** The band's cells in one small box of the lattice. */
interface Tile extends Placed {
  cells: BandCell[];
}

const TILE = 8;
const UNKNOWN = 2;

function tilesOf(cells: BandCell[]): Tile[] {
  const groups = Map.groupBy(
    cells,
    ({ root: { high }, index }) =>
      Math.floor(index[0] / TILE) +
      high[0] * (Math.floor(index[1] / TILE) + high[1] * Math.floor(index[2] / TILE)),
  );
  return [...groups.values()].map((members) => {
    const corner = triple((axis) => Math.floor(members[0].index[axis] / TILE));
    return {
      corner,
      low: triple((a) => TILE * corner[a]),
      high: triple((a) => TILE * (corner[a] + 1)),
      cells: members,
    };
  });
}

/** No wall lies between a cell outside the band and its neighbours, so it is as they are. */
function spread(isActive: Uint8Array, counts: Triple) {
  for (let axis = 0, stride = 1; axis < 3; stride *= counts[axis++]) {
    const follows = (cell: number) => Math.floor(cell / stride) % counts[axis] > 0;
    for (let cell = stride; cell < isActive.length; cell++) {
      if (isActive[cell] === UNKNOWN && follows(cell)) isActive[cell] = isActive[cell - stride];
    }
    for (let cell = isActive.length - 1; cell >= stride; cell--) {
      if (isActive[cell - stride] === UNKNOWN && follows(cell))
        isActive[cell - stride] = isActive[cell];
    }
  }
}

/** Of the finest cells in the middle of the roots. */
export function finestWidth(roots: Root[]): number {
  const widths = roots.flatMap((root) => {
    const middle = triple((axis) => root.high[axis] / 2);
    const beside = (axis: number) =>
      positionOf(root, middle.with(axis, middle[axis] + 1) as Triple);
    return [0, 1, 2]
      .slice(0, root.dimensions)
      .map((axis) => distance(positionOf(root, middle), beside(axis)));
  });
  return Math.min(...widths);
}

function adjustedBand(roots: Root[], walls: Walls) {
  const band = new Band(roots, walls);
  const thinPlaces = tagCells(band, walls);
  adjust(band, walls);
  const isCut = ({ home, position, cells }: BandNode) =>
    home !== position || cells.some(({ isActive }) => isActive !== cells[0].isActive);
  const cutCells = new Set<BandCell>();
  for (const node of band.nodes.filter(isCut)) for (const cell of node.cells) cutCells.add(cell);
  const byRoot = Map.groupBy(band.cells, ({ root }) => root);
  const trees = new Map([...byRoot].map(([root, cells]) => [root, buildTree(tilesOf(cells))]));
  return { band, thinPlaces, cutCells, trees };
}

/**
 * The finest mesh, adjusted to the walls at one moment. A block that a wall cuts must be that fine.
 * Nothing is adjusted until it is asked for, which may throw an InputError.
 */
export class Embedding {
  readonly walls: Walls;
  readonly time: number;
  private readonly roots: Root[];
  private readonly wallsAt: (time: number) => Walls;
  private made?: ReturnType<typeof adjustedBand>;

  constructor(roots: Root[], wallsAt: (time: number) => Walls, time: number) {
    this.roots = roots;
    this.wallsAt = wallsAt;
    this.walls = wallsAt(time);
    this.time = time;
  }

  private get adjusted() {
    return (this.made ??= adjustedBand(this.roots, this.walls));
  }

  get band(): Band {
    return this.adjusted.band;
  }

  get thinPlaces(): ThinPlace[] {
    return this.adjusted.thinPlaces;
  }

  get cutCells(): Set<BandCell> {
    return this.adjusted.cutCells;
  }

  get holdsGas(): boolean {
    const { band, trees } = this.adjusted;
    const isFull = (root: Root) =>
      !trees.has(root) && this.walls.isGas(root.patch.map(0.5, 0.5, 0.5));
    return band.cells.some(({ isActive }) => isActive) || this.roots.some(isFull);
  }

  /** The least width of a cell at the walls, or else of one in the middle of a root. */
  get thinnest(): number {
    const { cells } = this.band;
    return cells.length > 0
      ? cells.reduce((least, { thinness }) => Math.min(least, thinness), Infinity)
      : finestWidth(this.roots);
  }

  /** The same mesh, adjusted to where the walls are at another moment. */
  at(time: number): Embedding {
    return time === this.time ? this : new Embedding(this.roots, this.wallsAt, time);
  }

  /** Another mesh, adjusted to the same walls. */
  on(roots: Root[]): Embedding {
    return new Embedding(roots, this.wallsAt, this.time);
  }

  cuts(leaf: Leaf): boolean {
    return this.cellsIn(leaf).some((cell) => this.cutCells.has(cell));
  }

  blockOf(leaf: Leaf): EmbeddedBlock {
    const { low, cells: counts, root } = leaf;
    const near = this.cellsIn(leaf);
    const cutCells = near.filter((cell) => this.cutCells.has(cell));
    const [nodes, isActive] = [nodesOf(leaf), new Uint8Array(volumeOf(counts))];
    if (cutCells.length === 0) {
      const isGas =
        near.at(0)?.isActive ?? this.walls.isGas(gridPoint(leaf, ...triple((a) => counts[a] / 2)));
      return {
        nodes,
        isActive: isActive.fill(Number(isGas)),
        activeCount: isGas ? isActive.length : 0,
        cutCells,
      };
    }
    isActive.fill(UNKNOWN);
    for (const { index, isActive: holdsGas } of near) {
      isActive[
        index[0] - low[0] + counts[0] * (index[1] - low[1] + counts[1] * (index[2] - low[2]))
      ] = Number(holdsGas);
    }
    spread(isActive, counts);
    const [columns, rows] = nodeCounts(leaf);
    for (const { index, nodes: corners } of cutCells) {
      let corner = 0;
      forEachIndex([2, 2, root.dimensions - 1], (i, j, k) => {
        const node =
          index[0] +
          i -
          low[0] +
          columns * (index[1] + j - low[1] + rows * (index[2] + k - low[2]));
        const { position } = corners[corner++];
        for (let axis = 0; axis < root.dimensions; axis++)
          nodes[root.dimensions * node + axis] = position[axis];
      });
    }
    return { nodes, isActive, activeCount: isActive.reduce((a, b) => a + b), cutCells };
  }

  private cellsIn(leaf: Leaf): BandCell[] {
    const { root, low, high } = leaf;
    const tree = this.adjusted.trees.get(root);
    const isInside = ({ index }: BandCell) =>
      index.every((place, axis) => place >= low[axis] && place < high[axis]);
    return tree ? itemsTouching(tree, leaf).flatMap(({ cells }) => cells.filter(isInside)) : [];
  }
}
