// The search for the x at which y meets a goal. Each step follows from the trials so far, so a
// search goes on after an interruption exactly as it would have without one.
import type { GoalPlan, Limit } from './study.ts';

export interface Trial {
  x: number;
  /** NaN if its run failed. */
  y: number;
}

export type SearchEnding =
  /** A trial is within the tolerance. */
  | 'reached'
  /** The result stays on one side of the goal as far as the search could go. */
  | 'out-of-reach'
  /** It passes the goal between two trials with no value left between them. */
  | 'jumps'
  /** It passes the goal where runs fail. */
  | 'blocked'
  | 'all-failed'
  | 'out-of-runs';

export type SearchStep = { next: number } | { ending: SearchEnding; between?: [Trial, Trial] };

type Search = Omit<GoalPlan, 'kind' | 'result'>;

/** Of the start: the first step, and those that look for a value that runs at all. */
const PROBES = [0.1, -0.1, 0.4, -0.3, 1, -0.5];
/** The most that one step multiplies a value by, or the span of the trials. */
const GROWTH = 4;
/** As shares of a value: how near the search goes to a failed one, and to either side of a jump. */
const RESOLUTION = { wall: 0.02, jump: 1e-4 };
/** A result has levelled off if a long step gains less than this share of what is still missing. */
const LEVEL = 0.01;
const TRIALS_AT_A_PEAK = 3;

const isGood = ({ y }: Trial) => Number.isFinite(y);
const isInside = (x: number, a: number, b: number) => (x - a) * (b - x) > 0;

/** A goal of zero is judged against the first result. */
export const allowedMiss = ({ goal, tolerance }: Search, trials: Trial[]) =>
  tolerance * Math.abs(goal || (trials.find(isGood)?.y ?? 0));

export const nearestOf = <Own extends Trial>({ goal }: Search, trials: Own[]) =>
  trials.filter(isGood).sort((a, b) => Math.abs(a.y - goal) - Math.abs(b.y - goal));

class Searcher {
  private readonly search: Search;
  private readonly trials: Trial[];
  /** By x. */
  private readonly good: Trial[];
  /** By their miss. */
  private readonly nearest: Trial[];
  /** A typical size of x. */
  private readonly scale: number;

  constructor(search: Search, trials: Trial[]) {
    const { start, low, high } = search;
    this.search = search;
    this.trials = trials;
    this.good = trials.filter(isGood).sort((a, b) => a.x - b.x);
    this.nearest = nearestOf(search, trials);
    this.scale = Math.abs(start) || (low && high ? high.value - low.value : 1);
  }

  step(): SearchStep {
    const { search, good, nearest } = this;
    if (good.length === 0) return this.firstOf(this.probes(search.start), 'all-failed');
    if (Math.abs(this.miss(nearest[0])) <= allowedMiss(search, this.trials))
      return { ending: 'reached' };
    const brackets = good
      .slice(1)
      .map((upper, n): [Trial, Trial] => [good[n], upper])
      .filter(([a, b]) => this.miss(a) * this.miss(b) < 0);
    const steps = brackets.map((bracket) => this.narrow(bracket));
    return steps.find((step) => 'next' in step) ?? steps.at(0) ?? this.widen();
  }

  private miss = ({ y }: Trial) => y - this.search.goal;

  private isAllowed(x: number) {
    const holds = (limit: Limit | undefined, side: number) =>
      !limit || side * (limit.value - x) > 0 || (limit.isAllowed && x === limit.value);
    return Number.isFinite(x) && holds(this.search.low, -1) && holds(this.search.high, 1);
  }

  private isApart(a: number, b: number, resolution: number) {
    if (this.search.isInteger) return Math.abs(a - b) > 1;
    return Math.abs(a - b) > resolution * Math.max(Math.abs(a), Math.abs(b), this.scale / 20);
  }

  /** The first candidate that is allowed and new. */
  private firstOf(candidates: number[], ending: SearchEnding, between?: [Trial, Trial]) {
    const isNew = (x: number) =>
      this.trials.every((trial) => Math.abs(trial.x - x) > 2e-6 * Math.abs(x));
    const next = candidates
      .map((x) => (this.search.isInteger ? Math.round(x) : x))
      .find((x) => this.isAllowed(x) && isNew(x));
    return next === undefined ? { ending, between } : { next };
  }

  private probes(from: number): number[] {
    const { low, high, isInteger } = this.search;
    const stride = Math.max(this.scale, isInteger ? 10 : 0);
    const shares = low && high ? [0.5, 0, 1] : [];
    return [
      from,
      ...PROBES.map((share) => from + share * stride),
      ...shares.map((share) => (low?.value ?? 0) * (1 - share) + (high?.value ?? 0) * share),
    ];
  }

  /** The secant's root. Where signs allow it is that of a power law, which most results are near. */
  private estimate(a: Trial, b: Trial): number {
    const { goal, low } = this.search;
    const straight = a.x + ((goal - a.y) * (b.x - a.x)) / (b.y - a.y);
    if (a.x * b.x <= 0 || a.y * b.y <= 0 || a.y * goal <= 0) return straight;
    const curved = a.x * (b.x / a.x) ** (Math.log(goal / a.y) / Math.log(b.y / a.y));
    // A power law never takes x through zero.
    const mayCross = straight * a.x < 0 && (low?.value ?? -1) < 0 && curved / a.x < 1 / GROWTH;
    return mayCross ? straight : curved;
  }

  private middle(a: number, b: number) {
    const isWide = a * b > 0 && Math.max(a / b, b / a) > GROWTH;
    return isWide ? Math.sign(a) * Math.sqrt(a * b) : (a + b) / 2;
  }

