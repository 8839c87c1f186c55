// npm runs this before it packs Plenum, which it also does to install from a git URL.
import { script } from './setup/console.js';
import { ensureInstalled } from './setup/dependencies.js';
import { reclaimGlobalFolder, refillGlobalFolder } from './setup/global-git-install.js';
import { ensureBuilt, removeLeftovers } from './setup/parts.js';

await script(async () => {
  const globalFolder = reclaimGlobalFolder();
  await ensureInstalled();
  await ensureBuilt(['engine', 'renderer']);
  removeLeftovers('engine');
  removeLeftovers('renderer');
  if (globalFolder) await refillGlobalFolder(globalFolder);
});
