import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { MechanismView } from '../../solver/service/chemistry/messages.ts';
import { useCaseStore } from '../case/store.ts';
import { attempt } from '../engine/calls.ts';

/** The mechanism in the browser, which is open while there is one. */
export const useMechanismStore = defineStore('mechanism', () => {
  const edited = useCaseStore();
  const shown = shallowRef<MechanismView>();

  async function open() {
    await edited.commit();
    const { document } = edited;
    shown.value =
      (await attempt('read the mechanism', 'chemistry:view', { document })) ?? undefined;
  }

  return { shown, open, close: () => (shown.value = undefined) };
});
