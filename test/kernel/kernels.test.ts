import * as fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { openWasm } from '../../solver/runtime/cpu/wasm-backend.ts';
import { openGpu } from '../../solver/runtime/gpu/backend.ts';
import { openNative } from '../../solver/runtime/native/backend.ts';
import { findCompiler } from '../../solver/runtime/native/compiler.ts';
import { hasCompiler, hasGpu } from './backends.ts';
import { runKernel } from './run-kernel.ts';
import { arithmetic, branches, highPowers, transcendental } from './samples.kernel.ts';

/** Each is a single-precision number, so that every back end gets the same. */
const uniform = (min: number, max: number) =>
  fc
    .noBias(fc.integer({ min: 0, max: 2 ** 30 }))
    .map((n) => Math.fround(min + ((max - min) * n) / 2 ** 30));

const sample = (arbitraries, count: number) =>
  fc.sample(fc.tuple(...arbitraries), { seed: 1981, numRuns: count });

function nativeWith(compiler?: string) {
  vi.stubEnv('CC', compiler);
  return openNative(1, { compiling: () => undefined, damaged: () => undefined });
}

const [isCompiled, isOnGpu] = [await hasCompiler(), await hasGpu()];
const hasAvx2 = isCompiled && /AVX/.test(findCompiler().description);

describe.each([
  ['WebAssembly', true, () => openWasm(1)],
  ['native code', isCompiled, () => nativeWith(process.env.CC)],
  ['native code for AVX2', hasAvx2, () => nativeWith('cc -march=haswell')],
  ['native code for any processor', hasAvx2, () => nativeWith('cc -march=x86-64')],
  ['the GPU', isOnGpu, () => openGpu({ acceptsSoftware: true, limits: { groupSize: 128 } })],
])('%s', (name, isThere, open) => {
  let backend;
  beforeAll(async () => (backend = isThere ? await open() : undefined));
  afterAll(() => backend?.close?.());
  const isSingle = name === 'the GPU';
  const digits = isSingle ? 5 : 13;

  test.runIf(isThere).each([
    { mode: 'strided', count: 150 },
    { mode: 'indexed', count: 151 },
    { mode: 'indexed', count: 1 },
    { mode: 'strided', count: 6, isWide: true },
    { mode: 'indexed', count: 7, isWide: true },
  ])('computes what the same function does on numbers, in %j', async ({ count, ...options }) => {
    const body = (values) => [...arithmetic(values), ...branches(values)];
    const inputs = await sample(Array(3).fill(uniform(-3, 3)), count);
    const expected = inputs.map(body);
    const { rows, sum } = runKernel(backend, body, inputs, options);
    expect(rows).toEqual(expected.map((row) => row.map((value) => expect.closeTo(value, digits))));
    expect(sum).toBeCloseTo(
      expected.reduce((total, [first]) => total + first, 0),
      digits - 2,
    );
  });

  test.runIf(isThere).each([1e-20, 1e7, 1e20])('holds fourth powers of %d', async (typical) => {
    const inputs = [[0, 0], ...(await sample(Array(2).fill(uniform(typical, 50 * typical)), 20))];
    const { rows } = runKernel(backend, highPowers, inputs, { typical });
    const relative = ([share, mean]) => [share, mean / (50 * typical)];
    expect(rows.map(relative)).toEqual(
      inputs.map((row) => relative(highPowers(row)).map((value) => expect.closeTo(value, digits))),
    );
  });

  test.runIf(isThere && !isSingle)('has exp, log, sin and cos within 4 ulp', async () => {
    for (const [function_, range] of [
      ['exp', uniform(-700, 700)],
      ['exp', uniform(-1, 1)],
      ['log', uniform(0.5, 2)],
      ['log', uniform(-1070, 1020).map((power) => 2 ** power)],
      ['sin', uniform(-100, 100)],
      ['cos', uniform(-100, 100)],
    ]) {
      const inputs = await sample([range], 2000);
      const { rows } = runKernel(backend, transcendental, inputs);
      const column = ['exp', 'log', 'sin', 'cos'].indexOf(function_);
      const errors = rows.map((row, n) =>
        Math.abs(row[column] / Math[function_](inputs[n][0]) - 1),
      );
      expect(Math.max(...errors), function_).toBeLessThan(4 * Number.EPSILON);
    }
  });

  test.runIf(isThere && !isSingle)('follows IEEE 754 at the ends of their ranges', () => {
    const valuesOf = (column: number, inputs: number[]) =>
      runKernel(
        backend,
        transcendental,
        inputs.map((x) => [x]),
      ).rows.map((row) => row[column]);
    expect(valuesOf(0, [0, 800, -800, -Infinity])).toEqual([1, Infinity, 0, 0]);
    expect(valuesOf(1, [1, 0, -1, Infinity])).toEqual([0, -Infinity, NaN, Infinity]);
  });

  test.runIf(isThere && isSingle)('has exp, log, sin and cos to five digits', async () => {
    const inputs = await sample([uniform(0.01, 7)], 500);
    const scaled = ([exp, ...rest], x: number) => [exp / Math.exp(x), ...rest];
    const { rows } = runKernel(backend, transcendental, inputs);
    expect(rows.map((row, n) => scaled(row, inputs[n][0]))).toEqual(
      inputs.map(([x]) => scaled(transcendental([x]), x).map((value) => expect.closeTo(value, 5))),
    );
  });
});
