import { expect, test } from 'vitest';
import { withParameters } from '../../solver/case/parameters.ts';
import { measureGrid } from '../../solver/mesh/metrics.ts';
import { jobs } from '../../solver/service/background/jobs.ts';
import { meshViewOf } from '../../solver/service/mesh-view.ts';
import { createForest } from '../../solver/simulation/create-flow.ts';
import { prepareCase } from '../../solver/simulation/prepare-case.ts';
import { withOGridOnShape } from '../../solver/sketch/blocking/from-sketch.ts';
import { DISC, drawnCase, DUCT, GAS_ROUND_DISC, WALL } from './drawn-cases.ts';

const fitted = (document) => jobs.fitBlocks(new Map(), document)!;
const qualityOf = (document) => meshViewOf(prepareCase(document), true).quality;

function volumeOf(document) {
  const volumes = createForest(prepareCase(document)).leaves.flatMap((leaf) => {
    const { cells } = measureGrid(leaf);
    return Array.from({ length: leaf.cells[0] * leaf.cells[1] }, (_, n) => cells.volume(n));
  });
  return volumes.reduce((a, b) => a + b);
}

const withBlocksOf = (corners: number[][], cells: number[], more = {}) => ({
  kind: 'blocks',
  blocks: [
    {
      corners,
      cells,
      sides: { left: 'wall', right: 'wall', bottom: 'wall', top: 'wall' },
      ...more,
    },
  ],
});

test('a drawn disc gets an O-grid without poor cells, which still follows the cell count', () => {
  const { document, follows } = fitted(drawnCase([DUCT, DISC], ['wall', 'disc']));
  expect([follows, document.sketch]).toEqual(['all', { shapes: [] }]);
  expect(volumeOf(document)).toBeCloseTo(GAS_ROUND_DISC, 2);
  const { activeCells, inactiveCells, summaries } = qualityOf(document);
  expect([inactiveCells, summaries.skewness.poorCells]).toEqual([0, 0]);
  const finer = qualityOf(withParameters(document, new Map([['cells', '80']])));
  expect(finer.activeCells / activeCells).toBeCloseTo(4, 1);
});

test.each([
  ['a disc', [], 1, 5],
  ['an annulus', [{ ...DISC, x: 0.1, y: 0, boundary: 'wall' }], 1 - 0.3 ** 2, 4],
])('%s is filled by a ring of blocks', (_, bodies, share, blocks) => {
  const { document } = fitted(drawnCase([{ kind: 'circle', radius: 1 }, ...bodies], ['wall']));
  expect(document.geometry).toMatchObject({ blocks: { length: blocks } });
  expect(volumeOf(document) / Math.PI).toBeCloseTo(share, 2);
  expect(qualityOf(document).summaries.skewness.poorCells).toBe(0);
});

test('a drawn cone keeps its volume and its axis', () => {
  const points = [
    [0, 0],
    [3, 0],
    [3, 2],
    [0, 1],
  ].map(([x, y]) => ({ x, y }));
  const drawn = drawnCase(
    [{ kind: 'path', points }],
    [],
    { axisymmetric: true },
    {
      boundaries: { wall: WALL, axis: { type: 'axis' } },
    },
  );
  expect(volumeOf(fitted(drawn).document)).toBeCloseTo(7 * Math.PI, 9);
});

test('two balls on the axis get half an O-grid each', () => {
  const balls = [0.5, 1.4].map((x) => ({ ...DISC, x, y: 0, radius: 0.2 }));
  const boundaries = { wall: WALL, disc: WALL, axis: { type: 'axis' } };
  const drawn = drawnCase([DUCT, ...balls], [], { axisymmetric: true }, { boundaries });
  const { document, follows } = fitted(withParameters(drawn, new Map([['cells', '100']])));
  expect([follows, document.boundaries]).toEqual(['all', boundaries]);
  expect(volumeOf(document) / Math.PI).toBeCloseTo(2 - (8 / 3) * 0.2 ** 3, 3);
  expect(qualityOf(document).summaries.skewness.poorCells).toBe(0);
});

test('an outline that no blocks suit stays embedded, and nothing of it is lost', () => {
  const points = [
    [0, 0],
    [1, 0],
    [0, 1],
  ].map(([x, y]) => ({ x, y }));
  const drawn = drawnCase([{ kind: 'path', points }], ['wall']);
  const { document, follows } = fitted(drawn);
  expect([follows, document.sketch]).toEqual(['none', drawn.sketch]);
  expect(qualityOf(document).inactiveCells).toBeGreaterThan(0);
});

test('an O-grid takes an embedded body out of the sketch', () => {
  const geometry = withBlocksOf(
    [
      [0, 0],
      [2, 0],
      [2, 1],
      [0, 1],
    ],
    [40, 20],
  );
  const embedded = drawnCase([DISC], ['wall', 'disc'], {}, { geometry });
  const loops = jobs.view(new Map(), embedded).preview!.bodies;
  const document = withOGridOnShape(embedded, loops, loops[0]);
  expect(document.sketch).toEqual({ shapes: [] });
  expect(volumeOf(document)).toBeCloseTo(GAS_ROUND_DISC, 2);
});

test('a block sheared by 45° has a skewness of one half, and the aspect ratio of its sides', () => {
  const geometry = withBlocksOf(
    [
      [0, 0],
      [4, 0],
      [5, 1],
      [1, 1],
    ],
    [40, 40],
  );
  const { skewness, aspectRatio, sizeRatio } = qualityOf(
    drawnCase([], ['wall'], {}, { geometry }),
  ).summaries;
  expect([skewness.mean, aspectRatio.mean, sizeRatio.mean]).toEqual(
    [0.5, 4 / Math.SQRT2, 1].map((value) => expect.closeTo(value, 5)),
  );
});

test('the worst cells of a clustered block are those at the wall', () => {
  const clustering = { bottom: { firstCell: '1 mm' } };
  const geometry = withBlocksOf(
    [
      [0, 0],
      [2, 0],
      [2, 1],
      [0, 1],
    ],
    [20, 20],
    { clustering },
  );
  const { worst } = qualityOf(drawnCase([], ['wall'], {}, { geometry })).summaries.aspectRatio;
  expect(worst.map(({ corners }) => corners[0][1])).toEqual(worst.map(() => 0));
  expect(worst[0].value).toBeCloseTo(0.1 / 0.001, 0);
});
