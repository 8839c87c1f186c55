import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import type { CaseEdit } from '../../solver/case/forms.ts';
import type { CaseDocument } from '../../solver/case/parameters.ts';
import { isError } from '../../solver/case/problem.ts';
import type { CaseView, Preview } from '../../solver/service/messages.ts';
import { attempt } from '../engine/calls.ts';
import { useHistory } from './history.ts';
import { isSameData } from './same-data.ts';

/** The case being edited. Changes wait their turn, so each starts from the one before. */
export const useCaseStore = defineStore('case', () => {
  const history = useHistory<CaseDocument>({});
  const document = history.current;
  const view = shallowRef<CaseView>();
  /** The last one without errors. */
  const preview = shallowRef<Preview>();
  /** Commits the text that is being typed into a field. */
  const commitDraft = shallowRef<() => void>();
  let queue = Promise.resolve();

  const problems = computed(() => view.value?.problems ?? []);
  const errors = computed(() => problems.value.filter(isError));

  function change(step: () => Promise<void> | void) {
    return (queue = queue.then(async () => {
      await step();
      const next = await attempt('check the case', 'case:view', { document: document.value });
      view.value = next ?? view.value;
      preview.value = next?.preview ?? preview.value;
    }));
  }

  function adopt(next: CaseDocument | undefined, gesture?: symbol) {
    if (next && !isSameData(next, document.value)) history.push(next, gesture);
  }

  const load = (loaded: CaseDocument) =>
    change(() => {
      history.reset(loaded);
      view.value = preview.value = undefined;
    });

  const edit = (wanted: CaseEdit, gesture?: symbol) =>
    change(async () => {
      const request = { document: document.value, edit: wanted };
      adopt(await attempt('change the case', 'case:edit', request), gesture);
    });

  /** Resolves when all that the user has entered is in the document, and has been checked. */
  function settle() {
    commitDraft.value?.();
    return queue;
  }

  return {
    document,
    view,
    preview,
    problems,
    errors,
    commitDraft,
    canUndo: history.canUndo,
    canRedo: history.canRedo,
    load,
    edit,
    settle,
    replace: (next: CaseDocument) =>
      change(() => {
        adopt(next);
      }),
    recheck: () => change(() => undefined),
    undo: () => change(history.undo),
    redo: () => change(history.redo),
  };
});
