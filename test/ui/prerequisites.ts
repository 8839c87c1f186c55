import { test } from 'vitest';

/** `test`, skipping with the reason if something was not found. Under CI that is a failure. */
export function testNeeding(found: object, subject: string) {
  if ('reason' in found) {
    if (process.env.CI) throw new Error(String(found.reason));
    console.warn(`Skipping the tests of ${subject}. ${found.reason}`);
  }
  return test.skipIf('reason' in found);
}
