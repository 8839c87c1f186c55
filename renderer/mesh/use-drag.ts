import { useEventListener } from '@vueuse/core';
import type { Point } from '../../solver/geometry/barrier.ts';
import { distance } from '../../solver/sketch/plane.ts';
import { useLayoutStore } from './layout-store.ts';

/** A press that moves less than this many pixels is a click. */
const LEAST_DRAG = 3;

export interface Drag {
  /** Alt turns snapping off. */
  move: (pixel: Point, isFree: boolean) => void;
  end: () => void;
}

/** From the top left corner of the overlay that an event is in. */
export function pixelOf({ clientX, clientY, currentTarget }: MouseEvent): Point {
  const { left = 0, top = 0 } =
    (currentTarget as Element).closest('svg')?.getBoundingClientRect() ?? {};
  return [clientX - left, clientY - top];
}

/** Gives what starts a drag from a press. Escape abandons it. */
export function useDrag() {
  const layout = useLayoutStore();
  let current: (Drag & { from: Point; origin: Point; hasMoved: boolean }) | undefined;

  useEventListener('pointermove', ({ clientX, clientY, altKey }) => {
    if (!current) return;
    const pixel: Point = [clientX - current.origin[0], clientY - current.origin[1]];
    current.hasMoved ||= distance(pixel, current.from) >= LEAST_DRAG;
    if (current.hasMoved) current.move(pixel, altKey);
  });
  useEventListener('pointerup', () => {
    if (current?.hasMoved) current.end();
    current = undefined;
  });
  function abandon() {
    if (current) layout.draft = current = undefined;
  }
  useEventListener('pointercancel', abandon);
  useEventListener('keydown', ({ key }) => {
    if (key === 'Escape') abandon();
  });

  return (event: PointerEvent, drag: Drag) => {
    if (event.button !== 0 || event.shiftKey) return;
    // The view would otherwise pan.
    event.stopPropagation();
    const from = pixelOf(event);
    const origin: Point = [event.clientX - from[0], event.clientY - from[1]];
    current = { ...drag, from, origin, hasMoved: false };
  };
}
