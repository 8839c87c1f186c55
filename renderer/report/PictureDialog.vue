<script setup lang="ts">
import { computed, ref } from 'vue';
import { counted, formatNumber } from '../../solver/case/display.ts';
import { useRunStore } from '../run/store.ts';
import { useUnitStore } from '../shell/units.ts';
import { useFieldStore } from '../views/field-store.ts';
import { pictureOfView } from '../views/picture-of-view.ts';
import { useSavedViewStore } from '../views/saved-views-store.ts';
import ExportDialog from './ExportDialog.vue';
import { exportPicture, exportVideo, type NamedView } from './exports.ts';
import { useExportStore } from './store.ts';

const SIZES = [
  { name: 'fitted', label: 'To suit the flow' },
  { name: 'hd', label: 'HD', width: 1280, height: 720 },
  { name: 'fullHd', label: 'Full HD', width: 1920, height: 1080 },
  { name: '4k', label: '4K', width: 3840, height: 2160 },
  { name: '8k', label: '8K', width: 7680, height: 4320 },
];
const SIDES = [
  { side: 'width', label: 'Width', least: 200 },
  { side: 'height', label: 'Height', least: 150 },
] as const;
const MOST_PIXELS = 8000;
const FRAME_RATES = [2, 5, 10, 15, 25, 30, 60];

const { kind, runId } = defineProps<{ kind: 'picture' | 'video'; runId: number }>();
const [{ settings }, saved, field] = [useExportStore(), useSavedViewStore(), useFieldStore()];
const [runs, units] = [useRunStore(), useUnitStore()];

/** Empty for what is on view. */
const viewName = ref('');
const size = computed(() => settings[kind]);

function chooseSize(event: Event) {
  const chosen = SIZES.find(({ name }) => name === (event.target as HTMLSelectElement).value);
  settings[kind] = chosen
    ? { name: chosen.name, width: chosen.width, height: chosen.height }
    : { ...size.value, name: 'custom' };
}

function typeSide(side: 'width' | 'height', event: Event) {
  const text = (event.target as HTMLInputElement).value.trim();
  typed.value[side] = text;
  settings[kind] = { ...size.value, name: 'custom', [side]: text ? Number(text) : undefined };
}
/** Text that is no number stays as it was typed. */
const typed = ref({ width: '', height: '' });
const textOf = (side: 'width' | 'height') =>
  Number.isNaN(size.value[side]) ? typed.value[side] : size.value[side];

const faultySide = computed(() =>
  SIDES.find(({ side, least }) => {
    const pixels = size.value[side] ?? least;
    return !(Number.isInteger(pixels) && pixels >= least && pixels <= MOST_PIXELS);
  }),
);
const blocker = computed(
  () =>
    faultySide.value &&
    `The ${faultySide.value.side} must be a whole number from ${faultySide.value.least} to ${MOST_PIXELS}, or empty.`,
);

const view = computed((): NamedView => {
  const onView = { name: field.name, runId, snapshot: field.snapshot, options: pictureOfView() };
  const chosen = saved.views.find(({ name }) => name === viewName.value) ?? onView;
  const { width, height } = size.value;
  return { ...chosen, options: { ...chosen.options, width, height, units: units.system } };
});

const length = computed(() => {
  const frames = view.value.runId === runId ? runs.shown?.snapshots.length : undefined;
  if (!frames) return 'A frame for each snapshot.';
  return `${counted(frames, 'snapshot')} make ${formatNumber(frames / settings.frameRate, 2)} s of video.`;
});
</script>

<template>
  <ExportDialog
    :title="kind === 'video' ? 'Export video' : 'Export image'"
    :blocker
    @confirm="kind === 'video' ? exportVideo(view) : exportPicture(view)"
  >
    <label for="exported-view">View</label>
    <select id="exported-view" v-model="viewName">
      <option value="">As it is in the window</option>
      <option v-for="{ name } in saved.views" :key="name" :value="name">{{ name }}</option>
    </select>
    <label for="exported-size">Size</label>
    <select id="exported-size" :value="size.name" @change="chooseSize">
      <option v-for="{ name, label } in SIZES" :key="name" :value="name">{{ label }}</option>
      <option value="custom">Custom</option>
    </select>
    <span>Pixels</span>
    <div class="sides">
      <template v-for="{ side, label } in SIDES" :key="side">
        <span v-if="side === 'height'" class="muted">×</span>
        <input
          type="text"
          class="figures"
          inputmode="numeric"
          placeholder="Automatic"
          :aria-label="label"
          :aria-invalid="faultySide?.side === side"
          :value="textOf(side)"
          @input="typeSide(side, $event)"
        />
      </template>
    </div>
    <p class="help">Text, lines and the legend grow with the picture.</p>
    <template v-if="kind === 'video'">
      <label for="frame-rate">Frame rate</label>
      <select id="frame-rate" v-model="settings.frameRate">
        <option v-for="rate in FRAME_RATES" :key="rate" :value="rate">{{ rate }} a second</option>
      </select>
      <p class="help">
        {{ length }} All have one colour range:
        {{ view.options.range ? 'the one that is set in the view.' : 'that of the whole run.' }}
      </p>
    </template>
  </ExportDialog>
</template>

<style scoped>
.sides {
  display: flex;
  align-items: center;
  gap: var(--space-2);
}
.sides input {
  flex: 1;
  width: 0;
}
</style>
