import {
  colourScale,
  DEFAULT_COLOUR_MAP,
  type Colour,
  NO_VALUE,
  type Palette,
} from '../colours.ts';
import { linearScale, logarithmicScale } from '../figures/ticks.ts';
import type { FieldDescription } from '../views.ts';

export type Range = [number, number];

/** What the user has chosen for one field. */
export interface Colouring {
  map: Palette;
  isLogarithmic: boolean;
  /** Missing while the range follows the data. */
  lockedRange?: Range;
}

export const usualMapOf = ({ name, isDifference }: Partial<FieldDescription>): Palette =>
  isDifference ? 'cool-warm' : name === 'schlieren' ? 'grey' : DEFAULT_COLOUR_MAP;

/** No difference lies in the middle. */
export function usualRangeOf({ range, isDifference }: Ranged): Range {
  const reach = Math.max(...range.map(Math.abs));
  return isDifference ? [-reach, reach] : range;
}

type Ranged = Partial<FieldDescription> & { range: Range };

export interface Scale {
  map: Palette;
  range: Range;
  isLogarithmic: boolean;
  /** Its values are kinds, each with a colour of its own. */
  categories?: FieldDescription['categories'];
  /** Where a value lies in the range, from 0 to 1. */
  shareOf: (value: number) => number;
}

/** A range narrower than this, relative to its values, is rounding noise in single precision. */
const LEAST_SPREAD = 1e-6;

export function scaleOf(field: Ranged, colouring: Colouring): Scale {
  const range = colouring.lockedRange ?? usualRangeOf(field);
  const isLogarithmic = colouring.isLogarithmic && range[0] > 0;
  const warp = isLogarithmic ? Math.log : (value: number) => value;
  const [low, high] = range.map(warp);
  const isFlat = range[1] - range[0] <= LEAST_SPREAD * Math.abs(range[1]);
  const shareOf = (value: number) => (isFlat ? 0.5 : (warp(value) - low) / (high - low));
  return { map: colouring.map, range, isLogarithmic, categories: field.categories, shareOf };
}

/** Of the range. A line at just the value of an undisturbed stream would trace its rounding errors. */
const NUDGE = 1e-4;

/** About `count` round values within a scale. `factor` is the SI value of the unit in which they are round. */
export function contourLevelsOf(
  { range, isLogarithmic, categories }: Scale,
  count: number,
  factor: number,
) {
  if (categories || !(range[1] - range[0] > LEAST_SPREAD * Math.abs(range[1]))) return [];
  const { ticks } = (isLogarithmic ? logarithmicScale : linearScale)([
    range[0] / factor,
    range[1] / factor,
  ]);
  // Steps are rounded upwards, so this many are asked for.
  return ticks(1.6 * count)
    .map(({ value }) => value * factor)
    .filter((level) => level > range[0] && level < range[1])
    .map((level) => level + NUDGE * (isLogarithmic ? level : range[1] - range[0]));
}

export const inactiveColour = (isDark: boolean): Colour =>
  isDark ? [66, 64, 62] : [196, 193, 188];

const SHADES = 256;

/** The colour of a value. */
export function painterOf({ map, shareOf, categories }: Scale): (value: number) => Colour {
  const colourAt = colourScale(map);
  const shades = Array.from({ length: SHADES }, (_, shade) => colourAt(shade / (SHADES - 1)));
  return (value) => {
    if (Number.isNaN(value)) return NO_VALUE;
    if (categories) return categories.find((own) => own.value === value)?.colour ?? NO_VALUE;
    return shades[Math.round((Math.min(Math.max(shareOf(value), 0), 1) || 0) * (SHADES - 1))];
  };
}

/** Red, green and blue of each value. */
export function coloursOf(values: Float32Array, scale: Scale): Uint8Array {
  const colourOf = painterOf(scale);
  const colours = new Uint8Array(3 * values.length);
  for (let n = 0; n < values.length; n++) {
    const colour = colourOf(values[n]);
    colours[3 * n] = colour[0];
    colours[3 * n + 1] = colour[1];
    colours[3 * n + 2] = colour[2];
  }
  return colours;
}

/** The least range that holds the finite ends of some others. */
export function spanning(ranges: Range[]): Range {
  const ends = ranges.flat().filter(Number.isFinite);
  return ends.length > 0 ? [Math.min(...ends), Math.max(...ends)] : [0, 0];
}
