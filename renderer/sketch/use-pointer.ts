import { useEventListener } from '@vueuse/core';
import { computed, watchEffect, type Ref } from 'vue';
import { cornersOf, withFillet } from '../../solver/sketch/editing/points.ts';
import { typedValue } from '../../solver/sketch/editing/writer.ts';
import { cyclic, plus, turnAt } from '../../solver/sketch/plane.ts';
import { useUnitStore } from '../shell/units.ts';
import { distance, type Point } from '../views/camera.ts';
import { roundStep } from '../views/ticks.ts';
import { useNavigation, type Controls } from '../views/use-navigation.ts';
import { useDrawingStore } from './drawing.ts';
import { useSelectionStore } from './selection.ts';
import { useSketchStore } from './store.ts';
import { isMaker, isPathTool } from './tools.ts';
import { useSelecting } from './use-selecting.ts';
import { useSketchCamera } from './use-sketch-camera.ts';
import { useSnapping } from './use-snapping.ts';

/** A new fillet takes about this share of the shorter edge at its corner. */
const FILLET_SHARE = 0.15;

/** Gives the pointer's presses, drags and clicks to the tool in hand, or else to the view. */
export function usePointer(element: Readonly<Ref<HTMLElement | null>>) {
  const [sketch, drawing, selection] = [useSketchStore(), useDrawingStore(), useSelectionStore()];
  const units = useUnitStore();
  const { projection, zoomAt, pan } = useSketchCamera(element);
  const snap = useSnapping(projection);
  const selecting = useSelecting(projection, snap);
  const isDrawing = computed(() => isMaker(sketch.tool) || isPathTool(sketch.tool));
  const snapClick = (pixel: Point) => snap(pixel, { also: drawing.clicks.map(({ at }) => at) });
  let onRelease: (() => void) | undefined;
  let isShiftDown = false;

  function roundCorner(pixel: Point) {
    const { shape, corner } = selecting.handleAt(pixel) ?? {};
    if (!shape || corner === undefined) return;
    const [before, at, after] = [-1, 0, 1].map((n) => cyclic(cornersOf(shape.shape), corner + n));
    const room = Math.min(distance(before, at), distance(at, after));
    const reach = Math.max(1, Math.abs(Math.tan(turnAt(before, at, after) / 2)));
    const { factor } = units.unitFor('length', 0);
    const radius = factor * roundStep((FILLET_SHARE * room) / reach / factor);
    sketch.tool = 'select';
    selection.select({ shape: shape.index });
    selection.reshape(withFillet(corner, typedValue(radius, 'length', units.system)));
    selection.typedDimension = `Fillet radius ${corner + 1}`;
  }

  /** A shape of two clicks may also be drawn in one stroke. */
  const stroke = (pixel: Point) => (by: Point) => {
    if (!onRelease) drawing.click(snapClick(pixel).point);
    const end = snapClick(plus(pixel, by)).point;
    drawing.pointer = end;
    onRelease = () => {
      if (drawing.clicks.length > 0) drawing.click(end);
    };
  };

  /** Set between a press and its release. The arrow keys grab too, but only ever to pan. */
  let isPressed = false;

  const grab: Controls['grab'] = (gesture, pixel) => {
    if (gesture !== 'primary' || !isPressed) return pan();
    if (isMaker(sketch.tool) && drawing.clicks.length === 0) return stroke(pixel);
    return (sketch.tool === 'select' ? selecting.grab(pixel) : undefined) ?? pan();
  };

  function onPick(pixel: Point) {
    if (isDrawing.value) drawing.click(snapClick(pixel).point);
    else if (sketch.tool === 'fillet') roundCorner(pixel);
    else selecting.click(pixel, isShiftDown);
  }

  useEventListener(element, 'pointerdown', ({ shiftKey, ctrlKey, metaKey }) => {
    [isPressed, isShiftDown] = [true, shiftKey || ctrlKey || metaKey];
  });
  const pixel = useNavigation(element, { grab, zoomAt, onPick });
  useEventListener('pointerup', () => {
    onRelease?.();
    [onRelease, isPressed] = [undefined, false];
    selecting.drop();
  });
  useEventListener('pointercancel', selecting.cancel);
  useEventListener(element, 'dblclick', () => {
    if (isPathTool(sketch.tool)) drawing.finish();
    else if (sketch.tool === 'select' && pixel.value) selecting.split(pixel.value);
  });

  const shownSnap = computed(
    () =>
      selecting.dragSnap.value ??
      (isDrawing.value ? pixel.value && snapClick(pixel.value) : undefined),
  );
  watchEffect(() => {
    if (isDrawing.value && shownSnap.value) drawing.pointer = shownSnap.value.point;
  });
  const hovered = computed(() =>
    pixel.value && !isDrawing.value ? selecting.targetAt(pixel.value) : undefined,
  );
  const place = computed(() => shownSnap.value?.point ?? (pixel.value && snap(pixel.value).point));

  return {
    projection,
    isDrawing,
    shownSnap,
    hovered,
    place,
    knob: selecting.knob,
    cancelDrag: selecting.cancel,
  };
}
