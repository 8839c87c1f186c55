import { describe, expect, test } from 'vitest';
import { prepareCase } from '../../solver/simulation/prepare-case.ts';
import { solve } from '../../solver/simulation/solve.ts';
import { refusalOf } from '../case/cases.ts';
import { caseFrom, valuesOf } from './cases.ts';

const run = (prepared, threads = 1) => solve(prepared, { backend: 'wasm', threads });

const INLET = { type: 'velocity-inlet', velocityX: 30 };
const TURBULENT_INLET = { ...INLET, turbulenceIntensity: '5%', turbulenceLength: '1 mm' };

const channel = ({ boundaries = {}, wallCell = '2 mm', ...sections } = {}) =>
  prepareCase({
    geometry: {
      kind: 'blocks',
      blocks: [
        {
          map: ['0.2 * u', '0.04 * v'],
          cells: [12, 16],
          sides: { left: 'inlet', right: 'outlet', bottom: 'wall', top: 'middle' },
          clustering: { bottom: { firstCell: wallCell } },
        },
      ],
    },
    physics: { model: 'perfect-gas', flow: 'turbulent' },
    boundaries: {
      inlet: TURBULENT_INLET,
      outlet: { type: 'pressure-outlet' },
      wall: { type: 'wall' },
      middle: { type: 'slip-wall' },
      ...boundaries,
    },
    run: { kind: 'steady' },
    results: { yPlus: { measure: 'maximum', field: 'yPlus' } },
    ...sections,
  });

describe('the case check names', () => {
  test('an inlet without turbulence', () => {
    expect(refusalOf(() => channel({ boundaries: { inlet: INLET } }))).toMatchObject([
      { code: 'case/inlet-turbulence', message: expect.stringContaining('"inlet"') },
    ]);
  });

  test('inflow without an outlet, unless the filling is followed in time', () => {
    const boundaries = { outlet: { type: 'wall' } };
    expect(refusalOf(() => channel({ boundaries }))).toMatchObject([
      { code: 'case/no-outlet', path: ['boundaries', 'inlet'] },
    ]);
    expect(channel({ boundaries, run: { kind: 'unsteady' } }).warnings).toEqual([]);
  });

  test('a closed flow that is stirred and never cooled', () => {
    const boundaries = { walls: { type: 'wall' }, lid: { type: 'wall', velocityX: 30 } };
    expect(refusalOf(() => caseFrom('cavity', {}, { boundaries }))).toMatchObject([
      { code: 'case/no-heat-sink' },
    ]);
  });

  test.each([
    ['resolved', '2 mm', '0.01 mm'],
    ['wall-function', '0.01 mm', '2 mm'],
  ])('a mesh that does not suit a %s wall', (treatment, unsuited, suited) => {
    const boundaries = { wall: { type: 'wall', treatment } };
    expect(channel({ boundaries, wallCell: unsuited }).warnings).toMatchObject([
      { code: 'case/wall-mesh', place: 'boundaries.wall.treatment' },
    ]);
    expect(channel({ boundaries, wallCell: suited }).warnings).toEqual([]);
  });
});

test('walls refine until their y⁺ is low enough, and cells know their distance from them', async () => {
  const flat = { gradient: false, divergence: false, curl: false, directions: 'separately' };
  const prepared = channel({ mesh: { levels: 4, wallYPlus: 40, blockCells: 8, ...flat } });
  const [before, after] = [await run(channel()), await run(prepared)];
  expect(before.standing.results.yPlus).toBeGreaterThan(80);
  expect(after.standing.results.yPlus).toBeLessThan(40);
  for (const block of after.blocks) {
    const heights = [...block.shape().centroids].filter((_, n) => n % 2 === 1);
    expect([...block.values().at(-1)]).toEqual(heights.map((y) => expect.closeTo(y, 10)));
  }
});

test('gas that an outlet draws back in is reported', async () => {
  const sucking = { type: 'velocity-inlet', velocityX: 'if(y < 0.02, 3, -1)' };
  const physics = {
    model: 'perfect-gas',
    flow: 'laminar',
    viscosity: { law: 'constant', value: 2e-4 },
  };
  const middle = { type: 'pressure-outlet', backflowTemperature: 400 };
  const { ending, standing, blocks } = await run(
    channel({ physics, boundaries: { inlet: sucking, middle } }),
  );
  expect(ending).toBe('converged');
  expect(standing.problems).toContainEqual(
    expect.objectContaining({ code: 'run/backflow', place: 'boundaries.middle' }),
  );
  // Air at 400 K has 0.883 kg/m³, and that at the inlet 1.225.
  expect(Math.min(...blocks[0].values()[0])).toBeLessThan(1);
});

