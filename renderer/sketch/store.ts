import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import type { CaseDocument } from '../../solver/case/parameters.ts';
import { withConditions } from '../../solver/sketch/conditions.ts';
import type { SketchEdit } from '../../solver/sketch/editing/writer.ts';
import { sceneOf, type Scene, type SketchView } from '../../solver/sketch/scene.ts';
import { useCaseStore } from '../case/store.ts';
import { useUnitStore } from '../shell/units.ts';
import type { ToolName } from './tools.ts';

const UNKNOWN: SketchView = { dimensions: 2, isAxisymmetric: false, imports: [] };

/** The sketch runs ahead of the case, so that drawing never waits for the engine to mesh it. */
export const useSketchStore = defineStore('sketch', () => {
  const [edited, units] = [useCaseStore(), useUnitStore()];
  const tool = ref<ToolName>('select');
  const snaps = ref(true);
  const showsMesh = ref(true);
  /** The case with edits that are still waiting their turn. */
  const ahead = shallowRef<CaseDocument>();
  /** The case as it would be if a drag ended now. */
  const trial = shallowRef<CaseDocument>();
  const unchecked = ref(0);

  const settled = computed<Scene>((earlier) =>
    sceneOf(ahead.value ?? edited.document, edited.view?.sketch ?? UNKNOWN, earlier),
  );
  const scene = computed(() =>
    trial.value ? sceneOf(trial.value, settled.value.view, settled.value) : settled.value,
  );

  const outcome = (edit: SketchEdit, before: Scene) =>
    withConditions(before, sceneOf(edit(before, units.system), before.view, before));

  /** One step to undo. Resolves when the case has been checked. */
  async function apply(edit: SketchEdit) {
    const before = settled.value;
    const next = outcome(edit, before);
    [ahead.value, trial.value] = [next, undefined];
    unchecked.value++;
    await edited.update((current) => {
      if (ahead.value === next) ahead.value = undefined;
      return current === before.document
        ? next
        : outcome(edit, sceneOf(current, before.view, before));
    });
    unchecked.value--;
  }

  function tryOut(edit?: SketchEdit) {
    trial.value = edit?.(settled.value, units.system);
  }

  /** The mesh and the problems on view are those of an earlier sketch. */
  const isAhead = computed(() => unchecked.value > 0 || !!trial.value);

  return { tool, snaps, showsMesh, settled, scene, isAhead, apply, tryOut };
});
