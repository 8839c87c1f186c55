import { expect, test } from 'vitest';
import { describeGeometry } from '../../solver/formats/describe.ts';
import { refusalOf } from '../case/cases.ts';
import { binaryGrid, C_GRID, CUBES, RING, STEP, textGrid } from './grids.ts';
import { SAVINGS } from './saving.ts';

const inspect = (bytes: Uint8Array | string, name = 'grid.xyz'): any =>
  describeGeometry(Buffer.from(bytes), name);
const joinsOf = ({ joins }) =>
  joins.map(
    ({ from, to, faces }) => `${from.block} ${from.side}, ${to.block} ${to.side}: ${faces}`,
  );

test.each([
  ['2D', STEP],
  ['3D', CUBES],
])('every binary layout of a %s grid reads as its text does', (_, all) => {
  for (let bits = 0; bits < 32; bits++) {
    const [isLittle, isWide, hasMarks, hasCount, hasBlanking] = [1, 2, 4, 8, 16].map(
      (bit) => (bits & bit) > 0,
    );
    const blocks = hasCount ? all : all.slice(0, 1);
    const layout = { isLittle, width: isWide ? 8 : 4, hasMarks, hasCount, hasBlanking };
    const read = inspect(binaryGrid(blocks, layout), 'unnamed');
    expect({ ...read, encoding: 'text' }, JSON.stringify(layout)).toEqual(
      inspect(textGrid(blocks)),
    );
    expect(read.blocks.map(({ size }) => size)).toEqual(blocks.map(({ size }) => size));
  }
});

test.each(SAVINGS)('a grid saved with %s reads like a clean one', (_, save) => {
  expect(inspect(save(textGrid(STEP)), 'GRID.P3D')).toEqual(inspect(textGrid(STEP)));
});

test("Fortran's repeats and exponents are read, without a count of blocks", () => {
  expect(inspect('3, 2\n0.0, 5.0D-1, 1.0, 0.0, .5, 1.0\n3*-0.25, 3*2.5d0\n').box).toEqual({
    min: [0, -0.25],
    max: [1, 2.5],
  });
});

test.each([
  [
    'part of a side',
    STEP,
    ['1 imax, 2 jmax: 4'],
    ['axis', 'inlet', 'outlet', 'top', 'wall', 'wall2'],
  ],
  ['the cut of an O-grid', RING, ['1 imin, 1 imax: 4'], ['farField', 'wall']],
  ['the wake of a C-grid', C_GRID, ['1 jmin, 1 jmin: 6'], ['farField', 'outlet', 'wall', 'wall2']],
  [
    'turned 3D blocks',
    CUBES,
    ['1 imax, 2 kmax: 16'],
    ['back', 'bottom', 'front', 'inlet', 'outlet', 'top'],
  ],
])('%s is found as a join', (_, blocks, joins, boundaries) => {
  const facts = inspect(textGrid(blocks));
  expect([joinsOf(facts), facts.boundaries, facts.warnings]).toEqual([joins, boundaries, []]);
});

test.each([
  ['blocks apart', [STEP[0], { size: [3, 3], at: (i, j) => [5 + i, j] }], /Block 2 is not joined/],
  [
    'a folded cell',
    [{ size: [5, 3], at: (i, j) => [i === 2 ? 0.5 : i, j] }],
    /folded or empty cell at \(1, 0\)/,
  ],
])('%s get a warning', (_, blocks, warning) => {
  expect(inspect(textGrid(blocks)).warnings[0].message).toMatch(warning);
});

test.each([
  ['a file cut short', textGrid(STEP).slice(0, -30), /announces 80 nodes/],
  ['a word', textGrid(STEP).replace('0.250000000', '***'), /"\*\*\*" is not a usable number/],
  ['too many nodes', '1\n9000 9000 9000\n0.0 1.0\n', /limit of 4,000,000 nodes/],
  ['a huge repeat', '1\n2 2\n999999999*0.0\n', /limit of 4,000,000 nodes/],
])('%s is refused with its cause', (_, text, cause) => {
  expect(refusalOf(() => inspect(text))[0].message).toMatch(cause);
});
