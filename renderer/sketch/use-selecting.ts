import { computed, shallowRef, type Ref } from 'vue';
import { edgeHandle, edgeNumber, handlesOf } from '../../solver/sketch/editing/handles.ts';
import { curveOf } from '../../solver/sketch/editing/naming.ts';
import { isSameEdge, pick, type Hit } from '../../solver/sketch/editing/pick.ts';
import { moved, pivotOf, turned } from '../../solver/sketch/editing/placement.ts';
import { splitAt } from '../../solver/sketch/editing/points.ts';
import { keyPointsOf, onGrid, type Snap } from '../../solver/sketch/editing/snap.ts';
import { reshaping, type Reshape, type SketchEdit } from '../../solver/sketch/editing/writer.ts';
import { boxAround } from '../../solver/sketch/outline.ts';
import { angleBetween, least, minus, nearestOn, plus } from '../../solver/sketch/plane.ts';
import type { SceneShape } from '../../solver/sketch/scene.ts';
import { distance, type Point, type Projection } from '../views/camera.ts';
import { REACH } from './screen.ts';
import { useSelectionStore } from './selection.ts';
import { useSketchStore } from './store.ts';
import type { Snapper } from './use-snapping.ts';

/** In pixels, from the top right corner of the box round a shape. */
const KNOB_OFFSET: Point = [20, -20];
const DEGREE = Math.PI / 180;

/** Picks and drags shapes, their edges and their handles. A drag is one edit, made when it ends. */
export function useSelecting(projection: Readonly<Ref<Projection>>, snap: Snapper) {
  const [sketch, selection] = [useSketchStore(), useSelectionStore()];
  /** Of the point that is being dragged. */
  const dragSnap = shallowRef<Snap>();
  let pending: SketchEdit | undefined;
  let isCancelled = false;

  const hitAt = (pixel: Point) =>
    pick(sketch.settled, projection.value.toWorld(pixel), REACH / projection.value.zoom);

  /** Those of the selected shape come first. Of others only corners can be taken hold of. */
  function handleAt(pixel: Point) {
    const all = sketch.settled.shapes.toReversed().flatMap((shape) => {
      const isSelected = shape.index === selection.current.shape;
      return handlesOf(shape.shape)
        .filter(({ corner }) => isSelected || corner !== undefined)
        .map((handle) => ({ ...handle, shape, isSelected }));
    });
    const gapTo = ({ at }: { at: Point }) => distance(projection.value.toScreen(at), pixel);
    const near = all.filter((handle) => gapTo(handle) <= REACH);
    return least(near, (handle) => gapTo(handle) - Number(handle.isSelected));
  }

  /** The pixel by which the selected shape is turned. */
  const knob = computed(() => {
    const { shape, contours = [] } = selection.shape ?? {};
    if (shape?.kind === 'circle' || contours.length === 0) return undefined;
    return plus(projection.value.toScreen(boxAround(contours).max), KNOB_OFFSET);
  });

  function targetAt(pixel: Point) {
    if (knob.value && distance(knob.value, pixel) <= REACH + 2) return { isKnob: true };
    const handle = handleAt(pixel);
    return handle ? { handle } : { hit: hitAt(pixel) };
  }

  function selectHit(hit: Hit | undefined, isAdded = false) {
    const key = hit?.edge?.source.key;
    const shape = hit?.shape.index;
    const edges = shape !== undefined && key ? curveOf(sketch.settled, { shape, key }) : [];
    const earlier = isAdded ? (selection.current.edges ?? []) : [];
    const kept = earlier.filter((edge) => !edges.some((other) => isSameEdge(edge, other)));
    selection.select({ shape, edges: kept.length < earlier.length ? kept : [...kept, ...edges] });
  }

  function click(pixel: Point, isAdded: boolean) {
    const { handle, hit, isKnob } = targetAt(pixel);
    if (handle) selection.select({ shape: handle.shape.index, corner: handle.corner });
    else if (!isKnob) selectHit(hit, isAdded);
  }

  function split(pixel: Point) {
    const { shape, edge } = targetAt(pixel).hit ?? {};
    const n = shape && edgeNumber(shape.shape, edge?.source.key ?? []);
    if (!shape || !edge || n === undefined || shape.shape.offset !== 0) return;
    void sketch.apply(
      reshaping(shape.index, splitAt(n, nearestOn(snap(pixel).point, edge.from, edge.to))),
    );
    selection.select({ shape: shape.index, corner: n + 1 });
  }

  function tryOut({ index }: SceneShape, reshape?: Reshape) {
    if (!reshape || isCancelled) return;
    pending = reshaping(index, reshape);
    sketch.tryOut(pending);
  }

  /** Carries a point of a shape with the pointer, and snaps it. */
  function carrying(
    shape: SceneShape,
    from: Point,
    dragTo: (to: Point) => Reshape | undefined,
    also: Point[] = [],
  ) {
    const start = projection.value.toScreen(from);
    return (by: Point) => {
      dragSnap.value = snap(plus(start, by), { also: [from, ...also], without: shape.index });
      tryOut(shape, dragTo(dragSnap.value.point));
    };
  }

  function turning(shape: SceneShape, pixel: Point) {
    const centre = pivotOf(shape);
    const arm = (at: Point) => minus(projection.value.toWorld(at), centre);
    return (by: Point) => {
      const angle = shape.shape.angle + angleBetween(arm(pixel), arm(plus(pixel, by)));
      const round = onGrid(angle, 15 * DEGREE);
      const wanted =
        sketch.snaps && Math.abs(round - angle) < 2 * DEGREE ? round : onGrid(angle, DEGREE);
      tryOut(shape, turned(centre, wanted - shape.shape.angle));
    };
  }

  function dragOf(pixel: Point) {
    const { handle, hit, isKnob } = targetAt(pixel);
    if (isKnob && selection.shape) return { follow: turning(selection.shape, pixel) };
    if (handle) {
      const { shape, at, dragTo } = handle;
      return { shape, follow: carrying(shape, at, dragTo, keyPointsOf(shape)) };
    }
    if (!hit) return undefined;
    const { shape, edge } = hit;
    const dragTo = edge && edgeHandle(shape.shape, edge.source.key ?? [], edge.at);
    if (edge && dragTo)
      return { shape, follow: carrying(shape, edge.at, dragTo, keyPointsOf(shape)) };
    // The gas fills most of the view, which a drag there pans until it is selected.
    if (!edge && shape.shape.role === 'gas' && shape.index !== selection.current.shape)
      return undefined;
    const pressed = projection.value.toWorld(pixel);
    const from = least(keyPointsOf(shape), (point) => distance(point, pressed)) ?? pressed;
    return { shape, follow: carrying(shape, from, (to) => moved(minus(to, from))) };
  }

  /** Gives what follows the pointer, if there is something to drag at a pixel. */
  function grab(pixel: Point) {
    const drag = dragOf(pixel);
    isCancelled = false;
    if (!drag) return undefined;
    return (by: Point) => {
      if (drag.shape && drag.shape.index !== selection.current.shape)
        selection.select({ shape: drag.shape.index });
      drag.follow(by);
    };
  }

  function drop() {
    if (pending) void sketch.apply(pending);
    pending = dragSnap.value = undefined;
  }

  /** False if nothing was being dragged. */
  function cancel() {
    const wasDragging = pending !== undefined;
    isCancelled = true;
    pending = dragSnap.value = undefined;
    sketch.tryOut();
    return wasDragging;
  }

  return { knob, dragSnap, targetAt, handleAt, click, split, grab, drop, cancel };
}
