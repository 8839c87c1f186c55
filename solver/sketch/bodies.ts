// Which shapes are combined with which, and what comes of it.
import type { ShapeSettings } from '../case/sketch-schema.ts';
import type { Sweep } from '../geometry/barrier.ts';
import { aboveAxis, combined } from './booleans.ts';
import { sourceAt } from './drawn-shapes.ts';
import type { Contour } from './outline.ts';

export interface Space {
  /** Of the mesh, before any revolving or extruding of the whole case. */
  dimensions: number;
  isAxisymmetric: boolean;
}

export interface Member {
  /** Its place in the sketch. */
  index: number;
  shape: ShapeSettings;
  contours: Contour[];
}

/** Shapes that make one barrier. */
export interface Body {
  members: Member[];
  holdsGas: boolean;
  loops: Contour[];
}

export const moves = ({ motion }: ShapeSettings) => motion.kind !== 'fixed';

export const isRevolved = ({ sweep }: ShapeSettings, { dimensions, isAxisymmetric }: Space) =>
  dimensions === 3 ? sweep.kind === 'revolved' : isAxisymmetric;

function bodyKey({ shape, index }: Member, { dimensions }: Space): string {
  const { sweep } = shape;
  if (moves(shape)) return `moving ${index}`;
  return dimensions === 3 && sweep.kind === 'extruded' ? `${sweep.from} ${sweep.to}` : 'fixed';
}

function bodyOf(members: Member[], space: Space): Body {
  const holdsGas = members.some(({ shape }) => shape.role === 'gas' && !moves(shape));
  const loops = members.reduce<Contour[]>((sum, { shape, index, contours }) => {
    const marked = contours.map(({ points, sources }) => ({
      points,
      sources: sources.map((source) => ({ ...source, shape: index })),
    }));
    return combined(sum, holdsGas && shape.role === 'solid' ? 'difference' : 'union', marked);
  }, []);
  const [{ shape }] = members;
  // A shape that moves may bring its lower part above the axis.
  const isClipped = isRevolved(shape, space) && (space.dimensions === 3 || !moves(shape));
  return { members, holdsGas, loops: isClipped && loops.length > 0 ? aboveAxis(loops) : loops };
}

export function bodiesOf(members: Member[], space: Space): Body[] {
  const groups = new Map<string, Member[]>();
  for (const member of members) {
    const key = bodyKey(member, space);
    groups.set(key, [...(groups.get(key) ?? []), member]);
  }
  return [...groups.values()].map((group) => bodyOf(group, space));
}

/** The shape that a body takes its name and its ends from. */
export const leaderOf = ({ members }: Body) =>
  members.find(({ shape }) => shape.role === 'gas') ?? members[0];

export function sweepOf(body: Body): Sweep {
  const { shape } = leaderOf(body);
  const { sweep } = shape;
  if (sweep.kind === 'revolved') return sweep;
  const end = (key: string) => sourceAt(shape, ['sweep', key]).boundary;
  return { kind: 'extruded', from: sweep.from, to: sweep.to, ends: [end('back'), end('front')] };
}
