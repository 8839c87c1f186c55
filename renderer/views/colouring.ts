import {
  colourScale,
  DEFAULT_COLOUR_MAP,
  type Colour,
  type ColourMap,
} from '../../solver/results/colours.ts';
import type { SectionField } from '../../solver/results/views.ts';

export type Range = [number, number];

/** What the user has chosen for one field. */
export interface Colouring {
  map: ColourMap;
  isLogarithmic: boolean;
  /** Missing while the range follows the data. */
  lockedRange?: Range;
}

export const defaultColouring: Colouring = { map: DEFAULT_COLOUR_MAP, isLogarithmic: false };

export interface Scale {
  map: ColourMap;
  range: Range;
  isLogarithmic: boolean;
  /** Where a value lies in the range, from 0 to 1. */
  shareOf: (value: number) => number;
}

/** A range narrower than this, relative to its values, is rounding noise in single precision. */
const LEAST_SPREAD = 1e-6;

export function scaleOf(field: Pick<SectionField, 'range'>, colouring: Colouring): Scale {
  const range = colouring.lockedRange ?? field.range;
  const isLogarithmic = colouring.isLogarithmic && range[0] > 0;
  const warp = isLogarithmic ? Math.log : (value: number) => value;
  const [low, high] = range.map(warp);
  const isFlat = range[1] - range[0] <= LEAST_SPREAD * Math.abs(range[1]);
  const shareOf = (value: number) => (isFlat ? 0.5 : (warp(value) - low) / (high - low));
  return { map: colouring.map, range, isLogarithmic, shareOf };
}

export const inactiveColour = (isDark: boolean): Colour =>
  isDark ? [66, 64, 62] : [196, 193, 188];

const SHADES = 256;

/** Red, green and blue of each value. */
export function coloursOf(values: Float32Array, { map, shareOf }: Scale): Uint8Array {
  const colourAt = colourScale(map);
  const shades = Array.from({ length: SHADES }, (_, shade) => colourAt(shade / (SHADES - 1)));
  const colours = new Uint8Array(3 * values.length);
  values.forEach((value, cell) => {
    const share = Math.min(Math.max(shareOf(value), 0), 1) || 0;
    colours.set(shades[Math.round(share * (SHADES - 1))], 3 * cell);
  });
  return colours;
}
