// Scales with round marks, for pictures and charts.
import { formatNumber, type DisplayUnit } from '../../case/display.ts';

export type Range = readonly [from: number, to: number];

export interface Tick {
  value: number;
  label: string;
}

export interface Scale {
  /** 0 at the start of the range and 1 at its end, whichever is larger. */
  share: (value: number) => number;
  /** About so many, or fewer. */
  ticks: (count: number) => Tick[];
}

export const numberLabel = (value: number, digits?: number) =>
  formatNumber(value, digits).replaceAll('-', '−');

const powerLabel = (value: number) => value.toExponential(0).replace('+', '').replace('-', '−');

export const withUnit = (label: string, { symbol }: DisplayUnit) =>
  symbol ? `${label} (${symbol})` : label;

/** The least of 1, 2 and 5 times a power of ten that is not below a value. */
export function roundStep(least: number): number {
  const decade = 10 ** Math.floor(Math.log10(least));
  return decade * ([1, 2, 5].find((digit) => digit * decade >= least * (1 - 1e-9)) ?? 10);
}

function multiplesWithin(range: Range, step: number): number[] {
  const first = Math.ceil(Math.min(...range) / step - 1e-4);
  const last = Math.floor(Math.max(...range) / step + 1e-4);
  return Array.from({ length: last - first + 1 }, (_, index) => (first + index) * step);
}

export function linearScale([from, to]: Range): Scale {
  function ticks(count: number) {
    if (from === to) return [{ value: from, label: numberLabel(from) }];
    const step = roundStep(Math.abs(to - from) / Math.max(count, 2));
    return multiplesWithin([from, to], step).map((value) => ({
      value,
      label: numberLabel(value, 12),
    }));
  }
  return { share: (value) => (from === to ? 0.5 : (value - from) / (to - from)), ticks };
}

/** For a range of positive values. */
export function logarithmicScale([from, to]: Range): Scale {
  const exponents: Range = [Math.log10(from), Math.log10(to)];
  const { share } = linearScale(exponents);
  const decades = Math.abs(exponents[1] - exponents[0]);
  function ticks(count: number) {
    if (decades < 1) return linearScale([from, to]).ticks(count / 1.5);
    const digits = 3 * decades <= count || decades < 2 ? [1, 2, 5] : [1];
    const widened: Range = [Math.min(...exponents) - 1, Math.max(...exponents)];
    const values = multiplesWithin(widened, Math.ceil(decades / count))
      .flatMap((exponent) => digits.map((digit) => digit * 10 ** exponent))
      .filter((value) => Math.abs(share(Math.log10(value)) - 0.5) < 0.5 + 1e-6);
    // One notation for the whole axis.
    const label = values.some((value) => numberLabel(value).includes('e'))
      ? powerLabel
      : numberLabel;
    return values.map((value) => ({ value, label: label(value) }));
  }
  return { share: (value) => share(Math.log10(value)), ticks };
}
