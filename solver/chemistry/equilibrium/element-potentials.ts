// The least Gibbs energy at one temperature and pressure.
//
// There, each species has μ/RT = Σ atoms·λ, with a potential λ for each element (Gordon and McBride
// 1994, eq. 2.9). A phase has the activity Σ exp(atoms·λ − g/RT) over its species, which is one if the
// phase is present and less if it is absent. Instead of trying phases in and out, each is given the
// amount n·activity^(1/ε). Balancing the elements is then the minimum of a convex function of λ, which
// Newton's method finds from any start. n takes the result and ε shrinks, until activities are one.
import { ValueError } from '../../case/problem.ts';

export interface Candidate {
  /** Of each element. */
  atoms: readonly number[];
  /** g/RT of the pure species, at the pressure. */
  gibbs: number;
}

/** The gas has many species, and a condensed phase one. */
export type Phase = readonly Candidate[];

const SOFTNESSES = [1, 0.1, 0.01, 1e-3, 1e-4, 1e-4, 1e-4, 1e-4];
const BALANCE_TOLERANCE = 1e-11;
/** Round-off can keep a very cold state from the finer one. */
const LOOSE_BALANCE_TOLERANCE = 1e-6;
const ACTIVITY_TOLERANCE = 1e-9;
const MOST_STEPS = 200;
const LONGEST_STEP = 30;
const GREATEST_EXCESS = 10;
/** Of the most that the elements allow. From here a phase that has gone can come back. */
const LEAST_SHARE = 1e-20;
/** An exact stoichiometry leaves a direction that only traces feel, and so a singular matrix. */
const DAMPING = 1e-13;

function dot(a: readonly number[], b: readonly number[]): number {
  let total = 0;
  for (let n = 0; n < a.length; n++) total += a[n] * b[n];
  return total;
}

/** For a positive definite matrix, which needs no pivoting. Overwrites both. */
function solve(matrix: number[][], right: number[]): number[] {
  for (const [p, pivot] of matrix.entries()) {
    for (const [r, row] of matrix.entries()) {
      if (r === p) continue;
      const factor = row[p] / pivot[p];
      for (let c = p; c < row.length; c++) row[c] -= factor * pivot[c];
      right[r] -= factor * right[p];
    }
  }
  return right.map((value, n) => value / matrix[n][n]);
}

/** Where the slope of a convex function, which is −1 at the start, has about vanished. */
function stepLength(slopeAt: (length: number) => number, longest: number): number {
  let [short, long, length] = [0, Infinity, Math.min(1, longest)];
  for (let trial = 0; trial < 60; trial++) {
    const slope = slopeAt(length);
    if (!(slope < 0.1)) long = length;
    else if (slope < -0.3 && length < longest) short = length;
    else return length;
    length = long < Infinity ? (short + long) / 2 : Math.min(2 * length, longest);
  }
  return short;
}

const atomCount = (atoms: readonly number[]) => atoms.reduce((a, b) => a + b);

class SoftPhase {
  readonly atoms: (readonly number[])[];
  /** atoms·λ − g/RT. Kept in place of λ, whose terms are large and cancel. */
  affinities: number[];
  /** The most of each species that the elements allow, and the most of any. */
  readonly capacities: number[];
  readonly capacity: number;
  /** n, the amount at an activity of one. */
  scale: number;

  constructor(phase: Phase, elements: readonly number[]) {
    this.atoms = phase.map(({ atoms }) => atoms);
    this.affinities = phase.map(({ gibbs }) => -gibbs);
    this.capacities = this.atoms.map((atoms) =>
      Math.min(...elements.map((amount, e) => amount / atoms[e])),
    );
    this.capacity = this.scale = Math.max(...this.capacities);
  }

  state(softness: number, affinities = this.affinities) {
    const greatest = Math.max(...affinities);
    const weights = affinities.map((affinity) => Math.exp(affinity - greatest));
    const total = weights.reduce((a, b) => a + b);
    const logActivity = greatest + Math.log(total);
    const amount = this.scale * Math.exp(logActivity / softness);
    return { logActivity, amount, fractions: weights.map((weight) => weight / total) };
  }
}

/** Moves every element's potential by the same amount. */
function shift(phases: SoftPhase[], by: number): void {
  for (const phase of phases)
    phase.affinities = phase.affinities.map((own, n) => own + by * atomCount(phase.atoms[n]));
}

