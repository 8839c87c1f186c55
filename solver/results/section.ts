import { levelsOf, type BlockShape } from '../simulation/records.ts';
import { fieldNamed, valueInCell, type Solution } from './solution.ts';
import type { Section, SectionBlock, SectionField } from './views.ts';

type Outline = Pick<BlockShape, 'address' | 'cells' | 'nodes'>;

/** The indices, in a block, of the nodes and the cells that a section takes from it. */
interface Layer {
  cells: [number, number];
  node: (i: number, j: number) => number;
  cell: (i: number, j: number) => number;
}

const wholeBlock = ({ cells: [columns, rows] }: Outline): Layer => ({
  cells: [columns, rows],
  node: (i, j) => i + (columns + 1) * j,
  cell: (i, j) => i + columns * j,
});

/** The layer of cells that holds a height, along whichever of the block's directions climbs most. */
function layerAt({ cells, nodes }: Outline, height: number): Layer | undefined {
  const nodeStrides = [1, cells[0] + 1, (cells[0] + 1) * (cells[1] + 1)];
  const cellStrides = [1, cells[0], cells[0] * cells[1]];
  const z = (node: number) => nodes[3 * node + 2];
  const climbs = nodeStrides.map((stride, axis) => Math.abs(z(stride * cells[axis]) - z(0)));
  const across = climbs.indexOf(Math.max(...climbs));
  const [a, b] = [0, 1, 2].filter((axis) => axis !== across);
  for (let layer = 0; layer < cells[across]; layer++) {
    const ends = [layer, layer + 1].map((plane) => z(plane * nodeStrides[across]));
    if (height < Math.min(...ends) || height >= Math.max(...ends)) continue;
    return {
      cells: [cells[a], cells[b]],
      node: (i, j) => i * nodeStrides[a] + j * nodeStrides[b] + layer * nodeStrides[across],
      cell: (i, j) => i * cellStrides[a] + j * cellStrides[b] + layer * cellStrides[across],
    };
  }
  return undefined;
}

function extentOf(values: ArrayLike<number>, first: number, stride: number): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (let index = first; index < values.length; index += stride) {
    if (values[index] < low) low = values[index];
    if (values[index] > high) high = values[index];
  }
  return [low, high];
}

/** A hair above the middle, which is usually a plane of nodes. */
function middleHeight(outlines: (() => Outline)[]): number {
  const [low, high] = extentOf(
    outlines.flatMap((outline) => extentOf(outline().nodes, 2, 3)),
    0,
    1,
  );
  return low + (0.5 + 1e-9) * (high - low);
}

export function cutSection(
  outlines: (() => Outline)[],
  dimensions: number,
  isAxisymmetric: boolean,
) {
  const height = dimensions === 3 ? middleHeight(outlines) : 0;
  const blocks: SectionBlock[] = [];
  const layers: Layer[] = [];
  const coordinates: Float32Array[] = [];
  let [firstNode, firstCell] = [0, 0];
  outlines.forEach((load, id) => {
    const outline = load();
    const layer = dimensions === 3 ? layerAt(outline, height) : wholeBlock(outline);
    if (!layer) return;
    const [columns, rows] = layer.cells;
    const levels = levelsOf(outline).slice(0, dimensions);
    blocks.push({
      id,
      level: Math.max(...levels),
      levels,
      cells: layer.cells,
      firstNode,
      firstCell,
    });
    layers.push(layer);
    const nodes = new Float32Array(2 * (columns + 1) * (rows + 1));
    for (let j = 0, at = 0; j <= rows; j++) {
      for (let i = 0; i <= columns; i++) {
        nodes[at++] = outline.nodes[dimensions * layer.node(i, j)];
        nodes[at++] = outline.nodes[dimensions * layer.node(i, j) + 1];
      }
    }
    coordinates.push(nodes);
    firstNode += nodes.length / 2;
    firstCell += columns * rows;
  });
  const nodes = new Float32Array(2 * firstNode);
  blocks.forEach((block, index) => {
    nodes.set(coordinates[index], 2 * block.firstNode);
  });
  const [x, y] = [extentOf(nodes, 0, 2), extentOf(nodes, 1, 2)];
  const section: Section = {
    isAxisymmetric,
    box: { min: [x[0], y[0]], max: [x[1], y[1]] },
    blocks,
    nodes,
  };
  return { section, layers, cellCount: firstCell, height };
}

/** `height` is the z at which a 3D solution was cut. Throws an InputError for an unknown field. */
export function viewOf(solution: Solution, fieldName?: string) {
  const { name, label, kind } = fieldNamed(solution, fieldName);
  const outlines = solution.blocks.map(({ shape }) => shape);
  const { section, layers, cellCount, height } = cutSection(
    outlines,
    solution.dimensions,
    solution.isAxisymmetric,
  );
  const derived = fieldNamed(solution, name);
  const values = new Float32Array(cellCount);
  section.blocks.forEach(({ id, cells, firstCell }, index) => {
    const arrays = solution.blocks[id].values();
    for (let j = 0, at = firstCell; j < cells[1]; j++) {
      for (let i = 0; i < cells[0]; i++)
        values[at++] = valueInCell(derived, arrays, layers[index].cell(i, j));
    }
  });
  const field: SectionField = { name, label, kind, values, range: extentOf(values, 0, 1) };
  return { section, field, height };
}
