// What the window waits for after a shape is dragged: the case read, meshed and made into a picture.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { CaseDocument } from '../case/parameters.ts';
import type { BackendName } from '../runtime/backend.ts';
import { viewCase } from '../service/case-view.ts';
import type { BenchRun } from './bench-run.ts';
import { inScratchFolder } from './timing.ts';

const DRAGS = 15;

/** A chamber with a baffle and a bell nozzle, on about 50,000 cells of gas. */
const chamberWith = (baffleX: number): CaseDocument => ({
  format: 1,
  geometry: { kind: 'drawn', axisymmetric: true, cells: 620 },
  sketch: {
    shapes: [
      { kind: 'bell-nozzle', chamberLength: 0.3, edges: { inlet: 'inlet', exit: 'exit' } },
      { kind: 'rectangle', role: 'solid', x: baffleX, y: 0.05, width: 0.01, height: 0.1 },
    ],
  },
  physics: { model: 'perfect-gas' },
  boundaries: {
    wall: { type: 'slip-wall' },
    axis: { type: 'axis' },
    inlet: { type: 'reservoir' },
    exit: { type: 'supersonic-outlet' },
  },
  run: { kind: 'unsteady', endTime: 1e-4, snapshots: 1 },
});

/** The median of some drags. */
export function secondsToRedraw(): number {
  const seconds = Array.from({ length: DRAGS }, (_, drag) => {
    const start = performance.now();
    const { preview, problems } = viewCase(chamberWith(0.1 + 0.0037 * drag));
    if (!preview || preview.isThinned)
      throw new Error(problems.at(0)?.message ?? 'No mesh was drawn.');
    return (performance.now() - start) / 1000;
  });
  return seconds.sort((a, b) => a - b)[DRAGS >> 1];
}

/** Solves the same case in time, whose steps are the cheapest. */
export const timeChamber = (bench: BenchRun, backend: BackendName) =>
  inScratchFolder((folder) => {
    const template = join(folder, 'chamber.yaml');
    writeFileSync(template, JSON.stringify(chamberWith(0.1)));
    return bench.time([{ template, settings: [], backend, threads: 1 }]);
  });
