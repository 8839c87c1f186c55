import { existsSync, realpathSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { inRoot } from './checkout.js';
import { SetupError } from './console.js';
import { engineNode } from './engine-node.js';
import { endLike, run } from './processes.js';

/**
 * Runs `plenum` on the engine's Node, as a child that stops if this process is killed outright.
 * @param {string[]} args
 */
export const runCommandLine = (args) =>
  run(engineNode(), [inRoot('build', 'bin.js'), ...args], {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
  });

/** Turns this process into `plenum`, with its own arguments. */
export async function becomeCommandLine() {
  const program = inRoot('dist', 'engine', 'cli.js');
  if (!existsSync(program)) {
    throw new SetupError(
      `${program} is missing: npm has not run Plenum's "prepare" script. Install again and allow it.`,
    );
  }
  if (realpathSync(engineNode()) !== realpathSync(process.execPath)) {
    endLike(await runCommandLine(process.argv.slice(2)));
  }
  process.on('disconnect', () => process.kill(process.pid, 'SIGTERM'));
  process.channel?.unref();
  await import(pathToFileURL(program).href);
}
