// From a sketch to the barriers that a mesh is adjusted to.
import { errorAt, InputError, located, warningAt, type Problem } from '../case/problem.ts';
import {
  shapeLabel,
  shapePath,
  type ShapeSettings,
  type SketchSettings,
} from '../case/sketch-schema.ts';
import type { Barrier } from '../geometry/barrier.ts';
import {
  bodiesOf,
  isRevolved,
  leaderOf,
  moves,
  sweepOf,
  type Body,
  type Member,
  type Space,
} from './bodies.ts';

import { shapeFile, type Files } from './files.ts';
import { importedContours } from './imported.ts';
import { boxAround, ShapeError, type Contour } from './outline.ts';
import { middleOf } from './plane.ts';
import { outlineOf } from './shape-outline.ts';

export interface SketchContext extends Space {
  /** The files that the case names, by those names. */
  files: Files;
  /** Added to. */
  warnings: Problem[];
}

function problemOf({ shape, index }: Pick<Member, 'shape' | 'index'>, fault: ShapeError): Problem {
  const { key, code, message, remedy, focus } = fault;
  const place = shapeLabel(shape, index);
  return { ...errorAt(shapePath(index, ...key), code, message, remedy), place, focus };
}

const centreOf = ({ contours }: Member) => middleOf(boxAround(contours));

const movingGas = (focus?: number[]) =>
  new ShapeError(
    'moving-gas',
    'Only a solid can move.',
    'Make its role Solid, or its motion Fixed.',
    { key: ['role'], focus },
  );

/** What is wrong with a sound outline in this case. */
function misuseOf(member: Member, space: Space): ShapeError | undefined {
  const { shape, contours } = member;
  const focus = centreOf(member);
  if (moves(shape) && shape.role === 'gas') return movingGas(focus);
  if (isRevolved(shape, space) && !moves(shape) && boxAround(contours).max[1] <= 0) {
    const message = 'The shape lies below the axis, and only what is above it is revolved.';
    return new ShapeError('below-axis', message, 'Move or mirror it to y > 0.', { focus });
  }
  if (
    space.dimensions === 3 &&
    shape.sweep.kind === 'extruded' &&
    shape.sweep.to <= shape.sweep.from
  ) {
    const remedy = 'Make "To z" more than "From z".';
    return new ShapeError('no-depth', 'The extrusion has no depth.', remedy, {
      key: ['sweep', 'to'],
      focus,
    });
  }
  return undefined;
}

const identityOf = ({ shape, index }: Pick<Member, 'shape' | 'index'>) => ({
  name: shapeLabel(shape, index),
  path: shapePath(index),
  ...(moves(shape) ? { motion: shape.motion } : {}),
});

function barrierOf(body: Body, { dimensions }: Space): Barrier {
  const { members, holdsGas, loops } = body;
  if (loops.length === 0) {
    const last = members[members.length - 1];
    const remedy = 'Make the solid smaller, move it, or put it before the gas.';
    const fault = new ShapeError('no-gas', 'The solid shapes leave no gas.', remedy, {
      focus: centreOf(last),
    });
    throw new InputError(problemOf(last, fault));
  }
  const named = loops.map(({ points, sources }) => ({
    points,
    boundaries: sources.map(({ boundary }) => boundary),
  }));
  const form = { loops: named, ...(dimensions === 3 ? { sweep: sweepOf(body) } : {}) };
  return { ...identityOf(leaderOf(body)), holdsGas, form };
}

/** A shape that leaves no edge was most likely given the wrong role or place. */
function idleShapes({ members, loops, holdsGas }: Body): Problem[] {
  const seen = new Set(loops.flatMap(({ sources }) => sources.map(({ shape }) => shape)));
  return members
    .filter(({ index }) => holdsGas && !seen.has(index))
    .map((member) => {
      const { shape, index } = member;
      const remedy =
        shape.role === 'gas'
          ? 'Make its role Solid if it is a body in the flow.'
          : 'Move it into the gas, and put it after the gas in the order of shapes.';
      const message = 'None of its edges bounds the gas.';
      const problem = warningAt(shapePath(index), 'geometry/idle-shape', message, remedy);
      return { ...problem, place: shapeLabel(shape, index), focus: centreOf(member) };
    });
}

function checkOneGas(barriers: Barrier[]) {
  const holders = barriers.filter(({ holdsGas }) => holdsGas);
  if (holders.length < 2) return;
  const [first, { name, path }] = holders;
  const message = `It holds gas, as "${first.name}" does, but the two cannot be joined.`;
  const remedy = 'Keep one STL, or shapes of one sweep, as gas, and make the others Solid.';
  throw new InputError({
    ...errorAt(path, 'geometry/several-gases', message, remedy),
    place: name,
  });
}

function checkSurfaceUse({ offset, role, motion }: ShapeSettings, { dimensions }: Space) {
  if (dimensions < 3) {
    const remedy = 'Use it in a 3D case, or export a section as DXF.';
    throw new ShapeError('surface-in-2d', 'An STL surface needs a 3D mesh.', remedy, {
      key: ['file'],
    });
  }
  if (offset !== 0) {
    const remedy = 'Make the offset 0, and thicken the part in your CAD program.';
    throw new ShapeError('surface-offset', 'An STL surface cannot be offset.', remedy, {
      key: ['offset'],
    });
  }
  if (role === 'gas' && motion.kind !== 'fixed') throw movingGas();
}

/** An outline to combine with others, or a surface, which stands alone. */
function partOf(shape: ShapeSettings, index: number, context: SketchContext): Member | Barrier {
  let imported: Contour[] = [];
  if (shape.kind === 'file') {
    const inShape = (problem: Problem) => ({
      ...problem,
      path: shapePath(index, ...(problem.path ?? ['file'])),
    });
    const { outline, surface, warnings } = located(inShape, () => shapeFile(shape, context.files));
    for (const warning of warnings)
      context.warnings.push({ ...inShape(warning), place: shapeLabel(shape, index) });
    if (surface) {
      checkSurfaceUse(shape, context);
      const holdsGas = shape.role === 'gas';
      return { ...identityOf({ shape, index }), holdsGas, form: { surface: surface() } };
    }
    imported = importedContours(shape, outline());
  }
  const { contours, fault } = outlineOf(shape, imported);
  const error = fault ?? misuseOf({ index, shape, contours }, context);
  if (error) throw error;
  return { index, shape, contours };
}

/** Throws an InputError. */
export function barriersOf({ shapes }: SketchSettings, context: SketchContext): Barrier[] {
  const problems: Problem[] = [];
  const parts = shapes.flatMap((shape, index) => {
    try {
      return [partOf(shape, index, context)];
    } catch (error) {
      if (error instanceof ShapeError) problems.push(problemOf({ shape, index }, error));
      else if (error instanceof InputError) problems.push(...error.problems);
      else throw error;
      return [];
    }
  });
  if (problems.length > 0) throw new InputError(...problems);
  const bodies = bodiesOf(
    parts.filter((part) => 'contours' in part),
    context,
  );
  const barriers = [
    ...bodies.map((body) => barrierOf(body, context)),
    ...parts.filter((part) => 'form' in part),
  ];
  checkOneGas(barriers);
  context.warnings.push(...bodies.flatMap(idleShapes));
  return barriers;
}
