// The faults of a shape that one click can mend.
import { boxAround } from '../outline.ts';
import { sizeOf } from '../plane.ts';
import type { SceneShape } from '../scene.ts';
import { typedValue, type Reshape } from './writer.ts';

export interface Remedy {
  label: string;
  reshape: Reshape;
}

const setting =
  (key: string, typed: unknown): Reshape =>
  (writer) =>
    writer.set([key], typed);

/** The least length of one digit that is more than a given one. */
function roundedUp(length: number): number {
  const decade = 10 ** Math.floor(Math.log10(length));
  return decade * (Math.floor(length / decade + 1e-6) + 1);
}

const roundLength =
  (key: string, length: number): Reshape =>
  (writer) =>
    writer.set([key], typedValue(roundedUp(length), 'length', writer.system));

export function remediesFor({ shape, contours, fault }: SceneShape, code: string): Remedy[] {
  if (['geometry/idle-shape', 'geometry/moving-gas'].includes(code) && shape.role === 'gas')
    return [{ label: 'Make it solid', reshape: setting('role', 'solid') }];
  if (code !== 'geometry/open-outline') return [];
  const size = sizeOf(boxAround(contours));
  const toAxis = { label: 'Close to the axis', reshape: setting('closeToAxis', true) };
  if (shape.kind === 'file') {
    const gap = fault?.gap ?? Infinity;
    const join = { label: 'Join the gap', reshape: roundLength('joinTolerance', gap) };
    return [...(gap < 0.1 * size ? [join] : []), ...(shape.closeToAxis ? [] : [toAxis])];
  }
  const plate = { label: 'Make it a plate', reshape: roundLength('offset', size / 25) };
  const close = { label: 'Close it', reshape: setting('closed', undefined) };
  return [...(contours.some(({ points }) => points.length > 2) ? [close] : []), toAxis, plate];
}
