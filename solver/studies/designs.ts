// Which combinations of values a sweep runs.

/** Every combination. The last list varies fastest. */
export const gridOf = <Value>(lists: Value[][]): Value[][] =>
  lists.reduce<Value[][]>(
    (rows, list) => rows.flatMap((row) => list.map((value) => [...row, value])),
    [[]],
  );

/** The first values together, then the second, and so on. A single value goes with all. */
export const zipped = <Value>(lists: Value[][]): Value[][] =>
  Array.from({ length: Math.max(...lists.map(({ length }) => length)) }, (_, n) =>
    lists.map((list) => list[list.length === 1 ? 0 : n]),
  );

/** Uniform between 0 and 1: a Weyl sequence, scrambled by the finaliser of MurmurHash3. */
function randomFrom(seed: number) {
  let state = seed | 0;
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return (((bits ^ (bits >>> 16)) >>> 0) + 0.5) / 2 ** 32;
  };
}

/**
 * Points in the unit cube, with exactly one in each of `count` equal slabs along every axis
 * (McKay, Beckman and Conover 1979).
 */
export function latinHypercube(count: number, axes: number, seed: number): number[][] {
  const random = randomFrom(seed);
  const shuffledSlabs = () =>
    Array.from({ length: count }, (_, slab) => ({ slab, key: random() }))
      .sort((a, b) => a.key - b.key)
      .map(({ slab }) => (slab + random()) / count);
  return zipped(Array.from({ length: axes }, shuffledSlabs));
}
