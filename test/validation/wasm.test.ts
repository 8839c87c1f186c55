import { describe, expect, test } from 'vitest';
import { compareWithWasm } from '../../solver/verification/agreement.ts';
import { validationCases } from '../../solver/verification/validation-case.ts';
import { verify } from '../../solver/verification/verify.ts';
import { hasCompiler, hasGpu } from '../kernel/backends.ts';

const cases = validationCases().filter(({ tier }) => tier === 'quick');
const available = { wasm: true, native: await hasCompiler(), gpu: await hasGpu() };

function expectToPass({ checks }) {
  expect(checks.length).toBeGreaterThan(0);
  expect(checks.filter(({ pass }) => !pass)).toEqual([]);
}

describe.each(Object.entries(available))('on %s', (backend, isThere) => {
  test.runIf(isThere).each(cases)('$name passes its checks', async (validation) => {
    expectToPass(await verify(validation, backend));
  });

  if (backend === 'wasm') return;
  test.runIf(isThere).each(cases)('$name agrees with wasm on a fixed mesh', async (validation) => {
    expectToPass(await compareWithWasm(validation, backend));
  });
});

test('a validation case fails when its physics is wrong', async () => {
  const validation = structuredClone(cases.find(({ name }) => name === 'burning-surface'));
  validation.case.boundaries.grain.condensedFraction = 0;
  const { pass, checks } = await verify(validation, 'wasm');
  expect(pass).toBe(false);
  expect(checks.find(({ name }) => name === 'Surface pressure').pass).toBe(false);
});
