import type { Field, Space } from '../../kernel/program.ts';
import { MOST_PLACES, PLACE, type Placement } from '../../kernel/wgsl/bindings.ts';
import type { Limits } from './device.ts';

export interface Banks extends Placement {
  capacities: Map<Space, number>;
  lengths: number[];
  /** Of each field in its bank, by its place. */
  starts: number[];
}

/** Arrays start on a boundary of 256 bytes, so that neighbouring threads load whole lines. */
const ALIGNMENT = 64;

/** Packs the fields' arrays into as few buffers as the adapter's limits allow, if they fit at all. */
export function packBanks(
  fields: readonly Field[],
  capacities: Map<Space, number>,
  { banks, bankLength, groupSize }: Limits,
): Banks | undefined {
  const lengths: number[] = [];
  const starts: number[] = [];
  const places = new Map<Field, { bank: number; place: number }>();
  for (const field of fields) {
    const length = ALIGNMENT * Math.ceil(Math.max(capacities.get(field.space) ?? 0, 1) / ALIGNMENT);
    let bank = lengths.findIndex((used) => used + length <= bankLength);
    if (bank < 0) bank = lengths.push(0) - 1;
    if (length > bankLength || bank >= banks) return undefined;
    places.set(field, { bank, place: starts.push(lengths[bank]) - 1 });
    lengths[bank] += length;
  }
  if (PLACE.fields + starts.length > MOST_PLACES) return undefined;
  function of(field: Field) {
    const place = places.get(field);
    if (!place) throw new Error(`A ${field.space.name} field is not on the device.`);
    return place;
  }
  return { groupSize, banks: lengths.length, of, capacities, lengths, starts };
}
