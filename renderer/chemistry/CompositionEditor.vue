<script setup lang="ts">
import { List, Plus, TextCursorInput, X } from '@lucide/vue';
import { computed, nextTick, ref, useTemplateRef } from 'vue';
import { joinComposition, type TypedAmount } from '../../solver/case/composition.ts';
import { formatNumber } from '../../solver/case/display.ts';
import type { FormField } from '../../solver/case/forms.ts';
import ActionButton from '../controls/ActionButton.vue';
import { useFormTarget } from '../settings/set-field.ts';
import { useDraft } from '../settings/use-draft.ts';
import AmountInput from './AmountInput.vue';
import { normalised, remainderOf, rowsOf, sumOf } from './composition-rows.ts';
import SpeciesPicker from './SpeciesPicker.vue';

defineOptions({ inheritAttrs: false });
const { field } = defineProps<{ field: FormField }>();

const AIR = { name: 'air', note: 'O2:1, N2:3.76 by moles' };
const SUM_TOLERANCE = 1e-5;

const target = useFormTarget();
const root = useTemplateRef<HTMLElement>('root');
const { text, onInput, commit, dropDraft, send } = useDraft(() => field);
const [wantsText, isAdding] = [ref(false), ref(false)];

const basis = computed(() => ('basis' in field.editor ? field.editor.basis : 'values'));
const rows = computed(() => rowsOf(text.value) ?? []);
const needsText = computed(() => !rowsOf(text.value));
const showsText = computed(() => wantsText.value || needsText.value);
const sum = computed(() => sumOf(rows.value));

function offeredFor(own?: string) {
  const all = [...(basis.value === 'values' ? [] : [AIR]), ...target.substancesFor(field)];
  return all.filter(({ name }) => name === own || !rows.value.some(([used]) => used === name));
}

const write = (next: TypedAmount[]) => void send(joinComposition(next));

async function focusLast(selector: string) {
  await nextTick();
  const last = [...(root.value?.querySelectorAll<HTMLInputElement>(selector) ?? [])].at(-1);
  last?.focus();
  last?.select();
}

function startAdding() {
  isAdding.value = true;
  void focusLast('[role=combobox]');
}

function add(name: string) {
  isAdding.value = false;
  write([...rows.value, [name, basis.value === 'fractions' ? remainderOf(rows.value) : '1']]);
  void focusLast('.amount');
}
</script>

<template>
  <div ref="root" class="composition">
    <input
      v-if="showsText"
      v-bind="$attrs"
      type="text"
      :value="text"
      placeholder="CH4:1, O2:2"
      spellcheck="false"
      autocomplete="off"
      @focus="wantsText = true"
      @input="onInput"
      @blur="commit"
      @keydown.enter="commit"
      @keydown.esc="dropDraft"
    />
    <div v-else-if="rows.length > 0 || isAdding" class="rows">
      <template v-for="([name, amount], index) in rows" :key="index">
        <SpeciesPicker
          v-bind="index === 0 ? { ...$attrs, 'aria-invalid': undefined } : {}"
          :name
          :substances="offeredFor(name)"
          :aria-label="`${field.label} ${index + 1}`"
          @pick="write(rows.with(index, [$event, amount]))"
        />
        <AmountInput
          class="amount"
          :amount
          :aria-label="`Amount of ${name}`"
          @commit="write(rows.with(index, [name, $event]))"
        />
        <ActionButton
          :label="`Remove ${name}`"
          :icon="X"
          is-compact
          :blocker="
            rows.length === 1 && !field.isOptional
              ? 'A mixture needs at least one entry.'
              : undefined
          "
          @click="write(rows.toSpliced(index, 1))"
        />
      </template>
      <SpeciesPicker
        v-if="isAdding"
        name=""
        :substances="offeredFor()"
        :aria-label="`${field.label} ${rows.length + 1}`"
        @pick="add"
        @leave="isAdding = false"
      />
    </div>
    <div class="tools">
      <button
        v-if="!showsText"
        type="button"
        class="link"
        :aria-label="`Add to ${field.label}`"
        @click="startAdding"
      >
        <Plus />Add
      </button>
      <span class="spacer" />
      <template v-if="basis === 'fractions' && sum > 0">
        <span class="help figures">Sum {{ formatNumber(sum, 5) }}</span>
        <button
          v-if="Math.abs(sum - 1) > SUM_TOLERANCE"
          type="button"
          class="link"
          @click="write(normalised(rows))"
        >
          Normalise
        </button>
      </template>
      <ActionButton
        class="muted"
        :label="`${field.label} as ${showsText ? 'rows' : 'text'}`"
        :icon="showsText ? List : TextCursorInput"
        :blocker="needsText ? 'This text cannot be shown as rows.' : undefined"
        is-compact
        @click="wantsText = !wantsText"
      />
    </div>
  </div>
</template>

<style scoped>
.composition {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
}
.rows {
  display: grid;
  grid-template-columns: minmax(0, 1.15fr) minmax(0, 1fr) auto;
  gap: var(--space-1) 0;
}
.amount {
  margin-left: var(--space-1);
}
.tools,
.link {
  display: flex;
  align-items: center;
  gap: var(--space-2);
}
.link {
  gap: 2px;
  color: var(--accent-text);
  font-weight: 500;
}
.link:hover {
  text-decoration: underline;
}
</style>
