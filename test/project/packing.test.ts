import { zstdDecompressSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { packArray, unpackArray } from '../../solver/project/packing.ts';
import { problemsOf } from '../../solver/service/failures.ts';

const VALUES = Float64Array.of(Math.PI, -0, NaN, -Infinity, 5e-324, 1e300, 101_325.1);

test('double precision keeps every value, also from the middle of a buffer', () => {
  expect(unpackArray(packArray(VALUES.subarray(1)))).toEqual(VALUES.slice(1));
});

test('single precision rounds to the nearest', () => {
  expect(unpackArray(packArray(VALUES, 'single'))).toEqual(VALUES.map(Math.fround));
});

test('a blob has the documented layout', () => {
  const blob = packArray(Float64Array.of(1, -2), 'single');
  // In IEEE 754 these are 3f800000 and c0000000.
  expect(blob[0]).toBe(4);
  expect(zstdDecompressSync(blob.subarray(1)).toString('hex')).toBe('0000000080003fc0');
});

test('a changed bit is reported as damage, not read as a value', () => {
  const blob = packArray(VALUES);
  blob[blob.length - 10] ^= 1;
  expect.assertions(1);
  try {
    unpackArray(blob);
  } catch (error) {
    expect(problemsOf(error, 'a.plenum')[0].message).toContain('damaged');
  }
});
