import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { fileAt } from '../../electron/page-address.ts';

const folder = resolve('renderer');

test.each([
  ['app://plenum/', 'index.html'],
  ['app://plenum/assets/a%20font.woff2?v=1', 'assets/a font.woff2'],
])('%s is %s', (address, file) => {
  expect(fileAt(address, folder)).toBe(join(folder, file));
});

test.each([
  'app://plenum/..%2Fpackage.json',
  'app://plenum/..%2Frenderer-other/index.html',
  'app://plenum/%E0',
  'app://plenum-other/index.html',
])('%s is no file of the page', (address) => {
  expect(fileAt(address, folder)).toBeUndefined();
});
