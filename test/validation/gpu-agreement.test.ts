import { describe } from 'vitest';
import { hasGpu } from '../kernel/backends.ts';
import { testAgreement } from './quick-tier.ts';

describe.runIf(await hasGpu())('on the GPU', () => {
  testAgreement('gpu');
});
