// Finds the cell that holds a point, and the point's coordinates in it. A 2D cell has unit depth.
import { triple, type Triple } from '../../geometry/region.ts';
import { memo } from '../scene/memo.ts';
import type { Solution } from '../solution.ts';
import { nodalMeshOf, type NodalMesh } from './nodal-mesh.ts';

/** Of a cell. Where levels meet on a curve, the faces enclose slivers that no cell holds. */
const SLIVER = 0.08;
const ROUNDING = 1e-9;
const MOST_ITERATIONS = 8;
const MOST_BINS = 2 ** 20;

export class Locator {
  readonly mesh: NodalMesh;
  /** Of the last point found. */
  block = 0;
  cell = 0;
  private readonly local = new Float64Array(3);
  /** The rows of the inverse Jacobian there. */
  private readonly inverse = new Float64Array(9);
  /** Of each coordinate, by the bits of u, v and w in their term. */
  private readonly terms = new Float64Array(24);
  private loaded = -1;
  /** The block, the cell and its first node, of each active cell. */
  private readonly entries: Int32Array;
  /** Their low and high ends along each axis. */
  private readonly boxes: Float32Array;
  private readonly binCounts: Triple;
  private readonly binsToAMetre: Triple;
  private readonly binStarts: Uint32Array;
  private readonly binned: Uint32Array;

  constructor(mesh: NodalMesh) {
    const { blocks, bounds, dimensions } = mesh;
    this.mesh = mesh;
    const most = blocks.reduce((total, { cells }) => total + cells[0] * cells[1] * cells[2], 0);
    const entries = new Int32Array(3 * most);
    let count = 0;
    blocks.forEach((block, id) => {
      mesh.forEachCell(block, (cell, first) => {
        entries[3 * count] = id;
        entries[3 * count + 1] = cell;
        entries[3 * count++ + 2] = first;
      });
    });
    this.entries = entries;
    this.boxes = this.boxesOf(count);

    const sides = triple((axis) => (axis < dimensions ? bounds.max[axis] - bounds.min[axis] : 1));
    const width =
      ((sides[0] * sides[1] * sides[2]) / Math.min(count, MOST_BINS)) ** (1 / dimensions);
    this.binCounts = triple((axis) => (axis < dimensions ? Math.ceil(sides[axis] / width) : 1));
    this.binsToAMetre = triple((axis) => this.binCounts[axis] / sides[axis]);
    const starts = new Uint32Array(this.binCounts.reduce((a, b) => a * b) + 1);
    this.forEachBinOfCells(count, (bin) => starts[bin]++);
    for (let bin = 1; bin < starts.length; bin++) starts[bin] += starts[bin - 1];
    const binned = new Uint32Array(starts[starts.length - 1]);
    this.forEachBinOfCells(count, (bin, entry) => (binned[--starts[bin]] = entry));
    [this.binStarts, this.binned] = [starts, binned];
  }

  /** False outside the flow. It is quickest for a point near the last. */
  find(x: number, y: number, z: number): boolean {
    if (this.loaded >= 0 && this.overshootIn(this.loaded, x, y, z) <= ROUNDING) return true;
    const [columns, rows] = this.binCounts;
    const bin = this.binOf(x, 0) + columns * (this.binOf(y, 1) + rows * this.binOf(z, 2));
    let [best, least] = [-1, SLIVER];
    for (let at = this.binStarts[bin]; at < this.binStarts[bin + 1]; at++) {
      const overshoot = this.overshootIn(this.binned[at], x, y, z);
      if (overshoot <= ROUNDING) return true;
      if (overshoot < least) [best, least] = [this.binned[at], overshoot];
    }
    return best >= 0 && this.overshootIn(best, x, y, z) < SLIVER;
  }

