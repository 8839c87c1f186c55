import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { Arena } from '../../solver/runtime/arena.ts';
import { OutOfMemory } from '../../solver/runtime/memory.ts';
import { RangeAllocator } from '../../solver/runtime/range-allocator.ts';

const moves = fc.array(fc.tuple(fc.boolean(), fc.integer({ min: 1, max: 40 })), { maxLength: 80 });

test('ranges in use never overlap, and giving all back frees everything', async () => {
  const property = fc.property(moves, (steps) => {
    const allocator = new RangeAllocator();
    const held = [];
    for (const [isTaking, number] of steps) {
      if (isTaking || held.length === 0) held.push(allocator.take(number));
      else allocator.giveBack(held.splice(number % held.length, 1)[0]);
      const sorted = held.toSorted((a, b) => a.start - b.start);
      sorted.forEach(({ start, count }, n) => {
        expect(start + count).toBeLessThanOrEqual(sorted[n + 1]?.start ?? allocator.end);
      });
    }
    for (const range of held) allocator.giveBack(range);
    expect(allocator.end).toBe(0);
  });
  await fc.assert(property, { seed: 7, numRuns: 100 });
});

test('every field keeps its values when spaces grow', () => {
  const arena = new Arena();
  const spaces = ['cell', 'face'].map((name) => arena.addSpace(name));
  const fields = spaces.flatMap((space) => arena.addFields(space, 3));
  const valueOf = (field, slot: number) => 1e6 * fields.indexOf(field) + slot;
  for (const count of [10, 1000, 30, 50_000]) {
    for (const space of spaces) {
      const { start } = arena.allocate(space, count);
      for (const field of fields.filter((candidate) => candidate.space === space)) {
        for (let slot = start; slot < start + count; slot++)
          field.data[slot] = valueOf(field, slot);
      }
    }
  }
  for (const field of fields) {
    const kept = field.data.subarray(0, 51_040);
    expect(kept.findIndex((value, slot) => value !== valueOf(field, slot))).toBe(-1);
  }
});

test('an allocation beyond the memory limit is refused and changes nothing', () => {
  const arena = new Arena();
  const space = arena.addSpace('cell');
  arena.addFields(space, 40);
  arena.allocate(space, 100);
  expect(() => arena.allocate(space, 1e9)).toThrow(OutOfMemory);
  expect(arena.allocate(space, 5).start).toBe(100);
});
