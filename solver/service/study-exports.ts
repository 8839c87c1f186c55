// Files made from a study.
import { studyChartSvg } from '../studies/chart-svg.ts';
import type { ChartChoice } from '../studies/chart.ts';
import { studyTable } from '../studies/table.ts';
import type { StudyView } from '../studies/view.ts';
import { saveText } from './save-text.ts';

export const exportStudyTable = (path: string, view: StudyView) => saveText(path, studyTable(view));

export const exportStudyChart = (path: string, view: StudyView, choice: ChartChoice) =>
  saveText(path, studyChartSvg(view, choice));
