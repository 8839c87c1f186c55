import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { arcThrough } from '../../solver/sketch/curves.ts';
import type { Entry } from '../../solver/sketch/editing/dimensions.ts';
import {
  addingPath,
  draftPath,
  isSamePlace,
  looseEndsOf,
  type Click,
} from '../../solver/sketch/editing/new-paths.ts';
import {
  adding,
  draftOutline,
  madeShape,
  makers,
  type MadeKind,
} from '../../solver/sketch/editing/new-shapes.ts';
import type { TypedShape } from '../../solver/sketch/editing/writer.ts';
import { plus } from '../../solver/sketch/plane.ts';
import { useUnitStore } from '../shell/units.ts';
import type { Point } from '../views/camera.ts';
import { useSelectionStore } from './selection.ts';
import { useSketchStore } from './store.ts';
import { isMaker, isPathTool } from './tools.ts';

/** The shape that is being drawn. It joins the case when it is finished. */
export const useDrawingStore = defineStore('sketch-drawing', () => {
  const [sketch, selection, units] = [useSketchStore(), useSelectionStore(), useUnitStore()];
  const clicks = shallowRef<Click[]>([]);
  /** The end of an arc that still needs a point on it. */
  const arcEnd = shallowRef<Click>();
  /** Where the next click would land. */
  const pointer = shallowRef<Point>();

  function cancel() {
    clicks.value = [];
    arcEnd.value = undefined;
  }

  function made(kind: MadeKind, second: Point): TypedShape {
    const [{ at, texts }] = clicks.value;
    const shape = madeShape(kind, at, second, units.system);
    const isAnchor = kind !== 'rectangle' || (second[0] > at[0] && second[1] > at[1]);
    return texts && isAnchor ? { ...shape, x: texts[0], y: texts[1] } : shape;
  }

  /** The clicks of a path, if the next one were at a place. */
  function clicksWith(at: Point, texts?: string[]): Click[] {
    const last = clicks.value.at(-1);
    if (last && arcEnd.value) {
      const arc = arcThrough(last.at, at, arcEnd.value.at);
      return [...clicks.value, { ...arcEnd.value, arc: Math.abs(arc) < 6.28 ? arc : 0 }];
    }
    if (last && isSamePlace(last.at, at)) return clicks.value;
    return [...clicks.value, { at, texts, tool: isPathTool(sketch.tool) ? sketch.tool : 'line' }];
  }

  const outline = computed(() => {
    const { tool, settled } = sketch;
    const at = pointer.value ?? clicks.value.at(-1)?.at;
    if (clicks.value.length === 0 || !at) return [];
    const typed = isMaker(tool) ? made(tool, at) : draftPath(clicksWith(at), units.system);
    return draftOutline(settled, typed);
  });

  function finishShape(typed: TypedShape) {
    if (draftOutline(sketch.settled, typed).length === 0) return;
    cancel();
    sketch.tool = 'select';
    selection.applyAndSelect(adding(typed));
  }

  /** Keeps a path as far as it has been drawn. */
  function keep() {
    if (clicks.value.length > 1) selection.applyAndSelect(addingPath(clicks.value));
    cancel();
  }

  function finish() {
    if (clicks.value.length > 1) sketch.tool = 'select';
    else cancel();
  }

  function extend(at: Point, texts?: string[]) {
    const next = clicksWith(at, texts);
    if (next.length === clicks.value.length) return;
    if (sketch.tool === 'arc' && next.length > 1 && !arcEnd.value) {
      arcEnd.value = next.at(-1);
      return;
    }
    [clicks.value, arcEnd.value] = [next, undefined];
    const ends = [next[0].at, ...looseEndsOf(sketch.settled)];
    if (next.length > 1 && ends.some((end) => isSamePlace(end, next[next.length - 1].at))) finish();
  }

  function click(at: Point, texts?: string[]) {
    const { tool, settled } = sketch;
    if (!isMaker(tool)) extend(at, texts);
    else if (clicks.value.length > 0) finishShape(made(tool, at));
    else {
      const isOnAxis = tool.endsWith('nozzle') && settled.view.isAxisymmetric && !texts;
      clicks.value = [{ at: isOnAxis ? [at[0], 0] : at, texts, tool: 'line' }];
    }
  }

  /** What may be typed in place of the next click, with the values that the pointer gives. */
  const prompts = computed(() => {
    const { tool } = sketch;
    const first = clicks.value.at(0);
    const at = pointer.value ?? clicks.value.at(-1)?.at ?? [0, 0];
    if (!first || !isMaker(tool))
      return ['x', 'y'].map((key, axis) => ({ key, label: key, value: at[axis], isSize: false }));
    const values: Record<string, number> = makers[tool].through(first.at, at);
    return Object.entries(makers[tool].sizes).map(([key, label]) => ({
      ...{ key, label, value: values[key], isSize: true },
    }));
  });

  /** One entry for each prompt. */
  function type(entries: Entry[]) {
    const { tool } = sketch;
    const [values, texts] = [entries.map(({ value }) => value), entries.map(({ text }) => text)];
    if (!isMaker(tool) || clicks.value.length === 0) {
      click([values[0], values[1]], texts);
      return;
    }
    const reach: Point = tool.endsWith('nozzle') ? [0, values[0]] : [values[0], values.at(1) ?? 0];
    const sizes = prompts.value.map(({ key }, n): [string, string] => [key, texts[n]]);
    finishShape({ ...made(tool, plus(clicks.value[0].at, reach)), ...Object.fromEntries(sizes) });
  }

  function stepBack() {
    if (arcEnd.value) arcEnd.value = undefined;
    else clicks.value = clicks.value.slice(0, -1);
  }

  // Lines, arcs and splines follow each other in one path.
  watch(
    () => sketch.tool,
    (tool, earlier) => {
      if (isPathTool(tool) && isPathTool(earlier)) arcEnd.value = undefined;
      else keep();
      if (tool !== 'select') selection.select();
    },
    { flush: 'sync' },
  );

  return { clicks, arcEnd, pointer, outline, prompts, click, type, stepBack, finish };
});
