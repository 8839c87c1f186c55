import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { attempted } from '../../solver/case/problem.ts';
import { describeGeometry } from '../../solver/formats/describe.ts';
import { LIMITS } from '../../solver/formats/limits.ts';
import { refusalOf } from '../case/cases.ts';
import { circle, dimension, dxf, insert, line, note, polyline } from './drawings.ts';
import { SAVINGS } from './saving.ts';

const inspect = (bytes: Uint8Array, name = 'part.dxf'): any => describeGeometry(bytes, name);
const refusal = (bytes: Uint8Array) => refusalOf(() => inspect(bytes))[0];

/** A slot of 4 × 3 with a half circle on one end, in loose pieces that run either way. */
const SLOT = [
  line([0, 0], [4, 0]),
  line([0, 3], [4, 3]),
  line([0, 0], [0, 3]),
  [0, 'ARC', 8, '0', 10, 4, 20, 1.5, 40, 1.5, 50, 270, 51, 90],
];
const SLOT_AREA = 12 + (Math.PI * 1.5 ** 2) / 2;

test('loose lines and arcs are chained, and the rest is listed as skipped', () => {
  const { loops, chains, skipped, unit } = inspect(dxf([...SLOT, SLOT[0], note('A'), dimension]));
  expect(loops).toMatchObject([{ area: expect.closeTo(SLOT_AREA, 2) }]);
  expect([chains, unit]).toEqual([[], 'mm']);
  expect(skipped.map(({ kind }) => kind)).toEqual(['TEXT', 'DIMENSION', 'drawn twice']);
});

test.each(SAVINGS)('a drawing saved with %s reads like a clean one', (_, save) => {
  expect(inspect(save(dxf(SLOT).toString()), 'PART.DXF')).toEqual(inspect(dxf(SLOT)));
});

test('a bulge is the tangent of a quarter of its arc', () => {
  const { loops } = inspect(
    dxf([
      polyline(
        [
          [0, 0],
          [4, 0, 1],
          [4, 3],
          [0, 3],
        ],
        true,
      ),
    ]),
  );
  expect(loops[0].area).toBeCloseTo(SLOT_AREA, 2);
});

test('an extrusion along −z mirrors a circle, but not a line', () => {
  const down = [210, 0, 220, 0, 230, -1];
  expect(inspect(dxf([circle([5, 0], 1, ...down)])).box.min[0]).toBeCloseTo(-6, 9);
  expect(inspect(dxf([line([5, 0], [6, 1], '0', ...down)])).box.min[0]).toBe(5);
});

test('blocks are scaled, turned and arrayed', () => {
  const blocks = { hole: [circle([1, 0], 0.5)], row: [insert('hole', 70, 3, 44, 2)] };
  const { loops, box } = inspect(dxf([insert('row', 41, 2, 42, 2, 43, 0, 50, 90)], blocks));
  expect(loops.map(({ area }) => area)).toEqual(Array(3).fill(expect.closeTo(Math.PI, 2)));
  expect([...box.min, ...box.max]).toEqual([-1, 1, 1, 11].map((x) => expect.closeTo(x, 6)));
});

test('a gap is named with its place and its width', () => {
  const { loops, warnings } = inspect(dxf(SLOT.with(2, line([0, 0.05], [0, 3]))));
  expect(loops).toEqual([]);
  expect(warnings[0].message).toMatch(/gap of 0\.05 mm at \(0, 0(\.05)?\) mm/);
});

const nested = (depth: number, copies = 1) =>
  Object.fromEntries(
    Array.from({ length: depth }, (_, n) => [
      `b${n}`,
      n === depth - 1 ? SLOT : Array(copies).fill(insert(`b${n + 1}`)),
    ]),
  );

test('blocks may be nested as deep as the limit', () => {
  expect(inspect(dxf([insert('b0')], nested(LIMITS.blockNesting))).loops).toHaveLength(1);
});

test.each([
  ['deeper nesting', dxf([insert('b0')], nested(LIMITS.blockNesting + 1)), /limit of 32 blocks/],
  ['blocks that double at each level', dxf([insert('b0')], nested(30, 2)), /200,000 entities/],
  ['a huge array', dxf([insert('b0', 70, 30_000, 71, 30_000)], nested(1)), /200,000 entities/],
  ['a block within itself', dxf([insert('a')], { a: [insert('a')] }), /"a" contains itself/],
  ['a file over the size limit', new Uint8Array(LIMITS.bytes + 1), /limit of 50 MB/],
  ['a file cut short', dxf(SLOT).subarray(0, -40), /cut short/],
  ['a word for a number', dxf([line([0, 'nan'], [1, 1])]), /"nan", which is not a usable number/],
  ['text alone', dxf([note('A')]), /no lines, arcs or splines. Skipped: 1 TEXT/],
  ['a DWG file', Buffer.from('AC1027\0\0\0'), /DWG/],
  ['an empty file', Buffer.of(), /empty/],
])('%s is refused with its cause', (_, bytes, cause) => {
  expect(refusal(bytes).message).toMatch(cause);
});

test('a damaged drawing is read or refused, and never breaks the reader', async () => {
  const lines = dxf(
    [
      ...SLOT,
      insert('b0'),
      polyline(
        [
          [0, 0, 1],
          [2, 0, 1],
        ],
        true,
      ),
    ],
    nested(2),
  )
    .toString()
    .split('\n');
  const damage = fc.tuple(
    fc.nat(lines.length - 1),
    fc.constantFrom('', '0', '-1', '1e25', 'x', 'SPLINE', 'ELLIPSE', '70'),
  );
  await fc.assert(
    fc.property(fc.array(damage, { minLength: 1, maxLength: 3 }), (changes) => {
      const text = changes.reduce((all, [at, word]) => all.with(at, word), lines).join('\n');
      const { box } = attempted(() => inspect(Buffer.from(text))) ?? { box: { min: [], max: [] } };
      return [...box.min, ...box.max].every(Number.isFinite);
    }),
    { seed: 4, numRuns: 400 },
  );
});