/** What each element lacks, and the derivatives by λ of what the phases hold. */
function linearise(phases: SoftPhase[], elements: readonly number[], softness: number) {
  const lack = [...elements];
  const matrix = elements.map(() => elements.map(() => 0));
  const add = (atoms: readonly number[], weight: number) => {
    for (let e = 0; e < atoms.length; e++)
      for (let f = 0; atoms[e] > 0 && f < atoms.length; f++)
        matrix[e][f] += weight * atoms[e] * atoms[f];
  };
  for (const phase of phases) {
    const { amount, fractions } = phase.state(softness);
    const mean = elements.map(() => 0);
    phase.atoms.forEach((atoms, n) => {
      add(atoms, amount * fractions[n]);
      for (let e = 0; e < atoms.length; e++) mean[e] += fractions[n] * atoms[e];
    });
    add(mean, amount * (1 / softness - 1));
    mean.forEach((atoms, e) => (lack[e] -= amount * atoms));
  }
  matrix.forEach((row, e) => (row[e] += DAMPING * (row[e] + elements[e])));
  return { lack, matrix };
}

/** Goes along Newton's step as far as it helps. */
function advance(phases: SoftPhase[], step: number[], descent: number, softness: number): void {
  const moves = phases.map((phase) => {
    const changes = phase.atoms.map((atoms) => dot(atoms, step));
    const at = (length: number) => phase.affinities.map((own, n) => own + length * changes[n]);
    return { phase, changes, at, before: phase.state(softness) };
  });
  // Summed as changes, in which a trace is not lost beside the main species.
  function slopeAt(length: number): number {
    let slope = -descent;
    for (const { phase, changes, at, before } of moves) {
      const { amount, fractions } = phase.state(softness, at(length));
      for (let n = 0; n < changes.length; n++) {
        const [now, then] = [amount * fractions[n], before.amount * before.fractions[n]];
        if (now > GREATEST_EXCESS * Math.max(phase.capacities[n], then)) return Infinity;
        slope += (now - then) * changes[n];
      }
    }
    return slope / descent;
  }
  const length = stepLength(slopeAt, LONGEST_STEP / Math.max(...step.map(Math.abs)));
  for (const { phase, at } of moves) phase.affinities = at(length);
}

function balanceElements(phases: SoftPhase[], elements: readonly number[], softness: number) {
  for (let count = 0; count <= MOST_STEPS; count++) {
    const { lack, matrix } = linearise(phases, elements, softness);
    const tolerance = count < MOST_STEPS ? BALANCE_TOLERANCE : LOOSE_BALANCE_TOLERANCE;
    if (lack.every((amount, e) => Math.abs(amount) < tolerance * elements[e])) return;
    const step = solve(matrix, [...lack]);
    advance(phases, step, dot(lack, step), softness);
  }
  throw new ValueError(
    'No mixture of the allowed products has the elements of the reactants.',
    'Allow more species, such as CO and H2 for a rich mixture.',
  );
}

/** The amount of each species of each phase, in the unit of the elements. Throws a ValueError. */
export function leastGibbsEnergy(
  candidates: readonly Phase[],
  elements: readonly number[],
): number[][] {
  const phases = candidates.map((phase) => new SoftPhase(phase, elements));
  // So low that no species is supersaturated.
  shift(phases, Math.min(...candidates.flat().map(({ atoms, gibbs }) => gibbs / atomCount(atoms))));
  let amounts: number[][] = [];
  for (const softness of SOFTNESSES) {
    // A harder phase would overflow at the activity that the softer one had.
    const excess = Math.max(...phases.map((phase) => phase.state(softness).logActivity));
    if (excess > softness) shift(phases, softness - excess);
    balanceElements(phases, elements, softness);
    const states = phases.map((phase) => phase.state(softness));
    amounts = states.map(({ amount, fractions }) => fractions.map((share) => amount * share));
    const isSettled = states.every(
      ({ logActivity, amount }, p) =>
        logActivity < ACTIVITY_TOLERANCE &&
        -logActivity * amount < ACTIVITY_TOLERANCE * phases[p].capacity,
    );
    if (isSettled) break;
    phases.forEach((phase, p) => {
      phase.scale = Math.max(states[p].amount, LEAST_SHARE * phase.capacity);
    });
  }
  return amounts;
}
