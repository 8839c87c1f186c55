<script setup lang="ts">
import { provide, ref } from 'vue';
import ActionButton from '../controls/ActionButton.vue';
import EmptyState from '../controls/EmptyState.vue';
import ModalDialog from '../controls/ModalDialog.vue';
import NodeForm from '../settings/NodeForm.vue';
import { FORM_TARGET } from '../settings/set-field.ts';
import { useEquilibriumStore } from './equilibrium-store.ts';
import EquilibriumResult from './EquilibriumResult.vue';

const store = useEquilibriumStore();
const exponent = ref<'gamma' | 'frozenGamma'>('gamma');

provide(FORM_TARGET, {
  edit: store.edit,
  substancesFor: ({ path }) => [
    ...((path.at(-1) === 'ingredients' ? store.view?.ingredients : undefined) ?? []),
    ...(store.view?.gases ?? []),
  ],
});
</script>

<template>
  <ModalDialog
    class="calculator"
    title="Equilibrium calculator"
    closer="Close"
    @cancel="store.isOpen = false"
  >
    <div class="columns">
      <div class="form" role="group" aria-label="Request" tabindex="-1" autofocus>
        <label v-if="store.caseChemistry" class="products">
          Products
          <select
            :value="String(store.usesCaseSpecies)"
            @change="store.useCaseSpecies(($event.target as HTMLSelectElement).value === 'true')"
          >
            <option value="false">Built-in NASA data</option>
            <option value="true">Species of {{ store.caseChemistry.title }}</option>
          </select>
        </label>
        <NodeForm v-if="store.view" :node="store.view.form" />
      </div>
      <EquilibriumResult v-if="store.view?.result" :result="store.view.result" />
      <EmptyState v-else-if="store.view" title="No result">Correct what the form marks.</EmptyState>
      <EmptyState v-else title="Calculating…" />
    </div>
    <template v-if="store.canFill" #aside>
      <label class="exponent">
        <span class="muted">Give the case</span>
        <select v-model="exponent">
          <option value="gamma">γ in equilibrium</option>
          <option value="frozenGamma">γ frozen</option>
        </select>
        <span class="muted">with the gas constant and the temperature</span>
      </label>
    </template>
    <template v-if="store.canFill" #actions>
      <ActionButton
        label="Fill in the gas"
        look="accented"
        :blocker="store.view?.result ? undefined : 'There is no result yet.'"
        is-rechecked
        @click="store.fill(exponent)"
      />
    </template>
  </ModalDialog>
</template>

<style scoped>
dialog.calculator[open] {
  grid-template-rows: auto minmax(0, 1fr) auto;
  width: 960px;
  max-width: calc(100vw - var(--space-6));
  height: min(620px, 100vh - var(--space-6));
}
.columns {
  display: grid;
  grid-template-columns: 310px minmax(0, 1fr);
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface);
  overflow: hidden;
}
.form {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-content: start;
  gap: var(--space-3);
  padding: var(--space-3);
  border-right: 1px solid var(--line);
  outline: none;
  overflow-y: auto;
}
.products {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 2px;
}
.exponent {
  display: flex;
  align-items: center;
  gap: var(--space-2);
}
</style>
