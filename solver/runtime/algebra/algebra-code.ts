// The WebAssembly module behind Algebra. Each export takes a task: the index of some integers in the
// heap. Vectors and blocks are named by the index of their first double there.
import type { Addresses } from '../../kernel/program.ts';
import { memoryImport } from '../../kernel/wasm/module.ts';
import { addressing } from '../../kernel/wasm/sweep.ts';
import { denseFunctions, paddedSize } from './dense-code.ts';

/** In the order of the exports. */
export const TASKS = { script: 0, combine: 1, dots: 2, multiply: 3, divide: 4 } as const;

/** A script is a list of instructions of four integers each: one of these, then a, b and c. */
export const INSTRUCTIONS = {
  /** For a cell's part of a vector: a −= b·c, a = b·c, and a = b. */
  deduct: 0,
  product: 1,
  copy: 2,
  /** The same for blocks. */
  deductBlock: 3,
  productBlock: 4,
  /** a += b and a −= b over c doubles, a = 0 over b doubles, and a = a⁻¹ for a block. */
  add: 5,
  subtract: 6,
  clear: 7,
  invert: 8,
  end: 9,
} as const;

/** A task on a piece of some vectors. `call` names the integers that all pieces share. */
export const PIECE = { call: 0, offset: 1, length: 2, sums: 3, size: 4 } as const;

/** A call: how many vectors, where their factors are, the vector to write or to multiply by, then the vectors. */
export const CALL = { count: 0, factors: 1, subject: 2, vectors: 3 } as const;

export function algebraText(size: number, addresses: Addresses, heap: number): string {
  const { type, toBytes } = addressing(addresses);
  const width = paddedSize(size);
  const get = (local: string) => `local.get $${local}`;
  const step = (local: string, by: number, of = type) =>
    `${get(local)} ${of}.const ${by} ${of}.add local.set $${local}`;
  /** Turn the index on the stack into the integer there, and into the address of a double. */
  const integer = (position = 0) => `${toBytes(2)} i32.load offset=${heap + 4 * position}`;
  const address = `${toBytes(3)} ${type}.const ${heap} ${type}.add`;
  const operand = (local: string, position: number) =>
    `${get('task')} ${integer(position)} ${address} local.set $${local}`;

  /** Over $left doubles, some at a time, moving addresses on. */
  const along = (moved: string[], doubles: number, body: string) => `
    loop ${body} ${moved.map((local) => step(local, 8 * doubles)).join(' ')}
      ${get('left')} i32.const ${doubles} i32.sub local.tee $left br_if 0
    end`;
  const load = (local: string, offset = 0) => `${get(local)} v128.load offset=${offset}`;
  const call = (name: string) => `${get('a')} ${get('b')} ${get('c')} call $${name}`;
  const byColumn = (name: string) =>
    `${call(name)} ${step('a', 8 * width)} ${step('c', 8 * width)}\n`.repeat(size);
  const lengthAt = (position: number) => `${get('task')} ${integer(position)} local.set $left`;
  const update = (value: string) => along(['a', 'b'], 2, `${get('a')} ${value} v128.store`);

  const instructions = [
    call('deduct'),
    call('product'),
    `i32.const ${width} local.set $left ${update(load('b'))}`,
    byColumn('deduct'),
    byColumn('product'),
    `${lengthAt(3)} ${update(`${load('a')} ${load('b')} f64x2.add`)}`,
    `${lengthAt(3)} ${update(`${load('a')} ${load('b')} f64x2.sub`)}`,
    `${lengthAt(2)} ${update('v128.const i64x2 0 0')}`,
    call('invert'),
    'return',
  ];
  const script = `
    loop $next
      ${operand('a', 1)} ${operand('b', 2)} ${operand('c', 3)}
      ${'block '.repeat(instructions.length)}
      ${get('task')} ${integer()} br_table ${[...instructions.keys()].join(' ')}
      ${instructions.map((code) => `end ${code} ${step('task', 4, 'i32')} br $next`).join('\n')}
    end`;

  const ofCall = (position: number) => `${get('task')} ${integer(PIECE.call)} ${integer(position)}`;
  const inPiece = `${get('task')} ${integer(PIECE.offset)} i32.add ${address}`;
  const vector = (n: string) =>
    `${get('task')} ${integer(PIECE.call)} ${n} i32.add ${integer(CALL.vectors)} ${inPiece}`;
  const startPiece = (n: string) =>
    `${ofCall(CALL.subject)} ${inPiece} local.set $a ${vector(n)} local.set $b ${lengthAt(PIECE.length)}`;
  const forEachVector = (body: string) => `
    loop ${startPiece(get('n'))} ${body}
      ${step('n', 1, 'i32')} ${get('n')} ${ofCall(CALL.count)} i32.lt_u br_if 0
    end`;
  const lanes = [0, 1, 2, 3];
  const unrolled = (body: (offset: number, lane: number) => string) =>
    along(['a', 'b'], 2 * lanes.length, lanes.map((lane) => body(16 * lane, lane)).join('\n'));
  const storing = (value: (offset: number) => string) =>
    unrolled((offset) => `${get('a')} ${value(offset)} v128.store offset=${offset}`);

  const combine = forEachVector(`
    ${ofCall(CALL.factors)} ${get('n')} i32.add ${address} v128.load64_splat local.set $sum0
    ${get('n')} if
      ${storing((at) => `${load('b', at)} ${get('sum0')} ${load('a', at)} f64x2.relaxed_madd`)}
    else
      ${storing((at) => `${load('b', at)} ${get('sum0')} f64x2.mul`)}
    end`);
  const dots = forEachVector(`
    ${lanes.map((lane) => `v128.const i64x2 0 0 local.set $sum${lane}`).join(' ')}
    ${unrolled((at, lane) => `${load('a', at)} ${load('b', at)} ${get(`sum${lane}`)} f64x2.relaxed_madd local.set $sum${lane}`)}
    ${get('task')} ${integer(PIECE.sums)} ${get('n')} i32.add ${address}
    ${lanes.map((lane) => get(`sum${lane}`)).join(' ')} f64x2.add f64x2.add f64x2.add local.tee $sum0
    f64x2.extract_lane 0 ${get('sum0')} f64x2.extract_lane 1 f64.add f64.store`);
  const pairwise = (operation: string) => `
    ${startPiece('i32.const 0')} ${vector('i32.const 1')} local.set $c
    ${along(['a', 'b', 'c'], 2, `${get('a')} ${load('b')} ${load('c')} f64x2.${operation} v128.store`)}`;

  const tasks = [script, combine, dots, pairwise('mul'), pairwise('div')].map(
    (body, index) => `(func (export "${index}") (param $task i32) (param $scratch i32)
      (local $a ${type}) (local $b ${type}) (local $c ${type}) (local $n i32) (local $left i32)
      ${lanes.map((lane) => `(local $sum${lane} v128)`).join(' ')}
      ${body})`,
  );
  return `(module ${memoryImport(addresses)} ${[...denseFunctions(size, type), ...tasks].join('\n')})`;
}
