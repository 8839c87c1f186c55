// The report's drawing of the named boundaries, and its table of the shapes that they come from.
import { formatQuantity, type UnitSystem } from '../../case/display.ts';
import { shapeLabel } from '../../case/sketch-schema.ts';
import type { PreparedCase } from '../../simulation/prepare-case.ts';
import { moves } from '../../sketch/bodies.ts';
import { boundaryLines } from '../boundary-lines.ts';
import { cssColour, levelColour } from '../colours.ts';
import { boxOf } from '../section.ts';
import { keyEntry } from './chart.ts';
import { html, labelledTable, type Content } from './html.ts';

const [WIDTH, MOST_HEIGHT, MARGIN] = [860, 380, 8];

export function boundaryFigure({ region }: PreparedCase, units?: UnitSystem): Content {
  const boundaries = boundaryLines(region.solid?.plane ?? region);
  if (boundaries.length === 0) return undefined;
  const { min, max } = boxOf(
    new Float32Array(boundaries.flatMap(({ lines }) => lines.flatMap((line) => [...line]))),
  );
  const spans = [max[0] - min[0], max[1] - min[1]];
  const scale = Math.min((WIDTH - 2 * MARGIN) / spans[0], MOST_HEIGHT / spans[1]);
  const origin = [(WIDTH - scale * spans[0]) / 2, MARGIN + scale * spans[1]];
  const pathOf = (line: Float32Array) => {
    const places = Array.from(line, (place, at) =>
      (origin[at & 1] + (at & 1 ? -scale : scale) * (place - min[at & 1])).toFixed(1),
    );
    return `M${places.join(' ')}`;
  };
  const colourOf = (index: number) => cssColour(levelColour(index + 1));
  const size = spans.map((span) => formatQuantity(span, 'length', units)).join(' × ');
  const title = region.dimensions === 3 ? 'Section that the body is swept from' : 'Boundaries';
  return html`<figure class="chart outline">
    <svg role="img" aria-label="${title}" viewBox="0 0 ${WIDTH} ${Math.ceil(origin[1] + MARGIN)}">
      ${boundaries.map(
        ({ lines }, n) => html`<path stroke="${colourOf(n)}" d="${lines.map(pathOf)}" />`,
      )}
    </svg>
    <figcaption>
      <b>${title}, ${size}</b>
      ${boundaries.map(({ name }, n) => keyEntry(name, colourOf(n)))}
    </figcaption>
  </figure>`;
}

export function shapeTable({ settings }: PreparedCase): Content {
  const rows = settings.sketch.shapes.map((shape, index) => [
    shapeLabel(shape, index),
    [shape.role, shape.kind === 'file' && `from ${shape.file}`, moves(shape) && 'moving']
      .filter(Boolean)
      .join(', '),
  ]);
  return (
    rows.length > 0 &&
    html`<h3>Shapes</h3>
      ${labelledTable(rows)}`
  );
}
