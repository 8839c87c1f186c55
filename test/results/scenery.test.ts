import { describe, expect, test } from 'vitest';
import { cross, length, minus } from '../../solver/geometry/space.ts';
import { paintInSpace } from '../../solver/results/figures/solid-picture.ts';
import { atlasOf, detailsOf } from '../../solver/results/scenery/atlas.ts';
import { differenceBetween } from '../../solver/results/scenery/cell-fields.ts';
import { piecesOf } from '../../solver/results/scenery/clipping.ts';
import { overlaysOf } from '../../solver/results/scenery/overlays.ts';
import { viewOf } from '../../solver/results/section-view.ts';
import { solidViewOf, volumeViewOf } from '../../solver/results/solid/view.ts';
import { refusalOf, template } from '../case/cases.ts';
import { solved, stillFlow, stillPipe } from './still-flows.ts';

const BOWL = { density: '1 + x^2 + y^2 + z^2' };
const BENT = ['2 * u - 1 + 0.1 * sin(3 * v)', '2 * v - 1 + 0.1 * sin(3 * u + w)', '2 * w - 1'];
const CORNER = { blockCells: 6, regions: [{ fromX: 0.1, fromY: 0.1, fromZ: 0.1, levels: [2] }] };
const FLAT_CORNER = { blockCells: 6, regions: [{ fromX: 0.1, fromY: 0.1, levels: [2] }] };
const SHEETS = { blockCells: 6, regions: [{ fromX: 0.1, levels: [0, 1, 0] }] };

const linesOf = ({ points, lines }) => [...piecesOf(points, lines)];
const largest = (values) => [...values].reduce((most, value) => Math.max(most, Math.abs(value)), 0);

function areaOf(points, list) {
  return [...piecesOf(points, list)]
    .flatMap(([a, ...rest]) =>
      rest.slice(1).map((c, n) => length(cross(minus(rest[n], a), minus(c, a))) / 2),
    )
    .reduce((a, b) => a + b, 0);
}

test('a contour round the origin is one closed circle, through three levels of a curved mesh', async () => {
  const solution = await solved(stillFlow(2, BOWL, { map: BENT, mesh: FLAT_CORNER }));
  const [line, ...others] = linesOf(
    overlaysOf(solution, { field: 'density', contourLevels: [1.49] }).contours,
  );
  expect(others).toEqual([]);
  expect(line.at(-1)).toEqual(line[0]);
  expect(largest(line.map((point) => length(point) - 0.7))).toBeLessThan(0.015);
});

describe.each([
  ['three levels of a curved mesh', { map: BENT, mesh: CORNER }],
  ['blocks that are finer along one direction', { mesh: SHEETS }],
])('through %s', (_, mesh) => {
  const flow = solved(stillFlow(3, BOWL, mesh));

  test('an isosurface is a sphere without a crack', async () => {
    const { points, cells, normals } = overlaysOf(await flow, {
      isosurface: { field: 'density', value: 1.49 },
    }).isosurface!;
    const uses = new Map();
    for (let at = 0; at < cells.length; at += cells[at] + 1) {
      const corners = [...cells.subarray(at + 1, at + 1 + cells[at])];
      corners.forEach((from, n) => {
        const key = [from, corners.at(n - 1)].sort().join();
        uses.set(key, (uses.get(key) ?? 0) + 1);
      });
    }
    expect(new Set(uses.values())).toEqual(new Set([2]));
    expect(areaOf(points, cells) / (4 * Math.PI * 0.49)).toBeCloseTo(1, 1.1);
    expect(largest(normals.map((part, at) => part - points[at] / 0.7))).toBeLessThan(0.25);
  });

  test.each([0, 0.31])('a contour on the slice z = %f has no loose end', async (position) => {
    const choice = { field: 'density', contourLevels: [1.49], plane: { normal: 'z', position } };
    const ends = linesOf(overlaysOf(await flow, choice).contours).flat();
    const isLoose = (end, n) =>
      !ends.some((other, m) => m >> 1 !== n >> 1 && length(minus(other, end)) < 1e-5);
    expect(ends.length).toBeGreaterThan(40);
    expect(ends.filter(isLoose)).toEqual([]);
  });
});

test('the voxels of a uniform field are all alike, with no hole where levels meet on a curve', async () => {
  const solution = await solved(
    stillFlow(3, { density: 1.25 }, { map: BENT, cells: 8, mesh: CORNER }),
  );
  const clip = { min: [0.1, 0.1, 0], max: [0.9, 0.9, 1] };
  const { values } = volumeViewOf(solution, { field: 'density', clip }).field;
  expect([...new Set(values)]).toEqual([1.25]);
});

