import { loadAssembler, moduleText } from '../../kernel/wasm/module.ts';
import type { Backend } from '../backend.ts';
import { CPU_TRAITS, cpuExecutor } from './executor.ts';

export async function openWasm(threads: number): Promise<Backend> {
  const assemble = await loadAssembler();
  return {
    ...CPU_TRAITS,
    name: 'wasm',
    device: '128-bit SIMD',
    threads,
    start: (arena, workload) =>
      cpuExecutor(arena, workload, threads, () => ({
        module: assemble(moduleText(workload.passes, arena)),
        memory: arena.memory,
        table: arena.table,
      })),
  };
}
