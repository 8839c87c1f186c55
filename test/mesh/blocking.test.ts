import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { withParameters } from '../../solver/case/parameters.ts';
import { movedTo, placeAt, plain } from '../../solver/sketch/blocking/amount.ts';
import { readBlocks, withBlocks } from '../../solver/sketch/blocking/document.ts';
import * as edit from '../../solver/sketch/blocking/edit.ts';
import { blockRound, fitBlocks } from '../../solver/sketch/blocking/fit.ts';
import { divide } from '../../solver/sketch/blocking/layout.ts';
import { cutThrough } from '../../solver/sketch/blocking/locate.ts';
import { circleLoop, withOGrid } from '../../solver/sketch/blocking/o-grid.ts';
import { readRegions, withNewRegion } from '../../solver/sketch/blocking/regions.ts';
import { split } from '../../solver/sketch/blocking/split.ts';
import { measureGrid } from '../../solver/mesh/metrics.ts';
import { boundaryAreas } from '../../solver/mesh/outline.ts';
import { probeAt } from '../../solver/results/probe.ts';
import { solutionOf } from '../../solver/results/solution.ts';
import { templateDocument } from '../../solver/service/templates.ts';
import { createForest } from '../../solver/simulation/create-flow.ts';
import { prepareCase } from '../../solver/simulation/prepare-case.ts';
import { solve } from '../../solver/simulation/solve.ts';

const step = templateDocument('forward-step');
const bare = { ...step, results: {} };
const STEP_AREA = 3 - 2.4 * 0.2;

/** Preparing a case finds its joins, and refuses sides that do not meet node to node. */
function measured(document) {
  const prepared = prepareCase(document);
  const volumes = createForest(prepared).leaves.flatMap((leaf) => {
    const { cells } = measureGrid(leaf);
    return Array.from({ length: leaf.cells[0] * leaf.cells[1] }, (_, n) => cells.volume(n));
  });
  expect(volumes.every((volume) => volume > 0)).toBe(true);
  return {
    area: volumes.reduce((a, b) => a + b),
    cells: volumes.length,
    joins: prepared.roots.flatMap(({ links }) => links.filter(Boolean)).length / 2,
    lengths: Object.fromEntries(boundaryAreas(prepared.roots)),
    patches: prepared.region.patches,
  };
}

const measure = (blocks) => measured(withBlocks(bare, blocks));
const loopOf = (points, names = {}) => ({
  points,
  boundaries: points.map((_, edge) => names[edge] ?? 'wall'),
});
const rectangle = (width, height) =>
  loopOf(
    [
      [0, 0],
      [width, 0],
      [width, height],
      [0, height],
    ],
    { 1: 'outlet', 3: 'inlet' },
  );
const box = (width, height, cell = 0.05) => blockRound([rectangle(width, height)], cell);
const bent = (blocks, side, shape, ...through) =>
  edit.bend(blocks, { block: 0, side }, { shape, through: through.map(placeAt) });
const gap = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

describe('curved sides', () => {
  test('an arc adds its circular segment', () => {
    const [radius, angle] = [1.25, 2 * Math.asin(1 / 1.25)];
    const { area } = measure(bent(box(2, 1, 0.02), 3, 'arc', [1, 1.5]));
    expect(area).toBeCloseTo(2 + (radius ** 2 * (angle - Math.sin(angle))) / 2, 3);
  });

  test('a spline follows the sine that its points lie on', () => {
    const through = [1, 2, 3, 4, 5, 6, 7].map((n) => [
      n / 4,
      1 + 0.3 * Math.sin((Math.PI * n) / 8),
    ]);
    const { area } = measure(bent(box(2, 1, 0.02), 3, 'spline', ...through));
    expect(area).toBeCloseTo(2 + 1.2 / Math.PI, 3);
  });

  test('a block that folds over is refused, with the place', () => {
    expect(() => measure(bent(box(2, 1), 3, 'polyline', [1, -0.5]))).toThrow(/folds over at/);
  });
});

