// The dense operations as WebAssembly functions. A block lies column by column, each of an even
// length, so that the two lanes of a vector are two of its rows.
import { asNumber, Graph } from '../../kernel/graph.ts';
import { subtract } from '../../kernel/operators.ts';
import { countUses, TermWriter } from '../../kernel/term-writer.ts';
import { localsOf, wasmDialect } from '../../kernel/wasm/dialect.ts';
import { inverse, product } from './dense.kernel.ts';
import { invertInLoops } from './invert-code.ts';

/** Written out, an inversion grows with the cube of its size. */
const LARGEST_UNROLLED = 7;

const range = (count: number) => Array.from({ length: count }, (_, index) => index);

/** The length of a column, and of a cell's part of a vector. */
export const paddedSize = (size: number) => size + (size & 1);

/** Loads from one of the addresses $a, $b and $c: two values, or one into both lanes. */
type Load = (address: string, index: number, lanes: 'pair' | 'single') => number;
/** The values to store at $a, by their index there. */
type Body = (load: Load) => [index: number, value: number][];

/** Every load comes before the first store, so that an operation may work in place. */
function traced(name: string, type: string, store: string, body: Body): string {
  const graph = new Graph();
  const loads: string[] = [];
  const stores = body((address, index, lanes) => {
    const instruction = lanes === 'pair' ? 'v128.load' : 'v128.load64_splat';
    return asNumber(
      graph.input(loads.push(`local.get ${address} ${instruction} offset=${8 * index}`) - 1),
    );
  }).map(([index, value]) => ({ index, value: graph.term(value) }));
  const uses = countUses(stores.map(({ value }) => value));
  const writer = new TermWriter(wasmDialect, uses, (index) => loads[index]);
  const lines = stores.map(
    ({ index, value }) =>
      `local.get $a ${writer.get(value)} ${store.replace('#', String(8 * index))}`,
  );
  return `(func $${name} (param $a ${type}) (param $b ${type}) (param $c ${type}) ${localsOf(writer)}
    ${writer.lines.join('\n')} ${lines.join('\n')})`;
}

/** On vectors a and c and a block b: $product is a = b·c, and $deduct a −= b·c. $invert is a = a⁻¹. */
export function denseFunctions(size: number, type: string): string[] {
  const width = paddedSize(size);
  const pairs = range(width / 2).map((pair) => 2 * pair);
  const productOf = (load: Load) =>
    product(
      range(size).map((column) => pairs.map((row) => load('$b', column * width + row, 'pair'))),
      range(size).map((row) => load('$c', row, 'single')),
    );
  return [
    traced('product', type, 'v128.store offset=#', (load) =>
      productOf(load).map((value, n) => [pairs[n], value]),
    ),
    traced('deduct', type, 'v128.store offset=#', (load) =>
      productOf(load).map((value, n) => [
        pairs[n],
        asNumber(subtract(load('$a', pairs[n], 'pair'), value)),
      ]),
    ),
    size > LARGEST_UNROLLED
      ? invertInLoops(size, width, type)
      : traced('invert', type, 'v128.store64_lane offset=# 0', (load) =>
          inverse(
            range(size).map((row) =>
              range(size).map((column) => load('$a', column * width + row, 'single')),
            ),
          ).flatMap((values, row) =>
            values.map((value, column): [number, number] => [column * width + row, value]),
          ),
        ),
  ];
}
