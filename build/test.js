// npm test [-- vitest's arguments]  vitest builds dist/ itself, through test-setup.ts.
import { script } from './setup/console.js';
import { ensureInstalled } from './setup/dependencies.js';
import { hasDisplay, startVirtualDisplay } from './setup/display.js';
import { endLike, stopWithShell } from './setup/processes.js';
import { runTool } from './setup/tools.js';

await script(async () => {
  stopWithShell();
  await ensureInstalled();
  const display = hasDisplay() ? undefined : await startVirtualDisplay();
  if (display) process.env.DISPLAY = display.name;
  process.env.NODE_ENV = 'test';
  endLike(await runTool('vitest', ['run', ...process.argv.slice(2)]).finally(display?.stop));
});
