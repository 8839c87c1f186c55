import { defineStore } from 'pinia';
import { reactive, shallowRef, watch } from 'vue';
import { FRAME_RATES, type ExportKind, type Format } from '../../solver/results/export/formats.ts';
import { useProjectStore } from '../project/store.ts';

/** In pixels. Without a size, the picture takes the shape of the flow. */
export interface SizeChoice {
  name: string;
  width?: number;
  height?: number;
}

/** The export dialog that is open, and what each was last set to. */
export const useExportStore = defineStore('exports', () => {
  const project = useProjectStore();
  const dialog = shallowRef<{ kind: ExportKind; runId: number }>();
  const settings = reactive<{
    picture: SizeChoice;
    video: SizeChoice;
    frameRate: number;
    cells: Format<'cells'>;
    chart: Format<'chart'>;
    report: Format<'report'>;
  }>({
    picture: { name: 'fitted' },
    video: { name: 'fullHd', width: 1920, height: 1080 },
    frameRate: FRAME_RATES.usual,
    cells: 'csv',
    chart: 'svg',
    report: 'pdf',
  });

  const open = (kind: ExportKind, runId: number) => (dialog.value = { kind, runId });
  const close = () => (dialog.value = undefined);
  watch(() => project.project, close);

  return { dialog, settings, open, close };
});
