<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue';
import { formatCount } from '../../solver/case/display.ts';
import type {
  MechanismView,
  ReactionEntry,
  SpeciesEntry,
} from '../../solver/service/chemistry/messages.ts';
import ActionButton from '../controls/ActionButton.vue';
import ModalDialog from '../controls/ModalDialog.vue';
import ProblemNote from '../problems/ProblemNote.vue';
import LongTable from './LongTable.vue';
import {
  RATE_UNITS,
  reactionColumns,
  reactionsMatching,
  SPECIES_COLUMNS,
} from './mechanism-columns.ts';
import ReactionDetails from './ReactionDetails.vue';
import { matching } from './search.ts';
import SpeciesDetails from './SpeciesDetails.vue';

const { mechanism } = defineProps<{ mechanism: MechanismView }>();
defineEmits<{ close: [] }>();

const PAGES = ['Species', 'Reactions'] as const;

const page = ref<(typeof PAGES)[number]>('Species');
const searches = ref({ Species: '', Reactions: '' });
const unitsName = ref<keyof typeof RATE_UNITS>('si');
const [pickedSpecies, pickedReaction] = [shallowRef<SpeciesEntry>(), shallowRef<ReactionEntry>()];

const units = computed(() => RATE_UNITS[unitsName.value]);
const reactionsFor = (text: string) =>
  reactionsMatching(mechanism.reactions, text, mechanism.species);
const species = computed(() =>
  matching(mechanism.species, searches.value.Species, ({ formula }) => formula),
);
const reactions = computed(() => reactionsFor(searches.value.Reactions));
const tally = computed(() => {
  const lists =
    page.value === 'Species'
      ? [species.value, mechanism.species]
      : [reactions.value, mechanism.reactions];
  return [...new Set(lists.map(({ length }) => formatCount(length)))].join(' of ');
});

function showReactionsOf({ name }: SpeciesEntry) {
  searches.value.Reactions = name;
  page.value = 'Reactions';
}
</script>

<template>
  <ModalDialog class="mechanism" :title="mechanism.title" closer="Close" @cancel="$emit('close')">
    <div class="summary">
      <dl>
        <div v-for="{ label, text } in mechanism.summary" :key="label">
          <dt class="muted">{{ label }}</dt>
          <dd>{{ text }}</dd>
        </div>
      </dl>
      <ProblemNote v-for="(problem, index) in mechanism.warnings" :key="index" :problem />
    </div>
    <div class="browser">
      <div class="bar">
        <div class="segments">
          <ActionButton
            v-for="name in PAGES"
            :key="name"
            :label="name"
            :is-pressed="page === name"
            @click="page = name"
          />
        </div>
        <input
          v-model="searches[page]"
          type="text"
          aria-label="Search"
          :placeholder="
            page === 'Species' ? 'Search by name or formula' : 'Search by species or form'
          "
          spellcheck="false"
          autofocus
        />
        <span class="help figures" role="status">{{ tally }}</span>
        <span class="spacer" />
        <label v-if="page === 'Reactions'">
          <span class="muted">Constants in </span>
          <select v-model="unitsName">
            <option v-for="({ label }, name) in RATE_UNITS" :key="name" :value="name">
              {{ label }}
            </option>
          </select>
        </label>
      </div>
      <LongTable
        v-if="page === 'Species'"
        v-model="pickedSpecies"
        label="Species"
        :rows="species"
        :columns="SPECIES_COLUMNS"
      >
        No species has that in its name or formula.
      </LongTable>
      <LongTable
        v-else
        v-model="pickedReaction"
        label="Reactions"
        :rows="reactions"
        :columns="reactionColumns(units)"
      >
        {{
          mechanism.reactions.length > 0 ? 'No reaction has all of that.' : 'These gases only mix.'
        }}
      </LongTable>
      <aside aria-label="Details">
        <SpeciesDetails
          v-if="page === 'Species' && pickedSpecies"
          :species="pickedSpecies"
          :reaction-count="reactionsFor(pickedSpecies.name).length"
          @reactions="showReactionsOf(pickedSpecies)"
        />
        <ReactionDetails
          v-else-if="page === 'Reactions' && pickedReaction"
          :reaction="pickedReaction"
          :units
        />
      </aside>
    </div>
  </ModalDialog>
</template>

<style scoped>
dialog.mechanism[open] {
  grid-template-rows: auto auto minmax(0, 1fr) auto;
  width: 1060px;
  max-width: calc(100vw - var(--space-6));
  height: min(760px, 100vh - var(--space-6));
}
.summary {
  display: grid;
  gap: var(--space-1);
  max-height: 120px;
  margin-top: calc(-1 * var(--space-1));
  overflow-y: auto;
}
.summary dl {
  display: flex;
  flex-wrap: wrap;
  gap: 2px var(--space-5);
}
.summary dl div {
  display: flex;
  gap: var(--space-2);
}
.summary dt {
  flex: none;
}
.summary dd {
  font-variant-numeric: normal;
}
.browser {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr) 300px;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface);
  overflow: hidden;
}
.bar {
  grid-column: 1 / -1;
  gap: var(--space-2);
}
.bar input {
  width: 260px;
}
aside {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-content: start;
  gap: var(--space-2);
  padding: var(--space-3);
  border-left: 1px solid var(--line);
  overflow-y: auto;
}
</style>
