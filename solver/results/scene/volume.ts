// A field on a regular grid, and the colour and opacity of each of its voxels.
import type { Triple } from '../../geometry/region.ts';
import type { Bounds } from '../solid/shapes.ts';
import type { SectionField } from '../views.ts';
import { painterOf, type Scale } from './colouring.ts';

export interface Voxels {
  counts: Triple;
  box: Bounds;
  /** At the voxels' middles, x running fastest. NaN outside the flow. */
  field: SectionField;
  /** In metres: an opacity is that of gas this deep. */
  opaqueDepth: number;
}

/** Opacities at shares of the range, between which it runs straight. */
export type OpacityCurve = [share: number, opacity: number][];

export const DENSEST = 0.85;
const [FAINT, SHAPED] = [0.05, 0.6];
const BINS = 48;
const MOST_COUNTED = 100_000;
/** The share of a volume in one bin that makes that value its background. */
const BACKGROUND = 0.3;

/** Of a sample of the voxels, over the range of the scale. */
export function histogramOf({ field: { values } }: Voxels, { shareOf }: Scale): number[] {
  const counts = Array<number>(BINS).fill(0);
  for (
    let at = 0, stride = Math.ceil(values.length / MOST_COUNTED) | 1;
    at < values.length;
    at += stride
  ) {
    const share = Number.isNaN(values[at]) ? NaN : shareOf(values[at]);
    if (share >= 0 && share <= 1) counts[Math.min(Math.floor(share * BINS), BINS - 1)]++;
  }
  return counts;
}

/** Clear at the value that fills much of the volume, such as that of still air, and else at the lowest. */
export function usualOpacity(voxels: Voxels, scale: Scale): OpacityCurve {
  const counts = histogramOf(voxels, scale);
  const [most, all] = [Math.max(...counts), counts.reduce((a, b) => a + b)];
  if (most === all)
    return [
      [0, 0.1],
      [1, 0.1],
    ];
  if (most < BACKGROUND * all)
    return [
      [0, FAINT],
      [1, DENSEST],
    ];
  const [low, high] = [-1, 2].map((by) => (counts.indexOf(most) + by) / BINS);
  const reach = Math.max(low, 1 - high);
  // A shape that fills little of its box, as a motor does, should still show.
  const gas = voxels.field.values.reduce((count, value) => count + Number(!Number.isNaN(value)), 0);
  const least = gas < SHAPED * voxels.field.values.length ? FAINT : 0;
  const curve: OpacityCurve = [
    [0, Math.max((DENSEST * low) / reach, least)],
    [low, least],
    [high, least],
    [1, Math.max((DENSEST * (1 - high)) / reach, least)],
  ];
  return curve.slice(low > 0 ? 0 : 2, high < 1 ? 4 : 2);
}

export function opacityAt(curve: OpacityCurve, share: number): number {
  const next = curve.findIndex(([place]) => place > share);
  if (next <= 0) return curve[next < 0 ? curve.length - 1 : 0][1];
  const [[from, low], [to, high]] = [curve[next - 1], curve[next]];
  return low + ((high - low) * (share - from)) / (to - from);
}

/** A voxel outside takes the colour of one inside, which it would otherwise darken where they blend. */
function spreadColours(colours: Uint8Array, values: Float32Array, [columns, rows]: Triple) {
  const words = new Uint32Array(colours.buffer);
  const steps = [1, columns, columns * rows].flatMap((step) => [step, -step]);
  let isColoured = Uint8Array.from(values, (value) => Number(!Number.isNaN(value)));
  for (const step of steps) {
    const next = isColoured.slice();
    for (
      let voxel = Math.max(0, -step);
      voxel < Math.min(words.length, words.length - step);
      voxel++
    ) {
      if (isColoured[voxel] || !isColoured[voxel + step]) continue;
      words[voxel] = words[voxel + step];
      colours[4 * voxel + 3] = 0;
      next[voxel] = 1;
    }
    isColoured = next;
  }
}

/** Red, green, blue and opacity of each voxel. */
export function paintVoxels(voxels: Voxels, scale: Scale, curve = usualOpacity(voxels, scale)) {
  const [{ counts }, { values }] = [voxels, voxels.field];
  const colourOf = painterOf(scale);
  const sorted = curve.toSorted(([a], [b]) => a - b);
  const opacities = Uint8Array.from({ length: 1024 }, (_, n) =>
    Math.round(255 * opacityAt(sorted, n / 1023)),
  );
  const colours = new Uint8Array(4 * values.length);
  let hasOutside = false;
  for (let voxel = 0; voxel < values.length; voxel++) {
    const value = values[voxel];
    hasOutside ||= Number.isNaN(value);
    if (Number.isNaN(value)) continue;
    const colour = colourOf(value);
    colours[4 * voxel] = colour[0];
    colours[4 * voxel + 1] = colour[1];
    colours[4 * voxel + 2] = colour[2];
    colours[4 * voxel + 3] =
      opacities[Math.round(1023 * (Math.min(Math.max(scale.shareOf(value), 0), 1) || 0))];
  }
  if (hasOutside) spreadColours(colours, values, counts);
  return colours;
}
