import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../solver/case/problem.ts';
import { readPointList } from '../../solver/formats/point-list.ts';

const SETTINGS = { seed: 2007, numRuns: 500 };

/** Undefined if the file is refused in the proper way. */
function tryReading(bytes: Uint8Array) {
  try {
    return readPointList(bytes, 'wall.txt');
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

const thousandths = fc.integer({ min: 1, max: 99_999 }).map((count) => count / 1000);

const savedWall = fc
  .record({
    steps: fc.array(fc.tuple(thousandths, thousandths), { minLength: 3, maxLength: 20 }),
    dialect: fc.constantFrom(
      [',', '.'],
      [', ', '.'],
      [';', ','],
      ['\t', ','],
      ['\t', '.'],
      ['  ', '.'],
      [' ', ','],
    ),
    header: fc.constantFrom([], ['x', 'r'], ['Z (mm)', 'Radius (mm)']),
    hasExponents: fc.boolean(),
    lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
  })
  .map(({ steps, dialect: [separator, mark], header, hasExponents, lineEnd }) => {
    let x = -50;
    const points = steps.map(([step, radius]) => [Number((x += step).toFixed(3)), radius]);
    const spell = (value: number) =>
      (hasExponents ? value.toExponential() : String(value)).replace('.', mark);
    const rows = points.map((point) => point.map(spell));
    const save = (cells: string[][]) =>
      Buffer.from([header, ...cells].map((row) => row.join(separator)).join(lineEnd));
    return { points, rows, save };
  });

test('a wall comes back exactly from any dialect', async () => {
  await fc.assert(
    fc.property(savedWall, ({ points, rows, save }) => {
      expect(readPointList(save(rows), 'wall.txt').points).toEqual(points);
    }),
    SETTINGS,
  );
});

test('a damaged value never goes unmentioned', async () => {
  const damage = fc.constantFrom('', 'abc', '1.2.3', '#REF!', 'NaN', '-', '1e', '5%', '?');
  await fc.assert(
    fc.property(savedWall, fc.nat(), fc.nat(1), damage, ({ rows, save }, pick, column, cell) => {
      const row = pick % rows.length;
      const list = tryReading(save(rows.with(row, rows[row].with(column, cell))));
      expect(list?.warnings.length ?? 1).toBeGreaterThan(0);
    }),
    SETTINGS,
  );
});

test('any bytes give finite points or an input error', async () => {
  const pieces = [
    '0',
    '1',
    '2.5',
    '-',
    'e',
    ',',
    ';',
    ' ',
    '\t',
    '\n',
    '\n',
    '"',
    '#',
    'x',
    'r',
    'd',
    'mm',
    '(',
    'sep=',
    'variables=',
    'zone',
  ];
  const text = fc
    .array(fc.constantFrom(...pieces), { maxLength: 60, size: 'max' })
    .map((parts) => Buffer.from(parts.join('')));
  await fc.assert(
    fc.property(fc.oneof(text, text, fc.uint8Array({ maxLength: 200 })), (bytes) => {
      expect(tryReading(bytes)?.points.flat().every(Number.isFinite) ?? true).toBe(true);
    }),
    { ...SETTINGS, numRuns: 3000 },
  );
});
