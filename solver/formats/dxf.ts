// Drawings in AutoCAD's exchange format.
import { counted, formatNumber } from '../case/display.ts';
import { errorAt, InputError, warningAt, type Problem } from '../case/problem.ts';
import type { Point } from '../geometry/barrier.ts';
import { diagonalOf, distanceBetween, extentOf, spansOf } from '../geometry/extent.ts';
import { placeText, skippedList, skippedText, type Drawing, type Gap } from './drawing.ts';
import { expand } from './dxf/expand.ts';
import { outlinesOf } from './dxf/outlines.ts';
import { readSections } from './dxf/sections.ts';

/** By the value of $INSUNITS. */
const UNITS = new Map([
  [1, 'in'],
  [2, 'ft'],
  [4, 'mm'],
  [5, 'cm'],
  [6, 'm'],
  [13, 'um'],
]);

const GAPS_NAMED = 5;
const BODIES = ['3DSOLID', '3DFACE', 'BODY', 'MESH', 'POLYLINE', 'REGION', 'SURFACE'];

function noCurves(name: string, skipped: Map<string, number>) {
  const others = skipped.size > 0 ? ` Skipped: ${skippedText(skippedList(skipped))}.` : '';
  const remedy = BODIES.some((kind) => skipped.has(kind))
    ? 'Export a solid as STL, or explode a region into its edges.'
    : 'Draw the outline in model space, on a layer that is shown.';
  const message = `The drawing has no lines, arcs or splines.${others}`;
  return new InputError(errorAt(name, 'dxf/no-curves', message, remedy));
}

function gapWarnings(gaps: Gap[], name: string, unit?: string): Problem[] {
  return gaps.slice(0, GAPS_NAMED).map(({ from, to }, n) => {
    const width = `${formatNumber(distanceBetween(from, to), 3)} ${unit ?? ''}`.trim();
    const rest = n === GAPS_NAMED - 1 ? gaps.length - GAPS_NAMED : 0;
    const more = rest > 0 ? `, and ${counted(rest, 'more gap')}` : '';
    const message = `The outline is open: it has a gap of ${width} at ${placeText(from, unit)}${more}.`;
    return warningAt(name, 'dxf/gap', message, 'Join the two ends in the drawing.');
  });
}

/** Throws an InputError. */
export function readDxf(bytes: Uint8Array, name: string): Drawing {
  const sections = readSections(bytes, name);
  const { curves, skipped } = expand(sections);
  const extent = extentOf(
    curves.flatMap(({ points }) => points),
    3,
  );
  if (curves.length === 0 || diagonalOf(extent) === 0) throw noCurves(name, skipped);
  const warnings: Problem[] = [];
  const warn = (code: string, message: string, remedy: string) =>
    warnings.push(warningAt(name, `dxf/${code}`, message, remedy));

  const spans = spansOf(extent);
  const isFlat = spans.map((span) => span <= 1e-6 * diagonalOf(extent));
  const normal = isFlat.includes(true) ? isFlat.lastIndexOf(true) : 2;
  const [first, second] = [0, 1, 2].filter((axis) => axis !== normal);
  if (normal !== 2) {
    const message = `The drawing lies in the ${'xy'[first]}-z plane, which was taken as x-y.`;
    warn('other-plane', message, 'Draw it in the x-y plane to choose its directions.');
  } else if (!isFlat[2]) {
    const message = 'The drawing is not flat, and is taken as seen along z.';
    warn('not-flat', message, 'Export one section, or the solid as STL.');
  }

  const unit = UNITS.get(sections.unitCode);
  if (!unit && sections.unitCode !== 0) {
    const message = `The drawing's unit, $INSUNITS ${sections.unitCode}, is not one that Plenum has.`;
    warn('unknown-unit', message, 'Scale it to m, cm, mm, µm, in or ft.');
  }
  const hasOutline = curves.some(({ isGuide }) => !isGuide);
  const flat = curves.map(({ points, isGuide, ...style }) => ({
    ...style,
    points: points.map((point): Point => [point[first], point[second]]),
    isGuide: isGuide && hasOutline,
  }));
  const { outlines, specks, repeats } = outlinesOf(flat, Math.hypot(spans[first], spans[second]));
  skipped.set('drawn twice', repeats);
  skipped.set('without length', specks + (skipped.get('without length') ?? 0));
  if (outlines.loops.length + outlines.chains.length === 0) throw noCurves(name, skipped);
  warnings.push(...gapWarnings(outlines.gaps, name, unit));
  return { ...outlines, unit, skipped: skippedList(skipped), warnings };
}
