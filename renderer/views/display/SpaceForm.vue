<script setup lang="ts">
import { computed } from 'vue';
import { useRunStore } from '../../run/store.ts';
import { useSolidStore } from '../solid/store.ts';
import ClipSliders from './ClipSliders.vue';
import IsosurfaceForm from './IsosurfaceForm.vue';
import { useDisplayStore } from './store.ts';
import TransferEditor from './TransferEditor.vue';

const [display, runs, solid] = [useDisplayStore(), useRunStore(), useSolidStore()];
const isPlanar = computed(() => runs.shown?.dimensions === 2 && !runs.shown.isAxisymmetric);
const usualWalls = () => (runs.shown?.isAxisymmetric ? 'quarter' : 'cut');

const isRevolved = computed({
  get: () => !!display.options.isRevolved,
  set(isOn) {
    display.set({ isRevolved: isOn });
    if (isOn && solid.walls === 'cut') solid.walls = 'quarter';
  },
});
const showsSlice = computed({
  get: () => display.options.showsSlice ?? true,
  set: (isOn) => {
    display.set({ showsSlice: isOn });
  },
});

/** The slice and the walls would hide what lies within, so they give way to it. */
const inner = (key: 'isosurface' | 'volume') =>
  computed({
    get: () => !!display.options[key],
    set(isOn) {
      display.set({ [key]: isOn ? {} : undefined, isRevolved: true });
      const { volume, isosurface } = display.options;
      display.set({ showsSlice: !volume && !isosurface });
      solid.walls = volume ? 'hidden' : isosurface ? 'clear' : usualWalls();
    },
  });
const [hasIsosurface, hasVolume] = [inner('isosurface'), inner('volume')];
</script>

<template>
  <section role="group" aria-label="In space">
    <h3>In space</h3>
    <p v-if="isPlanar" class="help">Volumes and isosurfaces need a 3D or an axisymmetric run.</p>
    <template v-else>
      <label v-if="runs.shown?.isAxisymmetric" class="tick"
        ><input v-model="isRevolved" type="checkbox" /> Revolve about the axis</label
      >
      <label v-if="display.isSolid" class="tick"
        ><input v-model="showsSlice" type="checkbox" /> Slice</label
      >
      <label class="tick"><input v-model="hasIsosurface" type="checkbox" /> Isosurface</label>
      <IsosurfaceForm v-if="hasIsosurface" />
      <label class="tick"><input v-model="hasVolume" type="checkbox" /> Volume</label>
      <template v-if="hasVolume">
        <TransferEditor />
        <ClipSliders />
      </template>
    </template>
  </section>
</template>
