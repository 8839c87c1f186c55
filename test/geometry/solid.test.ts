import { describe, expect, test } from 'vitest';
import { boundaryNames } from '../../solver/geometry/region.ts';
import { withBackend } from '../../solver/simulation/choose-backend.ts';
import { UNHEARD } from '../../solver/simulation/marcher.ts';
import { prepareCase } from '../../solver/simulation/prepare-case.ts';
import { Simulation } from '../../solver/simulation/simulation.ts';
import { solve } from '../../solver/simulation/solve.ts';
import { caseFrom, valuesOf } from '../simulation/cases.ts';

const run = (prepared) => solve(prepared, { backend: 'wasm', threads: 1 });

/** A closed can of radius 1 and length 2, whose block may lie any way round. */
const can = (block, thirdDimension, initial = {}) =>
  prepareCase({
    geometry: { kind: 'blocks', axisymmetric: true, blocks: [{ cells: [8, 8], ...block }] },
    thirdDimension: { dimensions: 3, ...thirdDimension },
    physics: { model: 'perfect-gas' },
    boundaries: { axis: { type: 'axis' }, wall: { type: 'slip-wall' } },
    initial: { kind: 'given', density: 1, pressure: 1, ...initial },
    run: { kind: 'unsteady', endTime: 0 },
    results: {
      volume: { measure: 'total', of: 'mass' },
      wall: { measure: 'area', boundary: 'wall' },
    },
  });

const sidesWithAxis = (side: string) => ({
  left: 'wall',
  right: 'wall',
  bottom: 'wall',
  top: 'wall',
  [side]: 'axis',
});
const UPRIGHT = { map: ['2 * u', 'v'], sides: sidesWithAxis('bottom') };

describe('revolving', () => {
  test.each([
    ['360 deg', UPRIGHT, 5],
    ['360 deg', { map: ['2 * v', '1 - u'], sides: sidesWithAxis('right') }, 5],
    ['200 deg', { map: ['2 * u', '1 - v'], sides: sidesWithAxis('top') }, 9],
    ['90 deg', { map: ['2 * v', 'u'], sides: sidesWithAxis('left') }, 3],
    ['10 deg', UPRIGHT, 3],
  ])(
    'by %s gives the volume and area of the whole can, with a core',
    async (sector, block, blocks) => {
      const prepared = can(block, { sector });
      const { results } = (await run(prepared)).standing;
      expect(prepared.roots).toHaveLength(blocks);
      expect(boundaryNames(prepared.region)).not.toContain('axis');
      expect(results.volume / (2 * Math.PI)).toBeCloseTo(1, 2);
      expect(results.wall / (6 * Math.PI)).toBeCloseTo(1, 2);
    },
  );

  test('keeps y the radius in formulas, and turns the velocity', async () => {
    const { blocks } = await run(
      can(UPRIGHT, {}, { pressure: '1 + y', velocityY: '0.2 * y', velocityZ: '0.5 * y' }),
    );
    for (const block of blocks) {
      const [[, y, z], state] = [block.shape().centroids, block.values().map(([first]) => first)];
      const expected = [1, 0, 0.2 * y - 0.5 * z, 0.2 * z + 0.5 * y, 1 + Math.hypot(y, z)];
      expect(state).toEqual(expected.map((value) => expect.closeTo(value, 12)));
    }
  });

  test('a cone, whose tip leaves no room for a core, has the Taylor-Maccoll pressure', async () => {
    const cone = { axisymmetric: true, dimensions: 3, sector: '30 deg', cells: 32, levels: 0 };
    const { ending, standing } = await run(caseFrom('ramp', cone));
    expect(ending).toBe('converged');
    expect(Math.abs(standing.results.rampPressure / 101325 / 1.5663 - 1)).toBeLessThan(0.01);
  });

  test('a steady run starts from the 2D solution', async () => {
    const nozzle = { cells: 16, levels: 0 };
    const plane = await run(caseFrom('nozzle', nozzle));
    const missOf = ({ results }) =>
      Math.abs(results.massFlow / plane.standing.results.massFlow - 1);
    const prepared = caseFrom('nozzle', { ...nozzle, dimensions: 3 });
    await withBackend(prepared, { backend: 'wasm', threads: 1 }, UNHEARD.log, (execution) => {
      const simulation = new Simulation(prepared, execution, UNHEARD);
      expect(missOf(simulation.standing())).toBeGreaterThan(0.01);
      while (!simulation.advance());
      expect(simulation.standing().steps).toBe(0);
      expect(missOf(simulation.standing())).toBeLessThan(0.005);
      simulation.close();
    });
  });
});

test.each(['symmetry', 'periodic'])(
  'an extruded case with %s ends stays two-dimensional',
  async (ends) => {
    const tube = { cells: 64, levels: 0 };
    const [plane, solid] = [
      await run(caseFrom('shock-tube', tube)),
      await run(
        caseFrom(
          'shock-tube',
          { ...tube, dimensions: 3, depth: '0.3 m' },
          { thirdDimension: { ends, cells: 4 } },
        ),
      ),
    ];
    expect(solid.standing.cells).toBe(4 * plane.standing.cells);
    expect(solid.standing.results.mass).toBeCloseTo(0.5625, 12);
    expect(solid.standing.results.peakMach / plane.standing.results.peakMach).toBeCloseTo(1, 2);
    const across = valuesOf(solid.blocks).flatMap((values) => [...values[3]].map(Math.abs));
    expect(Math.max(...across)).toBeLessThan(1e-12);
  },
);
