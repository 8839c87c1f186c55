import { emitC } from '../../kernel/c/library.ts';
import { BackendFailure, causeOf, type Backend } from '../backend.ts';
import { CPU_TRAITS, cpuExecutor } from '../cpu/executor.ts';
import { findCompiler } from './compiler.ts';
import { addressOf, loadKoffi } from './koffi.ts';
import { libraryFor, type CacheListener } from './library-cache.ts';

/** Throws a BackendFailure if there is no compiler. */
export function openNative(threads: number, listener: CacheListener): Backend {
  const compiler = findCompiler();
  try {
    loadKoffi();
  } catch (error) {
    const message = `The koffi package, which loads native code, is missing: ${causeOf(error)}.`;
    throw new BackendFailure(message, 'Install Plenum with its optional dependencies.', true);
  }
  const libraries = new Map<string, string>();

  function build(source: string) {
    try {
      const library = libraries.get(source) ?? libraryFor(source, compiler, listener);
      loadKoffi().load(library);
      libraries.set(source, library);
      return library;
    } catch (error) {
      if (error instanceof BackendFailure) throw error;
      const remedy = 'Check the compiler, and that the cache folder may hold programs.';
      throw new BackendFailure(`The compiled kernels cannot be loaded: ${causeOf(error)}.`, remedy);
    }
  }

  return {
    ...CPU_TRAITS,
    name: 'native',
    device: compiler.description,
    threads,
    start(arena, workload) {
      const { source, argumentsFor } = emitC(workload.passes);
      const library = build(source);
      return cpuExecutor(arena, workload, threads, () => ({
        library,
        passes: workload.passes.length,
        words: argumentsFor(arena, addressOf(arena.memory.buffer)),
      }));
    },
  };
}
