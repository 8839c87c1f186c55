// A case that ends at once holds its initial state, so every expected value is a formula's.
import { readFileSync } from 'node:fs';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import * as fc from 'fast-check';
import Papa from 'papaparse';
import { beforeAll, expect, test } from 'vitest';
import { fieldsOf } from '../../solver/case/case-tree.ts';
import { sliceOf } from '../../solver/results/solid/slice.ts';
import { previewOf } from '../../solver/service/preview.ts';
import { prepareCase } from '../../solver/simulation/prepare-case.ts';
import { template } from '../case/cases.ts';
import { engines } from '../service/engines.ts';

const { call, solve, path } = engines()();

const caseOf = (geometry, rest = {}) => ({
  geometry: { kind: 'blocks', ...geometry },
  physics: { model: 'perfect-gas' },
  boundaries: { wall: { type: 'slip-wall' } },
  initial: { kind: 'given', density: '2 + x', pressure: '1 bar' },
  run: { kind: 'unsteady', endTime: 0 },
  ...rest,
});

const WALLS = { left: 'wall', right: 'wall', bottom: 'wall', top: 'wall' };

/** The image of the unit cube under a matrix, refined in one corner. */
function cube(matrix: number[][]) {
  const map = matrix.map(([a, b, c]) => `(${a}) * u + (${b}) * v + (${c}) * w`);
  const blocks = [{ map, cells: [8, 8, 4], sides: { ...WALLS, back: 'wall', front: 'wall' } }];
  const centre = matrix.map(([a, b, c]) => a / 4 + b / 4 + c / 2);
  const distance = centre.map((at, axis) => `(${'xyz'[axis]} - (${at}))^2`).join(' + ');
  const mesh = { blockCells: 6, regions: [{ where: `${distance} < 0.01`, levels: [1] }] };
  return caseOf({ dimensions: 3, blocks }, { mesh });
}

const UPRIGHT = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
/** Its long diagonal lies along z. */
const ON_ITS_TIP = [
  [1, -1, 0].map((entry) => entry / Math.sqrt(2)),
  [1, 1, -2].map((entry) => entry / Math.sqrt(6)),
  [1, 1, 1].map((entry) => entry / Math.sqrt(3)),
];

/** Of radius 1 and length 2, with 32 cells round a whole turn. */
const cylinder = (sector: string, rest = {}) =>
  caseOf(
    {
      axisymmetric: true,
      blocks: [
        { map: ['2 * u', 'v'], cells: [8, 8], sides: { ...WALLS, bottom: 'axis', right: 'end' } },
      ],
    },
    {
      thirdDimension: { dimensions: 3, sector, cells: 32 },
      boundaries: {
        wall: { type: 'slip-wall' },
        end: { type: 'slip-wall' },
        axis: { type: 'axis' },
      },
      ...rest,
    },
  );
const DISC = 16 * Math.sin(Math.PI / 16);
const RIM = 64 * Math.sin(Math.PI / 32);

const meshOf = (document) => previewOf(document, prepareCase(document));

function pointsOf(points: Float32Array, list: Uint32Array) {
  const items: number[][][] = [];
  for (let at = 0; at < list.length; at += list[at] + 1) {
    const nodes = [...list.subarray(at + 1, at + 1 + list[at])];
    items.push(nodes.map((node) => [...points.subarray(3 * node, 3 * node + 3)]));
  }
  return items;
}

const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);

function areaOf({ points, polygons }) {
  const shadow = (corners: number[][], a: number, b: number) =>
    sum(corners.map((p, n) => corners.at(n - 1)![a] * p[b] - corners.at(n - 1)![b] * p[a])) / 2;
  return sum(
    pointsOf(points, polygons).map((corners) =>
      Math.hypot(shadow(corners, 0, 1), shadow(corners, 1, 2), shadow(corners, 2, 0)),
    ),
  );
}

const lengthOf = ({ points, lines }) =>
  sum(
    pointsOf(points, lines).flatMap((line) =>
      line.slice(1).map((to, n) => Math.hypot(...to.map((at, axis) => at - line[n][axis]))),
    ),
  );

test.each([0, 0.3, 0.5, 1])(
  'a cube is cut once at %d, on nodes and level jumps too',
  (position) => {
    const { solid } = meshOf(cube(UPRIGHT));
    for (const normal of ['x', 'y', 'z'] as const) {
      const slice = sliceOf(solid!, { normal, position });
      expect(areaOf(slice)).toBeCloseTo(1, 6);
      expect(lengthOf(slice.contour)).toBeCloseTo(4, 6);
    }
    // Three blocks of 4 × 4 cells, and four where the fourth is refined.
    const { cells, outlines } = sliceOf(solid!, { normal: 'z', position });
    expect(cells).toHaveLength(7 * 16);
    expect(lengthOf(outlines)).toBeCloseTo(3 * 2 + 4 * 1, 6);
  },
);

