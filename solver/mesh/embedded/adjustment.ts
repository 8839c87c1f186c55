// Mesh adjustment, after Sachdev (2007), §4.1: nodes move onto the wall and onto its sharp corners, and
// every cell keeps its place in its block. The thesis slides nodes along mesh lines and then repairs the
// cells that are cut diagonally. Here the cells are tagged first, and the nodes between active and
// inactive ones go to the wall's nearest point, which leaves none cut and works the same in 3D.
import { reportProgress } from '../../case/progress.ts';
import type { Triple } from '../../geometry/region.ts';
import { isOutside, type Band, type BandCell, type BandNode } from './band.ts';
import { faceOf, isSound, sidesOf } from './cell-shape.ts';
import {
  along,
  between,
  distance,
  dot,
  heightAbove,
  length,
  meanOf,
  minus,
  unit,
} from '../../geometry/space.ts';
import { TOUCHING } from './tagging.ts';
import type { Walls } from './walls.ts';

/** A node looks for the wall from this far towards its gas, which picks the near side of a thin plate. */
const LEAN = 0.3;
/** In cells. */
const FARTHEST_WALL = 3;
const FARTHEST_CORNER = 1.5;
const LONGEST_SLIDE = 1;
const NEWTON_STEPS = 4;
/** A node that has been drawn back this often goes home. */
const MOST_RETREATS = 3;

const sizeAt = ({ cells }: BandNode) => cells[0].size;

const without = (vector: Triple, normals: Triple[]) =>
  normals.reduce((rest, normal) => along(rest, -dot(rest, normal), normal), vector);

/** The outward directions of the sides of the mesh that a node lies on, at right angles to each other. */
function sideNormals(node: BandNode): Triple[] {
  const normals: Triple[] = [];
  for (const cell of node.cells) {
    sidesOf(cell).forEach((corners, side) => {
      if (!isOutside(cell, side) || !corners.some((corner) => cell.nodes[corner] === node)) return;
      const rest = without(unit(faceOf(cell, side, 'home').vector), normals);
      if (length(rest) > 0.5) normals.push(unit(rest));
    });
  }
  return normals;
}

class Adjustment {
  /** The nodes that belong on a wall, and those of them that have left a side of the mesh for it. */
  private readonly onWall = new Map<BandNode, Triple>();
  private readonly offSide = new Set<BandNode>();
  private readonly onCorner = new Set<BandNode>();
  private readonly retreats = new Map<BandNode, number>();
  private readonly sides = new Map<BandNode, Triple[]>();
  private readonly band: Band;
  private readonly walls: Walls;

  constructor(band: Band, walls: Walls) {
    this.band = band;
    this.walls = walls;
    for (const cell of band.cells) {
      if (!cell.isActive || !sidesOf(cell).some((_, side) => isOutside(cell, side))) continue;
      for (const node of cell.nodes) {
        const normals = sideNormals(node);
        if (normals.length > 0) this.sides.set(node, normals);
      }
    }
  }

  moveNodes() {
    const { nodes } = this.band;
    for (const [done, node] of nodes.entries()) {
      reportProgress('Moving nodes onto the walls', done / nodes.length);
      const target = this.targetOf(node);
      if (target) this.onWall.set(node, (node.position = target));
    }
  }

  /** Each corner takes the wall node that has landed nearest to it. */
  keepCorners() {
    if (this.walls.corners.length === 0) return;
    const candidates = [...new Set([...this.onWall.keys(), ...this.sides.keys()])];
    const reach =
      3 * FARTHEST_CORNER * candidates.reduce((most, node) => Math.max(most, sizeAt(node)), 0);
    const strips = Map.groupBy(candidates, ({ home }) => Math.floor(home[0] / reach));
    const near = ([x]: Triple) =>
      [-1, 0, 1].flatMap((n) => strips.get(Math.floor(x / reach) + n) ?? []);
    const { sides: planes, tolerance } = this.walls.hull;
    for (const corner of this.walls.corners) {
      const isOnSide = planes.some((plane) => heightAbove(plane, corner) > -tolerance);
      let best: { node: BandNode; gap: number } | undefined;
      for (const node of near(corner)) {
        const gap = distance(node.position, corner) + 0.5 * distance(node.home, corner);
        if (gap > 1.5 * FARTHEST_CORNER * sizeAt(node) || this.onCorner.has(node)) continue;
        const normals = this.offSide.has(node) ? [] : (this.sides.get(node) ?? []);
        const leaves = normals.some(
          (normal) => Math.abs(dot(normal, minus(corner, node.home))) > tolerance,
        );
        if (leaves || (isOnSide && !this.sides.has(node))) continue;
        if (!best || gap < best.gap - TOUCHING * sizeAt(node)) best = { node, gap };
      }
      if (!best || planes.some((plane) => heightAbove(plane, corner) > tolerance)) continue;
      best.node.position = corner;
      this.onCorner.add(best.node);
    }
  }

