import { computed, ref, shallowRef, watch } from 'vue';
import { problemText } from '../../solver/case/problem.ts';
import type { PlotView } from '../../solver/results/plots/plot-view.ts';
import { useTreeStore } from '../case-tree/store.ts';
import { useCaseStore } from '../case/store.ts';
import { call } from '../engine/calls.ts';
import { coalesce } from '../engine/coalesce.ts';
import { useRunStore } from '../run/store.ts';
import { useFieldStore } from '../views/field-store.ts';
import { nameOf, usePlotStore } from './store.ts';

/** The chosen plot of the edited case, on the shown run at the slider's moment. */
export function usePlotView() {
  const [edited, runs, field, tree] = [
    useCaseStore(),
    useRunStore(),
    useFieldStore(),
    useTreeStore(),
  ];
  const store = usePlotStore();
  const plot = shallowRef<PlotView>();
  const failure = ref<string>();

  const choices = computed(() => tree.rowById('plots')?.node?.children ?? []);
  const chosen = computed(
    () => choices.value.find((node) => nameOf(node) === store.chosenName) ?? choices.value.at(0),
  );
  const name = computed(() => nameOf(chosen.value));

  const load = coalesce(async () => {
    const [runId, { snapshot }] = [runs.shown?.summary.id, field];
    if (runId === undefined || name.value === undefined) return;
    const request = { runId, snapshot, name: name.value, document: edited.document };
    const result = await call('view:plot', request);
    plot.value = result.ok ? result.value : undefined;
    failure.value = result.ok ? undefined : result.problems.map(problemText).join(' ');
  });

  const liveState = computed(() => field.snapshot === 'latest' && runs.stateCount);
  watch([chosen, liveState, () => field.snapshot, () => runs.shown?.summary.id], load, {
    immediate: true,
  });

  const id = computed({
    get: () => chosen.value?.id,
    set: (wanted) => (store.chosenName = nameOf(tree.rowById(wanted)?.node)),
  });
  return { choices, id, plot, failure };
}
