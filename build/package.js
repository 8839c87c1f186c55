// npm run package  Builds the desktop app into release/.
import { packagedApp } from './packaging/packaged-app.js';
import { script, SetupError } from './setup/console.js';
import { ensureInstalled } from './setup/dependencies.js';

await script(async () => {
  await ensureInstalled();
  const app = await packagedApp();
  if ('reason' in app) {
    throw new SetupError(
      `${app.reason} Set ELECTRON_RUNTIME to the folder of an Electron runtime.`,
    );
  }
  console.log(app.executable);
});
