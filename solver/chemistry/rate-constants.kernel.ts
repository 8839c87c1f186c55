// The rate forms of CHEMKIN (Kee, Rupley and Miller 1989).
import { abs, exp, log, max, min } from '../kernel/math.ts';
import { dot, sum } from '../kernel/vector.kernel.ts';
import type { Arrhenius, Broadening, Rate } from './mechanism.ts';

/** Keeps a logarithm finite. */
const TINY = 1e-30;
const log10 = (x: number) => log(max(x, TINY)) * Math.LOG10E;
const powerOfTen = (x: number) => exp(x * Math.LN10);

/** The factor goes into the exponent, where single precision can hold it. */
export function arrhenius({ factor, exponent, activationTemperature }: Arrhenius, t: number) {
  if (factor === 0 || (exponent === 0 && activationTemperature === 0)) return factor;
  const power = Math.log(Math.abs(factor)) + exponent * log(t) - activationTemperature * (1 / t);
  return Math.sign(factor) * exp(power);
}

const decay = (t: number, scale: number) => (Math.abs(scale) < TINY ? 0 : exp(-t / scale));

function broadeningOf(fit: Broadening, t: number, reducedPressure: number): number {
  if (fit.form === 'lindemann') return 1;
  const decades = log10(reducedPressure);
  if (fit.form === 'sri') {
    const base = fit.a * exp(-fit.b * (1 / t)) + decay(t, fit.c);
    return fit.d * exp(log(base) / (1 + decades ** 2) + fit.e * log(t));
  }
  // Gilbert, Luther and Troe (1983).
  const last = fit.t2 ? exp(-fit.t2 * (1 / t)) : 0;
  const centre = log10((1 - fit.a) * decay(t, fit.t3) + fit.a * decay(t, fit.t1) + last);
  const shifted = decades - 0.4 - 0.67 * centre;
  const width = 0.75 - 1.27 * centre - 0.14 * shifted;
  return powerOfTen(centre / (1 + (shifted / width) ** 2));
}

/** ln k is linear in ln p between the levels, and constant beyond them. */
function interpolated({ levels }: Extract<Rate, { form: 'plog' }>, t: number, pressure: number) {
  const logs = levels.map(({ rates }) =>
    log(max(sum(rates.map((rate) => arrhenius(rate, t))), 1e-300)),
  );
  const rises = levels.slice(1).map(({ pressure: upper }, n) => {
    const lower = levels[n].pressure;
    const share = (log(pressure) - Math.log(lower)) / Math.log(upper / lower);
    return min(max(share, 0), 1) * (logs[n + 1] - logs[n]);
  });
  return exp(logs[0] + sum(rises));
}

/** T₀ to Tₙ₋₁ of a value, with its range mapped onto −1 to 1. Beyond that a series runs wild. */
function chebyshevTerms(value: number, [from, to]: number[], count: number): number[] {
  const x = min(max((2 * value - from - to) / (to - from), -1), 1);
  const terms = [1, x];
  for (let n = 2; n < count; n++) terms.push(2 * x * terms[n - 1] - terms[n - 2]);
  return terms;
}

function series(rate: Extract<Rate, { form: 'chebyshev' }>, t: number, pressure: number) {
  const { temperatures, pressures, coefficients } = rate;
  const inverses = temperatures.map((end) => 1 / end);
  const ofTemperature = chebyshevTerms(1 / t, inverses, coefficients.length);
  const ofPressure = chebyshevTerms(log(pressure), pressures.map(Math.log), coefficients[0].length);
  return powerOfTen(sum(coefficients.map((row, n) => ofTemperature[n] * dot(row, ofPressure))));
}

/** With the third body's concentration, if the reaction has one. */
export function rateConstant(rate: Rate, t: number, pressure: number, thirdBody = 1): number {
  switch (rate.form) {
    case 'arrhenius':
      return arrhenius(rate, t) * thirdBody;
    case 'plog':
      return interpolated(rate, t, pressure);
    case 'chebyshev':
      return series(rate, t, pressure);
    case 'falloff': {
      const [low, high] = [arrhenius(rate.low, t), arrhenius(rate.high, t)];
      const reduced = (low * max(thirdBody, 0)) / (abs(high) + 1e-300);
      const limit = rate.isActivated ? low : high * reduced;
      return (limit / (1 + reduced)) * broadeningOf(rate.broadening, t, reduced);
    }
  }
}
