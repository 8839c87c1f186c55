import { createRequire } from 'node:module';
import type Koffi from 'koffi';
import { passPrototype } from '../../kernel/c/library.ts';

/** Loaded only when needed: it is optional, and has no binary for some platforms. */
export const loadKoffi = () => createRequire(import.meta.url)('koffi') as typeof Koffi;

export const addressOf = (buffer: ArrayBufferLike) =>
  loadKoffi().address(new Uint8Array(buffer, 0, 1));

export interface NativeCode {
  library: string;
  passes: number;
  words: SharedArrayBuffer;
}

type NativePass = (words: Uint8Array, from: number, to: number, scratch: number) => void;

export function loadPasses({ library, passes, words }: NativeCode) {
  const loaded = loadKoffi().load(library);
  const view = new Uint8Array(words);
  return Array.from({ length: passes }, (_, index) => {
    const pass = loaded.func(passPrototype(index)) as NativePass;
    return (from: number, to: number, scratch: number) => pass(view, from, to, scratch);
  });
}
