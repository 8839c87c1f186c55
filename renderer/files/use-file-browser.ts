import { computed, ref, shallowRef } from 'vue';
import { problemText } from '../../solver/case/problem.ts';
import type { FileRequest } from '../../solver/service/desktop.ts';
import type { Folder } from '../../solver/service/messages.ts';
import { call } from '../engine/calls.ts';
import { useDialogStore } from '../shell/dialogs.ts';
import { passesFilter, pathIn, splitPath } from './paths.ts';

/** Where the last dialog was, and the next one starts. */
let lastFolder: string | undefined;

/** The state of a file dialog over the engine's folders. */
export function useFileBrowser(request: FileRequest) {
  const suggested = splitPath(request.suggestion ?? '');
  const folder = shallowRef<Folder>();
  const name = ref(suggested.name);
  const filter = shallowRef(request.filters[0]);
  const failure = ref<string>();

  const entries = computed(() =>
    (folder.value?.entries ?? []).filter(
      (entry) => entry.isFolder || passesFilter(entry.name, filter.value),
    ),
  );

  async function enter(path?: string) {
    const result = await call('files:list', { path });
    failure.value = result.ok ? undefined : result.problems.map(problemText).join(' ');
    if (!result.ok) return undefined;
    lastFolder = result.value.path;
    return (folder.value = result.value);
  }

  const isReady = enter(suggested.folder || lastFolder).then((found) => found ?? enter());

  /** The path that the typed name stands for. Missing if it is a folder, or will not do. */
  async function resolve(): Promise<string | undefined> {
    await isReady;
    if (!folder.value) return undefined;
    const typed = splitPath(pathIn(folder.value, name.value.trim()));
    const parent = await enter(typed.folder);
    if (!parent) return undefined;
    const entryNamed = (wanted: string) => parent.entries.find((entry) => entry.name === wanted);
    if (typed.name === '' || entryNamed(typed.name)?.isFolder) {
      await enter(pathIn(parent, typed.name));
      name.value = suggested.name;
      return undefined;
    }
    if (request.action === 'open') return pathIn(parent, typed.name);

    name.value = passesFilter(typed.name, filter.value)
      ? typed.name
      : `${typed.name}.${filter.value.extensions[0]}`;
    const isAllowed =
      !entryNamed(name.value) ||
      (await useDialogStore().ask({
        title: `Replace ${name.value}?`,
        message: 'A file of that name is already in this folder. What it holds will be lost.',
        answers: ['Replace'],
      }));
    return isAllowed ? pathIn(parent, name.value) : undefined;
  }

  return { folder, name, filter, failure, entries, enter, resolve };
}
