import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { cpus } from 'node:os';
import { BackendFailure, causeOf } from '../backend.ts';

/** The emitter fuses products itself, so that C rounds as WebAssembly does. */
const FLAGS = ['-O2', '-ffp-contract=off', '-fno-math-errno', '-fno-strict-aliasing', '-fPIC'];
const PATIENCE = 300_000;

const HOW_TO_GET_ONE =
  'Install gcc or clang (on Debian: apt install gcc libc6-dev), or name a working one in the CC variable.';

export interface Compiler {
  description: string;
  /** All that shapes the machine code beside the source: compiler, flags and processor. */
  identity: string;
  compile: (source: string, library: string) => void;
}

/** The user's own choice of processor stands. */
const target = (options: string[]) =>
  options.some((option) => /^-m(arch|cpu)=/.test(option)) ? [] : ['-march=native'];

function call([program, ...own]: string[], options: string[], input: string) {
  const { error, status, stdout, stderr } = spawnSync(
    program,
    [...own, ...target(own), ...FLAGS, '-x', 'c', '-', ...options],
    { input, encoding: 'utf8', timeout: PATIENCE, windowsHide: true },
  );
  if (status === 0) return stdout;
  const isAbsent = error !== undefined && 'code' in error && error.code === 'ENOENT';
  const cause = isAbsent
    ? 'it was not found'
    : (/^.*error.*$/im.exec(stderr)?.[0] ?? (causeOf(stderr) || `exit status ${status}`));
  const message = `The C compiler "${program}" failed: ${cause.replace(/\.$/, '')}.`;
  throw new BackendFailure(message, HOW_TO_GET_ONE, isAbsent);
}

function probe(command: string[]): Compiler {
  const macros = call(command, ['-dM', '-E'], '');
  const macro = (name: string) => new RegExp(`^#define ${name} (.*)$`, 'm').exec(macros)?.[1];
  const clang = macro('__clang_major__');
  const vectors = macro('__AVX512F__')
    ? 'AVX-512'
    : macro('__AVX2__') && macro('__FMA__')
      ? 'AVX2'
      : '128-bit SIMD';
  return {
    description: `${vectors}, ${clang ? `clang ${clang}` : `gcc ${macro('__GNUC__')}`}`,
    identity: JSON.stringify([command, FLAGS, macros.split('\n').sort(), cpus().at(0)?.model]),
    compile: (source, library) => void call(command, ['-shared', '-o', library, '-lm'], source),
  };
}

/** The one that CC names, with any options after it, or else the first on the PATH. */
export function findCompiler(): Compiler {
  const named = process.env.CC?.trim();
  for (const command of named ? [named] : ['cc', 'gcc', 'clang']) {
    try {
      return probe(named && existsSync(named) ? [command] : command.split(/\s+/));
    } catch (error) {
      if (!(error instanceof BackendFailure && error.isAbsent)) throw error;
      if (named) throw new BackendFailure(error.message, error.remedy);
    }
  }
  throw new BackendFailure('No C compiler was found.', HOW_TO_GET_ONE, true);
}
