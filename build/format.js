// npm run format
import { script } from './setup/console.js';
import { ensureInstalled } from './setup/dependencies.js';
import { endLike } from './setup/processes.js';
import { runTool } from './setup/tools.js';

await script(async () => {
  await ensureInstalled();
  endLike(await runTool('prettier', ['--write', '--list-different', '.']));
});
