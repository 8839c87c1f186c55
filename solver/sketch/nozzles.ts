// The walls of conical and bell nozzles, from an inlet at x = 0.
import { formatLength, formatQuantity } from '../case/display.ts';
import type { ShapeOf } from '../case/sketch-schema.ts';
import type { Point } from '../geometry/barrier.ts';
import { arcAbout, bezier, flattened } from './curves.ts';
import { ShapeError } from './outline.ts';
import { cyclic } from './plane.ts';

export type NozzleSettings = ShapeOf<'conical-nozzle' | 'bell-nozzle'>;

const REFERENCE_CONE = Math.PI / 12;

const misfit = (key: string, message: string, remedy: string) =>
  new ShapeError('bad-nozzle', message, remedy, { key: [key] });

/** The radius at which the throat's rounding reaches an angle, which the wall must pass. */
function roundedTo(nozzle: NozzleSettings, end: 'inlet' | 'exit', rounding: number, angle: number) {
  const radius = nozzle.throatRadius + rounding * (1 - Math.cos(angle));
  if (nozzle[`${end}Radius`] > radius) return radius;
  throw misfit(
    `${end}Radius`,
    `The ${end} radius leaves no room for the throat and its rounding.`,
    `Make it more than ${formatLength(radius)}, or the throat or its rounding smaller.`,
  );
}

export function throatPosition(nozzle: NozzleSettings): number {
  const { inletRadius, throatRadius, chamberLength, convergentAngle: angle } = nozzle;
  const rounding = nozzle.upstreamRounding * throatRadius;
  const cone = (inletRadius - roundedTo(nozzle, 'inlet', rounding, angle)) / Math.tan(angle);
  return chamberLength + cone + rounding * Math.sin(angle);
}

/** Rao (1960): the parabola with given wall angles at both ends. */
function bell(nozzle: ShapeOf<'bell-nozzle'>, start: Point, throatX: number): Point[] {
  const { throatRadius, exitRadius, lengthFraction, startAngle, exitAngle } = nozzle;
  const length = (lengthFraction * (exitRadius - throatRadius)) / Math.tan(REFERENCE_CONE);
  const [run, rise] = [throatX + length - start[0], exitRadius - start[1]];
  const mean = Math.atan2(rise, run);
  if (startAngle <= mean || exitAngle >= mean) {
    throw misfit(
      startAngle <= mean ? 'startAngle' : 'exitAngle',
      'No bell of this length has these wall angles.',
      `Make the first more than ${formatQuantity(mean, 'angle')} and the second less, or change the length.`,
    );
  }
  const [steep, flat] = [Math.tan(startAngle), Math.tan(exitAngle)];
  const reach = (rise - flat * run) / (steep - flat);
  const control: Point = [start[0] + reach, start[1] + steep * reach];
  return flattened(bezier([start, control, [throatX + length, exitRadius]]), 32).slice(1);
}

export function nozzleWall(nozzle: NozzleSettings): Point[] {
  const { inletRadius, throatRadius, exitRadius, chamberLength, convergentAngle } = nozzle;
  const throat: Point = [throatPosition(nozzle), throatRadius];
  const rounded = (rounding: number, angle: number) =>
    arcAbout([throat[0], throatRadius * (1 + rounding)], throat, angle).slice(1);
  const angle = nozzle.kind === 'bell-nozzle' ? nozzle.startAngle : nozzle.divergentAngle;
  roundedTo(nozzle, 'exit', nozzle.downstreamRounding * throatRadius, angle);
  const expansion = rounded(nozzle.downstreamRounding, angle);
  const [x, y] = cyclic(expansion, -1);
  const divergent: Point[] =
    nozzle.kind === 'bell-nozzle'
      ? bell(nozzle, [x, y], throat[0])
      : [[x + (exitRadius - y) / Math.tan(angle), exitRadius]];
  return [
    [0, inletRadius],
    [chamberLength, inletRadius],
    ...rounded(nozzle.upstreamRounding, -convergentAngle).reverse(),
    throat,
    ...expansion,
    ...divergent,
  ];
}
