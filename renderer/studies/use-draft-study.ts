import { computed, ref, shallowRef, watch } from 'vue';
import type { Problem } from '../../solver/case/problem.ts';
import type { Reply } from '../../solver/service/contract.ts';
import type { StudyRequest } from '../../solver/studies/requests.ts';
import { useCaseStore } from '../case/store.ts';
import { call } from '../engine/calls.ts';
import { coalesce } from '../engine/coalesce.ts';
import { useUnitStore } from '../shell/units.ts';
import { startStudy } from './actions.ts';
import { offeredParameters } from './case-parameters.ts';

export const useOfferedParameters = () =>
  offeredParameters(useCaseStore().document, useUnitStore().system);

/** A request that is being typed, with what the engine makes of it. Undefined while it is incomplete. */
export function useDraftStudy(request: () => StudyRequest | undefined, onStarted: () => void) {
  const edited = useCaseStore();
  const preview = shallowRef<Reply<'studies:preview'>>();
  const problems = shallowRef<Problem[]>([]);
  const isStarting = ref(false);
  const wanted = computed(request);

  const check = coalesce(async () => {
    const { document } = edited;
    const reply =
      wanted.value && (await call('studies:preview', { document, request: wanted.value }));
    preview.value = reply?.ok ? reply.value : undefined;
    problems.value = reply?.ok === false ? reply.problems : [];
  });
  watch(wanted, check, { immediate: true });

  async function start() {
    if (!wanted.value || isStarting.value) return;
    isStarting.value = true;
    problems.value = await startStudy(wanted.value);
    isStarting.value = false;
    if (problems.value.length === 0) onStarted();
  }

  return { preview, problems, start };
}
