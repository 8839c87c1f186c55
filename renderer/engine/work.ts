import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import type { Work } from '../../solver/case/progress.ts';
import { call, onEngineEvent } from './calls.ts';

/** Milliseconds after which work is shown, and after which it is not worth finishing if outdated. */
const [SHOWN_AFTER, ABANDONED_AFTER] = [600, 1500];

interface Task {
  title: string;
  canceller: 'work:cancel' | 'run:cancel' | 'export:cancel';
  start: number;
}

/** The engine's long work, which the user can watch and cancel. */
export const useWorkStore = defineStore('work', () => {
  const slow = shallowRef<Task[]>([]);
  const progress = shallowRef<Work>();
  const shown = computed(() => slow.value.at(-1));

  onEngineEvent((event) => {
    if (event.name === 'work:progress') progress.value = event.work;
  });

  async function track<Value>(
    title: string,
    reply: Promise<Value>,
    canceller: Task['canceller'] = 'work:cancel',
  ) {
    const task = { title, canceller, start: performance.now() };
    const timer = setTimeout(() => (slow.value = [...slow.value, task]), SHOWN_AFTER);
    const value = await reply;
    clearTimeout(timer);
    slow.value = slow.value.filter((other) => other !== task);
    progress.value = undefined;
    return value;
  }

  const cancel = () => call(shown.value?.canceller ?? 'work:cancel', {});

  /** Cancels the work of that title, if it has long been under way. */
  function abandon(title: string) {
    const task = shown.value;
    if (task?.title === title && performance.now() - task.start > ABANDONED_AFTER) void cancel();
  }

  return { shown, progress, track, cancel, abandon };
});
