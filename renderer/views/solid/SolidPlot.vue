<script setup lang="ts">
import { computed, onScopeDispose, useTemplateRef, watchEffect } from 'vue';
import type { Triple } from '../../../solver/geometry/region.ts';
import { useTreeStore } from '../../case-tree/store.ts';
import { useCaseStore } from '../../case/store.ts';
import SpotlitCell from '../../mesh/SpotlitCell.vue';
import type { Point } from '../camera.ts';
import { useFieldStore } from '../field-store.ts';
import PointerNote from '../PointerNote.vue';
import PointerReading from '../PointerReading.vue';
import PointMarker from '../PointMarker.vue';
import { useProbeStore } from '../probe-store.ts';
import ProbeCard from '../ProbeCard.vue';
import ProblemMarkers from '../ProblemMarkers.vue';
import { useViewStore } from '../store.ts';
import { useNavigation } from '../use-navigation.ts';
import { cutawayAt } from '../../../solver/results/scene/cutaway.ts';
import { axesOnScreen } from '../../../solver/results/scene/orbit.ts';
import OrientationMarker from './OrientationMarker.vue';
import { useShownSolidStore } from './shown-store.ts';
import SolidCanvas from './SolidCanvas.vue';
import { useSolidStore } from './store.ts';
import { useOrbit } from './use-orbit.ts';
import { usePicking } from './use-picking.ts';

const [edited, tree, view] = [useCaseStore(), useTreeStore(), useViewStore()];
const [field, probe] = [useFieldStore(), useProbeStore()];
const [solid, shown] = [useSolidStore(), useShownSolidStore()];
const plot = useTemplateRef<HTMLElement>('plot');
const canvas = useTemplateRef<{ photograph: () => Promise<Uint8Array<ArrayBuffer>> }>('canvas');
const { orbit, grab, zoomAt } = useOrbit(plot);

const showsResults = computed(() => view.mode === 'results');
const isStale = computed(() => !showsResults.value && !edited.view?.preview);
const cutaway = computed(() =>
  solid.walls === 'cut' && shown.slice && shown.shell && orbit.value
    ? cutawayAt(shown.slice.plane, shown.shell.bounds, orbit.value)
    : undefined,
);
const hitAt = usePicking(orbit, cutaway);
const toScreen = ([x, y, z = 0]: number[]): Point => orbit.value?.toScreen([x, y, z]) ?? [0, 0];

function pick(pixel: Point) {
  const hit = hitAt(pixel);
  if (!showsResults.value) {
    if (hit?.boundary !== undefined && view.mode !== 'mesh') tree.selectBoundary(hit.boundary);
  } else if (hit) probe.point = hit.point;
  else probe.clear();
}

const pointer = useNavigation(plot, { grab, zoomAt, onPick: pick });
const hovered = computed(() => pointer.value && hitAt(pointer.value));
const probePixel = computed(() =>
  showsResults.value && probe.point ? orbit.value?.toScreen(probe.point as Triple) : undefined,
);

watchEffect(() => {
  const [{ slice, shell }, { shownRange }, from] = [shown, field, orbit.value];
  const photograph = canvas.value?.photograph;
  solid.capture =
    showsResults.value && photograph && slice && shell && shownRange && from
      ? async () => ({
          image: await photograph(),
          axes: axesOnScreen(from),
          plane: slice.plane,
          range: shownRange,
          levels: view.showsBlocks ? [...new Set(shell.levels.toSorted())] : [],
        })
      : undefined;
});
onScopeDispose(() => (solid.capture = undefined));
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
      <template v-if="shown.shell && orbit">
        <SolidCanvas ref="canvas" :shell="shown.shell" :slice="shown.slice" :orbit :cutaway />
        <svg class="overlay">
          <OrientationMarker :orbit />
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
        <PointerNote v-else-if="hovered?.boundary" :pixel="hovered.pixel" :size="orbit">
          {{ tree.boundaryLabel(hovered.boundary) }}
        </PointerNote>
      </template>
    </div>
    <ProbeCard
      v-if="probePixel && orbit"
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
