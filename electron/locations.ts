// Where the shell finds the rest of Plenum. A packaged app holds it outside the asar archive,
// which only Electron can read, laid out as a checkout is.
import { join } from 'node:path';
import { app } from 'electron';

const root = app.isPackaged ? join(process.resourcesPath, 'plenum') : join(__dirname, '..', '..');
const packagedNode = join(root, 'bin', process.platform === 'win32' ? 'node.exe' : 'node');

export const locations = {
  /** In a checkout `npm start` names it. */
  node: app.isPackaged ? packagedNode : (process.env.PLENUM_ENGINE_NODE ?? 'node'),
  engine: join(root, 'dist', 'engine', 'engine-process.js'),
  renderer: join(root, 'dist', 'renderer'),
  icon: join(root, 'resources', 'icons', 'plenum.png'),
  preload: join(__dirname, 'preload.cjs'),
};
