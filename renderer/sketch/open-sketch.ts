import { useTreeStore } from '../case-tree/store.ts';
import { useViewStore } from '../views/store.ts';
import { useSelectionStore } from './selection.ts';
import { useSketchStore } from './store.ts';

/** A project whose geometry is only its sketch opens on that, unless it has a run to show. */
export function openSketch() {
  const tree = useTreeStore();
  useSelectionStore().current = {};
  if (!useSketchStore().settled.view.fitted && useViewStore().mode === 'geometry')
    tree.select(tree.rowById('sketch'));
}
