<script setup lang="ts">
import { computed, ref } from 'vue';
import { matching } from '../chemistry/search.ts';
import SpeciesPicker from '../chemistry/SpeciesPicker.vue';
import { useFieldStore } from './field-store.ts';
import { FAMILIES, familyOf } from './species-fields.ts';

const field = useFieldStore();
const lastKey = ref<string>();

const all = computed(() => field.fields);
const family = computed(() => familyOf(field.name));
const species = computed(() =>
  all.value
    .filter(({ name }) => name.startsWith('Y_'))
    .map(({ name, label }) => ({
      key: name.slice(2),
      name: label.replace(/, [^,]*$/, ''),
      note: '',
    })),
);
const shown = computed(() =>
  species.value.find(({ key }) => `${family.value}${key}` === field.name),
);

const entry = computed({
  get: () => family.value ?? field.name,
  set(value) {
    lastKey.value = shown.value?.key ?? lastKey.value;
    const { key } =
      species.value.find((own) => own.key === lastKey.value) ?? species.value.at(0) ?? {};
    field.name = familyOf(value) ? `${value}${key}` : value;
  },
});

function pick(name: string) {
  const found = matching(species.value, name, () => '').at(0);
  if (found) field.name = `${family.value}${found.key}`;
}
</script>

<template>
  <select v-model="entry" aria-label="Field">
    <option
      v-for="{ name, label } in all.filter((own) => !familyOf(own.name) && !own.isOfBlocks)"
      :key="name"
      :value="name"
    >
      {{ label }}
    </option>
    <optgroup v-if="species.length > 0" label="Species">
      <option v-for="(label, prefix) in FAMILIES" :key="prefix" :value="prefix">{{ label }}</option>
    </optgroup>
    <optgroup label="Blocks">
      <option
        v-for="{ name, label } in all.filter((own) => own.isOfBlocks)"
        :key="name"
        :value="name"
      >
        {{ label }}
      </option>
    </optgroup>
  </select>
  <span v-if="shown" class="species"
    ><SpeciesPicker
      aria-label="Species shown"
      :name="shown.name"
      :substances="species"
      @pick="pick"
  /></span>
</template>

<style scoped>
.species {
  display: grid;
  flex: none;
  width: 88px;
}
/* The bar of a narrow window stays one row. */
@container (width < 900px) {
  select {
    flex: 1 1 64px;
    max-width: max-content;
  }
}
</style>
