// Which part of a section is shown, and where on the page.
import { errorAt, InputError } from '../../case/problem.ts';
import type { PictureOptions, Section } from '../views.ts';
import { roundStep, type Range } from './ticks.ts';

export interface Rectangle {
  left: number;
  top: number;
  width: number;
  height: number;
}

export interface View {
  /** In metres. */
  x: Range;
  y: Range;
  /** The signs of y to draw with: −1 is the mirror image. */
  halves: number[];
  stretch: number;
  /** Width over height, once stretched. */
  aspect: number;
}

export const spanOf = ([from, to]: Range) => to - from;

/** A section that is more slender than `slenderest` is stretched to that, unless told otherwise. */
export function chooseView(
  section: Pick<Section, 'box' | 'isAxisymmetric'>,
  options: PictureOptions,
  slenderest: number,
): View {
  const isMirrored = options.isMirrored ?? section.isAxisymmetric;
  const { min, max } = options.window ?? section.box;
  const reach = Math.max(Math.abs(min[1]), Math.abs(max[1]));
  const x: Range = [min[0], max[0]];
  const y: Range = isMirrored && !options.window ? [-reach, reach] : [min[1], max[1]];
  if (!(spanOf(x) > 0 && spanOf(y) > 0)) {
    const remedy = 'Give its lower left corner first, and then its upper right one.';
    throw new InputError(
      errorAt('window', 'picture/empty-window', 'The window has no area.', remedy),
    );
  }
  const slenderness = spanOf(x) / spanOf(y);
  const stretch = options.stretch ?? roundStep(Math.max(1, slenderness / slenderest));
  return { x, y, halves: isMirrored ? [1, -1] : [1], stretch, aspect: slenderness / stretch };
}

/** The largest rectangle of a shape in the middle of another. */
export function fitInto(room: Rectangle, aspect: number): Rectangle {
  const width = Math.min(room.width, room.height * aspect);
  const height = width / aspect;
  const [left, top] = [room.left + (room.width - width) / 2, room.top + (room.height - height) / 2];
  return { left, top, width, height };
}

export const grown = ({ left, top, width, height }: Rectangle, by: number): Rectangle => ({
  left: left - by,
  top: top - by,
  width: width + 2 * by,
  height: height + 2 * by,
});

/** Where the nodes of one half fall when the view fills a rectangle: x and y of each, together. */
export function projectNodes(
  { nodes }: Pick<Section, 'nodes'>,
  { x, y }: View,
  half: number,
  into: Rectangle,
) {
  const [across, up] = [into.width / spanOf(x), into.height / spanOf(y)];
  const places = new Float64Array(nodes.length);
  for (let at = 0; at < nodes.length; at += 2) {
    places[at] = into.left + across * (nodes[at] - x[0]);
    places[at + 1] = into.top + up * (y[1] - half * nodes[at + 1]);
  }
  return places;
}
