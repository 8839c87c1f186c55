import { describe, expect, test } from 'vitest';
import { describePointList, readPointList } from '../../solver/formats/point-list.ts';
import { bytesOf, lacksSamples } from './samples.ts';

describe.skipIf(lacksSamples)('published point lists', () => {
  test.each([
    ['rao_nozzle.csv', 200, 'm', [-0.021213, 0.028787, 0.088161, 0.049528], 6.1326, 4.20815e-4],
    ['m4Rao.geo', 162, undefined, [0, 1, 9.50964, 4.05474], 16.441, 252.98],
    ['moc_summary.plt', 158, undefined, [0, 1, 12.5363, 2.59548], 6.7365, 190.582],
  ])('the wall in %s', (name, count, expectedUnit, ends, areaRatio, revolved) => {
    const { points, unit } = readPointList(bytesOf(name), name);
    expect(points).toHaveLength(count);
    expect(unit).toBe(expectedUnit);
    expect([...points[0], ...points[count - 1]]).toEqual(
      ends.map((end): unknown => expect.closeTo(end, 5)),
    );
    const throat = Math.min(...points.map(([, radius]) => radius));
    expect((points[count - 1][1] / throat) ** 2).toBeCloseTo(areaRatio, 3);
    const volume = points.slice(1).reduce((sum, [x, r], at) => {
      const [x0, r0] = points[at];
      return sum + (Math.PI / 3) * (x - x0) * (r * r + r * r0 + r0 * r0);
    }, 0);
    expect(volume / revolved).toBeCloseTo(1, 4);
  });

  test.each([
    ['e205_Selig.dat', -0.02436, 0.08214, 0.067505],
    ['clarky_Lednicer.dat', -0.030255, 0.091627, 0.080937],
  ])('the aerofoil in %s', (name, lowest, highest, area) => {
    const { box, loops, warnings } = describePointList(bytesOf(name), name);
    expect(box.min[1]).toBeCloseTo(lowest, 5);
    expect(box.max[1]).toBeCloseTo(highest, 5);
    expect(loops).toHaveLength(1);
    expect(loops[0].area).toBeCloseTo(area, 5);
    expect(warnings).toEqual([]);
  });

  test.each(['nozzle_fit_splines.dxf', 'igniter.stl', 'ejector_nozzle.p3dfmt'])(
    '%s is no point list',
    (name) => {
      expect(() => readPointList(bytesOf(name), name)).toThrow(name);
    },
  );
});
