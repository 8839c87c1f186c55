// From a field's values to a colour for each cell, and what the legend must say about that.
import { displayUnit } from '../../case/display.ts';
import { colourScale, NO_VALUE, type Colour } from '../colours.ts';
import { usualMapOf, usualRangeOf } from '../scene/colouring.ts';
import type { PictureOptions, SectionField } from '../views.ts';
import { pixelOf } from './raster.ts';
import {
  linearScale,
  logarithmicScale,
  numberLabel,
  withUnit,
  type Range,
  type Scale,
} from './ticks.ts';

export interface Legend {
  label: string;
  /** In the unit of the label. */
  scale: Scale;
  colourAt: (share: number) => Colour;
  /** They take the place of the scale. */
  categories?: SectionField['categories'];
}

export interface Colouring {
  colours: Uint32Array;
  legend?: Legend;
  notes: string[];
}

const SHADES = 1024;

/** A smaller relative spread is the rounding of a section's single precision. */
const UNIFORM = 5e-7;

/** Below this share of the largest value, a logarithmic scale would show only noise. */
const LEAST_SHARE = 1e-9;

function rangeOf(values: Float32Array, above: number): Range | undefined {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (!(value > above && value < Infinity)) continue;
    low = Math.min(low, value);
    high = Math.max(high, value);
  }
  if (low > high) return undefined;
  return high - low > UNIFORM * Math.abs(high) ? [low, high] : [high, high];
}

/** Undefined if nothing in the range is positive. */
function logarithmicRange(values: Float32Array, asked?: Range): Range | undefined {
  const found = rangeOf(values, 0);
  const wanted = asked ?? found;
  if (!wanted || Math.max(...wanted) <= 0) return undefined;
  const top = Math.max(...wanted);
  const least = Math.min(top, Math.max(found?.[0] ?? 0, LEAST_SHARE * top));
  const [from, to] = wanted.map((end) => (asked && end > 0 ? end : Math.max(end, least)));
  return [from, to];
}

export function colourField(
  field: SectionField,
  options: PictureOptions,
  isActive?: Uint8Array,
): Colouring {
  const { values, label, kind, categories } = field;
  const found = rangeOf(values, -Infinity) ?? [0, 0];
  const logarithmic = options.isLogarithmic ? logarithmicRange(values, options.range) : undefined;
  const [from, to] = logarithmic ?? options.range ?? usualRangeOf({ ...field, range: [...found] });
  const unit = displayUnit(kind, Math.max(Math.abs(from), Math.abs(to)), options.units);
  const scale = (logarithmic ? logarithmicScale : linearScale)([
    from / unit.factor,
    to / unit.factor,
  ]);

  const map = colourScale(options.colourMap ?? usualMapOf(field));
  const colourAt = from === to ? () => map(0.5) : map;
  const shades = Uint32Array.from({ length: SHADES }, (_, n) =>
    pixelOf(colourAt(n / (SHADES - 1))),
  );
  const colours = new Uint32Array(values.length).fill(pixelOf(NO_VALUE));
  const ofCategories = new Map(categories?.map(({ value, colour }) => [value, pixelOf(colour)]));
  let greyCells = 0;
  values.forEach((value, cell) => {
    if (isActive?.[cell] === 0) return;
    if (!Number.isFinite(value) || (logarithmic && value <= 0)) greyCells++;
    else if (categories) colours[cell] = ofCategories.get(value) ?? colours[cell];
    else {
      const share = Math.min(Math.max(scale.share(value / unit.factor), 0), 1);
      colours[cell] = shades[Math.round(share * (SHADES - 1))];
    }
  });

  const ends = (digits: number) => found.map((value) => numberLabel(value / unit.factor, digits));
  // A slice across a chamber spans a tiny share of its pressure.
  const [least, most] = [4, 5, 6, 7].map(ends).find(([low, high]) => low !== high) ?? ends(4);
  const extent = found[0] === found[1] ? `uniform at ${most}` : `${least} to ${most}`;
  const notes = categories ? [] : [`${label} ${extent} ${unit.symbol}`.trim()];
  if (options.isLogarithmic && !logarithmic) notes.push('linear scale: no positive values');
  if (greyCells > 0) notes.push(logarithmic ? 'grey: zero or less' : 'grey: no finite value');
  const title = withUnit(label, unit) + (logarithmic ? ', logarithmic' : '');
  return { colours, legend: { label: title, scale, colourAt, categories }, notes };
}
