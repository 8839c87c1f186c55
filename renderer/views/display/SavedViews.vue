<script setup lang="ts">
import { Trash2 } from '@lucide/vue';
import { computed, ref } from 'vue';
import ActionButton from '../../controls/ActionButton.vue';
import { runName } from '../../run/status.ts';
import { useRunStore } from '../../run/store.ts';
import { useFieldStore } from '../field-store.ts';
import { pictureOfView, showView } from '../picture-of-view.ts';
import { useSavedViewStore } from '../saved-views-store.ts';

const [saved, runs, field] = [useSavedViewStore(), useRunStore(), useFieldStore()];
const typed = ref('');

const offered = computed(() => {
  const label = field.loaded?.field.label ?? 'View';
  let name = label;
  for (let copy = 2; saved.views.some((view) => view.name === name); copy++)
    name = `${label} ${copy}`;
  return name;
});
const name = computed(() => typed.value.trim() || offered.value);
const replaced = computed(() => saved.views.find((view) => view.name === name.value));

async function save() {
  if (!runs.shown) return;
  const moment = { runId: runs.shown.summary.id, snapshot: field.snapshot };
  // Pictures take the units of whoever asks for them.
  const options = { ...pictureOfView(), units: undefined };
  await saved.save(name.value, { ...moment, caption: replaced.value?.caption ?? '', options });
  typed.value = '';
}
</script>

<template>
  <section role="group" aria-label="Saved views">
    <h3>Saved views</h3>
    <div class="group">
      <input
        v-model="typed"
        type="text"
        aria-label="Name of the view"
        maxlength="200"
        :placeholder="offered"
        @keydown.enter="save"
      />
      <ActionButton
        :label="replaced ? 'Replace view' : 'Save view'"
        look="outlined"
        @click="save"
      />
    </div>
    <ul>
      <li v-for="view in saved.views" :key="view.name">
        <button
          type="button"
          class="entry"
          :aria-label="`Show ${view.name}`"
          @click="showView(view)"
        >
          <span class="clipped spacer">{{ view.name }}</span>
          <span class="help">{{ runName({ id: view.runId }) }}</span>
        </button>
        <ActionButton
          :label="`Remove ${view.name}`"
          :icon="Trash2"
          is-compact
          @click="saved.remove(view.name)"
        />
      </li>
    </ul>
    <p v-if="saved.views.length === 0" class="help">
      A saved view is kept in the project, and can be a figure of the report.
    </p>
  </section>
</template>

<style scoped>
li,
.entry {
  display: flex;
  align-items: center;
}
.entry {
  flex: 1;
  gap: var(--space-2);
  min-width: 0;
  height: var(--control-height);
  padding: 0 var(--space-2);
  border-radius: var(--radius);
  white-space: nowrap;
}
.entry:hover {
  background: var(--hover);
}
</style>
