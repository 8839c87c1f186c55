// States as a case gives them.
import { fromMeridian, toMeridian } from '../../geometry/meridian.kernel.ts';
import type { Vector } from '../../kernel/vector.kernel.ts';
import type { Gas, GasState } from './gas.kernel.ts';
import type { BoundarySettings, StateSettings } from './schema.ts';

export const STANDARD_TEMPERATURE = 288.15;
export const STANDARD_PRESSURE = 101325;

export interface SizedBoundary {
  name: string;
  settings: BoundarySettings;
  area: number;
}

/** x, y, z and t, as formulas take them. */
export const variablesAt = (position: Vector, time = 0) => [
  position[0],
  position[1],
  position.at(2) ?? 0,
  time,
];

/** Its velocity has three components. */
export function givenState(gas: Gas, given: StateSettings, position: Vector, time = 0): GasState {
  const variables = variablesAt(position, time);
  const velocity = [given.velocityX, given.velocityY, given.velocityZ].map(({ at }) =>
    at(variables),
  );
  const pressure = given.pressure.at(variables);
  if (given.density) return { density: given.density.at(variables), velocity, pressure };
  const temperature = given.temperature?.at(variables) ?? STANDARD_TEMPERATURE;
  return gas.atTemperature(pressure, temperature, velocity);
}

/** Takes a state as the case describes it to a position on the mesh. In 2D a third component is the swirl. */
export function placed(isRevolved: boolean, position: Vector, stateAt: (at: Vector) => GasState) {
  const state = stateAt(isRevolved ? toMeridian(position) : position);
  const velocity = position.map((_, axis) => state.velocity.at(axis) ?? 0);
  return {
    ...state,
    velocity: isRevolved ? fromMeridian(velocity, position) : velocity,
    swirl: state.velocity.at(2) ?? 0,
  };
}
