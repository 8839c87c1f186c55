import { expect, test } from 'vitest';
import { validationCases } from '../../solver/verification/validation-case.ts';
import { verify } from '../../solver/verification/verify.ts';

test.each(['cone', 'ringleb', 'couette'])(
  'the band covers the exact answer for %s',
  async (name) => {
    const validation = validationCases().find((own) => own.name === `grid-band-${name}`);
    const { checks } = await verify(validation, 'wasm');
    expect(checks.filter(({ pass }) => !pass)).toEqual([]);
    // A band that is wide enough would cover anything.
    for (const { expected, tolerance } of checks.filter((check) => !/order/.test(check.name)))
      expect(tolerance / expected).toBeLessThan(0.01);
  },
);
