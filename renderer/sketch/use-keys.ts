import { useEventListener } from '@vueuse/core';
import type { Ref } from 'vue';
import { times } from '../../solver/sketch/plane.ts';
import type { Point } from '../views/camera.ts';
import { useShapeActions } from './actions.ts';
import { useDrawingStore } from './drawing.ts';
import { useSelectionStore } from './selection.ts';
import { useSketchStore } from './store.ts';
import { toolNames, TOOLS } from './tools.ts';

const ARROWS: Partial<Record<string, Point>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

interface Canvas {
  element: Readonly<Ref<HTMLElement | null>>;
  gridStep: () => number;
  /** False if nothing was being dragged. */
  cancelDrag: () => boolean;
  startTyping: () => void;
}

/** The sketcher's keys work wherever the focus is, unless a field, a menu or a dialog has it. */
export function useKeys({ element, gridStep, cancelDrag, startTyping }: Canvas) {
  const [sketch, drawing, selection] = [useSketchStore(), useDrawingStore(), useSelectionStore()];
  const actions = useShapeActions();

  function escape() {
    if (cancelDrag()) return;
    if (sketch.tool === 'select') selection.select();
    else sketch.tool = 'select';
  }

  function actionOf({ key, ctrlKey, metaKey, shiftKey, target }: KeyboardEvent) {
    const [isDrafting, isOnCanvas] = [drawing.clicks.length > 0, target === element.value];
    if (ctrlKey || metaKey) {
      if (key === 'z' && isDrafting) return drawing.stepBack;
      return key === 'd' && selection.shape ? actions.duplicate : undefined;
    }
    if (key === 'F2') return actions.rename;
    if (key === 'Escape') return escape;
    if (key === 'Enter') return isDrafting && isOnCanvas ? drawing.finish : undefined;
    if (key === 'Delete' || key === 'Backspace')
      return isDrafting ? drawing.stepBack : actions.remove;
    const arrow = ARROWS[key];
    if (arrow && isOnCanvas && selection.shape && !shiftKey)
      return () => actions.nudge(times(arrow, gridStep()));
    const tool = toolNames.find((name) => TOOLS[name].key === key.toUpperCase());
    return tool && (() => (sketch.tool = tool));
  }

  useEventListener(
    'keydown',
    (event) => {
      const isTaken = (event.target as Element).closest(
        'input, select, [role=menu], dialog, [role=dialog]',
      );
      if (isTaken || event.altKey) return;
      // The digit goes on to the field that takes the focus.
      if (/^[\d.]$/.test(event.key)) startTyping();
      const action = actionOf(event);
      if (!action) return;
      event.preventDefault();
      event.stopPropagation();
      action();
    },
    { capture: true },
  );
}
