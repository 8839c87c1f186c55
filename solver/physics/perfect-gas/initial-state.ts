import { formatQuantity } from '../../case/display.ts';
import { errorAt, InputError } from '../../case/problem.ts';
import { fromMeridian, toMeridian } from '../../geometry/meridian.kernel.ts';
import type { Vector } from '../../kernel/vector.kernel.ts';
import type { InitialState, Surroundings } from '../model.ts';
import { gasMassFlux } from './burning-surface.kernel.ts';
import { characteristicVelocity, ductFlow, throatAreaOf } from './duct-flow.ts';
import { pack, type Gas, type GasState } from './gas.kernel.ts';
import type { BoundarySettings, InitialSettings, StateSettings } from './schema.ts';

const STANDARD_TEMPERATURE = 288.15;
const STANDARD_PRESSURE = 101325;

export function givenState(gas: Gas, given: StateSettings, position: Vector, time = 0): GasState {
  const variables = [position[0], position[1], position.at(2) ?? 0, time];
  const components = [given.velocityX, given.velocityY, given.velocityZ];
  const velocity = position.map((_, axis) => components[axis].at(variables));
  const pressure = given.pressure.at(variables);
  if (given.density) return { density: given.density.at(variables), velocity, pressure };
  const temperature = given.temperature?.at(variables) ?? STANDARD_TEMPERATURE;
  return gas.atTemperature(pressure, temperature, velocity);
}

/** Takes a state as the case describes it to a position on the mesh. */
export function placed(isRevolved: boolean, position: Vector, stateAt: (at: Vector) => GasState) {
  const state = stateAt(isRevolved ? toMeridian(position) : position);
  const velocity = position.map((_, axis) => state.velocity.at(axis) ?? 0);
  return { ...state, velocity: isRevolved ? fromMeridian(velocity, position) : velocity };
}

export interface SizedBoundary {
  name: string;
  settings: BoundarySettings;
  area: number;
}

/** The chamber that an inlet would keep up on its own behind a choked throat, if there is one. */
function chamberOf(gas: Gas, { name, settings, area }: SizedBoundary, throatArea?: number) {
  const pressureFor = (massFlow: number, temperature: number) =>
    throatArea && (massFlow * characteristicVelocity(gas, temperature)) / throatArea;
  if (settings.type === 'reservoir') {
    return [{ pressure: settings.totalPressure, temperature: settings.totalTemperature }];
  }
  if (settings.type === 'mass-flow') {
    const massFlow = settings.massFlow ?? (settings.massFlux ?? 0) * area;
    const temperature = settings.totalTemperature;
    return [{ pressure: pressureFor(massFlow, temperature), temperature }];
  }
  if (settings.type !== 'burning-surface') return [];
  // p = (ρ·a·c*·Kn)^(1/(1 − n))
  const temperature = settings.flameTemperature;
  const atOnePascal = pressureFor(gasMassFlux(settings, 1) * area, temperature);
  const pressure = atOnePascal && atOnePascal ** (1 / (1 - settings.burnRateExponent));
  if (pressure && pressure >= settings.propellantDensity * gas.gasConstant * temperature) {
    const message = `This burn law would raise the chamber to ${formatQuantity(pressure, 'pressure')}, where the gas is denser than the propellant.`;
    const remedy =
      'Check the exponent, and give the coefficient with its unit, such as mm/s/MPa^n.';
    const path = ['boundaries', name, 'burnRateCoefficient'];
    throw new InputError(errorAt(path, 'case/runaway-burn', message, remedy));
  }
  return [{ pressure, temperature }];
}

function guess(gas: Gas, boundaries: SizedBoundary[], { ductBetween }: Surroundings) {
  const all = boundaries.map(({ settings }) => settings);
  for (const inlet of all) {
    if (inlet.type === 'prescribed') return (position: Vector) => givenState(gas, inlet, position);
    if (inlet.type !== 'supersonic-inlet') continue;
    const speed = inlet.mach * Math.sqrt(gas.gamma * gas.gasConstant * inlet.temperature);
    return (position: Vector) =>
      gas.atTemperature(
        inlet.pressure,
        inlet.temperature,
        position.map((_, axis) => (axis ? 0 : speed)),
      );
  }
  const named = (...types: BoundarySettings['type'][]) =>
    boundaries.filter(({ settings }) => types.includes(settings.type)).map(({ name }) => name);
  const duct = ductBetween(
    named('reservoir', 'mass-flow', 'burning-surface'),
    named('pressure-outlet', 'supersonic-outlet', 'open'),
  );
  const chamber = boundaries
    .flatMap((boundary) => chamberOf(gas, boundary, duct && throatAreaOf(duct)))
    .sort((a, b) => (b.pressure ?? 0) - (a.pressure ?? 0))
    .at(0);
  if (!chamber) {
    const message = 'The case has no inlet to guess an initial state from.';
    const remedy = 'Add an inlet, or set the initial state to Given.';
    throw new InputError(errorAt(['initial'], 'case/no-initial-state', message, remedy));
  }
  const backPressure = all.find((settings) => settings.type === 'pressure-outlet')?.pressure;
  if (duct && chamber.pressure && chamber.pressure > 2 * (backPressure ?? 0)) {
    return ductFlow(gas, duct, chamber.pressure, chamber.temperature);
  }
  // Filling from the back pressure would send a shock ahead, whose heat stays in dead water.
  const pressure = chamber.pressure ?? backPressure ?? STANDARD_PRESSURE;
  return (position: Vector) =>
    gas.atTemperature(
      pressure,
      chamber.temperature,
      position.map(() => 0),
    );
}

export function initialState(
  gas: Gas,
  initial: InitialSettings,
  boundaries: SizedBoundary[],
  surroundings: Surroundings,
): InitialState {
  const { isRevolved } = surroundings;
  if (initial.kind === 'automatic') {
    const guessed = guess(gas, boundaries, surroundings);
    return { at: (position) => pack(placed(isRevolved, position, guessed)), zone: () => 0 };
  }
  const { regions } = initial;
  const zoneAt = (position: Vector) =>
    regions.findLastIndex(({ where }) =>
      where.at([position[0], position[1], position.at(2) ?? 0, 0]),
    );
  function stateAt(position: Vector) {
    const index = zoneAt(position);
    return givenState(gas, index < 0 ? (initial as StateSettings) : regions[index], position);
  }
  return {
    at: (position) => pack(placed(isRevolved, position, stateAt)),
    zone: (position) => zoneAt(isRevolved ? toMeridian(position) : position),
  };
}
