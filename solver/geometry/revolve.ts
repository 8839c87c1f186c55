// A patch that lies along the axis becomes a core block with four round it, so that no cell is a thin
// wedge. Any other becomes a ring of blocks. A sector is made of quarters of that layout, squeezed.
import { evenCells, lerp, type Patch } from './region.ts';

export const SECTOR_PLANES = 'sectorPlanes';

const QUARTER = Math.PI / 2;
/** Rounds the core's sides until the three blocks at each of its corners have 120° each. */
const BULGE = 0.12;
/** Round a whole turn. With fewer, the faces' flat sides cost more than 0.2% of a wall's area. */
const DEFAULT_CELLS = { least: 32, most: 48 };
/** Of the region's size. Without a core the axis is a tube this thin, whose faces have a direction. */
const THINNEST = 1e-7;

type Pair = [number, number];

/** A point of the unit disc. */
type Polar = [radius: number, angle: number];

/** A piece of the disc: the image of a square, whose coordinates become a block's v and w. */
interface Tile {
  at: (s: number, t: number) => Polar;
  cells: Pair;
  /** The boundaries at low and high s, and at low and high t. */
  sides: (string | undefined)[];
}

/** Part of one of the four blocks round the core, from −1 to 1 across the whole of it. */
interface Segment {
  quarter: number;
  span: Pair;
  /** From an angle in the whole layout to the true one. */
  turn: (angle: number) => number;
  cells: number;
  ends: (string | undefined)[];
}

const polar = ([a, b]: Pair): Polar => [Math.hypot(a, b), Math.atan2(b, a)];

const corePoint = (size: number, s: number, t: number): Pair => [
  size * s * (1 - BULGE * t * t),
  size * t * (1 - BULGE * s * s),
];

/** In the order of their angles. */
function segmentsOf(share: number, around: number): Segment[] {
  if (share > 1 - 1e-6) {
    const cells = evenCells(around / 4);
    const ends = [undefined, undefined];
    return [0, 1, 2, 3].map((quarter) => ({ quarter, span: [-1, 1], turn: (a) => a, cells, ends }));
  }
  const wedges = Math.ceil(4 * share - 1e-6);
  const cells = evenCells((around * share) / wedges / 2);
  const plane = (isEnd: boolean) => (isEnd ? SECTOR_PLANES : undefined);
  return Array.from({ length: wedges }, (_, wedge): Segment[] => {
    const turn = (angle: number) =>
      2 * Math.PI * share * ((wedge + angle / QUARTER) / wedges - 0.5);
    return [
      { quarter: 0, span: [0, 1], turn, cells, ends: [plane(wedge === 0), undefined] },
      { quarter: 1, span: [-1, 0], turn, cells, ends: [undefined, plane(wedge === wedges - 1)] },
    ];
  }).flat();
}

const angleIn = ({ quarter, span, turn }: Segment, t: number) =>
  turn(QUARTER * (quarter + lerp(...span, t) / 2));

/** The disc, for a patch with some cells along its radius and a boundary, or none, on its rim. */
function tilesOf(segments: Segment[], radial: number, rim: string | undefined): Tile[] {
  const [{ span, cells }] = segments;
  // The core is as large as keeps the radial spacing, up to half the radius.
  const size = Math.min(cells / (span[1] - span[0]) / radial, 0.5);
  const cores = segments.flatMap(({ quarter, turn, ends }, index): Tile[] => {
    if (quarter !== 0) return [];
    const at: Tile['at'] = (s, t) => {
      const [radius, angle] = polar(corePoint(size, lerp(...span, s), lerp(...span, t)));
      return [radius, turn(angle)];
    };
    const sides = [segments[index + 1].ends[1], undefined, ends[0], undefined];
    return [{ at, cells: [cells, cells], sides }];
  });
  const outers = segments.map((segment): Tile => {
    const at: Tile['at'] = (s, t) => {
      const across = lerp(...segment.span, t);
      const [a, b] = corePoint(size, 1, across);
      const onRim = (across * QUARTER) / 2;
      const [radius, angle] = polar([lerp(a, Math.cos(onRim), s), lerp(b, Math.sin(onRim), s)]);
      return [s === 1 ? 1 : radius, segment.turn(QUARTER * segment.quarter + angle)];
    };
    const sides = [undefined, rim, ...segment.ends];
    return { at, cells: [evenCells(radial * (1 - size)), cells], sides };
  });
  return [...cores, ...outers];
}

