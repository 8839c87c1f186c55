// Hands shapes of the sketch over to fitted blocks.
import { withValueAt } from '../../case/edit.ts';
import { geometrySchema } from '../../case/geometry-schema.ts';
import { scopeOf, type CaseDocument } from '../../case/parameters.ts';
import { parsePart } from '../../case/parse.ts';
import { ValueError } from '../../case/problem.ts';
import { isTyped } from '../../case/settings.ts';
import { valueAt } from '../../case/shape.ts';
import { SHAPES, sketchSchema, typedShapes } from '../../case/sketch-schema.ts';
import type { Loop } from '../../geometry/barrier.ts';
import { moves } from '../bodies.ts';
import { boxAround } from '../outline.ts';
import { boxOf, sizeOf } from '../plane.ts';
import { outlineOf } from '../shape-outline.ts';
import { partOf } from './amount.ts';
import { readBlocks, withBlocks } from './document.ts';
import { blockRound, fitBlocks } from './fit.ts';
import type { Block } from './layout.ts';
import { withOGrid } from './o-grid.ts';
import { isHole } from './outline.ts';

const shapesOf = (document: CaseDocument) =>
  parsePart(sketchSchema, document.sketch, scopeOf(document)).shapes.map((shape, index) => ({
    shape,
    index,
    isFixedSolid: shape.role === 'solid' && !moves(shape),
  }));

/** The drawn solids that a loop runs round, by their places in the sketch. */
function solidsIn(document: CaseDocument, { points }: Loop): number[] {
  const { min, max } = boxOf(points);
  const slack = 1e-6 * sizeOf({ min, max });
  return shapesOf(document).flatMap(({ shape, index, isFixedSolid }) => {
    if (!isFixedSolid || shape.kind === 'file') return [];
    const own = boxAround(outlineOf(shape).contours);
    const isWithin = [0, 1].every(
      (n) => own.min[n] > min[n] - slack && own.max[n] < max[n] + slack,
    );
    return isWithin ? [index] : [];
  });
}

const keeping = (document: CaseDocument, isKept: (index: number) => boolean) =>
  withValueAt(
    document,
    SHAPES,
    typedShapes(document).filter((_, index) => isKept(index)),
  );

/** `bodies` are the loops of all fixed solids. The one that gets the O-grid leaves the sketch. */
export function withOGridOnShape(document: CaseDocument, bodies: Loop[], body: Loop): CaseDocument {
  const fixedSolids = shapesOf(document).flatMap((of) => (of.isFixedSolid ? [of.index] : []));
  const used = bodies.length === 1 ? fixedSolids : solidsIn(document, body);
  if (used.length === 0) {
    const message = 'This body comes from a file, and is not the only one in the sketch.';
    throw new ValueError(message, 'Import it alone, and the others after its O-grid.');
  }
  const rest = keeping(document, (index) => !used.includes(index));
  return withBlocks(rest, withOGrid(readBlocks(document), body));
}

export interface Fitting {
  document: CaseDocument;
  /** What the blocks follow: all of the outline, all but the bodies in it, or none of it. */
  follows: 'all' | 'outside' | 'none';
}

/** For a drawn 2D case whose gas has these loops. What the blocks do not follow stays embedded. */
export function withFittedBlocks(document: CaseDocument, loops: Loop[]): Fitting {
  const drawn = parsePart(geometrySchema, document.geometry, scopeOf(document));
  if (drawn.kind !== 'drawn') throw new TypeError('Only a drawn case can be fitted.');
  const cellSize = sizeOf(boxOf(loops.flatMap(({ points }) => points))) / drawn.cells;
  const shapes = shapesOf(document);
  // The parameter that sized the embedded mesh goes on to size the blocks.
  const typed = valueAt(document, ['geometry', 'cells']);
  const whole = { value: drawn.cells, typed: isTyped(typed) ? typed : drawn.cells };
  const following = (block: Block): Block => ({
    ...block,
    divisions: block.divisions.map((own) => ({ ...own, cells: partOf(whole, own.cells.value) })),
  });
  const fitted = (follows: Fitting['follows'], blocks: Block[], kept: number[]): Fitting => {
    const rest = keeping(document, (index) => kept.includes(index) || moves(shapes[index].shape));
    const geometry = {
      kind: 'blocks',
      axisymmetric: valueAt(document, ['geometry', 'axisymmetric']) ?? false,
    };
    return { follows, document: withBlocks({ ...rest, geometry }, blocks.map(following)) };
  };

  const everywhere = fitBlocks(loops, cellSize);
  if (everywhere) return fitted('all', everywhere, []);

  const fillings = loops
    .filter((loop) => isHole(loop, loops))
    .map((hole) => solidsIn(document, hole));
  const files = shapes.filter(({ shape, isFixedSolid }) => isFixedSolid && shape.kind === 'file');
  const canStay =
    fillings.length > 0 && (files.length > 0 || fillings.every(({ length }) => length));
  const outer = loops.filter((loop) => !isHole(loop, loops));
  const outside = canStay ? fitBlocks(outer, cellSize) : undefined;
  return outside
    ? fitted('outside', outside, [...fillings.flat(), ...files.map(({ index }) => index)])
    : fitted('none', blockRound(outer, cellSize), [...shapes.keys()]);
}
