// Where the names of boundaries and dimensions go, in pixels.
import type { Section } from '../../solver/results/views.ts';
import { distance, type Point, type Size } from './camera.ts';
import { findCell } from './find-cell.ts';

export interface Label extends Size {
  /** What it names. */
  anchor: Point;
  /** The unit vector along which it stands off. */
  direction: Point;
}

const CHARACTER_WIDTH = 6.2;
const [GAP, NUDGE] = [6, 4];

export const textWidth = (text: string) => CHARACTER_WIDTH * text.length + 10;

/** Gives each label the nearest centre along its direction that is clear of those before it. */
export function placeLabels<Item extends Label>(labels: Item[]): (Item & { centre: Point })[] {
  const placed: (Item & { centre: Point })[] = [];
  for (const label of labels) {
    const { anchor, direction, width, height } = label;
    const centreAt = (reach: number): Point => [
      anchor[0] + reach * direction[0],
      anchor[1] + reach * direction[1],
    ];
    const collides = ([x, y]: Point) =>
      placed.some(
        (other) =>
          2 * Math.abs(other.centre[0] - x) < other.width + width &&
          2 * Math.abs(other.centre[1] - y) < other.height + height,
      );
    let reach = GAP + (Math.abs(direction[0]) * width + Math.abs(direction[1]) * height) / 2;
    while (collides(centreAt(reach))) reach += NUDGE;
    placed.push({ ...label, centre: centreAt(reach) });
  }
  return placed;
}

export const pointsAlong = (line: Float32Array) =>
  Array.from({ length: line.length / 2 }, (_, n): Point => [line[2 * n], line[2 * n + 1]]);

/** In metres: the point halfway along a boundary, and one a little outside the mesh from there. */
export function middleOf(lines: Point[][], section: Section): { middle: Point; outside: Point } {
  const segments = lines.flatMap((line) => line.slice(1).map((to, n) => ({ from: line[n], to })));
  let rest = segments.reduce((sum, { from, to }) => sum + distance(from, to), 0) / 2;
  const { from, to } =
    segments.find((segment) => (rest -= distance(segment.from, segment.to)) < 0) ?? segments[0];
  const middle: Point = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
  // A straight boundary is one segment, which may be far longer than the mesh is thick.
  const { min, max } = section.box;
  const reach = Math.min(
    0.1,
    (0.02 * Math.min(max[0] - min[0], max[1] - min[1])) / distance(from, to),
  );
  const beside = (share: number): Point => [
    middle[0] + share * (to[1] - from[1]),
    middle[1] - share * (to[0] - from[0]),
  ];
  return { middle, outside: beside(findCell(section, beside(reach)) ? -reach : reach) };
}

/** The highest point of a boundary that closes round a body, where a name would not hide the body. */
export function crestOf(lines: Point[][], section: Section): Point | undefined {
  const ends = lines.flatMap((line) => [line[0], line[line.length - 1]]);
  const unpaired = new Set<string>();
  for (const end of ends.map(String)) if (!unpaired.delete(end)) unpaired.add(end);
  if (unpaired.size > 0) return undefined;
  const crest = lines.flat().reduce((a, b) => (b[1] > a[1] ? b : a));
  const above: Point = [crest[0], crest[1] + 0.01 * (section.box.max[1] - section.box.min[1])];
  return findCell(section, above) && crest;
}
