import type { Scale } from '../../../solver/results/scene/colouring.ts';
import { USUAL_OPACITY, type OpacityCurve } from '../../../solver/results/scene/volume.ts';

export const OPACITY_PRESETS: Record<string, OpacityCurve> = {
  High: USUAL_OPACITY,
  Low: [
    [0, 0.85],
    [1, 0],
  ],
  Ends: [
    [0, 0.85],
    [0.5, 0],
    [1, 0.85],
  ],
  Even: [
    [0, 0.3],
    [1, 0.3],
  ],
};

const BINS = 48;
const MOST_COUNTED = 100_000;

/** From 0 to 1, by the logarithm of the count, since most of a volume often has one value. */
export function histogramOf(values: Float32Array, { shareOf }: Scale): number[] {
  const counts = Array<number>(BINS).fill(0);
  for (
    let at = 0, stride = Math.ceil(values.length / MOST_COUNTED) | 1;
    at < values.length;
    at += stride
  ) {
    const share = Number.isNaN(values[at]) ? NaN : shareOf(values[at]);
    if (share >= 0 && share <= 1) counts[Math.min(Math.floor(share * BINS), BINS - 1)]++;
  }
  const most = Math.log1p(Math.max(...counts, 1));
  return counts.map((count) => Math.log1p(count) / most);
}
