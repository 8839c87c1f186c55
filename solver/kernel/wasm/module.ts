import type loadWabt from 'wabt';
import type { Addresses, Pass } from '../program.ts';
import { addressing, sweepFunction } from './sweep.ts';
import { elementaryFunctions } from './dialect.ts';

/** The most 64 kB pages that a memory may have, which the module must declare too. */
export const maximumPages = (isWide: boolean) => (isWide ? 2 ** 18 : 2 ** 16);

export const memoryImport = (addresses: Addresses) =>
  `(import "plenum" "memory" (memory ${addressing(addresses).type} 1 ${maximumPages(addresses.isWide)} shared))`;

/** A module that exports pass n as "n": a function of a block's directory and a scratch offset. */
export function moduleText(passes: readonly Pass[], addresses: Addresses): string {
  const { tableEntry } = addressing(addresses);
  const kernels = [...new Set(passes.flatMap((pass) => pass.kernels))];
  // Labels are numbered, never named, so that no user's text reaches the code.
  const labels = new Map(kernels.map((kernel, index) => [kernel, `$kernel${index}`]));
  const passFunctions = passes.map((pass, index) => {
    const calls = pass.kernels.map(
      (kernel) =>
        `${tableEntry('$directory', kernel.domain.index)} local.get $scratch call ${labels.get(kernel)}`,
    );
    return `(func (export "${index}") (param $directory i32) (param $scratch i32) ${calls.join('\n')})`;
  });
  return `(module
    ${memoryImport(addresses)}
    ${elementaryFunctions().join('\n')}
    ${[...labels].map(([kernel, label]) => sweepFunction(label, kernel, addresses)).join('\n')}
    ${passFunctions.join('\n')})`;
}

/** Turns the text of a module into code. */
export type Assembler = (text: string) => WebAssembly.Module;

/** Over a megabyte of script, which not every run needs. */
let wabt: ReturnType<typeof loadWabt> | undefined;

export async function loadAssembler(): Promise<Assembler> {
  const assembler = await (wabt ??= import('wabt').then((loaded) => loaded.default()));
  const features = { simd: true, relaxed_simd: true, threads: true, memory64: true };
  return (text) => {
    const parsed = assembler.parseWat('kernels.wat', text, features);
    try {
      return new WebAssembly.Module(new Uint8Array(parsed.toBinary({}).buffer));
    } finally {
      parsed.destroy();
    }
  };
}