test('a cube on its tip gives a triangle and a hexagon', () => {
  const { solid } = meshOf(cube(ON_ITS_TIP));
  const areaAt = (share) =>
    areaOf(sliceOf(solid!, { normal: 'z', position: share * Math.sqrt(3) }));
  expect(areaAt(0)).toBe(0);
  expect(areaAt(1 / 3)).toBeCloseTo(Math.sqrt(3) / 2, 6);
  expect(areaAt(1 / 2)).toBeCloseTo((3 * Math.sqrt(3)) / 4, 6);
});

test('any cut of a sheared cube has the area of its exact section', async () => {
  const slope = fc.integer({ min: 1, max: 8 }).map((eighths) => eighths / 8);
  // Sixteenths put many of the planes on nodes.
  const share = fc.integer({ min: 1, max: 15 }).map((sixteenths) => sixteenths / 16);
  const property = fc.asyncProperty(slope, slope, slope, share, async (a, b, c, height) => {
    const { solid } = meshOf(cube([UPRIGHT[0], UPRIGHT[1], [a, b, c]]));
    const position = height * (a + b + c);
    // The volume below the plane is an alternating sum of cubes over the corners; this is its rate.
    const terms = [0, 1, 2, 3, 4, 5, 6, 7].map((corner) => {
      const steps = [a, b, c].filter((_, axis) => (corner >> axis) & 1);
      return (-1) ** steps.length * Math.max(position - sum(steps), 0) ** 2;
    });
    const slice = sliceOf(solid!, { normal: 'z', position });
    expect(areaOf(slice)).toBeCloseTo(sum(terms) / (2 * a * b), 5);
  });
  await fc.assert(property, { seed: 3, numRuns: 40 });
});

test.each([
  ['360 deg', 1, 4],
  ['180 deg', 1 / 2, 2],
  ['90 deg', 1 / 4, 2],
])('a cylinder revolved by %s has the cuts of its prism', (sector, share, alongAxis) => {
  const { solid, preview } = meshOf(cylinder(sector));
  for (const position of [0, 0.7, 1, 2])
    expect(areaOf(sliceOf(solid!, { normal: 'x', position }))).toBeCloseTo(share * DISC, 5);
  expect(areaOf(sliceOf(solid!, { normal: 'z' }))).toBeCloseTo(alongAxis, 5);

  const areas = preview.shell!.boundaries.map((surface) => [surface.name, areaOf(surface)]);
  expect(Object.fromEntries(areas)).toEqual({
    wall: expect.closeTo(share * (2 * RIM + DISC), 5),
    end: expect.closeTo(share * DISC, 5),
    ...(share < 1 && { sectorPlanes: expect.closeTo(4, 5) }),
  });
});

test('a slice beside the axis is as wide as the chord, and rims follow only the ends', () => {
  const { solid, preview } = meshOf(cylinder('360 deg'));
  const angle = (3 * Math.PI) / 16;
  const slice = sliceOf(solid!, { normal: 'y', position: Math.sin(angle) });
  expect(areaOf(slice)).toBeCloseTo(2 * 2 * Math.cos(angle), 5);
  expect(lengthOf(preview.shell!.rims)).toBeCloseTo(2 * RIM, 5);
});

test('a slice reads only the blocks that it cuts', () => {
  const { survey, blocks } = meshOf(cube(UPRIGHT)).solid!;
  const read: number[] = [];
  const watched = blocks.map(({ shape }, id) => ({ shape: () => (read.push(id), shape()) }));
  const slice = sliceOf({ survey, blocks: watched }, { normal: 'x', position: 0.8 });
  expect(read).toHaveLength(2);
  expect(read).toEqual([...new Set(slice.blocks)]);
});

test('the tree has the settings and the boundaries that apply', async () => {
  async function treeOf(name: string, changes: object) {
    const { tree } = await call('case:view', { document: template(name, changes) });
    const part = (id: string) => tree.find((node) => node.id === id);
    return {
      settings: fieldsOf([part('thirdDimension')]).map(({ label }) => label),
      boundaries: part('boundaries').children.map(({ boundary, note }) => `${boundary}: ${note}`),
    };
  }
  expect((await treeOf('solid-motor', {})).settings).toEqual(['Dimensions']);
  const sector = await treeOf('solid-motor', { dimensions: '3', cells: '16', sector: '90 deg' });
  expect(sector.settings).toEqual(['Dimensions', 'Sector', 'Cells round or across']);
  expect(sector.boundaries).toContain('sectorPlanes: Symmetry');
  expect(sector.boundaries.join()).not.toContain('axis');
  const slab = await treeOf('ramp', { dimensions: '3', cells: '16' });
  expect(slab.settings).toContain('Depth');
  expect(slab.settings).not.toContain('Sector');
  expect(slab.boundaries).toContain('frontPlane: Symmetry');
});

