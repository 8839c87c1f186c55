<script setup lang="ts">
import { Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { valueAt } from '../../solver/case/shape.ts';
import type { ShapeOf } from '../../solver/case/sketch-schema.ts';
import { usesParameter } from '../../solver/sketch/editing/writer.ts';
import ActionButton from '../controls/ActionButton.vue';
import { useShapeActions } from './actions.ts';
import LengthInput from './LengthInput.vue';
import { useSelectionStore } from './selection.ts';
import { useSketchStore } from './store.ts';

const { path, corner } = defineProps<{ path: ShapeOf<'path'>; corner: number }>();

const LABELS = { x: 'x', y: 'y', fillet: 'Fillet' } as const;

const [sketch, selection, actions] = [useSketchStore(), useSelectionStore(), useShapeActions()];
const point = computed(() => path.points[corner]);

function formulaOf(key: string) {
  const typed = valueAt(selection.shape?.typed, ['points', corner, key]);
  return usesParameter(typed, sketch.scene.scope) ? typed : undefined;
}

const set = (key: string, typed: unknown, n = corner) =>
  selection.reshape((writer) => writer.set(['points', n, key], typed));
</script>

<template>
  <div class="context-bar floating" role="group" aria-label="Selected point">
    <strong>Point {{ corner + 1 }}</strong>
    <label v-for="(label, key) in LABELS" v-show="key !== 'fillet' || !point.smooth" :key>
      {{ label }}
      <LengthInput
        :label
        :value="point[key]"
        :formula="formulaOf(key)"
        :limits="key === 'fillet' ? { min: 0 } : {}"
        @enter="set(key, $event.text)"
      />
    </label>
    <ActionButton
      label="Smooth"
      hint="Run a spline through this point"
      :is-pressed="point.smooth"
      @click="set('smooth', point.smooth ? undefined : true)"
    />
    <ActionButton label="Delete point" :icon="Trash2" is-compact @click="actions.remove" />
  </div>
</template>
