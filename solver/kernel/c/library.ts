import type { Addresses, Pass } from '../program.ts';
import { elementaryFunctions } from './dialect.ts';
import { PRELUDE } from './prelude.ts';
import { sweepFunction, type Word } from './sweep.ts';

/** Runs a pass on the blocks whose directories stand in the table from `from` up to `to`. */
export const passPrototype = (pass: number) =>
  `void pass${pass}(const void *arguments, int from, int to, int scratch)`;

export interface CLibrary {
  source: string;
  /** The `arguments` of its passes, for a memory that starts at `base`. */
  argumentsFor: (addresses: Addresses, base: bigint) => SharedArrayBuffer;
}

/** Functions are numbered, never named, so that no user's text reaches the code. */
export function emitC(passes: readonly Pass[]): CLibrary {
  // Kernels that differ only in their constants or their domain, as walls do, share a function.
  const bodies: string[] = [];
  const words: Word[] = [];
  const calls = new Map(
    [...new Set(passes.flatMap((pass) => pass.kernels))].map((kernel) => {
      const { body, words: own } = sweepFunction(kernel);
      if (!bodies.includes(body)) bodies.push(body);
      const first = 1 + words.push(...own) - own.length;
      const start = `directory[${kernel.domain.index}]`;
      const call = `kernel${bodies.indexOf(body)}(words + ${first}, table, ${start}, scratch)`;
      return [kernel, `if (${start}) ${call};`];
    }),
  );

  const kernelFunctions = bodies.map(
    (body, index) => `static __attribute__((noinline))
void kernel${index}(const Word *words, const int *table, int start, Index scratch) {
${body}
}`,
  );
  const passFunctions = passes.map(
    ({ kernels }, index) => `${passPrototype(index)} {
const Word *words = arguments;
const int *table = words[0].table;
for (int block = from; block < to; block++) {
const int *directory = table + table[block];
${kernels.map((kernel) => calls.get(kernel)).join('\n')}
}}`,
  );

  function argumentsFor(addresses: Addresses, base: bigint) {
    const buffer = new SharedArrayBuffer(8 * (1 + words.length));
    const [values, pointers] = [new Float64Array(buffer), new BigUint64Array(buffer)];
    pointers[0] = base + BigInt(addresses.table);
    words.forEach((word, index) => {
      if ('constant' in word) values[1 + index] = word.constant;
      else if ('field' in word) pointers[1 + index] = base + BigInt(addresses.field(word.field));
      else pointers[1 + index] = base + BigInt(addresses.uniforms + 8 * word.uniform);
    });
    return buffer;
  }

  const source = [PRELUDE, ...elementaryFunctions(), ...kernelFunctions, ...passFunctions];
  return { source: source.join('\n\n'), argumentsFor };
}
