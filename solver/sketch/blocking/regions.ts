// Regions of fixed refinement that are boxes, and so can be dragged.
import { withValueAt } from '../../case/edit.ts';
import { scopeOf, type CaseDocument } from '../../case/parameters.ts';
import { InputError, ValueError } from '../../case/problem.ts';
import { Scope } from '../../case/scope.ts';
import { isTyped, type Typed } from '../../case/settings.ts';
import { memberOf, valueAt } from '../../case/shape.ts';
import type { Amount, Place } from './amount.ts';

const REGIONS = ['mesh', 'regions'];

export interface RegionBox {
  min: Place;
  max: Place;
}

export interface RefinedRegion {
  where: string;
  /** Missing unless the condition is four bounds on x and y. */
  box?: RegionBox;
  levels: Typed[];
  /** The highest of them. */
  level: number;
}

/** Undefined if it is not a constant. */
export function amountOf(typed: Typed, scope: Scope): Amount | undefined {
  try {
    const value = scope.bind(String(typed)).constant;
    return value === undefined ? undefined : { value, typed };
  } catch (error) {
    if (error instanceof ValueError) return undefined;
    throw error;
  }
}

/** The parameters, as far as they can be read. */
export function soundScope(document: CaseDocument): Scope {
  const scope = new Scope();
  try {
    scopeOf(document, scope);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  return scope;
}

function boxOf(where: string, scope: Scope): RegionBox | undefined {
  const terms = where.split(/\band\b/);
  const bounds = new Map(
    terms.map((term) => {
      const [, name = '', sign = '', typed = ''] =
        /^\s*([xy])\s*([<>])=?([^<>=]+)$/.exec(term) ?? [];
      return [name + sign, /\bor\b/.test(typed) ? undefined : amountOf(typed.trim(), scope)];
    }),
  );
  const [left, bottom, right, top] = ['x>', 'y>', 'x<', 'y<'].map((key) => bounds.get(key));
  return terms.length === 4 && left && bottom && right && top
    ? { min: [left, bottom], max: [right, top] }
    : undefined;
}

export function readRegions(document: CaseDocument): RefinedRegion[] {
  const [typed, scope] = [valueAt(document, REGIONS), soundScope(document)];
  return (Array.isArray(typed) ? typed : []).map((region) => {
    const [condition, listed] = [memberOf(region, 'where'), memberOf(region, 'levels')];
    const where = isTyped(condition) ? String(condition) : '';
    const levels = Array.isArray(listed) ? listed.filter(isTyped) : [];
    const level = Math.max(0, ...levels.map((own) => amountOf(own, scope)?.value ?? 0));
    return { where, box: boxOf(where, scope), levels, level };
  });
}

const conditionOf = ({ min, max }: RegionBox) =>
  ['x', 'y']
    .flatMap((name, axis) => [`${name} > ${min[axis].typed}`, `${name} < ${max[axis].typed}`])
    .join(' and ');

export const withRegionBox = (document: CaseDocument, region: number, box: RegionBox) =>
  withValueAt(document, [...REGIONS, region, 'where'], conditionOf(box));

export const withRegionLevels = (document: CaseDocument, region: number, levels: Typed[]) =>
  withValueAt(document, [...REGIONS, region, 'levels'], levels);

export const withoutRegion = (document: CaseDocument, region: number) =>
  withValueAt(document, [...REGIONS, region], undefined);

/** It comes last, with one level. */
export const withNewRegion = (document: CaseDocument, box: RegionBox) =>
  withValueAt(document, [...REGIONS, readRegions(document).length], {
    where: conditionOf(box),
    levels: [1],
  });
