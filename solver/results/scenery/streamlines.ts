// Lines along the velocity, by Runge-Kutta steps in arc length that each cross part of a cell.
import type { Triple } from '../../geometry/region.ts';
import { along, distance, length, unit } from '../../geometry/space.ts';

/** The velocity at a point and the distance in which it crosses a cell. Undefined outside the flow. */
export type Stream = (point: Triple) => { velocity: Triple; reach: number } | undefined;

const SHARE_OF_A_CELL = 0.4;
const MOST_STEPS = 5000;
/** A step that would leave the flow is halved this often, so that lines end on the boundary. */
const HALVINGS = 4;

function stepFrom(stream: Stream, point: Triple, step: number): Triple | undefined {
  let [end, slope]: Triple[] = [point, [0, 0, 0]];
  for (const [share, weight] of [
    [0, 1],
    [0.5, 2],
    [0.5, 2],
    [1, 1],
  ]) {
    const velocity = stream(along(point, share * step, slope))?.velocity;
    if (!velocity || !(length(velocity) > 0)) return undefined;
    slope = unit(velocity);
    end = along(end, (weight * step) / 6, slope);
  }
  // Slopes that cancel have met at a point of rest.
  return distance(end, point) > 0.5 * Math.abs(step) && stream(end) ? end : undefined;
}

function follow(stream: Stream, seed: Triple, sign: number) {
  const points = [seed];
  let farthest = 0;
  for (let point = seed; points.length <= MOST_STEPS;) {
    const step = sign * SHARE_OF_A_CELL * (stream(point)?.reach ?? NaN);
    let next: Triple | undefined;
    for (let halvings = 0; !next && halvings <= HALVINGS; halvings++)
      next = stepFrom(stream, point, step / 2 ** halvings);
    if (!next) break;
    const gap = distance(next, seed);
    farthest = Math.max(farthest, gap);
    if (gap < 0.6 * Math.abs(step) && farthest > 3 * Math.abs(step))
      return { points: [...points, seed], isClosed: true };
    points.push((point = next));
  }
  return { points, isClosed: false };
}

/** Through a seed, from upstream to downstream. A single point if the gas there rests, or there is none. */
export function streamlineThrough(stream: Stream, seed: Triple): Triple[] {
  const { points, isClosed } = follow(stream, seed, 1);
  return isClosed ? points : [...follow(stream, seed, -1).points.slice(1).reverse(), ...points];
}
