// Tests start threads and processes from dist/, so vitest builds it before them.
import type { TestProject } from 'vitest/node';
import { ensureBuilt, parts } from './setup/parts.js';

export default async function setup(project: TestProject): Promise<void> {
  const build = () => ensureBuilt(project.name === 'engine' ? ['engine'] : parts);
  project.onTestsRerun(build);
  await build();
}
