/** Numbers distinct triples from 0. A Map of texts is too slow for a million triangles. */
export class TripleTable {
  size = 0;
  /** Three numbers for each entry. */
  readonly keys: Float64Array;
  private readonly words: Int32Array;
  /** An entry's number plus one, or 0. */
  private readonly slots: Uint32Array;

  constructor(capacity: number) {
    this.keys = new Float64Array(3 * capacity + 3);
    this.words = new Int32Array(this.keys.buffer);
    this.slots = new Uint32Array(2 ** Math.ceil(Math.log2(1.5 * capacity + 2)));
  }

  /** Gives −1 for a triple that was never added. */
  find(a: number, b: number, c: number): number {
    return this.slots[this.slotOf(a, b, c)] - 1;
  }

  add(a: number, b: number, c: number): number {
    const slot = this.slotOf(a, b, c);
    if (this.slots[slot] === 0) this.slots[slot] = ++this.size;
    return this.slots[slot] - 1;
  }

  /** Leaves the triple where the next entry would lie. */
  private slotOf(a: number, b: number, c: number) {
    const { keys, words, slots, size } = this;
    // Adding 0 turns −0 into 0.
    keys[3 * size] = a + 0;
    keys[3 * size + 1] = b + 0;
    keys[3 * size + 2] = c + 0;
    let hash = 0;
    for (let word = 6 * size; word < 6 * size + 6; word++) {
      hash = Math.imul(hash ^ words[word], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    for (; ; hash++) {
      const slot = hash & (slots.length - 1);
      const at = 3 * (slots[slot] - 1);
      if (at < 0 || (keys[at] === a && keys[at + 1] === b && keys[at + 2] === c)) return slot;
    }
  }
}

/** Gives points that lie within a tolerance of each other the number of the first of them. */
export function pointWelder(capacity: number, tolerance: number) {
  const width = 8 * tolerance || 1;
  const cells = new TripleTable(capacity);
  const members: number[][] = [];
  const points: number[][] = [];
  const cellOf = (x: number) => Math.round(x / width);
  const reach = (x: number) => {
    const [low, high] = [cellOf(x - tolerance), cellOf(x + tolerance)];
    return low === high ? [low] : [low, high];
  };
  function numberOf(x: number, y: number, z = 0): number {
    const isNear = (n: number) =>
      Math.hypot(points[n][0] - x, points[n][1] - y, points[n][2] - z) <= tolerance;
    for (const i of reach(x)) {
      for (const j of reach(y)) {
        for (const k of reach(z)) {
          const cell = cells.find(i, j, k);
          const near = cell < 0 ? undefined : members[cell].find(isNear);
          if (near !== undefined) return near;
        }
      }
    }
    (members[cells.add(cellOf(x), cellOf(y), cellOf(z))] ??= []).push(points.length);
    return points.push([x, y, z]) - 1;
  }
  return numberOf;
}
