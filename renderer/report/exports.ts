import { useCaseStore } from '../case/store.ts';
import { attempt, desktop } from '../engine/calls.ts';
import { useProjectStore } from '../project/store.ts';
import { useDialogStore } from '../shell/dialogs.ts';
import { useNoticeStore } from '../shell/notices.ts';
import { useUnitStore } from '../shell/units.ts';
import { useFieldStore } from '../views/field-store.ts';
import { pictureOfView } from '../views/picture-of-view.ts';

interface Export {
  /** Completes "Export …". */
  noun: string;
  /** What the suggested name adds to the project's. */
  suffix?: string;
  format: string;
  extension: string;
  /** The system has a viewer for it. */
  isViewable?: boolean;
}

async function exportFile(
  { noun, suffix = '', format, extension, isViewable }: Export,
  write: (purpose: string, path: string) => Promise<null | undefined>,
) {
  const path = await useDialogStore().chooseFile({
    action: 'save',
    title: `Export ${noun}`,
    suggestion: useProjectStore().suggestFile(`${suffix}.${extension}`),
    filters: [{ name: format, extensions: [extension] }],
  });
  if (path === null || (await write(`export the ${noun}`, path)) === undefined) return;
  const action =
    desktop && isViewable ? { label: 'View', perform: () => desktop?.showFile(path) } : undefined;
  useNoticeStore().show({ tone: 'success', title: `Exported the ${noun}`, lines: [path], action });
}

const CSV = { format: 'CSV table', extension: 'csv' };

export function exportPicture(runId: number) {
  const { name, snapshot } = useFieldStore();
  return exportFile(
    { noun: 'image', suffix: `-${name}`, format: 'PNG image', extension: 'png', isViewable: true },
    (purpose, path) =>
      attempt(purpose, 'export:picture', {
        runId,
        snapshot,
        document: useCaseStore().document,
        path,
        options: pictureOfView(),
      }),
  );
}

export const exportReport = (runId: number) =>
  exportFile(
    { noun: 'report', format: 'HTML page', extension: 'html', isViewable: true },
    (purpose, path) =>
      attempt(purpose, 'export:report', {
        runId,
        path,
        units: useUnitStore().system,
        document: useCaseStore().document,
      }),
  );

export const exportCells = (runId: number) =>
  exportFile({ noun: 'cells', suffix: '-cells', ...CSV }, (purpose, path) =>
    attempt(purpose, 'export:cells', { runId, snapshot: useFieldStore().snapshot, path }),
  );

export const exportMonitors = (runId: number) =>
  exportFile({ noun: 'monitors', suffix: '-monitors', ...CSV }, (purpose, path) =>
    attempt(purpose, 'export:monitors', { runId, path }),
  );

export function exportPlot(runId: number, name: string) {
  const [{ snapshot }, { document }] = [useFieldStore(), useCaseStore()];
  return exportFile({ noun: 'plot', suffix: `-${name}`, ...CSV }, (purpose, path) =>
    attempt(purpose, 'export:plot', { runId, snapshot, document, name, path }),
  );
}

export const exportCase = () =>
  exportFile({ noun: 'case', format: 'Case file', extension: 'yaml' }, (purpose, path) =>
    attempt(purpose, 'export:case', { document: useCaseStore().document, path }),
  );
