<script setup lang="ts">
defineProps<{ title: string }>();
</script>

<template>
  <div class="empty">
    <strong>{{ title }}</strong>
    <p class="muted"><slot /></p>
  </div>
</template>

<style scoped>
.empty {
  display: grid;
  flex: 1;
  place-content: center;
  gap: var(--space-1);
  padding: var(--space-4);
  text-align: center;
}
p {
  max-width: 56ch;
}
</style>