const [SECTOR, REFINED] = [1, 2].map((runId) => ({ runId, snapshot: 'latest' }));

beforeAll(async () => {
  await call('project:new', { template: 'blast' });
  await solve(cylinder('90 deg'));
  const mesh = { blockCells: 6, regions: [{ where: 'y^2 + z^2 > 0.75^2', levels: [1] }] };
  await solve(cylinder('360 deg', { mesh }));
});

test('slices and boundaries carry the values of their own cells', async () => {
  const request = { ...REFINED, field: 'density', plane: { normal: 'z' }, hasOutside: true };
  const { slice, field, outside } = await call('view:solid', request);
  expect(new Set(slice.levels)).toEqual(new Set([0, 1]));
  const errors = [slice, ...outside.shell.boundaries].flatMap(({ points, polygons }, n) =>
    pointsOf(points, polygons).map((corners, polygon) => {
      const xs = corners.map(([x]) => x);
      const x = [field, ...outside.fields][n].values[polygon] - 2;
      // The cell of a face across x lies half its length further in.
      const allowed = Math.max(...xs) === Math.min(...xs) ? 1 / 8 : 0;
      return Math.abs(x - sum(xs) / xs.length) - allowed;
    }),
  );
  expect(Math.max(...errors)).toBeLessThan(1e-5);
});

test.each([
  ['on the axis', 0, 0],
  ["on a sector's plane", 0.6, Math.PI / 4],
  ['on the wall, between its nodes', 1, 0.1],
  ['where the two meet', 1, -Math.PI / 4],
])('a probe %s reads the cell beside it', async (_, radius, angle) => {
  const at = [1.1, radius * Math.cos(angle), radius * Math.sin(angle)];
  const { centroid, fields } = await call('view:probe', { ...SECTOR, at });
  expect(Math.hypot(...centroid.map((place, axis) => place - at[axis]))).toBeLessThan(0.13);
  expect(fields.density).toBeCloseTo(3.125, 6);
});

test('a probe reads nothing outside a sector, and on a face the cell that a slice shows', async () => {
  expect(await call('view:probe', { ...SECTOR, at: [1, 0.3, 0.4] })).toBeNull();
  expect(await call('view:probe', { ...SECTOR, at: [1, 1.05, 0] })).toBeNull();
  const plane = { normal: 'x', position: 1 };
  const { field } = await call('view:solid', {
    ...SECTOR,
    field: 'density',
    plane,
    hasOutside: false,
  });
  const { fields } = await call('view:probe', { ...SECTOR, at: [1, 0.55, 0.1] });
  expect([...field.range, fields.density]).toEqual(Array(3).fill(expect.closeTo(3.125, 6)));
});

test('the exported cells fill the sector', async () => {
  await call('export:cells', { ...SECTOR, path: path('cells.csv') });
  const text = readFileSync(path('cells.csv'), 'utf8').trim();
  const cells: any[] = Papa.parse(text, { header: true, dynamicTyping: true }).data;
  expect(sum(cells.map(({ volume }) => volume))).toBeCloseTo(Math.PI / 2, 2);
  expect(cells.filter(({ y, z }) => !(Math.abs(z) < y))).toEqual([]);
});

test('a picture across a curved level jump has no gaps', async () => {
  const options = { field: 'pressure', plane: { normal: 'x' }, width: 1500 };
  await call('export:picture', { ...REFINED, options, path: path('disc.png') });
  const image = await loadImage(readFileSync(path('disc.png')));
  const context = createCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, image.height / 4, image.width, image.height / 2);
  const pixels = new Uint32Array(data.buffer);
  const rows = Array.from({ length: pixels.length / image.width }, (_, row) =>
    pixels.subarray(row * image.width, (row + 1) * image.width),
  );
  const colour = rows[0][image.width / 2];
  expect(colour).not.toBe(0xffffffff);
  const isBroken = (row: Uint32Array) =>
    row.subarray(row.indexOf(colour), row.lastIndexOf(colour)).some((pixel) => pixel !== colour);
  expect(rows.filter(isBroken).length).toBe(0);
});

test('a picture of a plane that misses the mesh is refused', async () => {
  const options = { plane: { normal: 'x', position: 3 } };
  await expect(
    call('export:picture', { ...SECTOR, options, path: path('none.png') }),
  ).rejects.toThrow(/misses the mesh/);
});

test('the report of a 3D run has slices along the axis and across it', async () => {
  await call('export:report', { runId: 1, path: path('report.html') });
  const page = readFileSync(path('report.html'), 'utf8');
  expect(page).toContain('alt="Pressure, along the x axis"');
  expect(page).toContain('alt="Pressure, across the x axis"');
});