// Thin gas runs fast and heats up, and then is thick and cools: it can settle on neither side of the jump.
test.each(['explicit', 'multigrid'])(
  'a stalled %s run stops, and is not called converged',
  async (solver) => {
    const physics = { viscosity: { law: 'formula', value: 'if(T < 288.16, 1e-4, 1e-2)' } };
    const parameters = { cells: 4, wallSpeed: 0, pressureGradient: -1e5, solver };
    const { ending, standing } = await run(caseFrom('couette', parameters, { physics }));
    expect(ending).toBe('stopped');
    expect(standing.problems).toMatchObject([
      {
        message: expect.stringContaining('has not converged'),
        remedy: expect.stringContaining('another solver'),
      },
    ]);
  },
);

describe("where a jump in the viscosity defeats Newton's method", () => {
  const physics = { viscosity: { law: 'formula', value: 'if(T < 289, 1e-5, 1e-3)' } };
  const runBy = (solver) =>
    run(
      caseFrom('couette', { cells: 8, wallSpeed: 0, pressureGradient: -2e4, solver }, { physics }),
    );

  test('the run says that it has not converged, and what to try', async () => {
    const { ending, standing } = await runBy('newton');
    expect(ending).toBe('failed');
    expect(standing.problems).toMatchObject([
      {
        message: expect.stringContaining('has not converged'),
        remedy: expect.stringContaining('Automatic'),
      },
    ]);
  });

  test('an automatic run goes on by multigrid, until the walls bear the driving force', async () => {
    const { ending, standing } = await runBy('auto');
    expect([ending, standing.solver]).toEqual(['converged', 'multigrid']);
    expect(standing.results.wallShear).toBeCloseTo((2e4 * 1e-3) / 2, 2);
  });
});

test.each([
  ['explicit', {}],
  ['multigrid', { multigrid: { cycle: 'V' } }],
  ['multigrid', { multigrid: { cycle: 'W', smoother: 'scalar' } }],
  ['multigrid', { multigrid: { cycle: 'full' } }],
  ['newton', { newton: { fill: 0, overlap: 0 } }],
  ['newton', { newton: { fill: 3, overlap: 2 } }],
])('%s with %j gives the exact shear and heat of Couette flow', async (solver, numerics) => {
  const { ending, standing } = await run(
    caseFrom('couette', { cells: 8, solver, viscosity: 2e-3 }, { numerics }),
  );
  expect([ending, standing.solver]).toEqual(['converged', solver]);
  expect(standing.results.wallShear / ((2e-3 * 29.4) / 1e-3)).toBeCloseTo(1, 4);
  expect(standing.results.lowerHeatFlux / ((2e-3 * 29.4 ** 2) / 2e-3)).toBeCloseTo(1, 2);
});

test('the turbulent pipe has the friction of its model', async () => {
  const { standing } = await run(caseFrom('pipe', { cells: 48 }));
  expect(standing.results.frictionFactor / 0.0137).toBeCloseTo(1, 1);
  expect(standing.results.meanSpeed).toBeCloseTo(26.6, 1);
});

test("Newton's method gives the same bits on one thread and on two", async () => {
  const prepared = caseFrom('cavity', { cells: 56 }, { run: { coarseStart: false } });
  const [one, two] = [await run(prepared, 1), await run(prepared, 2)];
  expect(one.ending).toBe('converged');
  expect(valuesOf(two.blocks)).toEqual(valuesOf(one.blocks));
});

test.each(['newton', 'multigrid'])(
  'dual time by %s follows a wall that is set moving',
  async (solver) => {
    const document = { kind: 'unsteady', solver, endTime: 1e-3, timeStep: 5e-5, snapshots: 1 };
    const { ending, standing } = await run(
      channel({
        physics: {
          model: 'perfect-gas',
          flow: 'laminar',
          viscosity: { law: 'constant', value: 0.02 },
        },
        wallCell: '0.4 mm',
        boundaries: {
          inlet: { type: 'periodic', partner: 'outlet' },
          outlet: { type: 'periodic', partner: 'inlet' },
          wall: { type: 'wall', velocityX: 1 },
        },
        initial: { kind: 'given', density: 1 },
        run: document,
        results: { shear: { measure: 'mean', field: 'wallShear', boundary: 'wall' } },
      }),
    );
    expect([ending, standing.steps]).toEqual(['finished', 20]);
    // Stokes's first problem: τ = U·√(ρμ/πt).
    expect(standing.results.shear / Math.sqrt(0.02 / (Math.PI * 1e-3))).toBeCloseTo(1, 1.5);
  },
);
