<script setup lang="ts">
import { computed } from 'vue';
import { formatNumber } from '../../solver/case/display.ts';
import type { Equilibrium } from '../../solver/chemistry/equilibrium/calculator.ts';
import { LEAST_LISTED_FRACTION, readingsOf } from '../../solver/chemistry/equilibrium/readings.ts';
import FactList from '../controls/FactList.vue';
import { useUnitStore } from '../shell/units.ts';

const { result } = defineProps<{ result: Equilibrium }>();

const HEADLINES = 3;

const units = useUnitStore();
const readings = computed(() => readingsOf(result, units.system));
const products = computed(() =>
  result.products.filter(({ moleFraction }) => moleFraction >= LEAST_LISTED_FRACTION),
);
const fractionText = (fraction: number) =>
  fraction < 1e-3 ? formatNumber(fraction, 2) : fraction.toFixed(4);
</script>

<template>
  <div class="result" role="group" aria-label="Result">
    <dl class="headlines">
      <div v-for="{ name, label, text } in readings.slice(0, HEADLINES)" :key="name">
        <dt class="help">{{ label }}</dt>
        <dd>{{ text }}</dd>
      </div>
    </dl>
    <section>
      <h3>Properties</h3>
      <FactList :facts="readings.slice(HEADLINES)" />
      <p v-if="result.values.condensedFraction > 0" class="help">
        Condensed products move with the gas. They add mass and heat capacity, but no pressure.
      </p>
    </section>
    <div class="products" tabindex="0">
      <table aria-label="Composition">
        <thead>
          <tr>
            <th scope="col"><h3>Product</h3></th>
            <th scope="col"><h3>By moles</h3></th>
            <th scope="col"><h3>By mass</h3></th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ name, moleFraction, massFraction, isCondensed } in products" :key="name">
            <th scope="row">{{ name }} <span v-if="isCondensed" class="help">condensed</span></th>
            <td>{{ fractionText(moleFraction) }}</td>
            <td>{{ fractionText(massFraction) }}</td>
          </tr>
        </tbody>
      </table>
    </div>
  </div>
</template>

<style scoped>
.result {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr) minmax(0, 1fr);
  gap: var(--space-4) var(--space-5);
  min-height: 0;
  padding: var(--space-3) var(--space-4) 0;
}
.headlines {
  display: grid;
  grid-column: 1 / -1;
  grid-template-columns: repeat(3, 1fr);
  gap: var(--space-2);
}
.headlines div {
  padding: var(--space-2) var(--space-3);
  border-radius: var(--radius);
  background: var(--chrome);
}
.headlines dd {
  font-size: var(--text-title);
  font-weight: 600;
}
section {
  display: grid;
  align-content: start;
  gap: var(--space-1);
}
.products {
  overflow-y: auto;
}
table {
  width: 100%;
  border-spacing: 0;
  line-height: 1.6;
}
th,
td {
  padding: 0 var(--space-1) 0 0;
  font-weight: 400;
  text-align: right;
  white-space: nowrap;
}
th:first-child {
  text-align: left;
}
thead th {
  position: sticky;
  top: 0;
  padding-bottom: var(--space-1);
  background: var(--surface);
  line-height: 1.4;
}
</style>
