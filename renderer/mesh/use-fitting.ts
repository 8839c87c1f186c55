import { computed } from 'vue';
import { valueAt } from '../../solver/case/shape.ts';
import type { Fitting } from '../../solver/sketch/blocking/from-sketch.ts';
import { useCaseStore } from '../case/store.ts';
import { attempt } from '../engine/calls.ts';
import { useWorkStore } from '../engine/work.ts';
import { useNoticeStore } from '../shell/notices.ts';
import { useLayoutStore } from './layout-store.ts';

const OUTCOMES: Record<Fitting['follows'], [title: string, advice: string]> = {
  all: ['The blocks follow the outline', 'They have replaced its shapes. Undo brings those back.'],
  outside: [
    'The blocks follow the outer wall',
    'The bodies inside it are still embedded. Use O-grid to fit blocks round them too.',
  ],
  none: [
    'No layout of blocks follows this outline well',
    'It stays embedded, in one block that you can split and cluster.',
  ],
};

/** Turns a drawn case into one of fitted blocks. */
export function useFitting() {
  const [edited, layout, notices] = [useCaseStore(), useLayoutStore(), useNoticeStore()];
  const isOffered = computed(
    () => valueAt(edited.document, ['geometry', 'kind']) === 'drawn' && !layout.isSolid,
  );
  const work = useWorkStore();
  const blocker = computed(() =>
    edited.view?.preview ? undefined : 'Draw the gas, and fix any errors, first.',
  );

  async function fit() {
    await edited.commit();
    const { document } = edited;
    const fitting = await work.track(
      'Fitting blocks',
      attempt('fit blocks', 'mesh:fit', { document }),
    );
    if (!fitting || document !== edited.document) return;
    const [title, advice] = OUTCOMES[fitting.follows];
    notices.show({ tone: fitting.follows === 'none' ? 'info' : 'success', title, lines: [advice] });
    await edited.replace(fitting.document);
  }

  return { isOffered, blocker, fit };
}