  /** Goes to the middle of each active cell in turn. */
  forEachMiddle(visit: () => void): void {
    for (let entry = 0; entry < this.boxes.length / 6; entry++) {
      this.load(entry);
      this.local.fill(0.5);
      this.improve(0, 0, 0);
      this.local.fill(0.5);
      visit();
    }
  }

  /** A field at the last point found, from its values at the nodes. */
  read(atNodes: Float64Array): number {
    const { nodes, corners } = this.mesh.blocks[this.block];
    const first = this.entries[3 * this.loaded + 2];
    const base = atNodes[nodes[first]];
    let rise = 0;
    for (let corner = 1; corner < corners.length; corner++)
      rise += this.weightOf(corner, -1) * (atNodes[nodes[first + corners[corner]]] - base);
    return base + rise;
  }

  gradient(atNodes: Float64Array): Triple {
    const { nodes, corners } = this.mesh.blocks[this.block];
    const first = this.entries[3 * this.loaded + 2];
    const gradient: Triple = [0, 0, 0];
    for (let along = 0; along < this.mesh.dimensions; along++) {
      let slope = 0;
      for (let corner = 1; corner < corners.length; corner++) {
        const rise = atNodes[nodes[first + corners[corner]]] - atNodes[nodes[first]];
        slope += this.weightOf(corner, along) * rise;
      }
      for (let axis = 0; axis < 3; axis++) gradient[axis] += slope * this.inverse[3 * along + axis];
    }
    return gradient;
  }

  /** How many cells there a displacement crosses. */
  cellsAlong([x, y, z]: Triple): number {
    const { inverse } = this;
    let most = 0;
    for (let row = 0; row < 3 * this.mesh.dimensions; row += 3)
      most = Math.max(
        most,
        Math.abs(inverse[row] * x + inverse[row + 1] * y + inverse[row + 2] * z),
      );
    return most;
  }

  /** Or its derivative along one of the cell's directions. */
  private weightOf(corner: number, along: number) {
    let weight = 1;
    for (let axis = 0; axis < this.mesh.dimensions; axis++) {
      const share = Math.min(Math.max(this.local[axis], 0), 1);
      const isHigh = (corner >> axis) & 1;
      weight *= axis === along ? 2 * isHigh - 1 : isHigh ? share : 1 - share;
    }
    return weight;
  }

  private boxesOf(count: number) {
    const { entries, mesh } = this;
    const boxes = new Float32Array(6 * count);
    for (let entry = 0; entry < count; entry++) {
      const { nodes, corners } = mesh.blocks[entries[3 * entry]];
      for (let axis = 0; axis < 3; axis++) {
        let [low, high] = [Infinity, -Infinity];
        for (const offset of corners) {
          const place = mesh.places[3 * nodes[entries[3 * entry + 2] + offset] + axis];
          low = Math.min(low, place);
          high = Math.max(high, place);
        }
        boxes[6 * entry + 2 * axis] = low - SLIVER * (high - low);
        boxes[6 * entry + 2 * axis + 1] = high + SLIVER * (high - low);
      }
    }
    return boxes;
  }

  private binOf(place: number, axis: number) {
    const bin = Math.floor((place - this.mesh.bounds.min[axis]) * this.binsToAMetre[axis]);
    return Math.min(Math.max(bin, 0), this.binCounts[axis] - 1);
  }

  private forEachBinOfCells(count: number, visit: (bin: number, entry: number) => void) {
    const [columns, rows] = this.binCounts;
    const ends = new Int32Array(6);
    for (let entry = 0; entry < count; entry++) {
      for (let end = 0; end < 6; end++)
        ends[end] = this.binOf(this.boxes[6 * entry + end], end >> 1);
      for (let k = ends[4]; k <= ends[5]; k++) {
        for (let j = ends[2]; j <= ends[3]; j++) {
          for (let i = ends[0]; i <= ends[1]; i++) visit(i + columns * (j + rows * k), entry);
        }
      }
    }
  }

