<script setup lang="ts">
import { computed } from 'vue';
import { capitalised, counted, formatNumber } from '../../solver/case/display.ts';
import type { SpeciesEntry } from '../../solver/service/chemistry/messages.ts';
import ActionButton from '../controls/ActionButton.vue';
import FactList from '../controls/FactList.vue';
import { formationText } from './mechanism-columns.ts';

const { species } = defineProps<{ species: SpeciesEntry; reactionCount: number }>();
defineEmits<{ reactions: [] }>();

const lines = (texts: Record<string, string>) =>
  Object.entries(texts).map(([label, text]) => ({ label, text }));

const thermo = computed(() => [
  ...lines({
    Formula: species.formula,
    'Molar mass': `${species.molarMass.toFixed(3)} kg/kmol`,
    'Enthalpy of formation': `${formationText(species)} kJ/mol`,
    'Ranges of the fits': `${species.ranges.join('–')} K`,
  }),
  ...species.heatCapacities.map(({ temperature, value }) => ({
    label: `cp at ${temperature} K`,
    text: `${formatNumber(value)} J/(kg K)`,
  })),
]);

const transport = computed(() => {
  const { molecule } = species;
  return (
    molecule &&
    lines({
      Shape: capitalised(molecule.shape),
      'Well depth ε/k': `${formatNumber(molecule.wellDepth, 5)} K`,
      'Diameter σ': `${formatNumber(molecule.diameter)} Å`,
      Dipole: `${formatNumber(molecule.dipole)} D`,
      Polarisability: `${formatNumber(molecule.polarisability)} Å³`,
      'Rotational relaxation': formatNumber(molecule.relaxation),
    })
  );
});
</script>

<template>
  <h2>{{ species.name }}</h2>
  <FactList :facts="thermo" />
  <h3>Transport</h3>
  <FactList v-if="transport" :facts="transport" />
  <p v-else class="muted">The mechanism has no transport data for it.</p>
  <p v-if="species.place" class="help">Read from {{ species.place }}</p>
  <ActionButton
    v-if="reactionCount > 0"
    :label="`Show its ${counted(reactionCount, 'reaction')}`"
    look="outlined"
    @click="$emit('reactions')"
  />
  <p v-else class="muted">No reaction uses or makes it.</p>
</template>
