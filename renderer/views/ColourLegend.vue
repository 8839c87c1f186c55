<script setup lang="ts">
import { computed } from 'vue';
import { formatNumber } from '../../solver/case/display.ts';
import { colourScale, cssColour } from '../../solver/results/colours.ts';
import type { FieldDescription } from '../../solver/results/views.ts';
import { useUnitStore } from '../shell/units.ts';
import { withAside } from '../shell/wording.ts';
import type { Scale } from '../../solver/results/scene/colouring.ts';
import { digitsFor, linearTicks, logarithmicTicks } from './ticks.ts';

const { field, scale } = defineProps<{ field: FieldDescription; scale: Scale }>();

const GRADIENT_STOPS = 29;
const MOST_TICKS = 7;
/** The share of the bar at each end that is kept for the label of the range. */
const END_ROOM = 0.09;

const units = useUnitStore();
const unit = computed(() => units.unitFor(field.kind, ...scale.range));

const gradient = computed(() => {
  const colourAt = colourScale(scale.map);
  const stops = Array.from({ length: GRADIENT_STOPS }, (_, n) =>
    cssColour(colourAt(n / (GRADIENT_STOPS - 1))),
  );
  return `linear-gradient(to top, ${stops.join()})`;
});

const ticks = computed(() => {
  const { factor } = unit.value;
  const [low, high] = scale.range.map((value) => value / factor);
  const tick = (value: number) => ({
    share: scale.shareOf(value * factor),
    text: formatNumber(value, digitsFor(low, high)),
  });
  if (tick(low).share === tick(high).share) return [{ share: 0.5, text: formatNumber(low) }];
  const inner = (scale.isLogarithmic ? logarithmicTicks : linearTicks)(low, high, MOST_TICKS).map(
    tick,
  );
  return [
    tick(low),
    ...inner.filter(({ share }) => Math.abs(share - 0.5) < 0.5 - END_ROOM),
    tick(high),
  ];
});
</script>

<template>
  <figure aria-label="Legend">
    <figcaption>{{ withAside(field.label, unit.symbol) }}</figcaption>
    <ul v-if="field.categories">
      <li v-for="{ value, label, colour } in field.categories" :key="value">
        <i class="swatch" :style="{ color: cssColour(colour) }" />{{ label }}
      </li>
    </ul>
    <div v-else class="ramp figures" :style="{ background: gradient }">
      <span v-for="{ share, text } in ticks" :key="share" :style="{ bottom: `${100 * share}%` }">{{
        text
      }}</span>
    </div>
  </figure>
</template>

<style scoped>
figure {
  display: flex;
  flex: 1;
  flex-direction: column;
  gap: var(--space-3);
  max-height: 340px;
  margin-bottom: var(--space-1);
}
figcaption {
  font-weight: 500;
}
li {
  display: flex;
  align-items: center;
  gap: var(--space-1);
}
.ramp {
  position: relative;
  flex: 1;
  width: 14px;
  border-radius: 2px;
}
span {
  position: absolute;
  left: 100%;
  display: flex;
  align-items: center;
  gap: var(--space-1);
  translate: 0 50%;
  color: var(--muted);
  white-space: nowrap;
}
span::before {
  content: '';
  width: 4px;
  border-top: 1px solid var(--line-strong);
}
</style>
