/** The least of 1, 2 or 5 times a power of ten that is at least `least`. */
export function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((digit) => digit * power >= least) ?? 10);
}

/** At most about `most` round values from low to high. */
export function linearTicks(low: number, high: number, most: number): number[] {
  if (!(high > low) || !Number.isFinite(high - low)) return [];
  const step = roundStep((high - low) / Math.max(most, 1));
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, n) => (first + n) * step);
}

export function logarithmicTicks(low: number, high: number, most: number): number[] {
  const [from, to] = [Math.log10(low), Math.log10(high)];
  if (to - from < 1) return linearTicks(low, high, most);
  const digits = to - from < 2.5 ? [1, 2, 5] : [1];
  return linearTicks(Math.floor(from), to, Math.min(most, to - Math.floor(from)))
    .flatMap((exponent) => digits.map((digit) => digit * 10 ** exponent))
    .filter((value) => value >= low && value <= high);
}

/** The significant digits that tell apart values a tenth of the range from each other. */
export function digitsFor(low: number, high: number): number {
  const ratio = Math.max(Math.abs(low), Math.abs(high)) / (high - low);
  return Number.isFinite(ratio) ? Math.min(Math.max(Math.ceil(Math.log10(ratio)) + 2, 3), 8) : 4;
}