test('the voxels of a linear field take no step between levels', async () => {
  const solution = await solved(stillFlow(3, { density: '3 + x + y' }));
  const { counts, box, field } = volumeViewOf(solution, {
    field: 'density',
    clip: { min: [0.1, 0.1, 0.1], max: [0.9, 0.9, 0.9] },
  });
  const placeOf = (index, axis) =>
    box.min[axis] + ((index + 0.5) * (box.max[axis] - box.min[axis])) / counts[axis];
  const errors = field.values.map(
    (value, at) =>
      value - 3 - placeOf(at % counts[0], 0) - placeOf(Math.floor(at / counts[0]) % counts[1], 1),
  );
  expect(largest(errors)).toBeLessThan(1e-5);
});

test('a picture of a uniform volume dims its ground as Beer and Lambert say', async () => {
  const solution = await solved(stillFlow(3, {}, { cells: 8 }));
  const options = {
    field: 'density',
    colourMap: [
      [0, '000000'],
      [1, '000000'],
    ],
    volume: { opacity: [[0, 0.2]] },
  };
  const canvas = paintInSpace(solution, {
    ...options,
    angles: { azimuth: 0, elevation: 0 },
    width: 800,
    height: 800,
  });
  const { data } = canvas.getContext('2d').getImageData(300, 280, 240, 200);
  // The box is twelve of the depths to which an opacity refers.
  expect(
    largest(
      data
        .filter((_, at) => at % 4 < 3)
        .reduce((all, own) => all.add(own - 255 * 0.8 ** 12), new Set()),
    ),
  ).toBeLessThan(1.5);
});

test('a streamline of a rigid rotation closes on its circle', async () => {
  const solution = await solved(
    stillFlow(2, { velocityX: '-y', velocityY: 'x' }, { mesh: FLAT_CORNER }),
  );
  const [line] = linesOf(
    overlaysOf(solution, {
      seeds: [
        [0.6, 0],
        [5, 5],
      ],
    }).streamlines,
  );
  const way = line.slice(1).reduce((total, point, n) => total + length(minus(point, line[n])), 0);
  expect(largest(line.map((point) => length(point) - 0.6))).toBeLessThan(1e-3);
  expect(way).toBeCloseTo(2 * Math.PI * 0.6, 2);
  expect(line[1][1]).toBeGreaterThan(0);
});

describe('a revolved pipe', () => {
  const flow = solved(stillPipe({ ...BOWL, velocityX: 1, velocityZ: '3 * y' }, { swirl: true }));

  test('has helices for streamlines', async () => {
    const [line] = linesOf(
      overlaysOf(await flow, { isRevolved: true, seeds: [[0, 0.5, 0]] }).streamlines,
    );
    expect([line[0][0], line.at(-1)[0]].map(Math.round)).toEqual([-1, 1]);
    expect(
      largest(
        line.map(([x, y, z]) => Math.hypot(y - 0.5 * Math.cos(3 * x), z - 0.5 * Math.sin(3 * x))),
      ),
    ).toBeLessThan(2e-3);
  });

  test.each([
    ['cut', { normal: 'z' }, 4, 6 * Math.PI],
    ['cut', { normal: 'x', position: 0.3 }, Math.PI, 6 * Math.PI],
    ['quarter', undefined, 4, 4.5 * Math.PI],
  ])(
    'has the areas of a cylinder, with the walls %s and the slice %o',
    async (walls, plane, ofSlice, ofWalls) => {
      const { slice, outside } = solidViewOf(await flow, { walls, plane }, true);
      expect(areaOf(slice.points, slice.polygons) / ofSlice).toBeCloseTo(1, 2);
      const [{ points, polygons }] = outside!.shell.boundaries;
      expect(areaOf(points, polygons) / ofWalls).toBeCloseTo(1, 2);
    },
  );

  test('has a sphere for an isosurface, and a cylinder for a volume', async () => {
    const { points, cells } = overlaysOf(await flow, {
      isRevolved: true,
      field: 'density',
      isosurface: { value: 1.49 },
    }).isosurface!;
    expect(areaOf(points, cells) / (4 * Math.PI * 0.49)).toBeCloseTo(1, 1.5);
    const { values } = volumeViewOf(await flow, {}).field;
    expect(values.filter(Number.isFinite).length / values.length).toBeCloseTo(Math.PI / 4, 1.7);
  });
});

test('a schlieren image is dark at a step in density, and clear away from it', async () => {
  const solution = await solved(stillFlow(2, { density: '2 + tanh(12 * y)' }));
  const { field, section } = viewOf(solution, 'schlieren');
  const shades = section.blocks.flatMap(({ id, firstCell }) => {
    const { centroids, volumes } = solution.blocks[id].shape();
    return [...volumes].map((_, cell) => [
      Math.abs(centroids[2 * cell + 1]),
      field.values[firstCell + cell],
    ]);
  });
  expect(largest(shades.filter(([y]) => y < 0.07).map(([, shade]) => shade))).toBeLessThan(0.01);
  expect(largest(shades.filter(([y]) => y > 0.6).map(([, shade]) => 1 - shade))).toBeLessThan(0.01);
});

