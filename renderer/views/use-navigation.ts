import { useEventListener } from '@vueuse/core';
import { shallowRef, type Ref } from 'vue';
import { distance, panned, type Point, type Projection } from './camera.ts';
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

interface Options {
  projection: Readonly<Ref<Projection | undefined>>;
  zoomAt: (pixel: Point, factor: number) => void;
  onPick: (pixel: Point) => void;
}

/** Pans, zooms and picks by mouse and keyboard. Gives the pixel under an idle pointer. */
export function useNavigation(
  element: Readonly<Ref<HTMLElement | null>>,
  { projection, zoomAt, onPick }: Options,
) {
  const view = useViewStore();
  const pointer = shallowRef<Point>();
  let press: { pixel: Point; projection: Projection; isDrag: boolean } | undefined;

  function pixelOf({ clientX, clientY }: MouseEvent): Point {
    const { left = 0, top = 0 } = element.value?.getBoundingClientRect() ?? {};
    return [clientX - left, clientY - top];
  }

  useEventListener(element, 'pointerdown', (event) => {
    if (event.button > 1 || !projection.value) return;
    press = { pixel: pixelOf(event), projection: projection.value, isDrag: false };
  });

  useEventListener(element, 'pointermove', (event) => {
    const pixel = pixelOf(event);
    if (event.buttons === 0) press = undefined;
    if (press && distance(pixel, press.pixel) >= LEAST_DRAG) press.isDrag = true;
    pointer.value = press?.isDrag ? undefined : pixel;
    if (!press?.isDrag) return;
    // Capturing any earlier would take clicks from the boundaries.
    element.value?.setPointerCapture(event.pointerId);
    view.camera = panned(press.projection, [pixel[0] - press.pixel[0], pixel[1] - press.pixel[1]]);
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
    if (!projection.value || event.target !== element.value || event.ctrlKey || event.metaKey)
      return;
    const middle: Point = [projection.value.width / 2, projection.value.height / 2];
    const [shift, factor] = [KEY_PAN[event.key], KEY_ZOOM[event.key]];
    if (shift) view.camera = panned(projection.value, shift);
    else if (factor) zoomAt(middle, factor);
    else if (event.key === 'f') view.fit();
    else if (event.key === 'Enter') onPick(middle);
    else return;
    event.preventDefault();
  });

  return pointer;
}
