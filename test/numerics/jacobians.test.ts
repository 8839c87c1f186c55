import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { jacobianColumns } from '../../solver/kernel/derivative.ts';
import { loadAssembler } from '../../solver/kernel/wasm/module.ts';
import { setValues } from '../../solver/numerics/block.ts';
import { Newton } from '../../solver/numerics/implicit/newton.ts';
import { openWasm } from '../../solver/runtime/cpu/wasm-backend.ts';
import { createFlow, createForest } from '../../solver/simulation/create-flow.ts';
import { prepareCase } from '../../solver/simulation/prepare-case.ts';
import { runKernel } from '../kernel/run-kernel.ts';

const backend = await openWasm(1);
const execution = { backend, assemble: await loadAssembler(), warnings: [] };

const TURBULENCE = { turbulenceIntensity: 0.05, turbulenceLength: 0.1 };
const BOUNDARIES = {
  inlet: { type: 'velocity-inlet', velocityX: 60, velocityZ: 5, ...TURBULENCE },
  outlet: { type: 'pressure-outlet' },
  cooled: { type: 'wall', temperature: 280, velocityX: 3 },
  grain: { type: 'burning-surface', flameTemperature: 400 },
};

const geometryIn = (dimensions) => ({
  kind: 'blocks',
  axisymmetric: dimensions === 2,
  blocks: [
    {
      map: ['u + 0.2 * v', '1 + v + 0.1 * u^2'],
      cells: [4, 4],
      sides: { left: 'inlet', right: 'outlet', bottom: 'cooled', top: 'grain' },
    },
  ],
});

const ring = (physics, numerics, dimensions = 2) =>
  prepareCase({
    geometry: geometryIn(dimensions),
    thirdDimension: { dimensions },
    physics: { model: 'perfect-gas', ...physics },
    boundaries: BOUNDARIES,
    initial: { kind: 'given' },
    numerics,
    run: { kind: 'steady' },
  });

const between = (min: number, max: number) =>
  fc.noBias(fc.integer({ min: 0, max: 2 ** 30 })).map((n) => min + ((max - min) * n) / 2 ** 30);

const RICH = { by: 'moles', of: 'CH4:1, O2:1.5, N2:5' };

const burner = (physics, numerics) =>
  prepareCase({
    geometry: geometryIn(2),
    physics: { model: 'reacting-mixture', scheme: 'methane-two-step', ...physics },
    boundaries: {
      inlet: { ...BOUNDARIES.inlet, mixture: RICH, holdsComposition: true },
      outlet: { type: 'pressure-outlet', backflow: 'air' },
      cooled: BOUNDARIES.cooled,
      grain: { type: 'velocity-inlet', velocityY: -20, ...TURBULENCE },
    },
    numerics,
    run: { kind: 'steady' },
  });

function statesOf({ physics, region }) {
  const ranges = {
    temperature: [1100, 2200],
    gaugePressure: [-2e4, 2e4],
    density: [0.8, 1.6],
    turbulentEnergy: [1, 50],
    turbulentFrequency: [200, 5000],
  };
  const count = physics.equations(region.dimensions).length;
  const rangeOf = (name) =>
    ranges[name] ??
    (name.startsWith('Y_') ? [0.01, 0.12] : /pressure/i.test(name) ? [9e4, 1.2e5] : [-150, 150]);
  const names = physics.variables(region.dimensions).slice(0, count);
  return fc.tuple(...names.map((name) => between(...rangeOf(name))));
}

/** Each derivative, as a share of the largest change that any variable makes in its value. */
function largestError(body, rows: number[][]) {
  const compiled = runKernel(
    backend,
    (inputs) => jacobianColumns(body(inputs), inputs).flat(),
    rows,
  );
  const errors = rows.flatMap((row, r) => {
    const changes = row.map((value, n) => {
      const [above, below] = [1 + 1e-6, 1 - 1e-6].map((factor) =>
        body(row.with(n, factor * value)),
      );
      return above.map((high, m) => (high - below[m]) / 2e-6);
    });
    return changes.flatMap((column, n) =>
      column.map((change, m) => {
        const scale = Math.max(...changes.map((other) => Math.abs(other[m])), 1e-300);
        return Math.abs(row[n] * compiled.rows[r][n * column.length + m] - change) / scale;
      }),
    );
  });
  return errors.reduce((most, error) => Math.max(most, error), 0);
}