  /** Secant steps, and bisection where they leave the bracket or gain too little (Dekker 1969). */
  private narrow(bracket: [Trial, Trial]): SearchStep {
    const [a, b] = bracket;
    const { trials, nearest } = this;
    const failed = trials.map(({ x }) => x).filter((x) => isInside(x, a.x, b.x));
    const isBlocked = failed.length > 0;
    const gaps = (
      isBlocked
        ? [
            [a.x, Math.min(...failed)],
            [Math.max(...failed), b.x],
          ]
        : [[a.x, b.x]]
    )
      .filter(([from, to]) => this.isApart(from, to, RESOLUTION[isBlocked ? 'wall' : 'jump']))
      .sort((p, q) => q[1] - q[0] - (p[1] - p[0]));
    const earlier = nearestOf(this.search, trials.slice(0, -2)).at(0);
    const isGaining = !earlier || Math.abs(this.miss(nearest[0]) / this.miss(earlier)) < 0.5;
    const estimates = [this.estimate(nearest[0], nearest[1]), this.estimate(a, b)].filter(
      (x) =>
        isGaining &&
        gaps.some(([from, to]) => isInside(x, from, to)) &&
        failed.every((other) => this.isApart(x, other, RESOLUTION.jump)),
    );
    const halves = gaps.map(([from, to]) => this.middle(from, to));
    return this.firstOf([...estimates, ...halves], isBlocked ? 'blocked' : 'jumps', bracket);
  }

  /** Looks for a bracket: where the result heads for the goal, then at a turn, then the other way. */
  private widen(): SearchStep {
    const { good, nearest } = this;
    if (good.length === 1) return this.firstOf(this.probes(good[0].x), 'out-of-reach');
    const size = (trial: Trial) => Math.abs(this.miss(trial));
    const sides = size(good[0]) < size(good[good.length - 1]) ? [-1, 1] : [1, -1];
    const [ahead, behind] = sides.map((side) => this.beyond(side));
    const atPeak = this.atPeak(good.indexOf(nearest[0]));
    return this.firstOf([...atPeak, ...ahead, ...behind], 'out-of-reach');
  }

  /** The vertex of the parabola through the nearest trial and its neighbours. */
  private atPeak(index: number): number[] {
    const { good, trials } = this;
    if (index === 0 || index === good.length - 1) return [];
    const isWithinEarlier = ({ x }: Trial, n: number) =>
      [-1, 1].every((side) => trials.slice(0, n).some((t) => isGood(t) && side * (t.x - x) > 0));
    if (trials.filter(isWithinEarlier).length >= TRIALS_AT_A_PEAK) return [];
    const [a, b, c] = good.slice(index - 1, index + 2);
    const [left, right] = [(b.y - a.y) / (b.x - a.x), (c.y - b.y) / (c.x - b.x)];
    const vertex = (a.x + b.x) / 2 - (left * (c.x - a.x)) / (2 * (right - left));
    return this.isApart(vertex, b.x, RESOLUTION.wall) ? [vertex] : [];
  }

  /** The next value past the last good trial on one side, if that side is worth another. */
  private beyond(side: number): number[] {
    const { search, good, trials, scale } = this;
    const [end, before] = side > 0 ? good.toReversed() : good;
    const gain = Math.abs(this.miss(before)) - Math.abs(this.miss(end));
    const isLongStep =
      Math.abs(end.x - before.x) > 0.7 * Math.max(Math.abs(end.x), Math.abs(before.x));
    const isPromising = gain > (isLongStep ? LEVEL * Math.abs(this.miss(end)) : 0);
    const failed = trials.map(({ x }) => x).filter((x) => side * (x - end.x) > 0);
    const hasGoneFar = side * (end.x - search.start) >= scale / 2;
    if (!isPromising && (hasGoneFar || (gain <= 0 && failed.length > 0))) return [];

    const isPositive = end.x > 0 && (search.low?.value ?? -1) >= 0;
    const span = Math.max(good[good.length - 1].x - good[0].x, scale / 2);
    const furthest = isPositive ? end.x * GROWTH ** side : end.x + side * GROWTH * span;
    const estimate = this.estimate(end, before);
    const aimed = isInside(estimate, end.x, furthest) ? estimate : furthest;
    const wanted = search.isInteger && Math.abs(aimed - end.x) < 1 ? end.x + side : aimed;

    const limit = side > 0 ? search.high : search.low;
    const wall = failed.sort((p, q) => side * (p - q)).at(0) ?? limit?.value;
    if (wall === undefined) return [wanted];
    const isClear = failed.length === 0 || this.isApart(wanted, wall, RESOLUTION.wall / 4);
    if (side * (wall - wanted) > 0 && isClear) return [wanted];
    if (failed.length === 0 && limit?.isAllowed) return [wall];
    if (this.isApart(end.x, wall, RESOLUTION.wall)) return [this.middle(end.x, wall)];
    // The values that fail may be only a gap, so one trial is made well past them.
    const leap = (side * Math.max(Math.abs(end.x), isPositive ? 0 : scale)) / 2;
    const hasLeapt = failed.some((x) => (x - end.x) / leap > 0.5);
    return failed.length > 0 && !hasLeapt ? [end.x + leap] : [];
  }
}

export function nextStep(search: Search, trials: Trial[]): SearchStep {
  const step = new Searcher(search, trials).step();
  return 'next' in step && trials.length >= search.mostRuns ? { ending: 'out-of-runs' } : step;
}