/** The patch's own u and v, at some way along one of its sides and some way in from it. */
function fromSide(side: number, along: number, inwards: number): Pair {
  const across = side & 1 ? 1 - inwards : inwards;
  return side < 2 ? [across, along] : [along, across];
}

const pointAt = ({ map }: Patch, side: number, along: number) =>
  map(...fromSide(side, along, 0), 0);

/** The two sides that run out from a given one. */
const flanksOf = (side: number) => (side < 2 ? [2, 3] : [0, 1]);

/**
 * For each patch, its side on the axis, if any. Undefined if a core would have nothing to join: where
 * the axis ends on the tip of a cone, or a patch lies on it twice.
 */
function axisSides(patches: Patch[], tolerance: number): (number | undefined)[] | undefined {
  const found = patches.map((patch) =>
    [0, 1, 2, 3].filter((side) =>
      [0, 0.3, 0.7, 1].every((along) => Math.abs(pointAt(patch, side, along)[1]) <= tolerance),
    ),
  );
  const joins = patches.flatMap((patch, index) =>
    found[index]
      .flatMap(flanksOf)
      .filter((side) => patch.sides[side] === undefined)
      .map((side) => pointAt(patch, side, 0.5)),
  );
  const isPaired = (join: number[]) =>
    joins.filter(([x, y]) => Math.hypot(x - join[0], y - join[1]) <= tolerance).length === 2;
  if (found.some((sides) => sides.length > 1) || !joins.every(isPaired)) return undefined;
  return found.map((sides) => sides.at(0));
}

const radialCellsOf = (patches: Patch[], onAxis: ReturnType<typeof axisSides>) =>
  patches.map(({ cells }, index) => cells[(onAxis?.[index] ?? 2) >> 1]);

/** The cells of a whole turn that suit a 2D mesh. */
export function usualCellsRound(patches: Patch[], size: number): number {
  const radial = Math.max(...radialCellsOf(patches, axisSides(patches, 1e-9 * size)));
  return Math.min(Math.max(4 * radial, DEFAULT_CELLS.least), DEFAULT_CELLS.most);
}

/** `share` of a whole turn, centred on the y axis. `around` counts the cells of a whole turn. */
export function revolvedPatches(patches: Patch[], share: number, size: number, around?: number) {
  const onAxis = axisSides(patches, 1e-9 * size);
  const radialCells = radialCellsOf(patches, onAxis);
  const segments = segmentsOf(share, around ?? usualCellsRound(patches, size));
  const thinnest = onAxis ? 0 : THINNEST * size;

  return patches.flatMap((patch, index) => {
    const side = onAxis?.[index];
    const [base, radial] = [side ?? 2, radialCells[index]];
    const ring = (segment: Segment): Tile => ({
      at: (s, t) => [s, angleIn(segment, t)],
      cells: [radial, segment.cells],
      sides: [patch.sides[2], patch.sides[3], ...segment.ends],
    });
    const tiles =
      side === undefined ? segments.map(ring) : tilesOf(segments, radial, patch.sides[side ^ 1]);
    return tiles.map(({ at, cells, sides }, tile): Patch => ({
      name: `${patch.name}, part ${tile + 1}`,
      cells: [patch.cells[1 - (base >> 1)], ...cells],
      map: (u, v, w) => {
        const [inwards, angle] = at(v, w);
        const [x, y] = patch.map(...fromSide(base, u, inwards), 0);
        const radius = Math.max(y, thinnest);
        return [x, radius * Math.cos(angle), radius * Math.sin(angle)];
      },
      isStraight: false,
      sides: [...flanksOf(base).map((flank) => patch.sides[flank]), ...sides],
      source: { patch: index, isRevolved: true, at: (u, v, w) => fromSide(base, u, at(v, w)[0]) },
    }));
  });
}