describe('clustering', () => {
  const widening = edit.moveCorner(box(2, 1), [2, 1], placeAt([2, 3]));

  test('the first cell is as asked at both walls, on short and long sides, across a join', () => {
    let blocks = split(widening, 0, 0, 0.5);
    for (const [side, size] of [
      [2, 0.001],
      [3, 0.004],
    ])
      blocks = edit.cluster(blocks, { block: 1, side }, { by: 'firstCell', amount: plain(size) });
    const { patches, area, joins } = measure(blocks);
    expect([area, joins]).toEqual([expect.closeTo(4, 10), 1]);
    for (const { map, cells } of patches) {
      for (const u of [0, 1]) {
        expect(gap(map(u, 0, 0), map(u, 1 / cells[1], 0))).toBeCloseTo(0.001, 10);
        expect(gap(map(u, 1, 0), map(u, 1 - 1 / cells[1], 0))).toBeCloseTo(0.004, 10);
      }
    }
  });

  test.each([[[0]], [[1]], [[0, 1]]])(
    'a ratio towards sides %j is the largest cell over theirs',
    (sides) => {
      const ratio = { by: 'ratio', amount: plain(7) };
      const blocks = sides.reduce(
        (all, side) => edit.cluster(all, { block: 0, side }, ratio),
        widening,
      );
      const [{ map, cells }] = measure(blocks).patches;
      const sizes = Array.from({ length: cells[0] }, (_, n) =>
        gap(map(n / cells[0], 0, 0), map((n + 1) / cells[0], 0, 0)),
      );
      for (const side of sides) expect(Math.max(...sizes) / sizes.at(-side)).toBeCloseTo(7, 9);
    },
  );
});

describe('editing', () => {
  const coarse = withParameters(bare, new Map([['cells', 60]]));

  test('reading and writing blocks changes nothing', () => {
    expect(withBlocks(step, readBlocks(step))).toEqual(step);
  });

  test('a cut passes through the pointer, across the nearest side of a leaning block', () => {
    const leaning = edit.moveCorner(box(2, 1), [2, 1], placeAt([3, 1]));
    // At the height 0.2 the block is 2.2 wide, and at x = 0.1 it is 1 high.
    expect(cutThrough(leaning, [0.55, 0.2])).toMatchObject({
      axis: 0,
      share: expect.closeTo(0.25, 6),
    });
    expect(cutThrough(leaning, [0.1, 0.4])).toMatchObject({
      axis: 1,
      share: expect.closeTo(0.4, 6),
    });
    expect(cutThrough(leaning, [2.9, 0.1])).toBeUndefined();
  });

  test('a split runs on through the neighbours', () => {
    const { area, joins, patches, cells } = measure(split(readBlocks(step), 2, 1, 0.25));
    expect([patches.length, joins, cells]).toEqual([5, 5, 240 * 80 - 192 * 16]);
    expect(area).toBeCloseTo(STEP_AREA, 12);
  });

  test('random splits of curved and clustered blocks keep the area and the joins', async () => {
    let start = withOGrid(
      bent(box(2, 1, 0.04), 3, 'spline', [0.5, 1.1], [1.4, 0.95]),
      circleLoop([1, 0.5], 0.2, 'body'),
    );
    start = edit.addBlock(start, { block: 1, side: 3 });
    start = edit.cluster(start, { block: 1, side: 0 }, { by: 'firstCell', amount: plain(0.002) });
    const { area } = measure(start);
    const cut = fc.tuple(fc.nat(), fc.nat(1), fc.integer({ min: 15, max: 85 }));
    await fc.assert(
      fc.property(fc.array(cut, { minLength: 1, maxLength: 4 }), (cuts) => {
        const blocks = cuts.reduce(
          (all, [block, axis, percent]) => split(all, block % all.length, axis, percent / 100),
          start,
        );
        expect(blocks.length).toBeGreaterThan(start.length);
        expect(measure(blocks).area / area).toBeCloseTo(1, 3);
      }),
      { seed: 4, numRuns: 15 },
    );
  });

  test('a block added in a notch fills it, and deleting it leaves walls', () => {
    const filled = edit.addBlock(readBlocks(coarse), { block: 2, side: 2 });
    const document = withBlocks(coarse, filled);
    expect(measured(document)).toMatchObject({ area: expect.closeTo(3, 12), joins: 4 });
    expect(document.boundaries).not.toHaveProperty('step');
    const { area, lengths } = measured(withBlocks(document, edit.deleteBlock(filled, 3)));
    expect([area, lengths.wall]).toEqual([expect.closeTo(STEP_AREA, 12), expect.closeTo(2.6, 12)]);
  });

  test('a count of cells is carried through the joins', () => {
    const blocks = divide(readBlocks(coarse), 2, 1, { cells: plain(10), ends: [] });
    const { patches } = measured(withBlocks(coarse, blocks));
    expect(patches.map(({ cells }) => cells[1])).toEqual([4, 10, 10]);
  });

  test('naming a join makes a thin wall, and taking the name away mends it', () => {
    const side = { block: 1, side: 1 };
    const walled = edit.nameSide(readBlocks(step), side, 'baffle');
    expect(measure(walled)).toMatchObject({
      joins: 1,
      lengths: { baffle: expect.closeTo(1.6, 12) },
    });
    expect(measure(edit.nameSide(walled, side, undefined)).joins).toBe(2);
  });

  test('splits and drags keep following the parameters', () => {
    const ramp = templateDocument('ramp');
    let blocks = split(readBlocks(ramp), 1, 0, 0.5);
    for (const [from, to] of [
      [1, 1.1],
      [1.1, 1.25],
    ])
      blocks = edit.moveCorner(blocks, [from, 1], movedTo(blocks[2].corners[2], [to, 1]));
    const edited = withBlocks(ramp, blocks);
    expect(edited.geometry.blocks[2].corners[2]).toEqual(['length + 0.25 m', '1 m']);
    const flat = withParameters(
      edited,
      new Map([
        ['angle', 0],
        ['length', 2],
      ]),
    );
    expect(measured(flat).area).toBeCloseTo(2.3 + 0.125, 12);
  });

  test('3D blocks say why they cannot be edited', () => {
    expect(() => readBlocks(templateDocument('blast'))).toThrow(/3D/);
  });

  test('a region far smaller than a block is refined all the same', () => {
    const drawn = withNewRegion(step, [placeAt([0.01, 0.01]), placeAt([0.02, 0.02])]);
    expect(measured(drawn).cells - measured(step).cells).toBe(3 * 16 * 16);
  });

  test('a drawn region refines the blocks in it, and is read back as a box', () => {
    const drawn = withNewRegion(step, [placeAt([0.6, -1]), placeAt([-1, 0.2])]);
    expect(readRegions(drawn)[0].box[1].map(({ value }) => value)).toEqual([0.6, 0.2]);
    expect(measured(drawn).cells - measured(step).cells).toBe(3 * 48 * 16);
  });
});

