// From a sketch to the barriers that a mesh is adjusted to.
import { errorAt, InputError, warningAt, type Problem } from '../case/problem.ts';
import {
  shapeLabel,
  shapePath,
  type ShapeSettings,
  type SketchSettings,
} from '../case/sketch-schema.ts';
import type { Barrier, Sweep } from '../geometry/barrier.ts';
import { bodiesOf, isRevolved, moves, type Body, type Member, type Space } from './bodies.ts';
import { sourceAt } from './drawn-shapes.ts';
import { boxAround, ShapeError } from './outline.ts';
import { middleOf } from './plane.ts';
import { outlineOf } from './shape-outline.ts';

export interface SketchContext extends Space {
  /** The files that the case names, by those names. */
  files: ReadonlyMap<string, Uint8Array>;
  /** Added to. */
  warnings: Problem[];
}

function problemOf({ shape, index }: Pick<Member, 'shape' | 'index'>, fault: ShapeError): Problem {
  const { key, code, message, remedy, focus } = fault;
  const place = shapeLabel(shape, index);
  return { ...errorAt(shapePath(index, ...key), code, message, remedy), place, focus };
}

const centreOf = ({ contours }: Member) => middleOf(boxAround(contours));

/** What is wrong with a sound outline in this case. */
function misuseOf(member: Member, space: Space): ShapeError | undefined {
  const { shape, contours } = member;
  const focus = centreOf(member);
  if (moves(shape) && shape.role === 'gas') {
    const remedy = 'Make its role Solid, or its motion Fixed.';
    return new ShapeError('moving-gas', 'Only a solid can move.', remedy, { key: ['role'], focus });
  }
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

function sweepOf(shape: ShapeSettings): Sweep {
  const { sweep } = shape;
  if (sweep.kind === 'revolved') return sweep;
  const end = (key: string) => sourceAt(shape, ['sweep', key]).boundary;
  return { kind: 'extruded', from: sweep.from, to: sweep.to, ends: [end('back'), end('front')] };
}

const identityOf = ({ shape, index }: Pick<Member, 'shape' | 'index'>) => ({
  name: shapeLabel(shape, index),
  path: shapePath(index),
  ...(moves(shape) ? { motion: shape.motion } : {}),
});

function barrierOf({ members, holdsGas, loops }: Body, { dimensions }: Space): Barrier {
  const first = members.find(({ shape }) => shape.role === 'gas') ?? members[0];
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
  const form = { loops: named, ...(dimensions === 3 ? { sweep: sweepOf(first.shape) } : {}) };
  return { ...identityOf(first), holdsGas, form };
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
  const remedy = 'Give all gas shapes the same sweep, or cut the form out of one with solids.';
  throw new InputError({
    ...errorAt(path, 'geometry/several-gases', message, remedy),
    place: name,
  });
}

/** Throws an InputError. */
export function barriersOf({ shapes }: SketchSettings, context: SketchContext): Barrier[] {
  const problems: Problem[] = [];
  const members: Member[] = [];
  for (const [index, shape] of shapes.entries()) {
    const { contours, fault } = outlineOf(shape);
    const member = { index, shape, contours };
    const error = fault ?? misuseOf(member, context);
    if (error) problems.push(problemOf(member, error));
    members.push(member);
  }
  if (problems.length > 0) throw new InputError(...problems);
  const bodies = bodiesOf(members, context);
  const barriers = bodies.map((body) => barrierOf(body, context));
  checkOneGas(barriers);
  context.warnings.push(...bodies.flatMap(idleShapes));
  return barriers;
}
