import { inRoot, readJson, root } from './checkout.js';
import { engineNode } from './engine-node.js';
import { run } from './processes.js';

/**
 * Runs the command of a development dependency, on the engine's Node: most need more than Node 20.
 * @param {string} name Of the package and of its command.
 * @param {string[]} args
 */
export function runTool(name, args) {
  const folder = ['node_modules', name];
  const { bin } = /** @type {{ bin: string | Record<string, string> }} */ (
    readJson(inRoot(...folder, 'package.json'))
  );
  const command = inRoot(...folder, typeof bin === 'string' ? bin : bin[name]);
  return run(engineNode(), [command, ...args], { cwd: root });
}
