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

  const otherRuns = computed(() => runs.runs.filter(({ id }) => id !== runs.shown?.summary.id));
  const otherRunId = computed({
    get: () => otherRuns.value.find(({ id }) => id === store.otherRunId)?.id,
    set: (wanted) => (store.otherRunId = wanted),
  });

  const request = computed(() => {
    const [runId, { snapshot }] = [runs.shown?.summary.id, field];
    if (runId === undefined || name.value === undefined) return undefined;
    return { runId, snapshot, name: name.value, document: edited.document };
  });

  const load = coalesce(async () => {
    if (!request.value) return;
    const result = await call('view:plot', { ...request.value, otherRunId: otherRunId.value });
    plot.value = result.ok ? result.value : undefined;
    failure.value = result.ok ? undefined : result.problems.map(problemText).join(' ');
  });

  const liveState = computed(() => field.snapshot === 'latest' && runs.stateCount);
  const otherStep = computed(
    () => otherRuns.value.find(({ id }) => id === otherRunId.value)?.steps,
  );
  watch(
    [chosen, liveState, otherRunId, otherStep, () => field.snapshot, () => runs.shown?.summary.id],
    load,
    {
      immediate: true,
    },
  );

  const id = computed({
    get: () => chosen.value?.id,
    set: (wanted) => (store.chosenName = nameOf(tree.rowById(wanted)?.node)),
  });
  return { choices, id, name, request, plot, failure, otherRuns, otherRunId };
}
