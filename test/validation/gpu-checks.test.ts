import { describe } from 'vitest';
import { hasGpu } from '../kernel/backends.ts';
import { testChecks } from './quick-tier.ts';

describe.runIf(await hasGpu())('on the GPU', () => {
  testChecks('gpu');
});
