// A steady run solves on a sequence of meshes: coarsened ones, the base mesh, then adapted ones.
import { interpolate } from '../numerics/transfer.ts';
import { baseCellCount } from './case-checks.ts';
import { coarsened, coarseRoots, createFlow, createForest, type Execution } from './create-flow.ts';
import { keepsPassages } from './embedding-checks.ts';
import type { Marcher } from './marcher.ts';
import type { PreparedCase } from './prepare-case.ts';

const SMALLEST_MESH = 300;
const MOST_HALVINGS = 4;

export function firstHalvings(prepared: PreparedCase): number {
  const { region, embedding, settings } = prepared;
  if (region.solid || settings.run.kind !== 'steady' || !settings.run.coarseStart) return 0;
  const cells = (halvings: number) => baseCellCount(coarsened(region, halvings));
  let halvings = 0;
  const pays = (next: number) => cells(next) >= SMALLEST_MESH && cells(next) < cells(next - 1) / 2;
  const isOpen = (next: number) =>
    !embedding || keepsPassages(embedding.on(coarseRoots(prepared, next)));
  while (halvings < MOST_HALVINGS && pays(halvings + 1) && isOpen(halvings + 1)) halvings++;
  return halvings;
}

/** Takes the flow from a coarsened mesh to the next finer one. */
export function undoHalving(marcher: Marcher, execution: Execution): void {
  const coarse = marcher.flow;
  const forest = createForest(marcher.prepared, marcher.state.halvings - 1);
  const fine = createFlow(marcher.prepared, execution, forest);
  interpolate(coarse, fine);
  coarse.close();
  marcher.flow = fine;
  marcher.state.halvings--;
}
