// Loops and chains in a network of curves that meet at their ends.
import type { Point } from '../../geometry/barrier.ts';
import { areaWithin } from '../../geometry/extent.ts';

export interface Strand {
  points: Point[];
  layer: string;
  isGuide: boolean;
  isCentreLine: boolean;
  /** The numbers of the junctions at its start and its end. */
  ends: [number, number];
}

/** A strand, entered at one of its ends. */
export interface Step {
  strand: Strand;
  isReversed: boolean;
  /** The direction in which it leaves its junction. */
  heading: number;
  back: Step;
}

const junctionOf = ({ strand, isReversed }: Step) => strand.ends[Number(isReversed)];

function stepsByJunction(strands: Strand[]): Step[][] {
  const steps = strands.flatMap((strand) => {
    const [forth, back] = [false, true].map((isReversed) => {
      const [from, to] = isReversed ? strand.points.slice(-2).reverse() : strand.points;
      return { strand, isReversed, heading: Math.atan2(to[1] - from[1], to[0] - from[0]) } as Step;
    });
    [forth.back, back.back] = [back, forth];
    return [forth, back];
  });
  return [...Map.groupBy(steps, junctionOf).values()];
}

/** With both ends, which coincide in a loop. */
export const pointsAlong = (path: Step[]): Point[] =>
  path.flatMap(({ strand: { points }, isReversed }, n) =>
    (isReversed ? points.toReversed() : points).slice(n > 0 ? 1 : 0),
  );

/** Cuts a closed walk where it meets itself. What it passes there and back is no cycle. */
function cyclesOf(walk: Step[]): Step[][] {
  const cycles: Step[][] = [];
  const path: Step[] = [];
  const reached = new Map<number, number>();
  for (const step of walk) {
    reached.set(junctionOf(step), path.push(step) - 1);
    const start = reached.get(junctionOf(step.back));
    if (start === undefined) continue;
    const cycle = path.splice(start);
    for (const each of cycle) reached.delete(junctionOf(each));
    if (cycle[0] !== step.back) cycles.push(cycle);
  }
  return cycles;
}

/** The outermost loops of each connected part, so that a spur or a dividing line breaks none. */
export function outerLoops(strands: Strand[]): Step[][] {
  const next = new Map<Step, Step>();
  for (const fan of stepsByJunction(strands)) {
    fan.sort((a, b) => a.heading - b.heading);
    fan.forEach((step, n) => next.set(step.back, fan[(n + 1) % fan.length]));
  }
  const cycles: { cycle: Step[]; area: number }[] = [];
  for (const first of next.keys()) {
    const walk: Step[] = [];
    for (let step = first, after; (after = next.get(step)); step = after) {
      walk.push(step);
      next.delete(step);
    }
    for (const cycle of cyclesOf(walk)) {
      cycles.push({ cycle, area: Math.abs(areaWithin(pointsAlong(cycle))) });
    }
  }
  const used = new Set<Strand>();
  return cycles
    .sort((a, b) => b.area - a.area)
    .flatMap(({ cycle }) => {
      if (cycle.some(({ strand }) => used.has(strand))) return [];
      for (const { strand } of cycle) used.add(strand);
      return [cycle];
    });
}

/** Where more strands than this meet, as in a star, each chain ends. */
const MOST_BRANCHES = 8;

/** At a fork a chain keeps to its layer, and goes the straightest way. */
export function openChains(strands: Strand[]): Step[][] {
  const partners = new Map<Step, Step>();
  const fans = stepsByJunction(strands);
  for (const fan of fans.filter(({ length }) => length <= MOST_BRANCHES)) {
    const pairs = fan.flatMap((a, n) =>
      fan.slice(n + 1).map((b) => {
        const cost = Math.cos(a.heading - b.heading) + (a.strand.layer === b.strand.layer ? 0 : 2);
        return { a, b, cost };
      }),
    );
    for (const { a, b } of pairs.sort((p, q) => p.cost - q.cost)) {
      if (!partners.has(a) && !partners.has(b)) partners.set(a, b).set(b, a);
    }
  }
  const looseFirst = fans.flat().sort((a, b) => Number(partners.has(a)) - Number(partners.has(b)));
  const used = new Set<Strand>();
  return looseFirst.flatMap((first) => {
    const path: Step[] = [];
    let step: Step | undefined = first;
    for (; step && !used.has(step.strand); step = partners.get(step.back)) {
      used.add(step.strand);
      path.push(step);
    }
    return path.length > 0 ? [path] : [];
  });
}
