import { computed, onBeforeUnmount, ref } from 'vue';
import type { FormField } from '../../solver/case/forms.ts';
import { useCaseStore } from '../case/store.ts';
import { useUnitStore } from '../shell/units.ts';
import { completeText, shownText } from './field-text.ts';
import { setField } from './set-field.ts';

/** The text of a field that is typed into, which reaches the case only when it is committed. */
export function useDraft(field: () => FormField) {
  const [edited, units] = [useCaseStore(), useUnitStore()];
  /** What is being typed, and what has been sent and not yet come back. */
  const [draft, sent] = [ref<string>(), ref<string>()];
  const text = computed(() => draft.value ?? sent.value ?? shownText(field()));

  function dropDraft() {
    draft.value = undefined;
    if (edited.commitDraft === commit) edited.commitDraft = undefined;
  }

  async function send(value: string) {
    sent.value = value;
    await setField(field(), value);
    if (sent.value === value) sent.value = undefined;
  }

  function commit() {
    if (draft.value === undefined) return;
    const value = completeText(draft.value, field(), units.system);
    dropDraft();
    if (value !== text.value) void send(value);
  }

  function onInput({ target }: Event) {
    draft.value = (target as HTMLInputElement).value;
    edited.commitDraft = commit;
  }

  onBeforeUnmount(commit);
  return { text, onInput, commit, dropDraft };
}
