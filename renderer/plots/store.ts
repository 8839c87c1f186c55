import { defineStore } from 'pinia';
import { ref, watch } from 'vue';
import type { TreeNode } from '../../solver/case/forms.ts';
import { useTreeStore } from '../case-tree/store.ts';

/** The key in the case of the plot that a node of the tree stands for. */
export const nameOf = (node?: TreeNode) => node?.sections[0].removes?.at(-1)?.toString();

/** Outlives the dock's page, so that the page opens as it was left. */
export const usePlotStore = defineStore('plots', () => {
  const tree = useTreeStore();
  const chosenName = ref<string>();
  /** The run that is drawn beside the shown one. */
  const otherRunId = ref<number>();

  watch(
    () => (tree.selected.parentId === 'plots' ? nameOf(tree.selected.node) : undefined),
    (name) => (chosenName.value = name ?? chosenName.value),
    { immediate: true },
  );

  return { chosenName, otherRunId };
});
