// The peer: OpenFOAM's own tutorial, unchanged, from the installation on this machine.
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { inScratchFolder, timed } from './timing.ts';

const DEBIAN = {
  project: '/usr/share/openfoam',
  tutorials: '/usr/share/doc/openfoam-examples/examples',
};

export const NO_OPENFOAM =
  'OpenFOAM was not found. Install the packages openfoam and openfoam-examples, or load its environment.';

export interface PeerRun {
  seconds: number;
  cells: number;
  steps: number;
}

function unpack(folder: string) {
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    if (!name.endsWith('.gz')) continue;
    writeFileSync(join(folder, name.slice(0, -3)), gunzipSync(readFileSync(join(folder, name))));
    rmSync(join(folder, name));
  }
}

/** Times rhoCentralFoam alone, without its mesher. Undefined if OpenFOAM is not installed. */
export async function timeForwardStep(): Promise<PeerRun | undefined> {
  const tutorial = join(
    process.env.FOAM_TUTORIALS ?? DEBIAN.tutorials,
    'compressible',
    'rhoCentralFoam',
    'forwardStep',
  );
  if (!existsSync(tutorial)) return undefined;
  return inScratchFolder(async (cwd) => {
    cpSync(tutorial, cwd, { recursive: true, dereference: true });
    unpack(cwd);
    const settings = { cwd, env: { WM_PROJECT_DIR: DEBIAN.project, ...process.env, PWD: cwd } };
    const mesh = await timed('blockMesh', [], settings);
    const { stdout, seconds } = await timed('rhoCentralFoam', [], settings);
    return {
      seconds,
      cells: Number(/nCells: (\d+)/.exec(mesh.stdout)?.[1]),
      steps: stdout.split('\nTime = ').length - 1,
    };
  });
}
