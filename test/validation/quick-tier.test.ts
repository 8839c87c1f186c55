import { expect, test } from 'vitest';
import { validationCases } from '../../solver/verification/validation-case.ts';
import { verify } from '../../solver/verification/verify.ts';

const cases = validationCases();

test.each(cases.filter(({ tier }) => tier === 'quick'))('$title', async (validation) => {
  const { checks } = await verify(validation);
  expect(checks.length).toBeGreaterThan(validation.checks.length);
  expect(checks.filter(({ pass }) => !pass)).toEqual([]);
});

test('a validation case fails when its physics is wrong', async () => {
  const validation = structuredClone(cases.find(({ name }) => name === 'burning-surface'));
  validation.case.boundaries.grain.condensedFraction = 0;
  const { pass, checks } = await verify(validation);
  expect(pass).toBe(false);
  expect(checks.find(({ name }) => name === 'Surface pressure').pass).toBe(false);
});