describe('O-grids', () => {
  test('round a circle: four arcs, joined to the neighbours', () => {
    const blocks = withOGrid(readBlocks(step), circleLoop([1.5, 0.6], 0.15, 'body'));
    const { area, joins, lengths } = measure(blocks);
    expect(blocks.slice(2).map(({ sides }) => sides[2].curve.shape)).toEqual(Array(4).fill('arc'));
    expect(joins).toBe(6);
    expect(area).toBeCloseTo(STEP_AREA - Math.PI * 0.15 ** 2, 4);
    expect(lengths.body).toBeCloseTo(0.3 * Math.PI, 3);
  });

  test('round a triangle: its corners and boundaries are kept', () => {
    const wedge = loopOf(
      [
        [0.7, 0.5],
        [1.3, 0.7],
        [1.3, 0.3],
      ],
      { 0: 'face', 1: 'base', 2: 'face' },
    );
    const { area, lengths } = measure(withOGrid(box(2, 1), wedge));
    expect(area).toBeCloseTo(2 - 0.12, 10);
    expect([lengths.base, lengths.face]).toEqual(
      [0.4, 2 * Math.hypot(0.6, 0.2)].map((length) => expect.closeTo(length, 10)),
    );
  });

  test('round a Joukowski-like section with a sharp tail', () => {
    // x = cos t, y = sin t·(1 − cos t)/8 encloses π/8.
    const points = Array.from({ length: 200 }, (_, n) => {
      const t = (Math.PI * n) / 100;
      return [3 + Math.cos(t), 2 + (Math.sin(t) * (1 - Math.cos(t))) / 8];
    });
    expect(measure(withOGrid(box(6, 4), loopOf(points))).area).toBeCloseTo(24 - Math.PI / 8, 2);
  });

  test('a Mach 3 stream stagnates on a cylinder at the pitot pressure', async () => {
    const blocks = withOGrid(box(2, 2, 1 / 16), circleLoop([1, 1], 0.25, 'body'));
    const document = withBlocks({ ...bare, run: { kind: 'unsteady', endTime: 1.5 } }, blocks);
    const prepared = prepareCase({
      ...document,
      boundaries: { ...document.boundaries, wall: { type: 'open' } },
    });
    const { ending, blocks: solved } = await solve(prepared, { backend: 'wasm', threads: 1 });
    const nose = probeAt(solutionOf(prepared, { step: 0, time: 0 }, solved), [0.75, 1]);
    expect(ending).toBe('finished');
    // Rayleigh's formula for γ = 1.4.
    const pitot = (1.2 * 9) ** 3.5 * (2.4 / (2.8 * 9 - 0.4)) ** 2.5;
    expect(Math.abs(nose.fields.pressure / pitot - 1)).toBeLessThan(0.03);
  });

  test('a body across two blocks is refused', () => {
    expect(() => withOGrid(readBlocks(step), circleLoop([0.6, 0.6], 0.1, 'body'))).toThrow(
      /one block/,
    );
  });
});

