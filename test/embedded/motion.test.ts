import { describe, expect, test } from 'vitest';
import { openWasm } from '../../solver/runtime/cpu/wasm-backend.ts';
import { UNHEARD } from '../../solver/simulation/marcher.ts';
import { Simulation } from '../../solver/simulation/simulation.ts';
import { valuesOf } from '../simulation/cases.ts';
import { box } from '../sketch/sketches.ts';
import { drawnCase, faultOf, unitBox } from './cases.ts';

const execution = { backend: await openWasm(1), warnings: [] };

const start = (prepared, saved?) => new Simulation(prepared, execution, UNHEARD, saved);

function finish(simulation) {
  while (!simulation.ending) simulation.advance();
  return simulation;
}

const until = (endTime) => ({ kind: 'unsteady', endTime, snapshots: 1 });
const tube = box(0, 0, 1, 0.1);
const piston = (from, to, motion) => box(from, -1, to - from, 2, { role: 'solid', motion });
const disc = (motion) => ({ kind: 'circle', role: 'solid', x: 0.45, y: 0.5, radius: 0.2, motion });

test.each([
  ['planar', {}],
  ['axisymmetric', { axisymmetric: true }],
])('a slow %s piston compresses its gas along the isentrope', (_, geometry) => {
  const motion = { kind: 'laws', shiftX: '0.25 * (1 - cos(pi * t / 12))' };
  const prepared = drawnCase([tube, piston(-1, 0.2, motion)], {
    geometry: { cells: 20, ...geometry },
    boundaries: { wall: { type: 'slip-wall' }, axis: { type: 'axis' } },
    run: until(12),
    results: {
      peak: { measure: 'maximum', field: 'pressure' },
      drift: { measure: 'drift', of: 'mass' },
    },
  });
  const { peak, drift } = finish(start(prepared)).standing().results;
  expect(peak / (0.8 / 0.3) ** 1.4).toBeCloseTo(1, 2);
  expect(drift).toBeLessThan(1e-12);
});

test.each([
  ['with gas ahead of it', piston(-0.1, 0.3, { kind: 'translation', velocityX: 0.5 })],
  [
    'out of it',
    box(-0.5, -0.5, 0.6, 0.55, { role: 'solid', motion: { kind: 'translation', velocityX: 2 } }),
  ],
])('a body may leave a wall %s', (_, body) => {
  const simulation = finish(
    start(drawnCase([tube, body], { geometry: { cells: 40 }, run: until(0.4) })),
  );
  expect(simulation.ending).toBe('finished');
  expect(simulation.standing().results.massDrift).toBeLessThan(1e-12);
});

test.each([
  ['a body', { kind: 'translation', velocityX: 0.8, velocityY: 0.3 }],
  ['a front', { kind: 'front', speed: 0.6 }],
])('a run with %s that is resumed again and again ends on the same bits', (_, motion) => {
  const prepare = () =>
    drawnCase([unitBox, disc(motion)], {
      geometry: { cells: 12 },
      mesh: { levels: 1, blockCells: 6 },
      run: until(0.15),
    });
  const unbroken = finish(start(prepare()));
  let [resumed, breaks] = [start(prepare()), 0];
  for (let batch = 1; !resumed.ending; batch++) {
    if (batch % 3 === 0) {
      resumed = start(prepare(), structuredClone(resumed.checkpoint((values) => values)));
      breaks++;
    }
    resumed.advance();
  }
  expect(breaks).toBeGreaterThan(1);
  expect(valuesOf(resumed.blocks())).toEqual(valuesOf(unbroken.blocks()));
});

describe('a motion is refused, with its place,', () => {
  const failure = (shapes, sections?) =>
    faultOf(() => finish(start(drawnCase(shapes, { geometry: { cells: 20 }, ...sections }))));

  test.each([
    ['in a steady run', { kind: 'rotation' }, { run: { kind: 'steady' } }, /steady run/],
    [
      'off the axis',
      { kind: 'translation', velocityY: 1 },
      { geometry: { axisymmetric: true } },
      /along the axis/,
    ],
    [
      'if its law has no value',
      { kind: 'laws', shiftX: 'sqrt(0.05 - t)' },
      {},
      /no value at t = 0.05/,
    ],
    ['if it jumps', { kind: 'laws', shiftX: 'if(t > 0.05, 0.2, 0)' }, {}, /t = 0.0(5|49).* jumps/],
    [
      'if its speed has no value',
      { kind: 'front', speed: 'sqrt(0.05 - t)' },
      {},
      /no value at .* t = 0.05/,
    ],
    ['if its front is too fine', { kind: 'front', spacing: 1e-9 }, {}, /spacings long/],
  ])('%s', (_, motion, sections, cause) => {
    const boundaries = { wall: { type: 'slip-wall' }, axis: { type: 'axis' } };
    const { path, message } = failure([unitBox, disc(motion)], { boundaries, ...sections });
    expect(path.slice(0, 4)).toEqual(['sketch', 'shapes', 1, 'motion']);
    expect(message).toMatch(cause);
  });

  test('if it leaves no room for the gas', () => {
    const crusher = piston(-2, 0.8, { kind: 'translation', velocityX: 1 });
    expect(failure([tube, crusher], { run: until(0.3) }).message).toMatch(/no room for the gas/);
  });
});
