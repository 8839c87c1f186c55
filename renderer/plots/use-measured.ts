import { computed, ref, shallowRef, watch } from 'vue';
import { isError, type Problem } from '../../solver/case/problem.ts';
import type { ColumnChoice } from '../../solver/case/tables/source.ts';
import type { Request } from '../../solver/service/contract.ts';
import type { MeasuredPreview } from '../../solver/service/measured-preview.ts';
import { attempt, call } from '../engine/calls.ts';
import { coalesce } from '../engine/coalesce.ts';
import { addReference } from './plot-changes.ts';

/** A file on its way onto a plot. The project keeps it only once it is added. */
export function useMeasured(path: string, request: Request<'view:plot'>) {
  const fileName = path.replace(/^.*[\\/]/, '');
  const label = ref(fileName.replace(/(?<=.)\.\w+$/, ''));
  /** What the user has picked. The engine guesses the rest. */
  const picked = shallowRef<Partial<ColumnChoice>>({});
  const preview = shallowRef<MeasuredPreview>();
  const problems = shallowRef<Problem[]>([]);
  let isAdding = false;

  const load = coalesce(async () => {
    const result = await call('view:measured', { ...request, path, choice: picked.value });
    if (result.ok) preview.value = result.value;
    problems.value = result.ok ? result.value.problems : result.problems;
  });
  watch(picked, load, { immediate: true });

  const blocker = computed(
    () =>
      problems.value.find(isError)?.message ??
      (preview.value ? undefined : 'The file is still being read.'),
  );

  /** Whatever is `undefined` goes back to being guessed. */
  function pick(change: Partial<ColumnChoice>) {
    const entries = Object.entries<unknown>({ ...picked.value, ...change });
    picked.value = Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }

  /** Whether the plot now has the data. */
  async function add(): Promise<boolean> {
    if (isAdding) return false;
    isAdding = true;
    await load();
    const file = blocker.value
      ? undefined
      : await attempt('read the file', 'project:attach', { path });
    if (file !== undefined)
      await addReference(request.name, {
        label: label.value.trim() || fileName,
        file,
        ...preview.value?.choice,
      });
    isAdding = false;
    return file !== undefined;
  }

  return { fileName, label, preview, problems, blocker, pick, add };
}
