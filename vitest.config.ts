import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import { kernelPlugin } from './build/kernel-plugin.ts';

const MINUTE = 60_000;

/** These build copies of their own, and mostly wait for npm. */
const installationTests = ['test/build/*.e2e.test.ts'];

/** These drive a browser or the packaged app, and so need all of dist/. */
const wholeProgramTests = ['test/ui/**/*.test.ts', 'test/**/*.e2e.test.ts'];

/** Compiled kernels are shared between tests, and stay out of the user's own cache. */
const env = { XDG_CACHE_HOME: join(import.meta.dirname, 'node_modules', '.cache') };

const common = { pool: 'forks', isolate: true, globalSetup: 'build/test-setup.ts', env };

export default defineConfig({
  test: {
    projects: [
      {
        plugins: [kernelPlugin()],
        test: {
          ...common,
          name: 'engine',
          include: ['test/**/*.test.ts'],
          exclude: wholeProgramTests,
          testTimeout: 3 * MINUTE,
          hookTimeout: 3 * MINUTE,
          // Its workers mostly wait for one thread, so no core is kept free for vitest itself.
          maxWorkers: '100%',
          sequence: { groupOrder: 1 },
        },
      },
      {
        test: {
          name: 'install',
          include: installationTests,
          env,
          testTimeout: 10 * MINUTE,
          hookTimeout: 5 * MINUTE,
          maxWorkers: '100%',
          sequence: { groupOrder: 1 },
        },
      },
      {
        plugins: [kernelPlugin()],
        test: {
          ...common,
          name: 'ui',
          include: wholeProgramTests,
          exclude: installationTests,
          // Software rendering takes every core, and Chromium has no WebGL in a process that has
          // started Electron: one file at a time, each in its own process, after the other tests.
          fileParallelism: false,
          testTimeout: 5 * MINUTE,
          hookTimeout: 5 * MINUTE,
          sequence: { groupOrder: 2 },
        },
      },
    ],
  },
});
