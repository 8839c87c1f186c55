import { defineStore } from 'pinia';
import { shallowRef, watch } from 'vue';
import type { SavedView } from '../../solver/results/views.ts';
import { attempt } from '../engine/calls.ts';
import { useProjectStore } from '../project/store.ts';

/** The views that the project keeps. */
export const useSavedViewStore = defineStore('saved views', () => {
  const project = useProjectStore();
  const views = shallowRef<(SavedView & { name: string })[]>([]);

  async function load() {
    views.value = (project.project && (await attempt('list the views', 'views:list', {}))) ?? [];
  }
  watch(() => project.project, load, { immediate: true });

  async function save(name: string, view: SavedView) {
    await attempt('save the view', 'views:save', { name, view });
    await load();
  }

  async function remove(name: string) {
    await attempt('remove the view', 'views:remove', { name });
    await load();
  }

  return { views, save, remove };
});
