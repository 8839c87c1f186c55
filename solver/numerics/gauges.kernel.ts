import { trace, type Kernel } from '../kernel/program.ts';
import type { State } from '../physics/model.ts';
import { inGas } from './residual.kernel.ts';
import type { Storage } from './storage.ts';

/** Leaves each block's content of the conserved variables, and the peaks of some fields, in its tally. */
export function gaugeKernel(storage: Storage, peaks: ((state: State) => number)[]): Kernel {
  const { cell: fields, tally, domains } = storage;
  const { at } = domains.cells;
  return trace('gauges', domains.cells, (access) => {
    const { read, readAll, reduce } = access;
    const volume = 1 / read(fields.inverseVolume, at.cell);
    readAll(fields.conserved, at.cell).forEach((density, variable) => {
      reduce(
        'sum',
        tally.contents[variable],
        at.tally,
        inGas(storage, access, density * volume, 0),
      );
    });
    peaks.forEach((of, index) => {
      reduce(
        'max',
        tally.peaks[index],
        at.tally,
        inGas(storage, access, of(readAll(fields.primitive, at.cell)), -Infinity),
      );
    });
  });
}
