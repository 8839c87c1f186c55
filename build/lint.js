// npm run lint  Runs every check, even after one has failed, so that one run shows all findings.
import { say, script, SetupError } from './setup/console.js';
import { ensureInstalled } from './setup/dependencies.js';
import { endLike, wasStopped } from './setup/processes.js';
import { runTool } from './setup/tools.js';

const checks = {
  eslint: ['--max-warnings=0', '.'],
  prettier: ['--check', '--log-level=warn', '.'],
  'vue-tsc': ['--project', 'tsconfig.json'],
  'dependency-cruiser': ['solver', 'electron', 'renderer'],
};

await script(async () => {
  await ensureInstalled();
  const failed = [];
  for (const [tool, args] of Object.entries(checks)) {
    say(`Checking with ${tool}…`);
    const ending = await runTool(tool, args);
    if (wasStopped()) endLike(ending);
    if (ending.status !== 0) failed.push(tool);
  }
  if (failed.length > 0) throw new SetupError(`Failed: ${failed.join(', ')}.`);
});
