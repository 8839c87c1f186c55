// One step of ∂ψ/∂t + V·∇ψ = s·|∇ψ| (Sachdev 2007, eq. 4.1), where the solid ψ < 0 recedes at the speed s.
import { BAND } from './redistance.ts';
import { forEachNode, ROW, type Tile, type Tiles } from './tiles.ts';

/** In spacings a second, at a point of the lattice. */
export interface Drive {
  recession: (i: number, j: number) => number;
  velocityX: (i: number, j: number) => number;
  velocityY: (i: number, j: number) => number;
}

/** Of the squared smoothness, for levels that change by 1 from node to node. */
const SMOOTH = 1e-6;

/** The fifth-order slope from the side that `step` comes from, along `step` (Jiang and Peng 2000). */
function wenoSlope(level: Float64Array, at: number, step: number): number {
  const a = level[at - 2 * step] - level[at - 3 * step];
  const b = level[at - step] - level[at - 2 * step];
  const c = level[at] - level[at - step];
  const d = level[at + step] - level[at];
  const e = level[at + 2 * step] - level[at + step];
  const first =
    0.1 / (SMOOTH + (13 / 12) * (a - 2 * b + c) ** 2 + 0.25 * (a - 4 * b + 3 * c) ** 2) ** 2;
  const second = 0.6 / (SMOOTH + (13 / 12) * (b - 2 * c + d) ** 2 + 0.25 * (b - d) ** 2) ** 2;
  const third =
    0.3 / (SMOOTH + (13 / 12) * (c - 2 * d + e) ** 2 + 0.25 * (3 * c - 4 * d + e) ** 2) ** 2;
  const total =
    first * (2 * a - 7 * b + 11 * c) + second * (-b + 5 * c + 2 * d) + third * (2 * c + 5 * d - e);
  return total / (6 * (first + second + third));
}

const carried = (level: Float64Array, at: number, step: number, velocity: number) =>
  velocity === 0 ? 0 : Math.abs(velocity) * wenoSlope(level, at, velocity > 0 ? step : -step);

/** Godunov's choice between the two one-sided slopes (Rouy and Tourin 1992). */
const upwindSquare = (level: Float64Array, at: number, step: number, sign: number) =>
  Math.max(sign * wenoSlope(level, at, step), sign * wenoSlope(level, at, -step), 0) ** 2;

interface MovingNode {
  slot: number;
  recession: number;
  velocityX: number;
  velocityY: number;
}

/** Each node recedes at the speed of the front's nearest point, which keeps the level a distance. */
function movingNodes({ i: firstI, j: firstJ, level }: Tile, drive: Drive): MovingNode[] {
  const nodes: MovingNode[] = [];
  forEachNode((slot, across, down) => {
    if (Math.abs(level[slot]) >= BAND) return;
    const [i, j] = [firstI + across, firstJ + down];
    const [slopeX, slopeY] = [
      level[slot + 1] - level[slot - 1],
      level[slot + ROW] - level[slot - ROW],
    ];
    const reach = level[slot] / (Math.hypot(slopeX, slopeY) || Infinity);
    const recession = drive.recession(i - reach * slopeX, j - reach * slopeY);
    nodes.push({
      slot,
      recession,
      velocityX: drive.velocityX(i, j),
      velocityY: drive.velocityY(i, j),
    });
  });
  return nodes;
}

function rateAt(
  level: Float64Array,
  { slot, recession, velocityX, velocityY }: MovingNode,
): number {
  const transport = carried(level, slot, 1, velocityX) + carried(level, slot, ROW, velocityY);
  if (recession === 0) return -transport;
  const sign = -Math.sign(recession);
  return (
    recession *
      Math.sqrt(upwindSquare(level, slot, 1, sign) + upwindSquare(level, slot, ROW, sign)) -
    transport
  );
}

/** The share of the step's start in each stage (Shu and Osher 1988). */
const STAGES = [0, 3 / 4, 1 / 3];

/** Returns each tile's levels from before the step. */
export function advance(tiles: Tiles, drive: Drive, step: number): Float64Array[] {
  const starts = tiles.all.map(({ level }) => level.slice());
  const moving = tiles.all.map((tile) => movingNodes(tile, drive));
  const rates = new Float64Array(ROW * ROW);
  for (const share of STAGES) {
    tiles.all.forEach(({ level }, index) => {
      for (const node of moving[index]) rates[node.slot] = rateAt(level, node);
      for (const { slot } of moving[index]) {
        level[slot] =
          share * starts[index][slot] + (1 - share) * (level[slot] + step * rates[slot]);
      }
    });
    tiles.fillGhosts();
  }
  return starts;
}
