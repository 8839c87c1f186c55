// npm run -s plenum -- …  The command line in a checkout.
import { typedFolder } from './setup/checkout.js';
import { becomeCommandLine } from './setup/command-line.js';
import { script } from './setup/console.js';
import { ensureInstalled } from './setup/dependencies.js';
import { ensureBuilt } from './setup/parts.js';
import { stopWithShell } from './setup/processes.js';

await script(async () => {
  stopWithShell();
  await ensureInstalled();
  await ensureBuilt(process.argv.includes('serve') ? ['engine', 'renderer'] : ['engine']);
  process.chdir(typedFolder);
  await becomeCommandLine();
});
