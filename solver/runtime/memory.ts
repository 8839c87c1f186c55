import { totalmem } from 'node:os';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/** WebAssembly addresses no more. */
const LARGEST_MEMORY = 2 ** 34;

/** The most bytes that one run may take: most of the machine's. */
export function memoryLimit(): number {
  const machine = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return Math.min(0.6 * machine, LARGEST_MEMORY);
}

/** The most bytes that this process has held. */
export const peakMemory = () => 1024 * process.resourceUsage().maxRSS;

/** The bytes of arrays between two collections. */
const litterAllowance = () => Math.max(peakMemory() / 100, 2.4e6);

const MINOR_A_MAJOR = 6;

/**
 * Returns a function to call with the size of each array that is compressed. V8 would let 40 MB of
 * them pile up. A minor collection frees the arrays, and a major one, which is slow, zlib's handles.
 */
export function litterCollector(): (bytes: number) => void {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc') as (options?: { type: 'minor' }) => void;
  let allowance = litterAllowance();
  let collections = 0;
  return (bytes) => {
    allowance -= bytes;
    if (allowance > 0) return;
    allowance = litterAllowance();
    if (++collections % MINOR_A_MAJOR === 0) collect();
    else collect({ type: 'minor' });
  };
}

export class OutOfMemory extends Error {
  readonly bytes: number;

  constructor(bytes: number) {
    super(`The mesh needs ${bytes} bytes.`);
    this.bytes = bytes;
  }
}
