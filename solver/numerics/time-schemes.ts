import type { NumericsSettings } from '../case/solver-schema.ts';

/**
 * With the rate R of a stage, the next one starts from Uⁿ + ahead·Δt·R, and the step ends at
 * Uⁿ + Δt·Σ weight·R.
 */
export interface Stage {
  ahead: number;
  weight: number;
}

export interface TimeScheme {
  stages: Stage[];
  /** A safe share of the stability limit. */
  cfl: number;
}

const scheme = (cfl: number, aheads: number[], weights: number[]): TimeScheme => ({
  cfl,
  stages: weights.map((weight, index) => ({ weight, ahead: aheads.at(index) ?? 1 })),
});

const smoother = (cfl: number, ...aheads: number[]) =>
  scheme(cfl, aheads, [...aheads.map(() => 0), 1]);

/**
 * For 2 to 6 stages: van Leer, Tai and Powell's (1989) sets for second-order upwinding. A last
 * coefficient below ½ amplifies long sound waves, so theirs for 2 and 3 stages (0.4242 and 0.4929)
 * are raised. The CFL numbers are nine tenths of the linear limits, with and without slopes.
 */
const smoothers = [
  smoother(0.9, 0.5),
  smoother(1.35, 0.1918, 0.51),
  smoother(1.75, 0.1084, 0.2602, 0.5052),
  smoother(2.15, 0.0695, 0.1602, 0.2898, 0.506),
  smoother(2.55, 0.0482, 0.1085, 0.1885, 0.305, 0.5063),
];

/** Heun's method, which keeps the bounds of the limiter (Shu and Osher 1988). */
const rk2 = scheme(0.8, [1], [1 / 2, 1 / 2]);
const rk4 = scheme(1, [1 / 2, 1 / 2, 1], [1 / 6, 1 / 3, 1 / 3, 1 / 6]);

export function timeScheme(numerics: NumericsSettings, isSteady: boolean): TimeScheme {
  const multistage = smoothers[numerics.stages - 2];
  return { auto: isSteady ? multistage : rk2, rk2, rk4, multistage }[numerics.scheme];
}
