<script setup lang="ts">
defineProps<{ facts: { label: string; text: string }[] }>();
</script>

<template>
  <dl>
    <div v-for="{ label, text } in facts" :key="label">
      <dt class="muted">{{ label }}</dt>
      <dd>{{ text }}</dd>
    </div>
  </dl>
</template>

<style scoped>
div {
  display: flex;
  justify-content: space-between;
  gap: var(--space-3);
  line-height: 1.6;
}
dt {
  flex: none;
}
dd {
  text-align: right;
  text-wrap: balance;
}
</style>
