// Regions of fixed refinement that are boxes, and so can be dragged.
import { withValueAt } from '../../case/edit.ts';
import { scopeOf, type CaseDocument } from '../../case/parameters.ts';
import { parsePart } from '../../case/parse.ts';
import { attempted } from '../../case/problem.ts';
import type { Typed } from '../../case/settings.ts';
import { valueAt } from '../../case/shape.ts';
import { refinedRegion, REGION_BOUNDS } from '../../case/solver-schema.ts';
import type { Amount, Place } from './amount.ts';

const REGIONS = ['mesh', 'regions'];

/** Its low and its high corner. */
export type RegionBox = [Place, Place];

export interface RefinedRegion {
  /** In the case's list. */
  index: number;
  box: RegionBox;
  /** The highest of its levels. */
  level: Amount;
}

function typedRegions(document: CaseDocument): unknown[] {
  const typed = valueAt(document, REGIONS);
  return Array.isArray(typed) ? typed : [];
}

/** Those that can be read, and are bounded on all four sides. */
export const readRegions = (document: CaseDocument): RefinedRegion[] =>
  typedRegions(document).flatMap((typed, index) => {
    const region = attempted(() => parsePart(refinedRegion, typed, scopeOf(document)));
    if (!region) return [];
    const [left, right, bottom, top] = REGION_BOUNDS.flat().map((key) => {
      const value = region[key];
      return value === undefined ? undefined : { value, typed: valueAt(typed, [key]) as Typed };
    });
    if (!left || !right || !bottom || !top) return [];
    const value = Math.max(...region.levels);
    const level = {
      value,
      typed: valueAt(typed, ['levels', region.levels.indexOf(value)]) as Typed,
    };
    const box: RegionBox = [
      [left, bottom],
      [right, top],
    ];
    return { index, box, level };
  });

/** The corners may be any two that are opposite. */
export function withRegionBox(document: CaseDocument, region: number, box: RegionBox) {
  const bounds = [0, 1].flatMap((axis) =>
    box
      .map((corner) => corner[axis])
      .sort((a, b) => a.value - b.value)
      .map(({ typed }, end) => ({ key: REGION_BOUNDS[axis][end], typed })),
  );
  return bounds.reduce(
    (next, { key, typed }) => withValueAt(next, [...REGIONS, region, key], typed),
    document,
  );
}

export const withRegionLevel = (document: CaseDocument, region: number, level: Typed) =>
  withValueAt(document, [...REGIONS, region, 'levels'], [level]);

export const withoutRegion = (document: CaseDocument, region: number) =>
  withValueAt(document, [...REGIONS, region], undefined);

export const regionCount = (document: CaseDocument) => typedRegions(document).length;

/** It comes last, with one level. */
export function withNewRegion(document: CaseDocument, box: RegionBox) {
  const region = regionCount(document);
  return withRegionLevel(withRegionBox(document, region, box), region, 1);
}
