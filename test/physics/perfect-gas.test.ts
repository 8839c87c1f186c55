import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dot, minus, plusScaled, scaled } from '../../solver/kernel/vector.kernel.ts';
import { riemannSolvers, roeWaves } from '../../solver/physics/perfect-gas/fluxes.kernel.ts';
import { pack, perfectGas } from '../../solver/physics/perfect-gas/gas.kernel.ts';
import {
  massInflow,
  outflow,
  reservoirInflow,
} from '../../solver/physics/perfect-gas/openings.kernel.ts';
import { slipWall } from '../../solver/physics/perfect-gas/walls.kernel.ts';

const gas = perfectGas(1.4, 287);

const between = (min: number, max: number) =>
  fc.integer({ min: 0, max: 1000 }).map((n) => min + ((max - min) * n) / 1000);
const states = fc.record({
  density: between(0.2, 5),
  velocity: fc.tuple(between(-2, 2), between(-2, 2), between(-2, 2)),
  pressure: between(0.2, 5),
});
const normals = fc
  .tuple(between(0, 3), between(0, 6))
  .map(([a, b]) => [Math.cos(a), Math.sin(a) * Math.cos(b), Math.sin(a) * Math.sin(b)]);

const holds = (check) =>
  fc.assert(fc.property(states, states, normals, check), { seed: 1994, numRuns: 200 });
const closeTo = (values) => values.map((value) => expect.closeTo(value, 10));

test("Roe's waves add up to the jumps in state and in flux", async () => {
  await holds((left, right, normal) => {
    const waves = roeWaves(gas, left, right, normal);
    const total = (weightOf) =>
      waves.reduce((sum, wave) => plusScaled(sum, weightOf(wave), wave.jump), [0, 0, 0, 0, 0]);
    expect(total(() => 1)).toEqual(closeTo(minus(gas.conserved(right), gas.conserved(left))));
    expect(total(({ speed }) => speed)).toEqual(
      closeTo(minus(gas.flux(right, normal), gas.flux(left, normal))),
    );
  });
});

describe.each(Object.entries(riemannSolvers))('%s', (name, flux) => {
  test('gives the physical flux between equal states', async () => {
    await holds((state, _, normal) => {
      expect(flux(gas, state, state, normal)).toEqual(closeTo(gas.flux(state, normal)));
    });
  });

  test('is the same seen from either side', async () => {
    await holds((left, right, normal) => {
      const back = flux(gas, right, left, scaled(normal, -1));
      expect(flux(gas, left, right, normal)).toEqual(closeTo(scaled(back, -1)));
    });
  });

  test('takes the upwind flux in supersonic flow', async () => {
    await holds((left, right, normal) => {
      const [from, to] = [left, right].map((state) => ({
        ...state,
        velocity: plusScaled(state.velocity, 40, normal),
      }));
      const ratios = flux(gas, from, to, normal).map((value, n) => {
        const exact = gas.flux(from, normal)[n];
        return (value - exact) / (1 + Math.abs(exact));
      });
      expect(ratios).toEqual(closeTo([0, 0, 0, 0, 0]));
    });
  });

  test('holds a contact at rest, unless it is HLLE', () => {
    const atRest = (density: number) => ({ density, velocity: [0, 0], pressure: 1 });
    const [mass] = flux(gas, atRest(1), atRest(0.1), [1, 0]);
    expect(Math.abs(mass) < 1e-14).toBe(name !== 'hlle');
  });
});

describe('boundaries', () => {
  const face = { normal: [1, 0], reach: [0.1, 0], position: [0, 0], time: 0 };
  const air = (speed: number, pressure = 1e5) => gas.atTemperature(pressure, 300, [speed, 0]);
  const machOf = (state) => Math.hypot(...state.velocity) / gas.soundSpeed(state);

  test('a wall feels the pressure behind the shock that stops the flow', () => {
    // A shock at Mach 2 raises the pressure 4.5 times and sets the gas moving at 1.25 a.
    const state = air(1.25 * gas.soundSpeed(air(0)));
    expect(slipWall(gas).solve(pack(state), face).flux).toEqual([
      0,
      expect.closeTo(4.5e5, 5),
      0,
      0,
    ]);
  });

  test('an outlet imposes its pressure on subsonic flow only', () => {
    expect(outflow(gas, 0.9e5)(air(100), face).pressure).toBeCloseTo(0.9e5, 5);
    expect(pack(outflow(gas, 0.2e5)(air(700), face))).toEqual(closeTo(pack(air(700))));
  });

  test('an outlet into a vacuum chokes', () => {
    expect(machOf(outflow(gas, 0)(air(100), face))).toBeCloseTo(1, 12);
  });

  test('gas from a reservoir keeps its total pressure and temperature', () => {
    const settings = { totalPressure: 1.2e5, totalTemperature: 400, direction: 'normal' };
    const state = reservoirInflow(gas, settings)(air(-150), face);
    const heating = 1 + 0.2 * machOf(state) ** 2;
    expect(state.velocity[0]).toBeLessThan(-100);
    expect(gas.temperature(state) * heating).toBeCloseTo(400, 9);
    expect(state.pressure * heating ** 3.5).toBeCloseTo(1.2e5, 6);
  });

  test('a mass-flow inlet delivers its flux at its total temperature', () => {
    const state = massInflow(gas, () => 80, 500)(air(-50), face);
    expect(state.density * dot(state.velocity, face.normal)).toBeCloseTo(-80, 10);
    expect(gas.temperature(state) * (1 + 0.2 * machOf(state) ** 2)).toBeCloseTo(500, 9);
  });
});
