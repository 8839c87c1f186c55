import { expect, test } from 'vitest';
import { Front } from '../../solver/level-set/front.ts';
import { shoelace, sum } from './cases.ts';

function circle(x, y, radius, boundary = 'wall') {
  const angles = Array.from({ length: 400 }, (_, n) => (2 * Math.PI * n) / 400);
  const points = angles.map((angle) => [
    x + radius * Math.cos(angle),
    y + radius * Math.sin(angle),
  ]);
  return { points, boundaries: points.map(() => boundary) };
}

function front(loops, speed) {
  const still = { at: () => 0, constant: 0 };
  const laws = { speed: { at: speed }, velocityX: still, velocityY: still };
  return new Front(loops, laws, { spacing: 0.02, longestStep: 1 });
}

const areaOf = (loops) => sum(loops.map(({ points }) => shoelace(points)));

test('a disc shrinks at its speed, and vanishes', () => {
  const disc = front([circle(0, 0, 0.5)], () => 1);
  expect(areaOf(disc.loopsAt(0.3)) / (Math.PI * 0.2 ** 2)).toBeCloseTo(1, 2);
  expect(disc.loopsAt(0.51)).toEqual([]);
});

test('two growing discs merge, and each keeps its boundary', () => {
  const discs = front([circle(-0.3, 0, 0.2, 'left'), circle(0.3, 0, 0.2, 'right')], () => -1);
  expect(discs.loopsAt(0.05)).toHaveLength(2);
  const merged = discs.loopsAt(0.3);
  expect(merged).toHaveLength(1);
  const lens = 2 * 0.5 ** 2 * Math.acos(0.6) - 0.3 * 0.8;
  expect(areaOf(merged) / (2 * Math.PI * 0.5 ** 2 - lens)).toBeCloseTo(1, 2);
  const [{ points, boundaries }] = merged;
  const namesWhere = (isChosen) => [
    ...new Set(boundaries.filter((_, n) => isChosen(points[n][0]))),
  ];
  expect([namesWhere((x) => x < -0.06), namesWhere((x) => x > 0.06)]).toEqual([
    ['left'],
    ['right'],
  ]);
});

test('a ring splits where it burns through', () => {
  const holes = [circle(-0.25, 0, 0.15), circle(0.25, 0, 0.15)];
  const grain = front([circle(0, 0, 0.5), ...holes], () => 1);
  expect(grain.loopsAt(0.03)).toHaveLength(3);
  const slivers = grain.loopsAt(0.12);
  expect(slivers.map(({ points }) => Math.sign(points[0][1])).sort()).toEqual([-1, 1]);
});

test('the speed may depend on the time', () => {
  const disc = front([circle(0, 0, 0.2)], ([, , time]) => -2 * time);
  expect(areaOf(disc.loopsAt(0.5)) / (Math.PI * 0.45 ** 2)).toBeCloseTo(1, 2);
});
