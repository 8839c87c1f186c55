import { describe, expect, test } from 'vitest';
import { hasPseudoTime } from '../../solver/case/solver-schema.ts';
import { loadAssembler } from '../../solver/kernel/wasm/module.ts';
import { openWasm } from '../../solver/runtime/cpu/wasm-backend.ts';
import { UNHEARD } from '../../solver/simulation/marcher.ts';
import { Simulation } from '../../solver/simulation/simulation.ts';
import { solve } from '../../solver/simulation/solve.ts';
import { caseFrom, codesOf, valuesOf } from './cases.ts';

const execution = { backend: await openWasm(1), warnings: [] };
const assemble = await loadAssembler();

function start(prepared, saved?) {
  const { run } = prepared.settings;
  const isImplicit = hasPseudoTime(run) && run.solver !== 'explicit';
  return new Simulation(
    prepared,
    isImplicit ? { ...execution, assemble } : execution,
    UNHEARD,
    saved,
  );
}

/** The standing after each batch. */
function finish(simulation: Simulation) {
  const history = [];
  while (!simulation.ending) {
    simulation.advance();
    history.push(simulation.standing());
  }
  return history;
}

const smallMotor = (sections = {}) => caseFrom('solid-motor', { cells: 32, levels: 1 }, sections);

test.each([
  ['an adaptive blast', caseFrom('blast', { cells: 16, endTime: 0.05 }), 4],
  ['a steady motor', smallMotor({ run: { solver: 'explicit' } }), 12],
  ["a motor under Newton's method", smallMotor(), 9],
  [
    'a pipe under multigrid',
    caseFrom('pipe', { cells: 12, firstYPlus: 100, solver: 'multigrid' }),
    20,
  ],
  [
    'a blast in dual time',
    caseFrom('blast', { cells: 16, levels: 1, endTime: 0.1 }, { run: { timeStep: 0.01 } }),
    4,
  ],
])('%s that is resumed again and again ends on the same bits', (_, prepared, batches) => {
  const unbroken = start(prepared);
  finish(unbroken);

  let [resumed, breaks] = [start(prepared), 0];
  for (let batch = 1; !resumed.ending; batch++) {
    if (batch % batches === 0) {
      resumed = start(prepared, JSON.parse(JSON.stringify(resumed.checkpoint((v) => [...v]))));
      breaks++;
    }
    resumed.advance();
  }
  expect(breaks).toBeGreaterThan(1);
  expect(resumed.standing().steps).toBe(unbroken.standing().steps);
  expect(valuesOf(resumed.blocks())).toEqual(valuesOf(unbroken.blocks()));
});

describe('a steady run', () => {
  test('converges by itself, and its progress never goes back', () => {
    const simulation = start(smallMotor());
    const fractions = finish(simulation).map(({ fraction }) => fraction);
    expect(simulation.ending).toBe('converged');
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect(fractions.at(-1)).toBe(1);
  });

  test('stops at its step limit, and takes as many steps again when resumed', () => {
    const prepared = smallMotor({ run: { maxSteps: 30, solver: 'explicit' } });
    const first = start(prepared);
    expect(finish(first).at(-1).steps).toBe(30);
    expect([first.ending, ...codesOf(first.standing())]).toEqual(['stopped', 'run/step-limit']);
    expect(
      finish(
        start(
          prepared,
          first.checkpoint((values) => values),
        ),
      ).at(-1).steps,
    ).toBe(60);
  });
});

describe('a run that breaks down', () => {
  const tube = (parameters, numerics) =>
    solve(
      caseFrom(
        'shock-tube',
        { cells: 64, levels: 0, ...parameters },
        { numerics, run: { snapshots: 1 } },
      ),
      {
        backend: 'wasm',
        threads: 1,
      },
    );

  test('with too long a step is retried, and gives what a safe step gives', async () => {
    const [reckless, careful] = [await tube({}, { cfl: 60 }), await tube({}, {})];
    expect(codesOf(reckless.standing)).toEqual(['case/unstable-step', 'run/retried']);
    expect(valuesOf(reckless.blocks)).toEqual(valuesOf(careful.blocks));
  });

  test('at any step fails, shows the place and keeps a good state', async () => {
    const { ending, standing, blocks } = await tube({ leftPressure: 1e5 }, { limiter: 'none' });
    const failure = standing.problems.at(-1);
    expect([ending, failure.code]).toEqual(['failed', 'run/diverged']);
    expect(failure.focus[0]).toBeCloseTo(0.5, 1);
    const densities = new Set(valuesOf(blocks).flatMap(([values]) => [...values]));
    expect(densities).toEqual(new Set([1, 0.125]));
  });
});

test('the mesh follows a shock, and coarsens behind it', () => {
  const simulation = start(caseFrom('shock-tube', { cells: 128, levels: 2 }));
  const levelAt = (x: number) =>
    simulation
      .blocks()
      .map((block) => block.shape())
      .find(({ nodes }) => nodes[0] <= x && x < nodes.at(-2)).address[1];
  // Sod's shock starts at 0.5 and runs at 1.7522; the gas near 0.56 ends up uniform.
  expect([levelAt(0.51), levelAt(0.9)]).toEqual([2, 0]);
  finish(simulation);
  expect(levelAt(0.5 + 1.7522 * simulation.standing().time)).toBe(2);
  expect(levelAt(0.56)).toBeLessThan(2);
});
