<script setup lang="ts">
import type { ReactionEntry } from '../../solver/service/chemistry/messages.ts';
import { rateTexts, type RateUnits } from './mechanism-columns.ts';

defineProps<{ reaction: ReactionEntry; units: RateUnits }>();
</script>

<template>
  <h2>{{ reaction.equation }}</h2>
  <p class="muted">Reaction {{ reaction.number }} · {{ reaction.form }}</p>
  <table v-if="reaction.rates.length > 0">
    <thead class="help">
      <tr>
        <td />
        <th scope="col">A</th>
        <th scope="col">b</th>
        <th scope="col">{{ units.energy }}, {{ units.unit }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(rate, index) in reaction.rates" :key="index">
        <th scope="row" class="muted">{{ rate.label }}</th>
        <td v-for="(text, place) in rateTexts(rate, units)" :key="place">{{ text }}</td>
      </tr>
    </tbody>
  </table>
  <dl>
    <div v-for="{ label, text } in reaction.details" :key="label">
      <dt class="help">{{ label }}</dt>
      <dd>{{ text }}</dd>
    </div>
  </dl>
</template>

<style scoped>
table {
  border-collapse: collapse;
}
th,
td {
  padding: 2px 0 2px var(--space-2);
  border-bottom: 1px solid var(--line);
  font-weight: 400;
  text-align: right;
  white-space: nowrap;
}
th:first-child {
  padding-left: 0;
  text-align: left;
}
dl {
  display: grid;
  gap: var(--space-2);
}
dd {
  font-variant-numeric: normal;
}
</style>
