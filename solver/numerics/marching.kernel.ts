import { trace, type Access, type Kernel } from '../kernel/program.ts';
import { plusScaled, type Vector } from '../kernel/vector.kernel.ts';
import type { Carrier } from '../physics/model.ts';
import { explicitRate, wavesOf } from './pseudo-time.kernel.ts';
import { inGas, paceOf, rateOfChange } from './residual.kernel.ts';
import type { Storage } from './storage.ts';
import type { Stage } from './time-schemes.ts';

/** Readies a cell for the next step: its primitive variables, its pace and its health. */
function settle(storage: Storage, carrier: Carrier, access: Access, conserved: Vector) {
  const { cell, tally } = storage.domains.cells.at;
  const state = carrier.primitive(conserved);
  const pace = paceOf(storage, carrier, access, state);
  access.writeAll(storage.cell.primitive, cell, state);
  if (storage.cell.steady) access.write(storage.cell.steady.pace, cell, pace);
  const health = carrier.isAdmissible(state) ? pace : -1;
  access.reduce('min', storage.tally.pace, tally, inGas(storage, access, health, Infinity));
}

/** For after the conserved variables were set from outside. */
export function settleKernel(storage: Storage, carrier: Carrier): Kernel {
  const { cells } = storage.domains;
  return trace('settle', cells, (access) => {
    settle(storage, carrier, access, access.readAll(storage.cell.conserved, cells.at.cell));
  });
}

/** For after the primitive variables were. */
export function commitKernel(storage: Storage, carrier: Carrier): Kernel {
  const { cells } = storage.domains;
  return trace('commit', cells, (access) => {
    const conserved = carrier.conserved(access.readAll(storage.cell.primitive, cells.at.cell));
    access.writeAll(storage.cell.conserved, cells.at.cell, conserved);
    settle(storage, carrier, access, conserved);
  });
}

/** Leaves dU/dt in the work fields. */
export function rateKernel(storage: Storage, carrier: Carrier): Kernel {
  const { cells } = storage.domains;
  return trace('rates', cells, (access) => {
    access.writeAll(storage.cell.work, cells.at.cell, rateOfChange(storage, carrier, access).rates);
  });
}

export function backUpKernel({ cell: fields, domains: { cells } }: Storage): Kernel {
  return trace('back up', cells, ({ readAll, writeAll }) => {
    writeAll(fields.backup, cells.at.cell, readAll(fields.conserved, cells.at.cell));
  });
}

/** Frozen limiters remember the states that broke down, so they start afresh. */
export function restoreKernel({ cell: fields, domains: { cells } }: Storage): Kernel {
  return trace('restore', cells, ({ readAll, write, writeAll }) => {
    writeAll(fields.conserved, cells.at.cell, readAll(fields.backup, cells.at.cell));
    for (const limiter of fields.steady?.limiters ?? []) write(limiter, cells.at.cell, 1);
  });
}

export function stageKernels(storage: Storage, carrier: Carrier, stages: Stage[]): Kernel[] {
  const { conserved, primitive, work, steady } = storage.cell;
  const { cells } = storage.domains;
  const { cell } = cells.at;
  return stages.map(({ ahead, weight }, index) =>
    trace('stage', cells, (access) => {
      const step =
        access.uniform(storage.uniforms.step) * (steady ? access.read(steady.pace, cell) : 1);
      const start = access.readAll(conserved, cell);
      const gain = rateOfChange(storage, carrier, access);
      const waves = wavesOf(storage, carrier, access, access.readAll(primitive, cell));
      const rate = explicitRate(carrier, waves, gain, start, step);
      const hasSum = stages.slice(0, index).some((earlier) => earlier.weight !== 0);
      const total = plusScaled(
        hasSum ? access.readAll(work, cell) : rate.map(() => 0),
        weight,
        rate,
      );
      if (index === stages.length - 1) {
        const end = plusScaled(start, step, total);
        access.writeAll(conserved, cell, end);
        settle(storage, carrier, access, end);
      } else {
        if (weight !== 0) access.writeAll(work, cell, total);
        access.writeAll(primitive, cell, carrier.primitive(plusScaled(start, ahead * step, rate)));
      }
    }),
  );
}
