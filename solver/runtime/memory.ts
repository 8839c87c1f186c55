import { totalmem } from 'node:os';

/** WebAssembly addresses no more. */
const LARGEST_MEMORY = 2 ** 34;

/** The most bytes that one run may take: most of the machine's. */
export function memoryLimit(): number {
  const machine = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return Math.min(0.6 * machine, LARGEST_MEMORY);
}

/** The most bytes that this process has held. */
export const peakMemory = () => 1024 * process.resourceUsage().maxRSS;

export class OutOfMemory extends Error {
  readonly bytes: number;

  constructor(bytes: number) {
    super(`The mesh needs ${bytes} bytes.`);
    this.bytes = bytes;
  }
}
