// npm start [-- PROJECT]  The window; failing that a browser tab; without a display, a first run.
import { resolve } from 'node:path';
import { packagedApp } from './packaging/packaged-app.js';
import { inRoot, root, typedFolder } from './setup/checkout.js';
import { runCommandLine } from './setup/command-line.js';
import { say, script } from './setup/console.js';
import { ensureInstalled } from './setup/dependencies.js';
import { hasDisplay } from './setup/display.js';
import { electronBinary } from './setup/electron-binary.js';
import { engineNode } from './setup/engine-node.js';
import { ensureBuilt, parts } from './setup/parts.js';
import { endLike, run, stopWithShell, wasStopped } from './setup/processes.js';

/** A failure this early means that Electron cannot run here, as when a library is missing. */
const START_MILLISECONDS = 5000;

async function solveDefaultMotor() {
  await ensureBuilt(['engine']);
  say('There is no display, so Plenum solves the default motor in place of opening its window.');
  const [project, picture, report] = ['plenum', 'png', 'html'].map((extension) =>
    inRoot('output', `solid-motor.${extension}`),
  );
  for (const command of [
    ['run', 'solid-motor', '--out', project],
    ['export', project, '--to', picture],
    ['report', project, '--to', report],
  ]) {
    const ending = await runCommandLine(command);
    if (ending.status !== 0 || wasStopped()) endLike(ending);
  }
  console.log(`
Project  ${project}
Picture  ${picture}
Report   ${report}

To see the project in a browser, directly or through an SSH tunnel:
  npm run -s plenum -- serve ${/^[\w/.-]+$/.test(project) ? project : `"${project}"`}`);
}

/**
 * Runs the window until it is closed, and ends with it. Returns only to say why there is none.
 * @param {string[]} projects
 */
async function runWindow(projects) {
  // A runtime from elsewhere may lack the default app that runs a checkout.
  const isPackaged = Boolean(process.env.ELECTRON_RUNTIME);
  const electron = await (isPackaged ? packagedApp() : electronBinary());
  if ('reason' in electron) return electron.reason;
  await ensureBuilt(parts);

  // Chromium refuses to start its sandbox as root.
  const switches = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const args = [...switches, ...(isPackaged ? [] : [root]), ...projects];
  // An editor's terminal may set ELECTRON_RUN_AS_NODE, with which Electron opens no window.
  const env = { ...process.env, PLENUM_ENGINE_NODE: engineNode(), ELECTRON_RUN_AS_NODE: undefined };
  const startedAt = Date.now();
  const ending = await run(electron.executable, args, { env });
  const hasRun = Date.now() - startedAt > START_MILLISECONDS;
  if (ending.status === 0 || hasRun || wasStopped()) endLike(ending);
  return `Electron could not start (${ending.signal ?? `exit status ${ending.status}`}).`;
}

await script(async () => {
  stopWithShell();
  await ensureInstalled();
  process.chdir(typedFolder);
  if (!hasDisplay()) return solveDefaultMotor();

  const projects = process.argv.slice(2).map((path) => resolve(path));
  say(`${await runWindow(projects)} Plenum opens in a browser tab instead.`);
  await ensureBuilt(['engine', 'renderer']);
  endLike(await runCommandLine(['serve', '--open', ...projects]));
});
