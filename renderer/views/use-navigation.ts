import { useEventListener } from '@vueuse/core';
import { shallowRef, type Ref } from 'vue';
import { distance, type Point } from './camera.ts';
import { useViewStore } from './store.ts';

/** A press that moves less than this many pixels is a click. */
const LEAST_DRAG = 4;
const ZOOM_PER_WHEEL_PIXEL = 0.0015;
const KEY_ZOOM: Partial<Record<string, number>> = { '+': 1.3, '=': 1.3, '-': 1 / 1.3 };
const KEY_PAN: Partial<Record<string, Point>> = {
  ArrowLeft: [40, 0],
  ArrowRight: [-40, 0],
  ArrowUp: [0, 40],
  ArrowDown: [0, -40],
};

/** A plain drag, one with Shift or the middle button, or one with the right button. */
export type Gesture = 'primary' | 'secondary' | 'zoom';

export interface Controls {
  /** Gives what follows the pointer's way from a pixel, unless the gesture does nothing. */
  grab: (gesture: Gesture, pixel: Point) => ((by: Point) => void) | undefined;
  zoomAt: (pixel: Point, factor: number) => void;
  onPick: (pixel: Point) => void;
}

const gestureOf = ({ button = 0, shiftKey }: { button?: number; shiftKey: boolean }): Gesture =>
  button === 2 ? 'zoom' : button === 1 || shiftKey ? 'secondary' : 'primary';

/** Moves the view and picks by mouse and keyboard. Gives the pixel under an idle pointer. */
export function useNavigation(
  element: Readonly<Ref<HTMLElement | null>>,
  { grab, zoomAt, onPick }: Controls,
) {
  const view = useViewStore();
  const pointer = shallowRef<Point>();
  let press: { pixel: Point; follow: (by: Point) => void; isDrag: boolean } | undefined;

  function pixelOf({ clientX, clientY }: MouseEvent): Point {
    const { left = 0, top = 0 } = element.value?.getBoundingClientRect() ?? {};
    return [clientX - left, clientY - top];
  }

  useEventListener(element, 'pointerdown', (event) => {
    const pixel = pixelOf(event);
    const follow = event.button > 2 ? undefined : grab(gestureOf(event), pixel);
    press = follow && { pixel, follow, isDrag: false };
  });

  useEventListener(element, 'pointermove', (event) => {
    const pixel = pixelOf(event);
    if (event.buttons === 0) press = undefined;
    if (press && distance(pixel, press.pixel) >= LEAST_DRAG) press.isDrag = true;
    pointer.value = press?.isDrag ? undefined : pixel;
    if (!press?.isDrag) return;
    // Capturing any earlier would take clicks from the boundaries.
    element.value?.setPointerCapture(event.pointerId);
    press.follow([pixel[0] - press.pixel[0], pixel[1] - press.pixel[1]]);
  });

  useEventListener(element, 'pointerup', (event) => {
    if (press && !press.isDrag && event.button === 0) onPick(press.pixel);
    press = undefined;
  });

  useEventListener(element, 'pointerleave', () => (pointer.value = undefined));

  useEventListener(
    element,
    'wheel',
    (event) => {
      event.preventDefault();
      zoomAt(pixelOf(event), Math.exp(-ZOOM_PER_WHEEL_PIXEL * event.deltaY));
    },
    { passive: false },
  );

  useEventListener(element, 'keydown', (event) => {
    const { target, ctrlKey, metaKey } = event;
    if (!element.value || target !== element.value || ctrlKey || metaKey) return;
    const middle: Point = [element.value.clientWidth / 2, element.value.clientHeight / 2];
    const [shift, factor] = [KEY_PAN[event.key], KEY_ZOOM[event.key]];
    if (shift) grab(gestureOf(event), middle)?.(shift);
    else if (factor) zoomAt(middle, factor);
    else if (event.key === 'f') view.fit();
    else if (event.key === 'Enter') onPick(middle);
    else return;
    event.preventDefault();
  });

  return pointer;
}
