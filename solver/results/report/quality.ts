// The report's table of the quality of cells.
import { counted, formatCount, formatQuantity, type UnitSystem } from '../../case/display.ts';
import {
  MEASURES,
  measureNames,
  middleOfCell,
  qualityOf,
  qualityText,
  summarise,
} from '../../geometry/cell-quality.ts';
import type { Solution } from '../solution.ts';
import { html, numberTable, type Content } from './html.ts';

export function cellQuality({ blocks, dimensions }: Solution, units?: UnitSystem): Content {
  const shapes = blocks.map(({ shape }) => shape);
  const { summaries, inactiveCells } = summarise(shapes, dimensions, qualityOf(shapes, dimensions));
  const rows = measureNames.map((name) => {
    const { mean, worst, poorCells } = summaries[name];
    const { label, best, poor } = MEASURES[name];
    const cell = worst.find(({ value }) => qualityText(value) !== qualityText(best));
    const place = cell && middleOfCell(cell).map((at) => formatQuantity(at, 'length', units));
    const values = [mean, cell?.value ?? best].map(qualityText);
    return [label, ...values, `${formatCount(poorCells)} above ${poor}`, place?.join(', ')];
  });
  return html`<div class="quality">
    <h3>Cell quality</h3>
    ${numberTable(['Measure', 'Mean', 'Worst', 'Poor cells', 'Worst cell at'], rows)}
    <p class="note">
      ${measureNames.map((name) => html`<b>${MEASURES[name].label}.</b> ${MEASURES[name].help} `)}
      ${inactiveCells > 0 && `The tables leave out ${counted(inactiveCells, 'inactive cell')}, outside the gas.`}
    </p>
  </div>`;
}
