import { computed, onBeforeUnmount, ref } from 'vue';
import type { FormField } from '../../solver/case/forms.ts';
import { useCaseStore } from '../case/store.ts';
import { useUnitStore } from '../shell/units.ts';
import { completeText, shownText } from './field-text.ts';
import { setField, useFormTarget } from './set-field.ts';

/** Text that is typed over what a control shows, and is handed on only when it is committed. */
export function useTyping(shown: () => string, accept: (text: string) => void) {
  const edited = useCaseStore();
  const draft = ref<string>();
  const text = computed(() => draft.value ?? shown());

  function dropDraft(event?: Event) {
    // The Esc that drops a draft does not also close the dialog around it.
    if (draft.value !== undefined) event?.preventDefault();
    draft.value = undefined;
    if (edited.commitDraft === commit) edited.commitDraft = undefined;
  }

  function commit() {
    const typed = draft.value;
    dropDraft();
    if (typed !== undefined) accept(typed);
  }

  function onInput({ target }: Event) {
    draft.value = (target as HTMLInputElement).value;
    edited.commitDraft = commit;
  }

  onBeforeUnmount(commit);
  return { text, onInput, commit, dropDraft };
}

/** The text of a field that is typed into. */
export function useDraft(field: () => FormField) {
  const [target, units] = [useFormTarget(), useUnitStore()];
  /** What has been sent and not yet come back. */
  const sent = ref<string>();
  const shown = () => sent.value ?? shownText(field());

  async function send(value: string) {
    if (value === shown()) return;
    sent.value = value;
    await setField(field(), value, target);
    if (sent.value === value) sent.value = undefined;
  }

  const accept = (typed: string) => void send(completeText(typed, field(), units.system));
  return { ...useTyping(shown, accept), send };
}
