<script setup lang="ts">
import { Trash2 } from '@lucide/vue';
import type { FormField, FormSection } from '../../solver/case/forms.ts';
import { pathText, type Problem } from '../../solver/case/problem.ts';
import { isSameData } from '../case/same-data.ts';
import { useCaseStore } from '../case/store.ts';
import ActionButton from '../controls/ActionButton.vue';
import SettingField from './SettingField.vue';

const { problems } = defineProps<{ section: FormSection; problems: Problem[] }>();

const edited = useCaseStore();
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
        @click="edited.edit({ action: 'remove', path: section.removes })"
      />
    </header>
    <p v-if="section.help" class="help">{{ section.help }}</p>
    <SettingField
      v-for="field in section.fields"
      :key="`${pathText(field.path)} ${field.label}`"
      :field
      :problems="problemsOf(field)"
    />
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
