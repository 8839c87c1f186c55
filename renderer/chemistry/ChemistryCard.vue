<script setup lang="ts">
import { BookOpen, Flame } from '@lucide/vue';
import { computed } from 'vue';
import { counted } from '../../solver/case/display.ts';
import { useCaseStore } from '../case/store.ts';
import ActionButton from '../controls/ActionButton.vue';
import { useEquilibriumStore } from './equilibrium-store.ts';
import { useMechanismStore } from './mechanism-store.ts';

const [edited, mechanism, calculator] = [
  useCaseStore(),
  useMechanismStore(),
  useEquilibriumStore(),
];
const chemistry = computed(() => edited.view?.chemistry);
</script>

<template>
  <div class="card" role="group" aria-label="Chemistry">
    <p v-if="chemistry">
      <strong>{{ chemistry.title }}</strong>
      <span class="help">
        {{ chemistry.species.length }} species, {{ counted(chemistry.reactionCount, 'reaction') }}
      </span>
    </p>
    <ActionButton
      v-if="chemistry"
      label="Browse mechanism"
      :icon="BookOpen"
      look="outlined"
      @click="mechanism.open"
    />
    <ActionButton
      :label="calculator.canFill ? 'Gas from a propellant' : 'Equilibrium calculator'"
      :icon="Flame"
      look="outlined"
      @click="calculator.open"
    />
  </div>
</template>

<style scoped>
.card {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-1);
  margin: var(--space-1) 0;
}
p {
  display: grid;
  margin-bottom: 2px;
  overflow-wrap: anywhere;
}
</style>
