// The report's pictures, and the table of the mesh.
import { formatCount, formatQuantity, type UnitSystem } from '../../case/display.ts';
import { levelsOf } from '../../simulation/records.ts';
import { drawMeshPicture, drawPicture } from '../figures/picture.ts';
import type { PlaneChoice } from '../solid/shapes.ts';
import type { Solution, StoredRun } from '../solution.ts';
import { boundaryFigure, shapeTable } from './geometry.ts';
import { html, numberTable, pngFigure, type Content } from './html.ts';
import { cellQuality } from './quality.ts';

/** A model lists its fields with the most telling first. */
const FIELDS_SHOWN = 4;

interface Cut {
  plane?: PlaneChoice;
  /** What it adds to a figure's name. */
  aside: string;
}

const cutsOf = ({ dimensions }: Solution): Cut[] =>
  dimensions === 2
    ? [{ aside: '' }]
    : [
        { plane: { normal: 'z' }, aside: ', along the x axis' },
        { plane: { normal: 'x' }, aside: ', across the x axis' },
      ];

function levelTable({ blocks }: Solution) {
  const sizes = blocks.map((block) => {
    const shape = block.shape();
    return { level: Math.max(...levelsOf(shape)), cells: shape.volumes.filter(Boolean).length };
  });
  const cellsIn = (group: typeof sizes) => group.reduce((total, { cells }) => total + cells, 0);
  const row = (label: string | number, group: typeof sizes) => [
    label,
    formatCount(group.length),
    formatCount(cellsIn(group)),
    `${((100 * cellsIn(group)) / cellsIn(sizes)).toFixed(1)}%`,
  ];
  const levels = [...Map.groupBy(sizes, ({ level }) => level)].sort(([a], [b]) => a - b);
  const rows = levels.map(([level, group]) => row(level, group));
  if (rows.length > 1) rows.push(row('All', sizes));
  return numberTable(['Level', 'Blocks', 'Cells', 'Share of cells'], rows);
}

export async function mesh(
  { prepared }: StoredRun,
  solution: Solution,
  units?: UnitSystem,
): Promise<Content> {
  const { dimensions, isAxisymmetric } = solution;
  const { min, max } = prepared.box;
  const symmetry = isAxisymmetric
    ? 'axisymmetric'
    : dimensions === 3
      ? 'three-dimensional'
      : 'planar';
  const extents = min.map((low, axis) => {
    const ends = [low, max[axis]].map((end) => formatQuantity(end, 'length', units));
    return `${(isAxisymmetric ? 'xr' : 'xyz')[axis]} from ${ends.join(' to ')}`;
  });
  const figures: Content[] = [];
  for (const { plane, aside } of cutsOf(solution)) {
    const picture = await drawMeshPicture(solution, { plane, units });
    const caption = `Cells and blocks${aside}, coloured by level. Each level halves the cells.`;
    figures.push(pngFigure(picture, `The mesh${aside}`, caption));
  }
  return html`<p>The flow is ${symmetry}, with ${new Intl.ListFormat('en-GB').format(extents)}.</p>
    ${boundaryFigure(prepared, units)} ${shapeTable(prepared)} ${figures} ${levelTable(solution)}
    ${cellQuality(solution, units)}`;
}

export async function fields(solution: Solution, units?: UnitSystem): Promise<Content> {
  const figures: Content[] = [];
  for (const { name, label } of solution.fields.slice(0, FIELDS_SHOWN)) {
    for (const { plane, aside } of cutsOf(solution)) {
      const picture = await drawPicture(solution, { field: name, plane, units });
      figures.push(pngFigure(picture, label + aside));
    }
  }
  return figures;
}
