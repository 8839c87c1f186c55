// Hands the gas from the cells of one adjusted mesh to those of the next, by their overlap
// (Sachdev 2007, §4.2). It conserves every variable, and keeps a uniform flow uniform.
import { plusScaled, scaled, type Vector } from '../kernel/vector.kernel.ts';
import { overlapOf, type Polygon } from '../mesh/embedded/overlap.ts';
import { PolygonGrid } from '../mesh/embedded/polygon-grid.ts';
import type { Swept } from './swept-faces.ts';

export interface Donor {
  polygon: Polygon;
  volume: number;
  /** Conserved variables. */
  state: Vector;
  swept?: Swept;
}

export type Taker = Pick<Donor, 'polygon' | 'volume'>;

/**
 * A curved wall is a polygon whose corners slide along it, so the mesh's volume wavers while the true
 * one does not. This is the gas that makes up the difference. It has the mean state at the walls.
 */
export interface Slivers {
  volume: number;
  amounts: Vector;
}

export interface RemapRules {
  isAxisymmetric: boolean;
  isAdmissible: (conserved: Vector) => boolean;
  /** The slivers' largest volume, as a share of the takers'. */
  mostSlivers: number;
}

/** Of a cell's volume. */
const NEGLIGIBLE = 1e-9;

/** A new cell farther than so many cells from any gas gets only this share of its density. */
const BESIDE = 1.5;
const VACUUM = 1e-6;

function add(total: number[], factor: number, amounts: Vector) {
  for (let n = 0; n < total.length; n++) total[n] += factor * amounts[n];
}

/** For each taker, the volumes that it shares with donors and with the strips behind their walls. */
function overlaps(donors: Donor[], takers: Taker[], isAxisymmetric: boolean) {
  const pieces = donors.flatMap((donor) =>
    [donor.polygon, ...(donor.swept?.strips ?? [])].map((polygon) => ({ polygon, donor })),
  );
  const grid = new PolygonGrid(pieces);
  return takers.map(({ polygon, volume }) => {
    const shares: { donor: Donor; volume: number }[] = [];
    for (const piece of grid.touching(polygon)) {
      const shared = overlapOf(polygon, piece.polygon, isAxisymmetric);
      if (shared > NEGLIGIBLE * volume) shares.push({ donor: piece.donor, volume: shared });
    }
    if (shares.length > 0) return shares;
    // A corner of the wall has let it out of the solid all at once, or a body has left another wall.
    const { item, gap } = grid.nearest(polygon);
    const state = scaled(item.donor.state, gap > BESIDE ? VACUUM : 1);
    return [{ donor: { ...item.donor, state, swept: undefined }, volume: NEGLIGIBLE * volume }];
  });
}

/** The takers' states. There must be donors and takers. It updates the slivers. */
export function remap(
  donors: Donor[],
  takers: Taker[],
  slivers: Slivers,
  rules: RemapRules,
): Vector[] {
  const shares = overlaps(donors, takers, rules.isAxisymmetric);
  const given = new Map<Donor, number>();
  for (const { donor, volume } of shares.flat()) given.set(donor, (given.get(donor) ?? 0) + volume);

  const left = donors[0].state.map((_, n) => slivers.amounts.at(n) ?? 0);
  let spare = slivers.volume;
  for (const { volume, state, swept } of donors) {
    add(left, volume, state);
    if (swept) add(left, 1, swept.amounts);
    spare += volume + (swept?.volume ?? 0);
  }

  const taken = left.map(() => 0);
  let room = 0;
  const states = takers.map(({ volume }, index) => {
    const covered = shares[index].reduce((total, share) => total + share.volume, 0);
    const [mean, excess] = [left.map(() => 0), left.map(() => 0)];
    for (const { donor, volume: shared } of shares[index]) {
      add(mean, shared / covered, donor.state);
      if (!donor.swept) continue;
      // The swept gas had the states that the cell went through, and not just its last.
      const part = shared / (given.get(donor) ?? shared) / volume;
      add(excess, part, donor.swept.amounts);
      add(excess, -part * donor.swept.volume, donor.state);
    }
    const exact = plusScaled(mean, 1, excess);
    const state = rules.isAdmissible(exact) ? exact : mean;
    add(taken, volume, state);
    room += volume;
    return state;
  });

  // Whatever the slivers cannot hold at the mean state goes to the takers, by their mass.
  const most = rules.mostSlivers * room;
  slivers.volume = Math.min(Math.max(spare - room, -most), most);
  const surplus = scaled(plusScaled(left, -1 - slivers.volume / room, taken), 1 / taken[0]);
  const balanced = states.map((state, index) => {
    const raised = plusScaled(state, state[0], surplus);
    const kept = rules.isAdmissible(raised) ? raised : state;
    add(left, -takers[index].volume, kept);
    return kept;
  });
  slivers.amounts = left;
  return balanced;
}
