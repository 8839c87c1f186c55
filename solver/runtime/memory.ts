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

/**
 * Returns a function to call with the size of each array that is compressed. zlib keeps its buffers
 * until a full collection, and V8 would let 40 MB of them pile up first.
 */
export function litterCollector(): (bytes: number) => void {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc') as () => void;
  let allowance = litterAllowance();
  return (bytes) => {
    allowance -= bytes;
    if (allowance > 0) return;
    allowance = litterAllowance();
    collect();
  };
}

export class OutOfMemory extends Error {
  readonly bytes: number;

  constructor(bytes: number) {
    super(`The mesh needs ${bytes} bytes.`);
    this.bytes = bytes;
  }
}
