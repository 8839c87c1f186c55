<script setup lang="ts">
import type { Projection } from '../views/camera.ts';
import AddTool from './AddTool.vue';
import BlockHandles from './BlockHandles.vue';
import BlockOutlines from './BlockOutlines.vue';
import { useLayoutStore } from './layout-store.ts';
import OGridTool from './OGridTool.vue';
import RegionBoxes from './RegionBoxes.vue';
import SplitTool from './SplitTool.vue';

defineProps<{ projection: Projection }>();

const layout = useLayoutStore();
</script>

<template>
  <rect class="ground" width="100%" height="100%" @click="layout.selection = undefined" />
  <BlockOutlines :projection />
  <slot v-if="!layout.draft?.blocks" />
  <RegionBoxes :projection />
  <BlockHandles v-if="layout.tool === 'select'" :projection />
  <SplitTool v-else-if="layout.tool === 'split'" :projection />
  <AddTool v-else-if="layout.tool === 'add'" :projection />
  <OGridTool v-else-if="layout.tool === 'oGrid'" :projection />
</template>

<style scoped>
.ground {
  fill: transparent;
}
</style>