  /** Ends, because each repair is one of finitely many and the unadjusted mesh is sound. */
  repair() {
    const pending = this.band.cells.filter(({ isActive }) => isActive).reverse();
    for (let cell = pending.pop(); cell; cell = pending.pop()) {
      if (!cell.isActive || isSound(cell)) continue;
      if (cell.nodes.every((node) => this.onWall.has(node))) {
        // A sliver along the wall. Without it the wall runs through the same nodes.
        cell.isActive = false;
        continue;
      }
      const cornered = cell.nodes.filter((node) => this.onCorner.delete(node));
      for (const node of cornered) node.position = this.onWall.get(node) ?? node.home;
      if (cornered.length === 0) cell.nodes.forEach((node) => this.retreat(node));
      pending.push(...cell.nodes.flatMap(({ cells }) => cells));
    }
  }

  nameFaces() {
    for (const cell of this.band.cells) {
      if (!cell.isActive || !cell.nodes.some((node) => this.onWall.has(node))) continue;
      sidesOf(cell).forEach((corners, side) => {
        const isWall = isOutside(cell, side)
          ? corners.some((corner) => this.hasLeft(cell, side, cell.nodes[corner]))
          : this.band.beside(cell, side)?.isActive === false;
        if (isWall) cell.walls[side] = this.wallBeyond(cell, side);
      });
    }
  }

  /** A node on an edge of the mesh may leave one of its two sides and stay on the other. */
  private hasLeft(cell: BandCell, side: number, node: BandNode): boolean {
    if (!this.offSide.has(node)) return false;
    const outwards = unit(faceOf(cell, side, 'home').vector);
    return (
      dot(outwards, minus(node.home, this.onWall.get(node) ?? node.home)) > TOUCHING * cell.size
    );
  }

  private wallBeyond(cell: BandCell, side: number) {
    const { middle } = faceOf(cell, side, 'position');
    const inside = meanOf(cell.nodes.map(({ position }) => position));
    return this.walls.nearest(between(middle, inside, 0.05), Infinity);
  }

  private retreat(node: BandNode) {
    if (node.position === node.home) return;
    const count = (this.retreats.get(node) ?? 0) + 1;
    this.retreats.set(node, count);
    node.position =
      count > MOST_RETREATS
        ? node.home
        : between(node.position, node.home, count / (MOST_RETREATS + 1));
  }

  /** Undefined for a node that is not on a wall. */
  private targetOf(node: BandNode): Triple | undefined {
    const { walls } = this;
    const { home, cells } = node;
    const normals = this.sides.get(node) ?? [];
    const isMixed = cells.some(({ isActive }) => isActive !== cells[0].isActive);
    if (!isMixed && normals.length === 0) return undefined;
    const size = sizeAt(node);
    const inwards = minus(
      meanOf(cells.filter(({ isActive }) => isActive).map(({ centre }) => centre)),
      home,
    );
    if (walls.nearest(home, TOUCHING * size)) return home;
    const isBuried = normals.length > 0 && !walls.isGas(along(home, 10 * TOUCHING, inwards));
    if (!isMixed && !isBuried) return undefined;

    const slideOn = (sides: Triple[]) => {
      const slid = this.slide(along(home, LEAN, without(inwards, sides)), sides, size);
      return slid && distance(slid, home) <= (LONGEST_SLIDE + TOUCHING) * size ? slid : undefined;
    };
    const slid = normals.length > 0 ? slideOn(normals) : undefined;
    if (slid) return slid;
    if (normals.length > 0 && !isBuried) return home;
    const onOneSide = (normals.length > 1 ? normals : [])
      .map((normal) => slideOn([normal]))
      .filter((point) => point !== undefined);
    const found =
      onOneSide.sort((a, b) => distance(a, home) - distance(b, home)).at(0) ??
      walls.nearest(along(home, LEAN, without(inwards, normals)), FARTHEST_WALL * size)?.point;
    if (!found || normals.some((normal) => dot(normal, minus(found, home)) > TOUCHING * size))
      return home;
    if (normals.length > 0) this.offSide.add(node);
    return walls.hull.sides.reduce(
      (point, plane) => along(point, -Math.max(heightAbove(plane, point), 0), plane.normal),
      found,
    );
  }

  /** Where the wall meets the side of the mesh, by Newton's method on the distance. */
  private slide(start: Triple, normals: Triple[], size: number): Triple | undefined {
    let point = start;
    for (let step = 0; step < NEWTON_STEPS; step++) {
      const found = this.walls.nearest(point, FARTHEST_WALL * size);
      if (!found) return undefined;
      if (found.distance <= 1e-3 * TOUCHING * size) return point;
      const way = without(minus(found.point, point), normals);
      if (length(way) < 1e-3 * found.distance) return undefined;
      point = along(point, found.distance ** 2 / dot(way, way), way);
    }
    return this.walls.nearest(point, 1e-3 * size) && point;
  }
}

/** Moves the nodes of a tagged band, and lists each active cell's faces on a wall. */
export function adjust(band: Band, walls: Walls): void {
  const adjustment = new Adjustment(band, walls);
  adjustment.moveNodes();
  adjustment.keepCorners();
  adjustment.repair();
  adjustment.nameFaces();
}
