<script setup lang="ts">
import { onBeforeUnmount } from 'vue';
import SketchCanvas from './SketchCanvas.vue';
import SketchToolbar from './SketchToolbar.vue';
import { useSketchStore } from './store.ts';
import ToolPalette from './ToolPalette.vue';

const sketch = useSketchStore();
onBeforeUnmount(() => (sketch.tool = 'select'));
</script>

<template>
  <section class="panel" aria-label="Viewport">
    <SketchToolbar />
    <div class="stage">
      <ToolPalette />
      <SketchCanvas />
    </div>
  </section>
</template>

<style scoped>
.stage {
  display: flex;
  flex: 1;
  min-height: 0;
}
</style>
