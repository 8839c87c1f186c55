import { formatPoint } from '../case/display.ts';
import { SIDE_NAMES } from '../case/blocks-schema.ts';
import { errorAt, InputError } from '../case/problem.ts';
import { triple, type Patch, type Region, type Triple } from '../geometry/region.ts';
import { axisOf, isHighSide, mapPoint, type Box, type Frame } from './frame.ts';

/** How a side of a root meets a side of another, or of itself. */
export interface Link {
  root: Root;
  frame: Frame;
  /** From a point on this side to the same point on the other, if the join is periodic. */
  shift: Triple;
}

/** A patch with its integer lattice and its links. */
export interface Root extends Box {
  index: number;
  patch: Patch;
  dimensions: number;
  isAxisymmetric: boolean;
  /** −1 where u, v and w form a left-handed set. */
  handedness: number;
  links: (Link | undefined)[];
}

export const positionOf = ({ patch, high }: Root, point: Triple) =>
  patch.map(point[0] / high[0], point[1] / high[1], point[2] / high[2]);

const difference = (a: Triple, b: Triple) => triple((axis) => a[axis] - b[axis]);
const distance = (a: Triple, b: Triple) => Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);

function handednessOf({ map }: Patch, dimensions: number): number {
  const tangent = (axis: number) =>
    difference(map(...triple((a) => (a === axis ? 0.501 : 0.5))), map(0.5, 0.5, 0.5));
  const [a, b] = [tangent(0), tangent(1)];
  const c = dimensions === 3 ? tangent(2) : [0, 0, 1];
  const terms = triple(
    (i) => c[i] * (a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3]),
  );
  return terms[0] + terms[1] + terms[2] < 0 ? -1 : 1;
}

interface Side {
  root: Root;
  side: number;
  boundary: string | undefined;
  centre: Triple;
}

/** The lattice point at fractions s and t along a side. */
function pointOn({ root, side }: Pick<Side, 'root' | 'side'>, s: number, t: number): Triple {
  const fractions = [s, t];
  return triple((axis) =>
    axis === axisOf(side)
      ? Number(isHighSide(side)) * root.high[axis]
      : root.high[axis] * (fractions.shift() ?? 0),
  );
}

/** The 2 ways in which two sides can meet in 2D, or the 8 in 3D. */
function* framesBetween(from: Side, to: Side): Generator<Frame> {
  const { dimensions } = from.root;
  const others = (side: number) => [0, 1, 2].filter((axis) => axis !== axisOf(side));
  const [own, theirs] = [others(from.side), others(to.side)];
  for (let choice = 0; choice < (dimensions === 2 ? 2 : 8); choice++) {
    const frame: Frame = { axes: [0, 0, 0], signs: [1, 1, 1], offsets: [0, 0, 0] };
    own.forEach((axis, n) => {
      frame.axes[axis] = theirs[choice & 4 ? 1 - n : n];
      if (choice & (1 << n)) frame.signs[axis] = -1;
      if (choice & (1 << n)) frame.offsets[axis] = to.root.high[frame.axes[axis]];
    });
    const normal = axisOf(from.side);
    frame.axes[normal] = axisOf(to.side);
    frame.signs[normal] = isHighSide(from.side) === isHighSide(to.side) ? -1 : 1;
    frame.offsets[normal] =
      pointOn(to, 0, 0)[axisOf(to.side)] - frame.signs[normal] * pointOn(from, 0, 0)[normal];
    yield frame;
  }
}

// The corners, and a point off every line of symmetry that tells the two ways round a ring apart.
const PROBES = [
  [0, 0],
  [1, 0],
  [0, 1],
  [1, 1],
  [0.25, 0.375],
];

function linkBetween(from: Side, to: Side, shift: Triple, tolerance: number): Link | undefined {
  for (const frame of framesBetween(from, to)) {
    const meets = PROBES.every(([s, t]) => {
      const point = pointOn(from, s, t);
      const theirs = positionOf(to.root, mapPoint(frame, point));
      return distance(difference(theirs, shift), positionOf(from.root, point)) <= tolerance;
    });
    if (meets) return { root: to.root, frame, shift };
  }
  return undefined;
}

