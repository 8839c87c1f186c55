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

export const USUAL_OPACITY: OpacityCurve = [
  [0, 0],
  [1, 0.85],
];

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
export function paintVoxels(
  { counts, field: { values } }: Voxels,
  scale: Scale,
  curve: OpacityCurve,
): Uint8Array {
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
