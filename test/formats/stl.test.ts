import { expect, test } from 'vitest';
import { describeGeometry } from '../../solver/formats/describe.ts';
import { refusalOf } from '../case/cases.ts';
import { SAVINGS } from './saving.ts';
import { binaryStl, BOX, textStl } from './surfaces.ts';

const inspect = (bytes: Uint8Array | string, name = 'part.stl'): any =>
  describeGeometry(Buffer.from(bytes), name);
const SOUND = {
  triangles: 12,
  vertices: 8,
  openEdges: 0,
  volume: expect.closeTo(9, 5),
  area: expect.closeTo(27, 5),
};

test.each([
  ['text', textStl({ box: BOX })],
  ['text in capitals', textStl({ box: BOX }).toUpperCase()],
  ['binary', binaryStl(BOX)],
  ['binary that begins with "solid"', binaryStl(BOX, 'solid box facet normal')],
  [
    'triangles that face either way',
    binaryStl(BOX.map((corners, n) => (n % 3 ? corners : corners.toReversed()))),
  ],
  [
    'corners that nearly meet',
    textStl({
      box: BOX.map((corners, n) => corners.map((corner) => corner.map((x) => x + 1e-8 * n))),
    }),
  ],
  ...SAVINGS.map(([name, save]) => [`text with ${name}`, save(textStl({ box: BOX }))] as const),
])('a box of 1.5 × 2 × 3 is read from %s', (_, bytes) => {
  expect(inspect(bytes, 'PART.STL')).toMatchObject(SOUND);
});

test('named solids are closed together', () => {
  const solids = [
    { name: 'inlet face', triangles: 2 },
    { name: 'wall', triangles: 10 },
  ];
  expect(inspect(textStl({ 'inlet face': BOX.slice(0, 2), wall: BOX.slice(2) }))).toMatchObject({
    ...SOUND,
    solids,
  });
});

test('a cavity takes from the volume, whichever way it faces', () => {
  const cavity = BOX.map((corners) => corners.map((corner) => corner.map((x) => 0.25 + x / 2)));
  expect(inspect(binaryStl([...BOX, ...cavity])).volume).toBeCloseTo(9 - 9 / 8, 9);
});

test('a leak is placed, and leaves no volume', () => {
  const { volume, leaks, warnings } = inspect(binaryStl(BOX.slice(2)));
  expect(volume).toBeNull();
  expect(leaks.map(([x]) => x)).toEqual([0, 0, 0, 0]);
  expect(warnings[0].message).toContain('4 open edges');
});

test.each([
  [
    'binary cut short',
    binaryStl(BOX).subarray(0, 400),
    /announces 12 triangles, but the file holds 6/,
  ],
  ['text cut short', textStl({ box: BOX }).slice(0, -45), /cut short/],
  [
    'a word for a number',
    textStl({ box: BOX }).replace('1.5', 'NaN'),
    /"NaN" is not a usable number/,
  ],
  ['an infinite corner', binaryStl(BOX.with(3, BOX[3].with(0, [Infinity, 0, 0]))), /Infinity/],
  ['no triangles', textStl({ box: [] }), /no triangles/],
])('%s is refused with its cause', (_, bytes, cause) => {
  expect(refusalOf(() => inspect(bytes))[0].message).toMatch(cause);
});
