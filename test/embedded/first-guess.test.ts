import { expect, test } from 'vitest';
import { solve } from '../../solver/simulation/solve.ts';
import { box } from '../sketch/sketches.ts';
import { drawnCase } from './cases.ts';

// No gas from a reservoir can be hotter than it was there.
test.each([
  ['reservoir', { type: 'reservoir', totalPressure: '2 MPa' }],
  ['given mass flow', { type: 'mass-flow', massFlow: 10 }],
])(
  'a drawn chamber with a %s starts without a shock that heats its dead water',
  async (_, inlet) => {
    const shapes = [
      { kind: 'bell-nozzle', chamberLength: 0.2, edges: { inlet: 'inlet', exit: 'outlet' } },
      box(0.09, 0.06, 0.02, 0.1, { role: 'solid' }),
    ];
    const prepared = drawnCase(shapes, {
      geometry: { axisymmetric: true, cells: 48 },
      physics: { model: 'perfect-gas' },
      boundaries: {
        inlet,
        outlet: { type: 'pressure-outlet' },
        wall: { type: 'slip-wall' },
        axis: { type: 'axis' },
      },
      initial: { kind: 'automatic' },
      run: { kind: 'steady', maxSteps: 500 },
      results: { hottest: { measure: 'maximum', field: 'temperature' } },
    });
    const { standing } = await solve(prepared, { backend: 'wasm', threads: 1 });
    expect(standing.results.hottest / 300).toBeCloseTo(1, 1);
  },
);
