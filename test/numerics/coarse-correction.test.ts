import { expect, test } from 'vitest';
import { loadAssembler } from '../../solver/kernel/wasm/module.ts';
import { Newton } from '../../solver/numerics/implicit/newton.ts';
import { fillInitialState } from '../../solver/numerics/initial-fill.ts';
import { openWasm } from '../../solver/runtime/cpu/wasm-backend.ts';
import { createFlow, createForest } from '../../solver/simulation/create-flow.ts';
import { caseFrom } from '../simulation/cases.ts';

const execution = { backend: await openWasm(1), assemble: await loadAssembler(), warnings: [] };

test('coarser levels save Krylov steps on a creeping flow', () => {
  const prepared = caseFrom('cavity', { cells: 96, reynolds: 1 });
  const flow = createFlow(prepared, execution, createForest(prepared));
  const newton = new Newton(flow, { ...prepared.settings.numerics.newton, krylovSteps: 200 });
  const [without, corrected] = [false, true].map((hasCoarseLevels) => {
    fillInitialState(flow);
    const control = { cfl: 1e5, caution: 0, limiters: 'free', tolerance: 1e-4, noise: 1e-13 };
    return newton.step({ ...control, hasCoarseLevels });
  });
  flow.close();
  expect(corrected.reduction).toBeLessThan(1e-4);
  expect(corrected.krylovSteps).toBeLessThan(0.6 * without.krylovSteps);
});
