import { computed, ref, type Ref } from 'vue';

/** The most of its container that a pane takes, unless the user drags it further. */
const LARGEST_SHARE = 0.36;

/** Splitpanes sizes in per cent, but a side pane needs the same room in a window of any size. */
export function usePaneSize(
  usualPixels: number,
  container: Readonly<Ref<number>>,
  largestShare = LARGEST_SHARE,
) {
  const dragged = ref<number>();
  return computed({
    get: () =>
      100 *
      (dragged.value === undefined
        ? Math.min(usualPixels / container.value, largestShare)
        : dragged.value / container.value),
    set: (percent) => (dragged.value = (percent / 100) * container.value),
  });
}
