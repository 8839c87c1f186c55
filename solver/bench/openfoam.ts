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
  peakMemory?: number;
  peakTemperature?: number;
}

function unpack(folder: string) {
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    if (!name.endsWith('.gz')) continue;
    writeFileSync(join(folder, name.slice(0, -3)), gunzipSync(readFileSync(join(folder, name))));
    rmSync(join(folder, name));
  }
}

interface Tutorial {
  path: string[];
  solver: string;
  /** In the place of its own, in s. */
  endTime?: number;
}

/** Of the last time that was written. */
function peakTemperatureIn(folder: string): number | undefined {
  const last = readdirSync(folder)
    .filter((name) => Number(name) > 0)
    .sort((a, b) => Number(b) - Number(a))
    .at(0);
  const cells =
    last && /internalField[^(]*\(([^)]*)\)/.exec(readFileSync(join(folder, last, 'T'), 'utf8'));
  return cells ? Math.max(...cells[1].trim().split(/\s+/).map(Number)) : undefined;
}

/** Times the solver alone, without its mesher. Undefined if OpenFOAM is not installed. */
export async function timeTutorial({
  path,
  solver,
  endTime,
}: Tutorial): Promise<PeerRun | undefined> {
  const tutorial = join(process.env.FOAM_TUTORIALS ?? DEBIAN.tutorials, ...path);
  if (!existsSync(tutorial)) return undefined;
  return inScratchFolder(async (cwd) => {
    cpSync(tutorial, cwd, { recursive: true, dereference: true });
    unpack(cwd);
    const control = join(cwd, 'system', 'controlDict');
    if (endTime)
      writeFileSync(
        control,
        readFileSync(control, 'utf8').replace(/^endTime .*$/m, `endTime ${endTime};`),
      );
    const settings = { cwd, env: { WM_PROJECT_DIR: DEBIAN.project, ...process.env, PWD: cwd } };
    const mesh = await timed('blockMesh', [], settings);
    const { stdout, seconds, peakMemory } = await timed(solver, [], settings);
    return {
      seconds,
      peakMemory,
      cells: Number(/nCells: (\d+)/.exec(mesh.stdout)?.[1]),
      steps: stdout.split('\nTime = ').length - 1,
      peakTemperature: peakTemperatureIn(cwd),
    };
  });
}

export const timeForwardStep = () =>
  timeTutorial({
    path: ['compressible', 'rhoCentralFoam', 'forwardStep'],
    solver: 'rhoCentralFoam',
  });
