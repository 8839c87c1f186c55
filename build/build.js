// node build/build.js [engine|renderer|electron]…  Builds what is stale; all parts by default.
import { script, SetupError } from './setup/console.js';
import { ensureBuilt, isPart, parts } from './setup/parts.js';

await script(async () => {
  const names = process.argv.slice(2);
  if (!names.every(isPart)) throw new SetupError(`The parts are: ${parts.join(', ')}.`);
  await ensureBuilt(names.length > 0 ? names : parts);
});
