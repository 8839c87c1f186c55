<script setup lang="ts">
import { computed } from 'vue';
import type { FormField } from '../../solver/case/forms.ts';
import { scopeOf } from '../../solver/case/parameters.ts';
import { parsePart } from '../../solver/case/parse.ts';
import { integer, quantity, type Limits } from '../../solver/case/settings.ts';
import type { Amount } from '../../solver/sketch/blocking/amount.ts';
import { useCaseStore } from '../case/store.ts';
import { completeText, evaluatedText, shownText } from '../settings/field-text.ts';
import { useUnitStore } from '../shell/units.ts';
import TypedField from './TypedField.vue';

const { label, amount, kind, limits, outcome } = defineProps<{
  label: string;
  amount: Amount;
  kind: 'length' | 'number' | 'integer';
  help?: string;
  limits?: Limits;
  /** What it comes to, if that is not its value. */
  outcome?: number;
}>();
const emit = defineEmits<{ commit: [amount: Amount] }>();

const DIGITS = 8;
const [edited, units] = [useCaseStore(), useUnitStore()];

/** A bare length was most likely dragged, and reads best in the user's units. */
const field = computed((): FormField => ({
  label,
  path: [],
  isAdvanced: false,
  isOptional: false,
  editor: { type: 'quantity', kind: kind === 'length' ? kind : 'number' },
  value: amount.value,
  typed:
    kind === 'length' && typeof amount.typed === 'number'
      ? units.format(amount.value, kind, DIGITS)
      : amount.typed,
}));

const aside = computed(() =>
  outcome === undefined
    ? evaluatedText(field.value, units.system)
    : outcome === amount.typed
      ? undefined
      : String(outcome),
);

function take(text: string) {
  const typed = completeText(text, field.value, units.system);
  const options = { label, ...limits };
  const schema = kind === 'integer' ? integer(options) : quantity(kind, options);
  const value = parsePart(schema, typed, scopeOf(edited.document));
  emit('commit', { value, typed: Number(typed) === value ? value : typed });
}
</script>

<template>
  <TypedField :label :help :aside :text="shownText(field)" :take />
</template>
