import { shallowRef } from 'vue';
import { formatNumber } from '../../solver/case/display.ts';
import type { Callout } from '../../solver/geometry/region.ts';
import { useCaseStore } from '../case/store.ts';
import { coalesce } from '../engine/coalesce.ts';
import { useUnitStore } from '../shell/units.ts';
import { distance, type Point, type Projection } from './camera.ts';
import { useViewStore } from './store.ts';
import { roundStep } from './ticks.ts';

interface Drag {
  callout: Callout;
  origin: Point;
  /** The unit vector along the dimension, on screen. */
  along: Point;
  metresPerPixel: number;
  gesture: symbol;
  wasFitted: boolean;
  hasMoved?: boolean;
}

const KEY_STEPS: Partial<Record<string, number>> = {
  ArrowUp: 1,
  ArrowRight: 1,
  ArrowDown: -1,
  ArrowLeft: -1,
};

/** Changes a dimension by dragging its end, or by the arrow keys, to round values. */
export function useCalloutDrag(projection: () => Projection) {
  const [edited, view, units] = [useCaseStore(), useViewStore(), useUnitStore()];
  const drag = shallowRef<Drag>();
  let wanted: { callout: Callout; value: string; gesture?: symbol };

  // The pointer moves faster than the engine answers, so only the newest value is sent.
  const send = coalesce(() =>
    edited.edit({ action: 'set', path: wanted.callout.path, value: wanted.value }, wanted.gesture),
  );

  /** Moves a dimension by a number of steps that are at least `least` metres long. */
  function resize(
    callout: Callout,
    least: number,
    stepsOf: (step: number) => number,
    gesture?: symbol,
  ) {
    const { symbol, factor } = units.unitFor('length', callout.value);
    const step = roundStep(least / factor);
    const steps = Math.max(1, Math.round(callout.value / factor / step + stepsOf(step * factor)));
    wanted = { callout, value: `${formatNumber(steps * step, 8)} ${symbol}`, gesture };
    void send();
  }

  function start(event: PointerEvent, callout: Callout) {
    const { toScreen, centre, zoom } = projection();
    const [from, to] = [toScreen(callout.from), toScreen(callout.to)];
    const length = distance(from, to);
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    drag.value = {
      callout,
      origin: [event.clientX, event.clientY],
      along: [(to[0] - from[0]) / length, (to[1] - from[1]) / length],
      metresPerPixel: callout.value / length,
      gesture: Symbol(),
      wasFitted: !view.camera,
    };
    // A view that kept fitting would move the handle from under the pointer.
    view.camera = { centre, zoom };
  }

  function move({ clientX, clientY }: PointerEvent) {
    if (!drag.value) return;
    const { callout, origin, along, metresPerPixel, gesture } = drag.value;
    const pixels = (clientX - origin[0]) * along[0] + (clientY - origin[1]) * along[1];
    // A mere click must not round the value, or replace its formula.
    drag.value.hasMoved ||= Math.abs(pixels) >= 1;
    if (!drag.value.hasMoved) return;
    resize(callout, metresPerPixel / 2, (step) => (pixels * metresPerPixel) / step, gesture);
  }

  function end() {
    if (drag.value?.wasFitted) view.fit();
    drag.value = undefined;
  }

  function nudge(event: KeyboardEvent, callout: Callout) {
    const steps = KEY_STEPS[event.key];
    if (!steps) return;
    event.preventDefault();
    resize(callout, callout.value / 100, () => steps);
  }

  return { start, move, end, nudge };
}