  private load(entry: number) {
    if (entry === this.loaded) return;
    const { entries, mesh, terms } = this;
    this.loaded = entry;
    this.block = entries[3 * entry];
    this.cell = entries[3 * entry + 1];
    const { nodes, corners } = mesh.blocks[this.block];
    for (let axis = 0, at = 0; axis < 3; axis++, at += 8) {
      for (let corner = 0; corner < corners.length; corner++)
        terms[at + corner] =
          mesh.places[3 * nodes[entries[3 * entry + 2] + corners[corner]] + axis];
      for (let bit = 1; bit < corners.length; bit *= 2) {
        for (let term = 0; term < corners.length; term++)
          if (term & bit) terms[at + term] -= terms[at + term - bit];
      }
    }
    if (mesh.dimensions === 2) terms[20] = 1;
  }

  /** How far the point lies outside a cell, in shares of that. */
  private overshootIn(entry: number, x: number, y: number, z: number) {
    const { boxes, local } = this;
    const at = 6 * entry;
    if (x < boxes[at] || x > boxes[at + 1] || y < boxes[at + 2] || y > boxes[at + 3])
      return Infinity;
    if (z < boxes[at + 4] || z > boxes[at + 5]) return Infinity;
    this.load(entry);
    local.fill(0.5);
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      if (this.improve(x, y, z) > 1e-4) continue;
      const [u, v, w] = [local[0] - 0.5, local[1] - 0.5, local[2] - 0.5];
      const overshoot = Math.max(Math.abs(u), Math.abs(v), Math.abs(w)) - 0.5;
      return Number.isNaN(overshoot) ? Infinity : overshoot;
    }
    return Infinity;
  }

  /** One step of Newton's method. Returns its length. */
  private improve(x: number, y: number, z: number) {
    const { terms: t, local, inverse } = this;
    const [u, v, w] = [local[0], local[1], local[2]];
    const a = t[1] + v * t[3] + w * (t[5] + v * t[7]);
    const b = t[2] + u * t[3] + w * (t[6] + u * t[7]);
    const c = t[4] + u * t[5] + v * (t[6] + u * t[7]);
    const d = t[9] + v * t[11] + w * (t[13] + v * t[15]);
    const e = t[10] + u * t[11] + w * (t[14] + u * t[15]);
    const f = t[12] + u * t[13] + v * (t[14] + u * t[15]);
    const g = t[17] + v * t[19] + w * (t[21] + v * t[23]);
    const h = t[18] + u * t[19] + w * (t[22] + u * t[23]);
    const i = t[20] + u * t[21] + v * (t[22] + u * t[23]);
    const scale = 1 / (a * (e * i - f * h) + b * (f * g - d * i) + c * (d * h - e * g));
    inverse[0] = scale * (e * i - f * h);
    inverse[1] = scale * (c * h - b * i);
    inverse[2] = scale * (b * f - c * e);
    inverse[3] = scale * (f * g - d * i);
    inverse[4] = scale * (a * i - c * g);
    inverse[5] = scale * (c * d - a * f);
    inverse[6] = scale * (d * h - e * g);
    inverse[7] = scale * (b * g - a * h);
    inverse[8] = scale * (a * e - b * d);
    const missX = x - (t[0] + u * a + v * t[2] + w * (t[4] + v * t[6]));
    const missY = y - (t[8] + u * d + v * t[10] + w * (t[12] + v * t[14]));
    const missZ = z - (t[16] + u * g + v * t[18] + w * (t[20] + v * t[22]));
    let length = 0;
    for (let row = 0; row < 3; row++) {
      const step =
        inverse[3 * row] * missX + inverse[3 * row + 1] * missY + inverse[3 * row + 2] * missZ;
      local[row] += step;
      length += Math.abs(step);
    }
    return length;
  }
}

const locators = memo((mesh: NodalMesh) => new Locator(mesh));

export const locatorOf = (solution: Solution) => locators(nodalMeshOf(solution));
