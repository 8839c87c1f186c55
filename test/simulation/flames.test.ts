import { describe, expect, test } from 'vitest';
import { InputError } from '../../solver/case/problem.ts';
import { prepareCase } from '../../solver/simulation/prepare-case.ts';
import { solve } from '../../solver/simulation/solve.ts';
import { missingData, validationCases } from '../../solver/verification/validation-case.ts';
import { verify } from '../../solver/verification/verify.ts';
import { caseFrom, codesOf } from './cases.ts';

const PATIENCE = { timeout: 120_000 };
const run = (prepared) => solve(prepared, { backend: 'wasm', threads: 1 });

const QUICKER = [
  'flame-temperature',
  'rocket-equilibrium',
  'hydrogen-ignition',
  'hydrogen-properties',
  'flat-flame-drm19',
];

for (const validation of validationCases().filter(({ name }) => QUICKER.includes(name))) {
  test.skipIf(missingData(validation))(`${validation.name} passes`, PATIENCE, async () => {
    const { checks } = await verify(validation, 'wasm');
    expect(checks.filter(({ pass }) => !pass)).toEqual([]);
  });
}

const tube = (fuel, air, sections = {}) => ({
  geometry: {
    kind: 'blocks',
    axisymmetric: true,
    blocks: [
      {
        corners: [
          [0, 0],
          [0.04, 0],
          [0.04, 0.002],
          [0, 0.002],
        ],
        cells: [24, 4],
        sides: { left: 'fuel', right: 'outlet', bottom: 'axis' },
        clustering: { left: { ratio: 8 } },
      },
      {
        corners: [
          [0, 0.002],
          [0.04, 0.002],
          [0.04, 0.012],
          [0, 0.012],
        ],
        cells: [24, 12],
        sides: { left: 'air', right: 'outlet', top: 'shroud' },
        clustering: { left: { ratio: 8 }, bottom: { ratio: 3 } },
      },
    ],
  },
  physics: { model: 'reacting-mixture' },
  boundaries: {
    fuel,
    air,
    shroud: { type: 'wall', temperature: 298.15 },
    axis: { type: 'axis' },
    outlet: { type: 'pressure-outlet' },
  },
  run: { kind: 'steady' },
  ...sections,
});

const gas = (of) => ({ by: 'moles', of });
const AIR = { type: 'velocity-inlet', velocityX: 0.4 };
const METHANE = {
  type: 'volume-flow',
  volumeFlow: '60 mL/min',
  measuredAt: 'normal',
  mixture: gas('CH4'),
};

test('pure fuel by volume flow lights itself, and gives its heating value', PATIENCE, async () => {
  const { ending, standing } = await run(prepareCase(tube(METHANE, AIR)));
  const { heatRelease, energyImbalance, carbonImbalance, flameHeight, outletCH4 } =
    standing.results;
  expect([ending, codesOf(standing)]).toEqual(['converged', []]);
  // 802.3 kJ/mol, and 22.414 L/mol.
  expect(heatRelease / ((802.3e3 * 0.001) / 22.414)).toBeCloseTo(1, 2);
  expect(Math.max(energyImbalance, carbonImbalance, outletCH4)).toBeLessThan(1e-3);
  // Roper's (1977) correlation for a round port gives 14.5 mm.
  expect(Math.abs(flameHeight / 0.0145 - 1)).toBeLessThan(0.25);
});

test('a lean jet far faster than its flame is reported as blown out', PATIENCE, async () => {
  const lean = {
    type: 'velocity-inlet',
    velocityX: 30,
    mixture: { by: 'equivalence-ratio', ratio: 0.6 },
  };
  const { standing } = await run(prepareCase(tube(lean, { ...AIR, velocityX: 20 })));
  expect(codesOf(standing)).toEqual(['run/blown-out']);
  expect(standing.results.flameHeight).toBe(0);
});

test('a flat flame finds its speed on an adaptive mesh', PATIENCE, async () => {
  const { standing } = await run(caseFrom('flat-flame', { equivalenceRatio: 0.8 }));
  expect(standing.levels).toBe(1);
  expect(standing.results.flameSpeed / 0.263).toBeCloseTo(1, 1.3);
});

test('a turbulent flame burns by eddy dissipation', PATIENCE, async () => {
  const { ending, standing } = await run(
    caseFrom('bluff-body-burner', { cells: 16 }, { physics: { turbulentRate: 'mixing' } }),
  );
  expect(ending).toBe('converged');
  expect(Math.abs(standing.results.peakTemperature - 2180)).toBeLessThan(120);
});

