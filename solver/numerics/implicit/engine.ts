// The code of the implicit solvers. It is WebAssembly on either of the processor's back ends: it is
// bound by memory or runs once a step, and a C compiler would take longer over it than most runs last.
import type { Kernel, Pass } from '../../kernel/program.ts';
import { moduleText, type Assembler } from '../../kernel/wasm/module.ts';
import type { Carrier } from '../../physics/model.ts';
import { algebraText } from '../../runtime/algebra/algebra-code.ts';
import type { Heap } from '../../runtime/algebra/algebra.ts';
import type { Executor, Tasks } from '../../runtime/backend.ts';
import type { Storage } from '../storage.ts';
import { fluxKernels, type Setting } from './first-order.kernel.ts';
import type { NetworkStorage } from './network-storage.ts';
import { nodeKernels } from './nodes.kernel.ts';

/** Each group is traced and compiled when one of its passes is first run. */
function passGroups(setting: Setting) {
  const nodes = nodeKernels(setting);
  return [
    {
      anchor: () => [nodes.anchor],
      move: () => [nodes.move],
      nudge: () => [nodes.nudge],
      collect: () => [nodes.collect],
      restrain: () => [nodes.restrain],
      jacobians: () => [nodes.jacobian, ...fluxKernels(setting, 'jacobians')],
    },
    {
      coarseResidual: () => [nodes.sources, ...fluxKernels(setting, 'fluxes')],
      explicitStep: () => [nodes.explicitStep],
    },
  ] as const;
}

type Groups = ReturnType<typeof passGroups>;
export type NetworkPass = keyof Groups[0] | keyof Groups[1];

export class ImplicitEngine {
  readonly network: NetworkStorage;
  readonly heap: Heap;
  private readonly passes = new Map<string, { tasks: Tasks; index: number }>();

  constructor(storage: Storage, carrier: Carrier, { loadModule }: Executor, assemble: Assembler) {
    const { arena, network, variables: size } = storage;
    if (!network || !loadModule) throw new Error('The implicit solvers cannot run here.');
    this.network = network;
    const tasks = loadModule(() => assemble(algebraText(size, arena, arena.field(network.heap))));
    this.heap = { arena, field: network.heap, size, tasks };
    for (const group of passGroups({ storage, network, carrier })) {
      const entries = Object.entries<() => Kernel[]>(group);
      let passes: Pass[] | undefined;
      const traced = () =>
        (passes ??= entries.map(([name, kernels]) => ({ name, kernels: kernels() })));
      const own = loadModule(() => assemble(moduleText(traced(), arena)));
      entries.forEach(([name], index) => this.passes.set(name, { tasks: own, index }));
    }
  }

  /** On `count` parts of a network, whose directories the table lists from `list` on. */
  run(name: NetworkPass, list: number, count: number): void {
    const pass = this.passes.get(name);
    pass?.tasks(pass.index, list, count);
  }

  set(uniform: number, value: number): void {
    this.heap.arena.uniformValues[uniform] = value;
  }
}