describe('fitting blocks to an outline', () => {
  const wall = (from, to, radius) =>
    Array.from({ length: 81 }, (_, n) => from + ((to - from) * n) / 80).map((x) => [x, radius(x)]);

  test.each([
    [
      'a leaning quadrilateral',
      [
        [0, 0],
        [2, 0.2],
        [2.5, 1.4],
        [0.4, 1],
      ],
      1,
      (2.3 + 1.94) / 2,
    ],
    [
      'a stepped chamber',
      [
        [0, 0],
        [3, 0],
        [3, 0.5],
        [2, 0.5],
        [2, 1],
        [0, 1],
      ],
      3,
      2.5,
    ],
    [
      'a chamber with a baffle and a nozzle',
      [
        [0, 0],
        [4, 0],
        [4, 0.8],
        [3, 0.4],
        [2, 1],
        [1.2, 1],
        [1.2, 0.5],
        [1, 0.5],
        [1, 1],
        [0, 1],
      ],
      9,
      1.9 + 0.7 + 0.6,
    ],
    [
      'a smooth duct',
      [[0, 0], [2, 0], ...wall(2, 0, (x) => 0.7 + 0.3 * Math.cos(Math.PI * x))],
      1,
      1.4,
    ],
  ])('%s', (_, points, count, area) => {
    const blocks = fitBlocks([loopOf(points, { 1: 'outlet', [points.length - 1]: 'inlet' })], 0.05);
    const found = measure(blocks);
    expect(blocks).toHaveLength(count);
    expect(found.area).toBeCloseTo(area, 3);
    expect(found.lengths.outlet).toBeCloseTo(gap(points[1], points[2]), 10);
    expect(found.lengths.inlet).toBeCloseTo(gap(points[0], points.at(-1)), 10);
  });

  test('any round and pointed bodies in a duct leave exactly the gas, with their names', async () => {
    const share = fc.double({ min: 0, max: 1, noNaN: true });
    await fc.assert(
      fc.property(fc.tuple(share, share, share, share), ([a, b, c, d]) => {
        const [radius, y] = [0.05 + 0.15 * a, 0.3 + 0.4 * c];
        const disc = circleLoop([0.6, 0.3 + 0.4 * b], radius, 'disc');
        const diamond = [
          [1.2, y],
          [1.5, y - 0.1],
          [1.7 + 0.2 * d, y],
          [1.5, y + 0.1],
        ];
        const loops = [rectangle(2, 1), disc, loopOf(diamond, Array(4).fill('diamond'))];
        const { area, lengths } = measure(fitBlocks(loops, 0.025));
        expect(area).toBeCloseTo(2 - Math.PI * radius ** 2 - 0.1 * (0.5 + 0.2 * d), 2.7);
        expect(lengths.disc / (2 * Math.PI * radius)).toBeCloseTo(1, 1.7);
        expect(lengths.diamond).toBeCloseTo(
          2 * (Math.hypot(0.3, 0.1) + Math.hypot(0.2 + 0.2 * d, 0.1)),
          9,
        );
      }),
      { seed: 4, numRuns: 8 },
    );
  });

  test('a square hole leaves eight blocks, and a triangle has none', () => {
    const hole = loopOf([
      [1, 0.4],
      [1, 0.6],
      [1.2, 0.6],
      [1.2, 0.4],
    ]);
    const { patches, area } = measure(fitBlocks([rectangle(2, 1), hole], 0.05));
    expect([patches.length, area]).toEqual([8, expect.closeTo(1.96, 12)]);
    expect(
      fitBlocks(
        [
          loopOf([
            [0, 0],
            [1, 0],
            [0, 1],
          ]),
        ],
        0.05,
      ),
    ).toBeUndefined();
  });
});
