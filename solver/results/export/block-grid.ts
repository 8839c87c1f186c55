// A block of a solution as a right-handed grid with every field.
import type { CellArray, StructuredGrid } from '../../formats/fields/grids.ts';
import { levelsOf } from '../../simulation/records.ts';
import type { Solution } from '../solution.ts';

const OWN_COLUMNS = ['x', 'y', 'z', 'X', 'Y', 'Z', 'level', 'block', 'volume', 'velocity'];

/** A field of the user's that has the name of one of the files' own columns gets an underscore. */
export function fieldColumns({ fields }: Solution): string[] {
  const taken = new Set([...OWN_COLUMNS, ...fields.map(({ name }) => name)]);
  return fields.map(({ name }) => {
    let column = name;
    if (OWN_COLUMNS.includes(name)) while (taken.has(column)) column += '_';
    return column;
  });
}

/** The steps through a block's nodes along each of its directions. */
export const nodeStrides = (cells: number[]) => [1, cells[0] + 1, (cells[0] + 1) * (cells[1] + 1)];

export function firstNode(cells: number[], cell: number): number {
  const [row, layer] = [Math.floor(cell / cells[0]), Math.floor(cell / (cells[0] * cells[1]))];
  return cell + row + layer * (cells[0] + 1);
}

/** By the cells' mean edges, since single edges vanish on an axis. */
function isLeftHanded({ dimensions, cells, points }: StructuredGrid, volumes: Float64Array) {
  const strides = nodeStrides(cells);
  const largest = volumes.reduce((best, volume, cell) => (volume > volumes[best] ? cell : best), 0);
  const edges = [0, 1, 2].map((along) => [0, 0, Number(along === dimensions)]);
  for (let corner = 0; corner < 2 ** dimensions; corner++) {
    const sides = strides.slice(0, dimensions).map((_, along) => (corner >> along) & 1);
    const node = sides.reduce(
      (at, side, along) => at + side * strides[along],
      firstNode(cells, largest),
    );
    sides.forEach((side, along) => {
      for (let axis = 0; axis < 3; axis++)
        edges[along][axis] += (2 * side - 1) * points[3 * node + axis];
    });
  }
  const [a, b, c] = edges;
  const term = (n: number) =>
    a[n] * (b[(n + 1) % 3] * c[(n + 2) % 3] - b[(n + 2) % 3] * c[(n + 1) % 3]);
  return term(0) + term(1) + term(2) < 0;
}

function reverseRows(values: CellArray['values'], rowLength: number, components = 1) {
  for (let first = 0; first < values.length; first += rowLength * components) {
    const row = values.subarray(first, first + rowLength * components).reverse();
    for (let at = 0; components > 1 && at < row.length; at += components)
      row.subarray(at, at + components).reverse();
  }
}

/** Its arrays are `level`, `block`, `volume` and the fields, which are NaN in an inactive cell. */
export function blockGrid(solution: Solution, index: number): StructuredGrid {
  const { dimensions, fields, blocks } = solution;
  const shape = blocks[index].shape();
  const { cells, nodes, volumes } = shape;
  const points = new Float64Array((3 * nodes.length) / dimensions);
  for (let at = 0; at < nodes.length; at++)
    points[3 * Math.floor(at / dimensions) + (at % dimensions)] = nodes[at];

  const stored = blocks[index].values();
  const values = fields.map(() => new Float64Array(volumes.length).fill(NaN));
  for (let cell = 0; cell < volumes.length; cell++) {
    if (shape.isActive?.[cell] === 0) continue;
    const state = stored.map((array) => array[cell]);
    fields.forEach(({ of }, field) => (values[field][cell] = of(state)));
  }
  const arrays = [
    { name: 'level', values: new Int32Array(volumes.length).fill(Math.max(...levelsOf(shape))) },
    { name: 'block', values: new Int32Array(volumes.length).fill(index) },
    { name: 'volume', values: volumes.slice() },
    ...fieldColumns(solution).map((name, field) => ({ name, values: values[field] })),
  ];
  const isActive = shape.isActive?.includes(0) ? shape.isActive.slice() : undefined;
  const grid = { dimensions, cells, points, arrays, isActive };
  if (isLeftHanded(grid, volumes)) {
    reverseRows(points, cells[0] + 1, 3);
    for (const array of arrays) reverseRows(array.values, cells[0]);
    if (isActive) reverseRows(isActive, cells[0]);
  }
  return grid;
}

/** Adds the vector that a viewer's glyphs and streamlines ask for. */
export function withVelocity<Grid extends { arrays: CellArray[] }>(grid: Grid): Grid {
  const parts = ['X', 'Y', 'Z'].map(
    (axis) => grid.arrays.find(({ name }) => name === `velocity${axis}`)?.values,
  );
  if (!parts[0]) return grid;
  const values = new Float64Array(3 * parts[0].length).map(
    (_, at) => parts[at % 3]?.[Math.floor(at / 3)] ?? 0,
  );
  return { ...grid, arrays: [...grid.arrays, { name: 'velocity', values, components: 3 }] };
}
