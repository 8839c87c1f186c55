import { chartColumns, layOutChart, type ChartChoice } from '../../studies/chart.ts';
import type { StudyView } from '../../studies/view.ts';
import { markerAt } from '../plots/layout.ts';
import { CURVE_WIDTH, framedChart, type ChartSize, type KeyEntry } from './frame.ts';
import { FAINT_INK, seriesLook, type Stroke } from './graphic.ts';

const BAND_COLOUR = '#e4edfd';

/** One result of a study against its parameter, or against the size of its cells. */
export function studyChart(study: StudyView, choice: ChartChoice, size: ChartSize) {
  const layout = layOutChart(study, choice, size.width, size.height);
  const { frame, series, level, band, keyTitle } = layout;
  const across = (y: number) => `M0 ${y}h${frame.width}`;
  const curves: Stroke[] = [];
  const key: KeyEntry[] = [];
  if (band)
    curves.push({
      path: across(band.y + band.height / 2),
      colour: BAND_COLOUR,
      width: band.height,
    });
  if (level) {
    const look = { colour: FAINT_INK, dashes: [5, 4] };
    curves.push({ ...look, path: across(level.y), width: 1 });
    key.push({ ...look, label: band ? `${level.label}; shaded: error band` : level.label });
  }
  series.forEach(({ label, path, marks }, index) => {
    const { colour } = seriesLook(index);
    const markers = marks.map(({ x, y }) => markerAt(index, [x, y])).join('');
    curves.push({ path: path + markers, colour, width: CURVE_WIDTH });
    if (series.length > 1)
      key.push({ label: `${keyTitle}: ${label}`, colour, symbol: markerAt(index, [10, 5]) });
  });
  return framedChart(chartColumns(study, choice).result.label, size, layout, curves, key);
}
