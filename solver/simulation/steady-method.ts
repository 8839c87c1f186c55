// Which solver converges a flow in pseudo-time, and whether it fits the memory.
import { formatCount, METHOD_NAMES } from '../case/display.ts';
import { errorAt, type Path, type Problem } from '../case/problem.ts';
import type { Case } from '../case/schema.ts';
import { isDualTime } from '../case/solver-schema.ts';
import type { Flow } from '../numerics/flow.ts';
import { fillOf } from '../numerics/implicit/newton.ts';
import { paddedSize } from '../runtime/algebra/dense-code.ts';
import { memoryLimit } from '../runtime/memory.ts';
import { formatGigabytes } from './case-checks.ts';
import type { SteadyMethod } from './records.ts';

interface Size {
  dimensions: number;
  variables: number;
  cells: number;
}

/** The lists that the implicit solvers keep for each block of a matrix. */
const SCRIPT_BYTES = 100;
/** Of the memory that a run may take. The rest is for the mesh and for snapshots. */
const LARGEST_SHARE = 0.6;

function bytesOf(method: SteadyMethod, { numerics }: Case, { dimensions, variables, cells }: Size) {
  if (method === 'explicit') return 0;
  const vector = 8 * paddedSize(variables);
  const block = variables * vector + SCRIPT_BYTES;
  const jacobian = 2 * dimensions + 1;
  if (method === 'multigrid') return 2 * cells * ((jacobian + 1) * block + 8 * vector);
  const factors =
    jacobian +
    2 *
      (2 * dimensions - 3) *
      fillOf(numerics.newton, { dimensions, variables }) ** (dimensions - 1);
  // A third more for coarser levels, and one block for the product with the Jacobian.
  return (
    cells * (1.33 * (jacobian + factors + 1) * block + (numerics.newton.krylovSteps + 9) * vector)
  );
}

const fits = (method: SteadyMethod, settings: Case, size: Size) =>
  bytesOf(method, settings, size) <= LARGEST_SHARE * memoryLimit();

/** It cannot run on a GPU. */
export const needsImplicit = ({ run }: Case) =>
  run.kind === 'steady' ? !['auto', 'explicit'].includes(run.solver) : isDualTime(run);

/** `cellsPath` takes the blame where there is no other solver to choose. */
export function checkSolverMemory(settings: Case, size: Size, cellsPath?: Path): Problem[] {
  const { solver } = settings.run;
  if (solver === 'auto' || fits(solver, settings, size)) return [];
  const message = `On ${formatCount(size.cells)} cells, ${METHOD_NAMES[solver]} needs ${formatGigabytes(bytesOf(solver, settings, size))} of memory, and may take ${formatGigabytes(LARGEST_SHARE * memoryLimit())} here.`;
  const remedy = cellsPath
    ? 'Use fewer cells, or a mechanism with fewer species.'
    : 'Set the solver to Automatic, or use fewer cells.';
  return [errorAt(cellsPath ?? ['run', 'solver'], 'mesh/too-large', message, remedy)];
}

/** The solver that was asked for, or else the quickest that fits beside the flow's present mesh. */
export function methodFor(settings: Case, { engine, storage, mesh, carrier }: Flow): SteadyMethod {
  if (carrier.chemistry) return 'newton';
  const { solver } = settings.run;
  const size = { ...storage, cells: mesh.cellCount };
  const candidates: SteadyMethod[] = solver === 'multigrid' ? [solver] : ['newton', 'multigrid'];
  return (engine && candidates.find((method) => fits(method, settings, size))) ?? 'explicit';
}
