// Runs electron-builder on the runtime folder named on the command line. packaged-app.js starts it.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build, type Configuration } from 'electron-builder';
import { inRoot, root } from '../setup/checkout.js';
import { inWorkFolder } from '../setup/parts.js';
import { copyEngine, stageShell } from './contents.ts';

const runtime = process.argv[2];
const shell = inWorkFolder('shell');

const config: Configuration = {
  appId: 'org.plenum.workbench',
  productName: 'Plenum',
  icon: inRoot('resources', 'icons', 'plenum.png'),
  directories: { app: shell, output: 'release', buildResources: 'resources/icons' },
  electronDist: runtime,
  electronVersion: readFileSync(join(runtime, 'version'), 'utf8').trim().replace(/^v/, ''),
  electronLanguages: ['en-US', 'en'],
  linux: { executableName: 'plenum', category: 'Science' },
  // False tells electron-builder that the archive needs no node_modules, rebuilt or collected.
  beforeBuild: () => Promise.resolve(false),
  afterPack({ appOutDir, packager }) {
    copyEngine(join(packager.getResourcesDir(appOutDir), 'plenum'));
  },
};

rmSync(shell, { recursive: true, force: true });
stageShell(shell);
await build({ projectDir: root, dir: true, publish: 'never', config });
