import { defineStore } from 'pinia';
import { shallowRef, watch } from 'vue';
import type { SavedView } from '../../solver/results/views.ts';
import { attempt } from '../engine/calls.ts';
import { useProjectStore } from '../project/store.ts';
import { useRunStore } from '../run/store.ts';

/** The views that the project keeps. */
export const useSavedViewStore = defineStore('saved views', () => {
  const [project, runs] = [useProjectStore(), useRunStore()];
  const views = shallowRef<(SavedView & { name: string })[]>([]);

  async function load() {
    views.value = (project.project && (await attempt('list the views', 'views:list', {}))) ?? [];
  }
  watch([() => project.project, () => runs.runs.length], load, { immediate: true });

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
