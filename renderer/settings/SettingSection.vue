<script setup lang="ts">
import { Trash2 } from '@lucide/vue';
import type { FormField, FormSection } from '../../solver/case/forms.ts';
import { pathText, type Problem } from '../../solver/case/problem.ts';
import { isSameData } from '../case/same-data.ts';
import ActionButton from '../controls/ActionButton.vue';
import { useFormTarget } from './set-field.ts';
import SettingField from './SettingField.vue';

const { problems } = defineProps<{ section: FormSection; problems: Problem[] }>();

const target = useFormTarget();
const problemsOf = (field: FormField) =>
  problems.filter(({ path }) => isSameData(path, field.path));
</script>

<template>
  <section role="group" :aria-label="section.heading">
    <header v-if="section.heading || section.removes">
      <h3>{{ section.heading }}</h3>
      <ActionButton
        v-if="section.removes"
        :label="`Remove ${section.heading ?? 'item'}`"
        :icon="Trash2"
        is-compact
        @click="target.edit({ action: 'remove', path: section.removes })"
      />
    </header>
    <p v-if="section.help" class="help">{{ section.help }}</p>
    <template v-for="field in section.fields" :key="`${pathText(field.path)} ${field.label}`">
      <SettingField :field :problems="problemsOf(field)" />
      <slot :field />
    </template>
  </section>
</template>

<style scoped>
section {
  display: grid;
  gap: var(--space-2);
}
header {
  display: flex;
  align-items: center;
  justify-content: space-between;
}
</style>
