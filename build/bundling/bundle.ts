// Bundles the part named on the command line. setup/parts.js starts it on Node 24, under a lock.
import { existsSync, rmSync } from 'node:fs';
import { isAbsolute, join, relative } from 'node:path';
import { build, mergeConfig, type InlineConfig, type Plugin } from 'vite';
import { inRoot, root } from '../setup/checkout.js';
import { script, SetupError } from '../setup/console.js';
import { inWorkFolder, stampPath, type Part } from '../setup/parts.js';
import { readStamp, writeStamp } from '../setup/stamps.js';
import { filesIn, publish } from './publish.ts';
import { recipes } from './recipes.ts';

/** A change to one of these can change any bundle. The lock file stands for node_modules. */
const commonInputs = [
  'package-lock.json',
  'tsconfig.json',
  'build/kernel-plugin.ts',
  'build/bundling/bundle.ts',
  'build/bundling/recipes.ts',
];

/** Bundles into a folder, and returns the project's own files that went in. */
async function bundle(config: InlineConfig, outDir: string): Promise<string[]> {
  let modules: string[] = [];
  const listModules: Plugin = {
    name: 'plenum-list-modules',
    buildEnd() {
      modules = [...this.getModuleIds()].map((id) => id.split('?')[0]);
    },
  };
  const overrides: InlineConfig = {
    logLevel: 'warn',
    plugins: [listModules],
    build: {
      outDir,
      emptyOutDir: false,
      reportCompressedSize: false,
      license: { fileName: 'third-party-licences.md' },
    },
  };
  await build(mergeConfig(config, overrides)).catch((error: unknown) => {
    throw new SetupError(error instanceof Error ? error.message : String(error));
  });
  return modules
    .filter((path) => isAbsolute(path) && existsSync(path))
    .map((path) => relative(root, path))
    .filter((path) => !path.includes('node_modules'));
}

await script(async () => {
  // A caller such as vitest sets another mode, which would bundle Vue's development build.
  process.env.NODE_ENV = 'production';
  const part = process.argv[2] as Part;
  const { bundles, folders } = recipes[part];
  const startedAt = Date.now();
  const staging = inWorkFolder(part);
  rmSync(staging, { recursive: true, force: true });

  const inputs = [...commonInputs];
  for (const config of bundles) inputs.push(...(await bundle(config, staging)));
  for (const folder of folders) {
    inputs.push(...filesIn(inRoot(folder)).map((file) => join(folder, file)));
  }

  const previous = readStamp(stampPath(part))?.outputs.map((path) => inRoot(path)) ?? [];
  const outputs = publish(staging, inRoot('dist', part), previous).map((path) =>
    relative(root, path),
  );
  writeStamp(stampPath(part), { startedAt, inputs: [...new Set(inputs)], outputs });
});
