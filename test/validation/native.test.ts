import { describe } from 'vitest';
import { hasCompiler } from '../kernel/backends.ts';
import { testAgreement, testChecks } from './quick-tier.ts';

describe.runIf(await hasCompiler())('in native code', () => {
  testChecks('native');
  testAgreement('native');
});