test('a difference is exact on the same mesh, and of second order on another', async () => {
  const wave = (offset, cells) =>
    solved(stillFlow(2, { density: `${offset} + cos(pi * x) * cos(pi * y)` }, { cells }));
  const errorOf = async (cells, otherCells) =>
    largest(
      viewOf(
        differenceBetween(await wave(3, cells), await wave(2.5, otherCells)),
        'density',
      ).field.values.map((value) => value - 0.5),
    );
  expect(await errorOf(16, 16)).toBeLessThan(1e-7);
  expect((await errorOf(24, 16)) / (await errorOf(48, 32))).toBeGreaterThan(3);
  const [plane, pipe] = [await wave(3, 16), await solved(stillPipe({}))];
  expect(refusalOf(() => differenceBetween(plane, pipe))[0].message).toContain('not both planar');
});

test('a view reads only the variables that its field depends on', async () => {
  const solution = await solved(
    stillFlow(2, {}, { fields: { head: { formula: 'pressure / density * x' } } }),
  );
  const readFor = (name) => {
    const read = new Set();
    const blocks = solution.blocks.map((block) => ({
      ...block,
      variable: (index) => (read.add(index), block.variable(index)),
    }));
    viewOf({ ...solution, blocks }, name);
    return [...read].sort();
  };
  // Density, two velocities and pressure are stored, and the place follows them.
  expect(['pressure', 'temperature', 'speed', 'head', 'level'].map(readFor)).toEqual([
    [3],
    [0, 3],
    [1, 2],
    [0, 3, 4],
    [],
  ]);
});

test('every field of a mixture is in a view what it is from the whole state', async () => {
  const solution = await solved(
    template('counterflow-flame', {
      cells: 8,
      '.run': { kind: 'unsteady', endTime: 0 },
      '.initial': {
        kind: 'given',
        mixture: { by: 'moles', of: 'CH4:1, O2:1, N2:4' },
        temperature: 1500,
      },
    }),
  );
  const state = solution.blocks[0].values().map(([first]) => first);
  expect(solution.fields.map(({ name }) => [name, viewOf(solution, name).field.values[0]])).toEqual(
    solution.fields.map(({ name, of }) => [name, Math.fround(of(state))]),
  );
  expect(viewOf(solution, 'mixtureFraction').field.values[0]).toBeGreaterThan(0);
});

test('hidden levels are left out, and exploded ones stand apart', async () => {
  const solution = await solved(stillFlow(2, {}));
  expect(viewOf(solution, 'level', { hiddenLevels: [0] }).field.range).toEqual([1, 1]);
  expect(viewOf(solution, 'level', { explosion: 1 }).section.box.max[1]).toBeCloseTo(3.2, 5);
});

test('the inspector knows the size, the neighbours and the saving of blocks', async () => {
  const solution = await solved(stillFlow(2, {}, { cells: 24 }));
  const { blocks, uniformCells } = atlasOf(solution, solution.roots);
  expect(uniformCells).toBe(48 * 48);
  const idOf = (level, i, j) =>
    blocks.find(({ levels, index }) => [levels[0], ...index].join() === [level, i, j].join())!.id;
  const { cellSizes, sides } = detailsOf(solution, solution.roots, idOf(0, 1, 0));
  expect(largest(cellSizes.flat().map((size) => size - 2 / 24))).toBeLessThan(1e-12);
  expect(sides).toEqual([
    { blocks: [idOf(0, 0, 0)] },
    { blocks: [idOf(1, 4, 0), idOf(1, 4, 1)] },
    { blocks: [], boundary: 'wall' },
    { blocks: [idOf(0, 1, 1)] },
  ]);
  expect([idOf(0, 1, 0), idOf(1, 4, 0)].map((id) => blocks[id].note!.reason)).toEqual([
    'base',
    'region',
  ]);
});

test('blocks on the front of a blast are refined for the flow, and far ones are not', async () => {
  const solution = await solved(template('blast', { cells: 64, levels: 2, endTime: 0.01 }));
  const notes = solution.blocks.map(({ note, shape }) => {
    const { centroids, volumes } = shape();
    const radii = [...volumes].map((_, cell) =>
      Math.hypot(centroids[2 * cell], centroids[2 * cell + 1]),
    );
    return { ...note!, nearest: Math.min(...radii) };
  });
  const byFlow = notes.filter(({ reason }) => reason === 'flow');
  expect(byFlow.length).toBeGreaterThan(3);
  expect(
    byFlow.every(({ indicator, threshold, nearest }) => indicator! > threshold! && nearest < 0.2),
  ).toBe(true);
  expect(
    new Set(notes.filter(({ nearest }) => nearest > 0.25).map(({ reason }) => reason)),
  ).toEqual(new Set(['base']));
});
