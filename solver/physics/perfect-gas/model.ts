import { plus } from '../../kernel/vector.kernel.ts';
import { defineModel, type BoundaryCondition, type Carrier } from '../model.ts';
import { burningSurface } from './burning-surface.kernel.ts';
import { fieldNames, gasFields, variableNames } from './fields.kernel.ts';
import { riemannSolvers, shockShear, type RiemannSolver } from './fluxes.kernel.ts';
import { pack, perfectGas, unpack, type Gas } from './gas.kernel.ts';
import { givenState, initialState, placed, type SizedBoundary } from './initial-state.ts';
import {
  massInflow,
  opening,
  outflow,
  reservoirInflow,
  supersonicInflow,
} from './openings.kernel.ts';
import { boundarySchema, initialSchema, physicsSchema } from './schema.ts';
import { slipWall } from './walls.kernel.ts';

const SYMMETRY = { type: 'slip-wall' } as const;

function conditionOf(
  gas: Gas,
  riemann: RiemannSolver,
  { settings, area }: SizedBoundary,
  isRevolved: boolean,
): BoundaryCondition | undefined {
  switch (settings.type) {
    case 'slip-wall':
    case 'axis':
      return slipWall(gas);
    case 'burning-surface':
      return burningSurface(gas, settings);
    case 'reservoir':
      return opening(gas, reservoirInflow(gas, settings));
    case 'mass-flow': {
      const massFlux = settings.massFlux ?? (settings.massFlow ?? 0) / area;
      const rule = massInflow(gas, massFlux, settings.totalTemperature);
      return { ...opening(gas, rule), levelExponent: 0 };
    }
    case 'supersonic-inlet':
      return opening(gas, supersonicInflow(gas, settings), riemann);
    case 'prescribed':
      return opening(
        gas,
        (_, { position, time }) =>
          placed(isRevolved, position, (at) => givenState(gas, settings, at, time)),
        riemann,
      );
    case 'pressure-outlet':
      return opening(gas, outflow(gas, settings.pressure));
    case 'supersonic-outlet':
      return { ...opening(gas, outflow(gas, 0)), levelExponent: 1 };
    case 'open':
      return opening(gas, (inside) => inside);
    case 'periodic':
      return undefined;
  }
}

function conservationLaws(
  gas: Gas,
  riemann: RiemannSolver,
): Omit<Carrier, 'boundaries' | 'initial'> {
  return {
    conserved: (state) => gas.conserved(unpack(state)),
    primitive: (conserved) => pack(gas.primitive(conserved)),
    isAdmissible: (state) => gas.isAdmissible(unpack(state)),
    flux(left, right, normal, changes) {
      const sides = [unpack(left), unpack(right), normal] as const;
      // HLLE smears shear waves by itself.
      if (riemann === riemannSolvers.hlle) return riemann(gas, ...sides);
      const pressureChange = changes.map((change) => unpack(change).pressure);
      return plus(riemann(gas, ...sides), shockShear(gas, ...sides, pressureChange));
    },
    hoopSource: (state) => [0, 0, unpack(state).pressure, 0],
    flowOf: unpack,
    soundSpeed: (state) => gas.soundSpeed(unpack(state)),
    squaredScales: (state) => gas.squaredScales(unpack(state)),
    conservedScales: (state) => gas.conservedScales(unpack(state)),
  };
}

export const perfectGasModel = defineModel(
  {
    physics: physicsSchema,
    boundary: boundarySchema,
    initial: initialSchema,
    fluxes: Object.keys(riemannSolvers),
    fieldNames,
  },
  ({ physics, boundaries, initial, numerics }) => {
    const gas = perfectGas(physics.gamma, physics.gasConstant);
    const riemann = riemannSolvers[numerics.flux];
    return {
      variables: variableNames,
      equations: (dimensions) => ['Mass', ...Array<string>(dimensions).fill('Momentum'), 'Energy'],
      fields: (dimensions) => gasFields(gas, dimensions),
      carrier(surroundings) {
        const sized = [...surroundings.areas].map(([name, area]) => ({
          name,
          area,
          settings: Object.hasOwn(boundaries, name) ? boundaries[name] : SYMMETRY,
        }));
        const conditions = sized.flatMap((boundary) => {
          const condition = conditionOf(gas, riemann, boundary, surroundings.isRevolved);
          return condition ? [[boundary.name, condition] as const] : [];
        });
        return {
          ...conservationLaws(gas, riemann),
          boundaries: new Map(conditions),
          initial: initialState(gas, initial, sized, surroundings),
        };
      },
    };
  },
);
