import { usePreferredDark } from '@vueuse/core';
import { computed } from 'vue';
import { fromHex, mix } from '../../../solver/results/colours.ts';
import { useTreeStore } from '../../case-tree/store.ts';
import { useCaseStore } from '../../case/store.ts';
import { useMeshStore } from '../../mesh/store.ts';
import { boundaryColour } from '../boundary-colours.ts';
import { coloursOf, inactiveColour } from '../../../solver/results/scene/colouring.ts';
import { useFieldStore } from '../field-store.ts';
import { useViewStore } from '../store.ts';
import { concatenated, paint } from '../../../solver/results/scene/drawables.ts';
import { THEMES } from '../../../solver/results/scene/layers.ts';
import { useShownPane } from '../use-shown-pane.ts';
import { useShownSolidStore } from './shown-store.ts';

/** How far a boundary fades into the ground: while none is selected, and while another is. */
const [RESTING, PASSED_OVER] = [0.2, 0.7];

/** A colour for each polygon of the slice and of the boundaries: the field's, or the boundary's. */
export function useSolidColours() {
  const [edited, tree, view, field] = [
    useCaseStore(),
    useTreeStore(),
    useViewStore(),
    useFieldStore(),
  ];
  const [mesh, shown, pane] = [useMeshStore(), useShownSolidStore(), useShownPane()];
  const isDark = usePreferredDark();
  const theme = computed(() => THEMES[isDark.value ? 'dark' : 'light']);
  const selected = computed(() => tree.selected.node?.boundary);

  function byQuality() {
    const { values, colours } = mesh;
    const colourOf = (n: number) =>
      Number.isNaN(values?.[n])
        ? inactiveColour(isDark.value)
        : (colours?.subarray(3 * n, 3 * n + 3) ?? theme.value.mesh);
    return values && paint(values.length, colourOf);
  }

  const onSlice = computed(() =>
    view.mode === 'results' && pane.loaded && field.scale
      ? coloursOf(pane.loaded.field.values, field.scale)
      : byQuality(),
  );

  function byBoundary() {
    const parts = (shown.shell?.boundaries ?? []).map(({ name, cells }) => {
      const fading = selected.value === name ? 0 : selected.value ? PASSED_OVER : RESTING;
      const own = fromHex(boundaryColour(edited.preview, name).slice(1));
      const colour = mix(own, theme.value.ground, fading);
      return paint(cells.length, () => colour);
    });
    return concatenated(Uint8Array, parts);
  }

  const onWalls = computed(() => {
    if (view.mode !== 'results') return byBoundary();
    const [{ outside }, { scale }] = [pane, field];
    return (
      outside &&
      scale &&
      concatenated(
        Uint8Array,
        outside.fields.map(({ values }) => coloursOf(values, scale)),
      )
    );
  });

  return { theme, onSlice, onWalls };
}
