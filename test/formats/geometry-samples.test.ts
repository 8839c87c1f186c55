import { describe, expect, test } from 'vitest';
import { readContour } from '../../solver/formats/contour.ts';
import { describeGeometry } from '../../solver/formats/describe.ts';
import { readDrawing } from '../../solver/formats/geometry-file.ts';
import { bytesOf, lacksSamples } from './samples.ts';

const inspect = (name: string): any => describeGeometry(bytesOf(name), name);
const copies = (count: number, value: number) => Array<number>(count).fill(value);
const near = (values: number[], tolerance: number) =>
  values.map((value): unknown => expect.closeTo(value, -Math.log10(2 * tolerance)));
const within = (share: number, values: number[]) =>
  values.flatMap((value) => near([value], share * value));
const cornersOf = ({ box }) => [...box.min, ...box.max];

describe.skipIf(lacksSamples)('published geometry', () => {
  test.each([
    [
      'bulged_plate_inch.dxf',
      'in',
      [2911.5131, 3180.3876, 2930.5333, 3187.8554],
      15,
      [107.97, ...copies(2, 0.43947), ...copies(10, 0.24443), ...copies(2, 0.077912)],
    ],
    [
      'arrayed_holes.dxf',
      'in',
      [-11.8463, -13.4483, -9.9939, -6.1983],
      15,
      [7.8776, ...copies(14, 0.053093)],
    ],
    [
      'lobed_discs_inch.DXF',
      'in',
      [2.3972, 11.7281, 7.0088, 14.3201],
      23,
      [2.2483, 0.50021, 0.19694],
    ],
    ['splines_mm.DXF', 'mm', [36.928, 28.987, 252.21, 169.252], 4, [6824, 1929, 450.29, 393.3]],
    ['unit_square_binary.dxf', 'in', [0, 0, 1, 1], 1, [1]],
  ])('the loops of %s', (name, unit, box, count, areas) => {
    const facts = inspect(name);
    expect(facts).toMatchObject({ kind: 'dxf', unit, chains: [], warnings: [] });
    expect(cornersOf(facts)).toEqual(near(box, 5e-5 * (box[2] - box[0])));
    expect(facts.loops).toHaveLength(count);
    expect(facts.loops.slice(0, areas.length).map(({ area }) => area)).toEqual(within(1e-3, areas));
  });

  test.each([
    ['lobed_discs_inch.DXF', 21.8616],
    ['splines_mm.DXF', 1200.16],
  ])('the length of the curves of %s', (name, length) => {
    expect([inspect(name).loops.reduce((sum, loop) => sum + loop.length, 0)]).toEqual(
      within(1e-3, [length]),
    );
  });

  test('text is listed as skipped', () => {
    expect(inspect('bulged_plate_inch.dxf').skipped).toEqual([{ kind: 'MTEXT', count: 1 }]);
  });

  test('splines of fit points make one wall', () => {
    const name = 'nozzle_fit_splines.dxf';
    expect(inspect(name)).toMatchObject({
      unit: 'm',
      loops: [],
      chains: [{ length: within(1e-3, [0.31179])[0] }],
    });
    const { points } = readDrawing(bytesOf(name), name).chains[0];
    expect([points[0], points.at(-1)!].sort((a, b) => a[0] - b[0]).flat()).toEqual(
      near([0, 0.045, 0.3, 0.042], 1e-9),
    );
    const wall = readContour(bytesOf(name), name);
    expect(wall.warnings).toEqual([]);
    expect(wall.points.reduce((a, b) => (b[1] < a[1] ? b : a))).toEqual(
      within(1e-3, [0.19, 0.015]),
    );
  });

  test.each([
    [
      'igniter.stl',
      5908,
      2942,
      [-15.0945, -15.0823, -8.0324, 15.1628, 15.0628, 83.9688],
      11910.19,
      13879.28,
    ],
    [
      'named_patches_ascii.stl',
      880,
      444,
      [-0.04, -0.04, -0.01, 0.04, 0.04, 0.03],
      0.025046,
      1.898395e-4,
    ],
    ['angle_block.STL', 704, 352, [-0.669291, 0, -1.351984, 0.669291, 1, 0], 9.38734, 1.14552],
  ])('the surface of %s', (name, triangles, vertices, box, area, volume) => {
    const facts = inspect(name);
    expect(facts).toMatchObject({ kind: 'stl', triangles, vertices, openEdges: 0, warnings: [] });
    expect(cornersOf(facts)).toEqual(near(box, 5e-6 * box[3]));
    expect([facts.area, facts.volume]).toEqual(within(5e-6, [area, volume]));
  });

  test('named solids are kept apart', () => {
    expect(inspect('named_patches_ascii.stl').solids).toEqual(
      [484, 98, 98, 200].map((triangles, n) => ({ name: `patch_${n}_0`, triangles })),
    );
  });

  test('the zones of a Tecplot file are counted', () => {
    expect(inspect('moc_summary.plt').zones.map(({ points }) => points)).toEqual([158, 121, 101]);
  });

  test('the blocks of the ejector meet on parts of a side', () => {
    const { blocks, joins, plane } = inspect('ejector_nozzle.p3dfmt');
    expect(plane).toBe('x-z');
    expect(blocks.map(({ size }) => size)).toEqual([
      [2, 31, 41],
      [2, 31, 71],
      [2, 101, 121],
    ]);
    expect(blocks.flatMap(cornersOf)).toEqual(
      near(
        [
          [-0.25, -1, 0, 0, 0, 0.044292],
          [-0.25, -1, 0.005146, 0, 0, 0.176774],
          [0, -1, 0, 0.875, 0, 0.126583],
        ].flat(),
        1e-6,
      ),
    );
    expect(joins.map(({ from, to, faces }) => [from.block, to.block, faces])).toEqual([
      [1, 3, 40],
      [2, 3, 70],
    ]);
  });
});