describe.each([
  ['HLLC', ring({}, { flux: 'hllc', lowMach: 'off' })],
  ['Roe', ring({ flow: 'laminar' }, { flux: 'roe', lowMach: 'off' })],
  ['HLLE in 3D', ring({ flow: 'laminar', gravityY: -9.8 }, { flux: 'hlle', lowMach: 'off' }, 3)],
  ['slow turbulent swirl', ring({ flow: 'turbulent', swirl: true }, { lowMach: 'on' })],
  ['a slow flame', burner({ gravityX: -9.8 }, { lowMach: 'on' })],
  ['a fast, turbulent flame', burner({ flow: 'turbulent', swirl: true }, { lowMach: 'off' })],
])('the generated Jacobians of %s agree with finite differences', (_, prepared) => {
  const { carrier, region } = prepared;
  const states = statesOf(prepared);
  const sample = (arbitrary) => fc.sample(arbitrary, { seed: 1986, numRuns: 40 });
  const normal = region.dimensions === 2 ? [0.6, 0.8] : [0.6, 0.64, 0.48];
  const gradientsOf = (state) =>
    state.slice(1).map((_, n) => normal.map((part) => 40 * part - 7 * n));

  const propertiesOf = (state) => carrier.diffusion?.properties?.of(state) ?? [];

  test('between cells', async () => {
    const flux = (inputs) => {
      const cells = [inputs.slice(0, inputs.length / 2), inputs.slice(inputs.length / 2)];
      const none = normal.map(() => cells[0].map(() => 0));
      const face = {
        cells,
        properties: cells.map(propertiesOf),
        share: 0.4,
        gradients: gradientsOf(cells[0]),
        normal,
        inverseRadius: 2,
      };
      return [
        ...carrier.flux(...cells, normal, none, 20),
        ...(carrier.diffusion?.flux(face) ?? []),
      ];
    };
    expect(
      largestError(flux, await sample(fc.tuple(states, states).map((pair) => pair.flat()))),
    ).toBeLessThan(1e-5);
  });

  test.each(Object.keys(BOUNDARIES))('on the boundary %s', async (name) => {
    const reach = normal.map((part) => 0.002 * part);
    const curvature = normal.map(() => normal.map(() => 0));
    const face = { normal, position: normal, reach, curvature, time: 0, slowest: 20, drive: 0 };
    const flux = (state) =>
      carrier.boundaries.get(name).solve(state, face, {
        state,
        properties: propertiesOf(state),
        gradients: gradientsOf(state),
        inverseRadius: 2,
      }).flux;
    expect(largestError(flux, await sample(states))).toBeLessThan(1e-5);
  });

  test('in a cell', async () => {
    const cell = { inverseRadius: 2, wallDistance: 0.01, wallContact: 0, drive: 0 };
    const own = (state) => [
      ...carrier.conserved(state),
      ...(carrier.sources?.({
        ...cell,
        state,
        properties: propertiesOf(state),
        gradients: gradientsOf(state),
      }).rates ?? []),
      ...(carrier.chemistry?.sources(state, 0.1).rates ?? []),
    ];
    expect(largestError(own, await sample(states))).toBeLessThan(1e-5);
  });
});

// GMRES takes differences of the solver's own residual. At first order, and with all of its fill, the
// factorised Jacobian is the inverse of that, so a wrong sign, link or dense operation costs more steps.
test.each([
  ['a fast gas', ring({ swirl: true, gravityX: 500 }, { lowMach: 'off' })],
  ['a slow gas', ring({ swirl: true, gravityX: 500 }, { lowMach: 'on' })],
  // Its blocks are large enough to be inverted in loops, and of an odd size.
  ['a flame', burner({ flow: 'inviscid' }, { lowMach: 'on' })],
])('for %s, one Krylov step solves a first-order system', async (_, prepared) => {
  const flow = createFlow(prepared, execution, createForest(prepared));
  const newton = new Newton(flow, { ...prepared.settings.numerics.newton, fill: 6 });
  const fields = fc.array(statesOf(prepared), { minLength: 16, maxLength: 16 });
  await fc.assert(
    fc.property(fields, (states) => {
      flow.mesh.blocks[0].forEachCell((cell, index) => {
        setValues(flow.storage.cell.conserved, cell, flow.carrier.conserved(states[index]));
      });
      flow.settle();
      flow.flattenSlopes();
      const control = { cfl: 5, caution: 1, limiters: 'fixed', tolerance: 1e-4, noise: 1e-16 };
      expect(newton.step(control).krylovSteps).toBe(1);
    }),
    { seed: 1986, numRuns: 20 },
  );
  flow.close();
});
