import { availableParallelism } from 'node:os';
import { loadWasmCompiler } from '../kernel/wasm-module.ts';
import type { Execution } from './create-flow.ts';
import type { PreparedCase } from './prepare-case.ts';
import { Simulation } from './simulation.ts';

const unheard = { log: () => undefined, sample: () => undefined };

/** Runs a case to its end in this process, without a project. Its threads have ended on return. */
export async function solve(
  prepared: PreparedCase,
  options: Partial<Execution> = {},
): Promise<Simulation> {
  const threads = options.threads ?? availableParallelism();
  const simulation = new Simulation(
    prepared,
    { ...options, threads, compile: await loadWasmCompiler() },
    unheard,
  );
  try {
    while (!simulation.ending) simulation.advance();
  } finally {
    simulation.close();
  }
  return simulation;
}
