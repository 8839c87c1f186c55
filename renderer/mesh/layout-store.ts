import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import type { CaseDocument } from '../../solver/case/parameters.ts';
import { InputError, problemText, ValueError } from '../../solver/case/problem.ts';
import { valueAt } from '../../solver/case/shape.ts';
import { readBlocks, withBlocks } from '../../solver/sketch/blocking/document.ts';
import { deleteBlock } from '../../solver/sketch/blocking/edit.ts';
import type { Block } from '../../solver/sketch/blocking/layout.ts';
import {
  readRegions,
  withoutRegion,
  type RefinedRegion,
} from '../../solver/sketch/blocking/regions.ts';
import { useTreeStore } from '../case-tree/store.ts';
import { useCaseStore } from '../case/store.ts';
import { useNoticeStore } from '../shell/notices.ts';
import { useViewStore } from '../views/store.ts';

export type Tool = 'select' | 'split' | 'add' | 'oGrid' | 'region';

export type Selection =
  | { kind: 'block'; block: number }
  | { kind: 'side'; block: number; side: number }
  | { kind: 'corner'; block: number; corner: number }
  | { kind: 'region'; region: number };

/** The blocks that can be edited, or why there are none. */
function editableBlocks(document: CaseDocument, isSolid: boolean): Block[] | string {
  const kind = valueAt(document, ['geometry', 'kind']);
  if (isSolid) return 'Blocks are edited in 2D. Lay them out before revolving or extruding.';
  if (kind === 'drawn')
    return 'This mesh is embedded, and needs no blocks. Fit blocks replaces it by ones that you can edit.';
  if (kind !== 'blocks')
    return 'The blocks of this geometry follow from its settings, and cannot be dragged.';
  try {
    return readBlocks(document);
  } catch (error) {
    if (error instanceof ValueError) return `${error.message} ${error.remedy}`;
    throw error;
  }
}

/** The blocks and the regions of fixed refinement, as they are edited by mouse. */
export const useLayoutStore = defineStore('layout', () => {
  const [edited, view, tree] = [useCaseStore(), useViewStore(), useTreeStore()];
  const notices = useNoticeStore();
  const tool = ref<Tool>('select');
  const picked = shallowRef<Selection>();
  /** What a drag has made so far. It reaches the case, as one step, when the drag ends. */
  const draft = shallowRef<{ blocks?: Block[]; regions?: RefinedRegion[] }>();

  const isSolid = computed(() => edited.preview?.shell !== undefined);
  const read = computed(() => editableBlocks(edited.document, isSolid.value));
  const blocker = computed(() => (typeof read.value === 'string' ? read.value : undefined));
  const saved = computed(() => ({
    blocks: typeof read.value === 'string' ? [] : read.value,
    regions: isSolid.value ? [] : readRegions(edited.document),
  }));
  const blocks = computed(() => draft.value?.blocks ?? saved.value.blocks);
  const regions = computed(() => draft.value?.regions ?? saved.value.regions);

  /** Missing while undoing has taken away what was picked. */
  const selection = computed({
    get() {
      const own = view.mode === 'mesh' ? picked.value : undefined;
      const isThere =
        own?.kind === 'region'
          ? regions.value.some(({ index }) => index === own.region)
          : own && own.block < blocks.value.length;
      return isThere ? own : undefined;
    },
    set: (wanted) => (picked.value = wanted),
  });

  function reset() {
    picked.value = undefined;
    tool.value = 'select';
  }
  // The settings panel shows whichever was chosen last.
  watch([() => tree.selected.id, () => view.mode], reset);
  watch(blocker, reset);

  /** One step to undo. If it cannot be made, the user is told why. */
  async function change(purpose: string, next: (document: CaseDocument) => CaseDocument) {
    const own = draft.value;
    await edited.update((document) => {
      try {
        return next(document);
      } catch (error) {
        if (!(error instanceof ValueError || error instanceof InputError)) throw error;
        const lines =
          error instanceof ValueError
            ? [error.message, error.remedy]
            : error.problems.map(problemText);
        notices.show({ tone: 'info', title: `Could not ${purpose}`, lines });
        return document;
      } finally {
        if (draft.value === own) draft.value = undefined;
      }
    });
  }

  const changeBlocks = (purpose: string, next: (current: Block[]) => Block[]) =>
    change(purpose, (document) => withBlocks(document, next(readBlocks(document))));

  const canDelete = computed(() => ['block', 'region'].includes(selection.value?.kind ?? ''));

  function deleteSelection() {
    const own = selection.value;
    if (!canDelete.value || !own) return;
    picked.value = undefined;
    if (own.kind === 'region')
      void change('delete the region', (document) => withoutRegion(document, own.region));
    else void changeBlocks('delete the block', (current) => deleteBlock(current, own.block));
  }

  return {
    tool,
    selection,
    draft,
    isSolid,
    blocker,
    saved,
    blocks,
    regions,
    canDelete,
    reset,
    change,
    changeBlocks,
    deleteSelection,
  };
});
