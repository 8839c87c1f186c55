import type { Kernel, Pass } from '../kernel/program.ts';
import type { Carrier, State } from '../physics/model.ts';
import { gaugeKernel } from './gauges.kernel.ts';
import { indicatorKernel, type Criteria } from './indicators.kernel.ts';
import { keepingKernels } from './keeping.kernel.ts';
import {
  backUpKernel,
  commitKernel,
  rateKernel,
  restoreKernel,
  settleKernel,
  stageKernels,
} from './marching.kernel.ts';
import { sweptKernels } from './moving-wall.kernel.ts';
import { ghostKernels, haloKernels, slopeKernels, type Limiting } from './reconstruction.kernel.ts';
import { boundaryKernels, faceKernels, residualKernel } from './residual.kernel.ts';
import type { Storage } from './storage.ts';
import type { Stage } from './time-schemes.ts';

export interface Method {
  limiting: Limiting;
  stages: Stage[];
  criteria: Criteria;
  /** The fields whose largest values are measured. */
  peaks: ((state: State) => number)[];
}

/**
 * A stage is two passes. Each starts by copying from its neighbours what the pass before wrote and
 * this one leaves alone, so blocks need no order within a pass.
 */
export function tracePasses(storage: Storage, carrier: Carrier, method: Method) {
  const pass = (name: string, ...kernels: Kernel[]): Pass => ({ name, kernels });
  const ghosts = [
    ...haloKernels(storage, storage.cell.primitive),
    ...ghostKernels(storage, carrier),
  ];
  const fluxes = [
    ...haloKernels(
      storage,
      [...storage.cell.slopes, ...storage.cell.gradients, storage.cell.properties].flat(),
    ),
    ...faceKernels(storage, carrier),
    ...boundaryKernels(storage, carrier),
  ];
  const settle = settleKernel(storage, carrier);
  return {
    implicit: storage.implicit
      ? [
          pass('rates', ...fluxes, rateKernel(storage, carrier)),
          pass('commit', commitKernel(storage, carrier)),
        ]
      : [],
    settle: pass('settle', settle),
    backUp: pass('back up', backUpKernel(storage)),
    restore: pass('restore', restoreKernel(storage), settle),
    reconstruct: pass(
      'reconstruct',
      ...ghosts,
      ...slopeKernels(storage, carrier, method.limiting),
      ...keepingKernels(storage, carrier),
    ),
    // Chemistry takes no explicit steps in pseudo-time.
    advance: (carrier.chemistry && storage.isSteady
      ? []
      : stageKernels(storage, carrier, method.stages)
    ).map((stage, index) =>
      pass(
        'advance',
        ...fluxes,
        ...sweptKernels(storage, carrier, method.stages[index].weight),
        stage,
      ),
    ),
    measure: pass(
      'measure',
      ...fluxes,
      residualKernel(storage, carrier),
      gaugeKernel(storage, method.peaks),
    ),
    survey: pass(
      'survey',
      ...ghosts,
      ...slopeKernels(storage, carrier, { limiter: 'none', limiterConstant: 0 }),
      indicatorKernel(storage, carrier, method.criteria),
    ),
  };
}