test('a forced flame starts from the steady one, and follows its inlet', PATIENCE, async () => {
  const forced = { ...METHANE, forcingAmplitude: 0.5, forcingFrequency: 50 };
  const sections = {
    run: { kind: 'unsteady', endTime: 0.005, timeStep: 0.001, snapshots: 1 },
    mesh: { levels: 1, interval: 2, blockCells: 8 },
    results: { fuelFlow: { measure: 'massFlow', boundary: 'fuel' } },
  };
  const { ending, standing } = await run(prepareCase(tube(forced, AIR, sections)));
  expect([ending, standing.levels]).toEqual(['finished', 1]);
  expect(standing.results.peakTemperature).toBeGreaterThan(1900);
  // A quarter period on, at 1.5 times 1 mL/s of a gas of 0.7157 kg/m³.
  expect(standing.results.fuelFlow / (-1.5 * 0.7157e-6)).toBeCloseTo(1, 3);
});

test('a closed vessel ignites alike by explicit steps and in dual time', PATIENCE, async () => {
  const vessel = (run) =>
    prepareCase({
      geometry: {
        kind: 'blocks',
        blocks: [
          {
            corners: [
              [0, 0],
              [1, 0],
              [1, 1],
              [0, 1],
            ],
            cells: [4, 4],
            sides: { left: 'walls', right: 'walls', top: 'walls', bottom: 'walls' },
          },
        ],
      },
      physics: { model: 'reacting-mixture', flow: 'inviscid' },
      boundaries: { walls: { type: 'slip-wall' } },
      initial: { kind: 'given', mixture: { by: 'equivalence-ratio' }, temperature: 1200 },
      run: { kind: 'unsteady', endTime: 3e-4, ...run },
      results: {
        energyDrift: { measure: 'drift', of: 'energy' },
        delay: { measure: 'onset', formula: 'peakTemperature - 1600' },
      },
    });
  const explicit = (await run(vessel({ solver: 'explicit', snapshots: 300 }))).standing.results;
  const dual = (await run(vessel({ stepTolerance: 0.001 }))).standing.results;
  expect(explicit.energyDrift).toBeLessThan(1e-12);
  expect(dual.peakTemperature / explicit.peakTemperature).toBeCloseTo(1, 3);
  expect(dual.delay / explicit.delay).toBeCloseTo(1, 1.5);
});

describe('the check of a reacting case', () => {
  function problemsOf(document) {
    try {
      return prepareCase(document).warnings;
    } catch (error) {
      if (error instanceof InputError) return error.problems;
      throw error;
    }
  }
  const physics = (keys) => ({ physics: { model: 'reacting-mixture', ...keys } });

  test.each([
    [
      tube({ ...METHANE, mixture: gas('CH5') }, AIR),
      'error',
      'boundaries.fuel.mixture.of',
      /no species "CH5".*"CH4"/,
    ],
    [
      tube({ ...METHANE, mixture: gas('CH4:0') }, AIR),
      'error',
      'boundaries.fuel.mixture.of',
      /holds no gas/,
    ],
    [
      tube(METHANE, { ...AIR, mixture: { by: 'mass-fractions', of: 'O2:0.23, N2:0.7' } }),
      'warning',
      'boundaries.air.mixture.of',
      /sum to 0.93/,
    ],
    [
      tube(
        METHANE,
        { ...AIR, mixture: gas('O2:1, N2:3.76'), temperature: 100 },
        physics({ scheme: 'none' }),
      ),
      'warning',
      'boundaries.air.temperature',
      /100 K.*outside the fits of O2/,
    ],
    [
      tube(METHANE, AIR, physics({ pressure: '20 bar' })),
      'warning',
      'physics.scheme',
      /fitted for a pressure/,
    ],
    [tube(METHANE, { ...AIR, mixture: gas('O2') }), 'warning', 'physics.scheme', /share of O₂/],
    [
      tube({ ...METHANE, mixture: gas('C3H8') }, AIR),
      'warning',
      'physics.scheme',
      /No reaction.*burns C3H8/,
    ],
    [
      tube(METHANE, AIR, { run: { kind: 'steady', solver: 'multigrid' } }),
      'warning',
      'run.solver',
      /solved by Newton-Krylov/,
    ],
  ])('names the place of fault %#', (document, severity, place, text) => {
    const found = problemsOf(document).map((problem) => [
      problem.severity,
      problem.place,
      `${problem.message} ${problem.remedy}`,
    ]);
    expect(found).toEqual([[severity, place, expect.stringMatching(text)]]);
  });
});
