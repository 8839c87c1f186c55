// How soon flames converge, beside OpenFOAM's.
import { existsSync } from 'node:fs';
import { dataPath, lackOf } from '../service/reference-data.ts';
import { target, type Benchmark } from './bench-run.ts';
import { NO_OPENFOAM, timeTutorial } from './openfoam.ts';
import type { Trial } from './timing.ts';

const GRI_MECH = 'chemistry/gri30/gri30.yaml';
/** Of the tutorial's 0.5 s. With GRI-Mech the whole would take most of an hour. */
const FIRST_MOMENTS = 0.005;

const trial = (template: string, ...settings: string[]): Trial => ({
  template,
  settings,
  backend: 'wasm',
  threads: 1,
});

const counterflowPeer = (name: string, endTime?: number) =>
  timeTutorial({
    path: ['combustion', 'reactingFoam', 'laminar', name],
    solver: 'reactingFoam',
    endTime,
  });

export const flameBenchmarks: Record<string, Benchmark> = {
  async 'counterflow-flame'(bench) {
    const peer = await counterflowPeer('counterFlowFlame2D');
    const runs = await bench.time([trial('counterflow-flame')]);
    const [{ seconds, results }] = runs;
    const [ours, theirs] = [results.peakTemperature, peer?.peakTemperature];
    return {
      runs,
      measurements: {
        peerSeconds: peer?.seconds,
        peerSteps: peer?.steps,
        peakTemperature: ours,
        peerPeakTemperature: theirs,
      },
      targets: [
        target('Times sooner than reactingFoam, on one thread', peer && peer.seconds / seconds, {
          atLeast: 5,
        }),
        target(
          "Relative difference from reactingFoam's peak temperature",
          ours && theirs && Math.abs(ours / theirs - 1),
          { atMost: 0.03 },
        ),
      ],
      note: peer ? undefined : NO_OPENFOAM,
    };
  },

  async 'coflow-burner'(bench) {
    const peer = await bench.peer();
    const runs = await bench.time([trial('coflow-burner')]);
    const share = peer && runs[0].seconds / peer.seconds;
    return {
      runs,
      measurements: { peerSeconds: peer?.seconds },
      targets: [
        target("Share of rhoCentralFoam's time for the forward step", share, { atMost: 1 }),
      ],
      note: peer ? undefined : NO_OPENFOAM,
    };
  },

  async 'detailed-chemistry'(bench) {
    if (!existsSync(dataPath(GRI_MECH)))
      return { runs: [], measurements: {}, targets: [], note: lackOf(GRI_MECH) };
    const peer = await counterflowPeer('counterFlowFlame2D_GRI', FIRST_MOMENTS);
    const runs = await bench.time([trial('counterflow-flame', `mechanism=${dataPath(GRI_MECH)}`)]);
    const [{ seconds, cells, peakMemory, results }] = runs;
    return {
      runs,
      measurements: {
        secondsPerCell: seconds / cells,
        bytesPerCell: peakMemory / cells,
        peakTemperature: results.peakTemperature,
        peerSteps: peer?.steps,
        peerSecondsPerStep: peer && peer.seconds / peer.steps,
        peerSecondsPerCellStep: peer && peer.seconds / (peer.steps * peer.cells),
        peerBytesPerCell: peer?.peakMemory && peer.peakMemory / peer.cells,
      },
      targets: [],
      note: peer ? undefined : NO_OPENFOAM,
    };
  },
};