/** A side with the same first and last corner, whose middle a curve or clustering has put elsewhere. */
function sameEnds(from: Side, candidates: Side[], shift: Triple, tolerance: number) {
  const corner = (side: Side, s: number, t: number) => positionOf(side.root, pointOn(side, s, t));
  const ends = [corner(from, 0, 0), corner(from, 1, 1)];
  const hasCorner = (side: Side, point: Triple) =>
    PROBES.some(([s, t]) => distance(difference(corner(side, s, t), shift), point) <= tolerance);
  return candidates.find((side) => side !== from && ends.every((end) => hasCorner(side, end)));
}

function unmatched({ root, side, boundary, centre }: Side, partner: Side | undefined): InputError {
  const name = `The ${SIDE_NAMES[side]} side of ${root.patch.name}`;
  const focus = centre.slice(0, root.dimensions);
  const [message, remedy] = partner
    ? [
        `${name} and the ${SIDE_NAMES[partner.side]} side of ${partner.root.patch.name} differ in their ends, cell counts or spacing.`,
        'Give both sides the same.',
      ]
    : boundary === undefined
      ? [
          `${name}, at ${formatPoint(focus)}, meets no other block and has no boundary.`,
          'Name a boundary for it under sides, or move its corners onto those of its neighbour.',
        ]
      : [
          `${name} has no match on the partner of "${boundary}".`,
          'Give both boundaries the same shape.',
        ];
  const path =
    boundary === undefined ? ['geometry', 'blocks', root.index] : ['boundaries', boundary];
  return new InputError({ ...errorAt(path, 'mesh/unmatched-side', message, remedy), focus });
}

/**
 * Finds how the patches meet. `depth` is the most times that a base cell may be halved, and
 * `partners` pairs the periodic boundaries.
 */
export function linkRoots(region: Region, depth: number, partners: Map<string, string>): Root[] {
  const { dimensions, isAxisymmetric } = region;
  // Faces are measured on the lattice, and a revolved one should not be a single flat facet.
  // Embedded walls are adjusted on the lattice, so with them it is that of the finest cells.
  const fineness = 2 ** Math.max(depth, region.solid?.isRevolved && !region.barriers ? 1 : 0);
  const roots = region.patches.map((patch, index): Root => ({
    index,
    patch,
    dimensions,
    isAxisymmetric,
    handedness: handednessOf(patch, dimensions),
    low: [0, 0, 0],
    high: triple((axis) => (axis < dimensions ? patch.cells[axis] * fineness : 1)),
    links: [],
  }));
  const sides = roots.flatMap((root) =>
    root.patch.sides.map((boundary, side): Side => {
      const centre = positionOf(root, pointOn({ root, side }, 0.5, 0.5));
      return { root, side, boundary, centre };
    }),
  );
  const tolerance =
    1e-9 * Math.max(...sides.map(({ centre }) => distance(centre, sides[0].centre)));
  const sidesOn = Map.groupBy(sides, (side) => side.boundary);
  const lowest = (members: Side[]) =>
    triple((axis) => Math.min(...members.map(({ centre }) => centre[axis])));

  for (const [boundary, members] of sidesOn) {
    if (boundary !== undefined && !partners.has(boundary)) continue;
    const candidates = sidesOn.get(boundary && partners.get(boundary)) ?? [];
    const shift = difference(lowest(candidates), lowest(members));
    for (const from of members) {
      const target = triple((axis) => from.centre[axis] + shift[axis]);
      const to = candidates.find(
        (side) => side !== from && distance(side.centre, target) <= tolerance,
      );
      const link = to && linkBetween(from, to, shift, tolerance);
      if (!link) throw unmatched(from, to ?? sameEnds(from, candidates, shift, tolerance));
      from.root.links[from.side] = link;
    }
  }
  return roots;
}
