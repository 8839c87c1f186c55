<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import { triple, type Triple } from '../../../solver/geometry/region.ts';
import BlockHighlight from '../../blocks/BlockHighlight.vue';
import { useBlockStore } from '../../blocks/store.ts';
import { useTreeStore } from '../../case-tree/store.ts';
import { useCaseStore } from '../../case/store.ts';
import SpotlitCell from '../../mesh/SpotlitCell.vue';
import type { Point } from '../camera.ts';
import { useDisplayStore } from '../display/store.ts';
import { useFieldStore } from '../field-store.ts';
import PointerNote from '../PointerNote.vue';
import PointerReading from '../PointerReading.vue';
import PointMarker from '../PointMarker.vue';
import { useProbeStore } from '../probe-store.ts';
import ProbeCard from '../ProbeCard.vue';
import ProblemMarkers from '../ProblemMarkers.vue';
import { useViewStore } from '../store.ts';
import ToolSurface from '../ToolSurface.vue';
import { useNavigation } from '../use-navigation.ts';
import { useShownPane } from '../use-shown-pane.ts';
import VectorArrows from '../VectorArrows.vue';
import { cutawayAt } from '../../../solver/results/scene/cutaway.ts';
import { shifted } from '../../../solver/results/scene/orbit.ts';
import OrientationMarker from './OrientationMarker.vue';
import { useShownSolidStore } from './shown-store.ts';
import SliceHandle from './SliceHandle.vue';
import SolidCanvas from './SolidCanvas.vue';
import { useOrbit } from './use-orbit.ts';
import { usePicking } from './use-picking.ts';

const [edited, tree, view] = [useCaseStore(), useTreeStore(), useViewStore()];
const [field, probe] = [useFieldStore(), useProbeStore()];
const shown = useShownSolidStore();
const plot = useTemplateRef<HTMLElement>('plot');
const [pane, display, blocks] = [useShownPane(), useDisplayStore(), useBlockStore()];
const isMain = pane === field.panes.main;
const { orbit, grab, zoomAt } = useOrbit(plot);

const showsResults = computed(() => view.mode === 'results');
const isStale = computed(() => !showsResults.value && !edited.view?.preview);
const shell = computed(() => (isMain ? shown.shell : pane.outside?.shell));
const slice = computed(() => (isMain ? shown.slice : pane.slice));
const drawnSlice = computed(() =>
  showsResults.value && display.options.showsSlice === false ? undefined : slice.value,
);
const cutaway = computed(() =>
  shown.walls === 'cut' && slice.value && shell.value && orbit.value
    ? cutawayAt(slice.value.plane, shell.value.bounds, orbit.value)
    : undefined,
);
const hasHandle = computed(
  () => isMain && shown.walls !== 'quarter' && (drawnSlice.value ?? cutaway.value) !== undefined,
);
const hitAt = usePicking(() => ({ shell: shell.value, slice: drawnSlice.value }), orbit, cutaway);
const toScreen = ([x, y, z = 0]: number[]): Point => orbit.value?.toScreen([x, y, z]) ?? [0, 0];

function pick(pixel: Point) {
  const hit = hitAt(pixel);
  if (!showsResults.value) {
    if (hit?.boundary !== undefined && view.mode !== 'mesh') tree.selectBoundary(hit.boundary);
  } else if (blocks.isOpen && isMain) blocks.pick(hit?.block.id);
  else if (hit && !display.options.explosion) probe.point = hit.point;
  else probe.clear();
}

const pointer = useNavigation(plot, { grab, zoomAt, onPick: pick });
const hovered = computed(() => pointer.value && hitAt(pointer.value));
const probePixel = computed(() =>
  showsResults.value && probe.point ? orbit.value?.toScreen(probe.point as Triple) : undefined,
);

/** On the slice's plane if that faces the eye, so that a line may end outside the gas. */
function pointAt(pixel: Point) {
  const [from, plane] = [orbit.value, slice.value?.plane];
  if (!from || !plane || shown.walls === 'quarter' || Math.abs(from.toward[plane.axis]) < 0.1)
    return hitAt(pixel)?.point;
  const sight = shifted(from, [from.width / 2 - pixel[0], from.height / 2 - pixel[1]]).centre;
  const depth = (plane.position - sight[plane.axis]) / from.toward[plane.axis];
  return triple((axis) =>
    axis === plane.axis ? plane.position : sight[axis] + depth * from.toward[axis],
  );
}
</script>

<template>
  <div class="frame">
    <div
      ref="plot"
      class="plot"
      :class="{
        stale: isStale,
        probing: showsResults && hovered,
        choosing: view.mode !== 'mesh' && !showsResults && hovered?.boundary,
      }"
      role="application"
      aria-label="3D view"
      aria-description="Arrow keys turn, and pan with Shift. Plus and minus zoom, F fits, and Enter picks the middle."
      tabindex="0"
      @contextmenu.prevent
    >
      <template v-if="shell && orbit">
        <SolidCanvas :shell :slice="drawnSlice" :orbit :cutaway />
        <svg class="overlay">
          <template v-if="showsResults">
            <VectorArrows v-if="pane.overlays.vectors" :arrows="pane.overlays.vectors" :to-screen />
            <BlockHighlight v-if="isMain" :to-screen />
            <ToolSurface v-if="display.tool" :point-at />
          </template>
          <OrientationMarker :orbit />
          <SliceHandle v-if="hasHandle" :orbit :bounds="shell.bounds" />
          <SpotlitCell v-if="view.mode === 'mesh'" :to-screen />
          <ProblemMarkers v-if="!showsResults" :to-screen />
          <PointMarker v-if="probePixel" :pixel="probePixel" kind="probe" />
          <PointMarker v-if="view.mark" :pixel="orbit.toScreen(view.mark)" kind="problem" />
        </svg>
        <PointerReading
          v-if="hovered?.value !== undefined"
          :hovered="{ ...hovered, value: hovered.value }"
          :size="orbit"
        />
        <PointerNote
          v-else-if="hovered?.boundary && !showsResults"
          :pixel="hovered.pixel"
          :size="orbit"
        >
          {{ tree.boundaryLabel(hovered.boundary) }}
        </PointerNote>
      </template>
    </div>
    <ProbeCard
      v-if="probePixel && orbit && isMain"
      :side="probePixel[1] > orbit.height / 3 ? 'top' : 'bottom'"
    />
  </div>
</template>

<style scoped>
.frame {
  --scale-width: 0px;
  --scale-height: 0px;
  position: relative;
  flex: 1;
  min-width: 0;
  user-select: none;
}
.plot {
  position: absolute;
  inset: 0;
  overflow: hidden;
  cursor: grab;
  touch-action: none;
  outline-offset: -2px;
}
.plot.probing {
  cursor: crosshair;
}
.plot.choosing {
  cursor: pointer;
}
.plot.stale > * {
  opacity: 0.4;
}
.overlay {
  position: absolute;
  width: 100%;
  height: 100%;
  font-size: var(--text-small);
}
</style>
