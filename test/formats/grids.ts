// Small Plot3D files.
export interface Block {
  size: number[];
  /** The node at an index. */
  at: (i: number, j: number, k: number) => number[];
}

/** All x, then all y and so on. */
function coordinatesOf({ size, at }: Block): number[] {
  const [ni, nj, nk = 1] = size;
  const nodes = Array.from({ length: ni * nj * nk }, (_, n) =>
    at(n % ni, Math.floor(n / ni) % nj, Math.floor(n / (ni * nj))),
  );
  return size.flatMap((_, axis) => nodes.map((node) => node[axis]));
}

export const textGrid = (blocks: Block[]) =>
  `${[blocks.length, ...blocks.map(({ size }) => size.join(' ')), ...blocks.flatMap(coordinatesOf).map((x) => x.toFixed(9))].join('\n')}\n`;

export function binaryGrid(blocks: Block[], { isLittle, width, hasMarks, hasCount, hasBlanking }) {
  const packed = (values: number[], bytes: number, kind: string) => {
    const view = new DataView(new ArrayBuffer(values.length * bytes));
    values.forEach((value, n) => view[`set${kind}${8 * bytes}`](n * bytes, value, isLittle));
    return Buffer.from(view.buffer);
  };
  const integers = (values: number[]) => packed(values, 4, 'Int');
  const blanking = ({ size }: Block) =>
    Array(hasBlanking ? size.reduce((a, b) => a * b) : 0).fill(1);
  const records = [
    ...(hasCount ? [integers([blocks.length])] : []),
    integers(blocks.flatMap(({ size }) => size)),
    ...blocks.map((block) =>
      Buffer.concat([packed(coordinatesOf(block), width, 'Float'), integers(blanking(block))]),
    ),
  ];
  return Buffer.concat(
    records.flatMap((record) =>
      hasMarks ? [integers([record.length]), record, integers([record.length])] : [record],
    ),
  );
}

/** A step: the second block, whose indices are swapped and reversed, meets half a side of the first. */
export const STEP: Block[] = [
  { size: [5, 9], at: (i, j) => [i / 4, j / 4] },
  { size: [5, 7], at: (i, j) => [2.5 - j / 4, 1 + i / 4] },
];

export const RING: Block[] = [
  {
    size: [33, 5],
    at: (i, j) => [Math.cos, Math.sin].map((part) => (1 + j) * part((Math.PI * i) / 16)),
  },
];

/** The squares of a strip of the upper half-plane, which wrap round a parabola, and a wake behind a lens. */
export const C_GRID: Block[] = [
  {
    size: [25, 5],
    at(i, j) {
      const u = (i - 12) / 6;
      const v = j / 4 + 0.1 * Math.max(0, 1 - u * u);
      return [u * u - v * v, 2 * u * v];
    },
  },
];

/** Two cubes along x, the second with its indices in another order. */
export const CUBES: Block[] = [
  { size: [5, 5, 5], at: (i, j, k) => [i / 4, j / 4, k / 4] },
  { size: [5, 5, 5], at: (i, j, k) => [2 - k / 4, i / 4, 1 - j / 4] },
];
