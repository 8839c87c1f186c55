import { min } from '../kernel/math.ts';

/** On one side of a cell's value: how far its neighbours reach, and how far the slope would go. */
export interface Excursion {
  allowed: number;
  wanted: number;
}

/** The share of the slope to keep, as a fraction. Changes below √threshold are let through. */
type Limiter = (
  excursion: Excursion,
  threshold: number,
) => [numerator: number, denominator: number];

const TINY = 1e-100;

export const limiters = {
  /** Barth and Jespersen (1989); Sachdev (2007) eq. 3.30. */
  'barth-jespersen': ({ allowed, wanted }) => [allowed + TINY, wanted + TINY],

  /** Venkatakrishnan (1993); Sachdev (2007) eq. 3.32, with the original's threshold ε². */
  venkatakrishnan: ({ allowed, wanted }, threshold) => {
    const common = allowed * (allowed + wanted) + (threshold + TINY);
    return [common + allowed * wanted, common + 2 * wanted ** 2];
  },
} satisfies Record<string, Limiter>;

/** The stricter of the limits above and below, with a single division. */
export function limitBoth(limiter: Limiter, above: Excursion, below: Excursion, threshold: number) {
  const [first, second] = [limiter(above, threshold), limiter(below, threshold)];
  const [numerator, denominator] = first[0] * second[1] < second[0] * first[1] ? first : second;
  return min(numerator / denominator, 1);
}
