import { placed } from '../../case/problem.ts';
import { fromMeridian, toMeridian } from '../../geometry/meridian.kernel.ts';
import type { Vector } from '../../kernel/vector.kernel.ts';
import { sublayerFrequency } from '../k-omega/k-omega.kernel.ts';
import type { InitialState } from '../model.ts';
import { variablesAt } from '../perfect-gas/given-state.ts';
import { inSpace } from '../viscous/stress.kernel.ts';
import type { InitialSettings, ZoneSettings } from './boundary-schema.ts';
import { burntOut, inEquilibrium, type Charge } from './burning.ts';
import type { ConditionContext } from './conditions.kernel.ts';
import type { Gas } from './mixture.kernel.ts';
import { atRest } from './typical-flow.ts';

export function initialState(
  { mixture, transport, streams, typical, isRevolved }: ConditionContext,
  initial: InitialSettings,
  choked?: (position: Vector) => Gas,
): InitialState {
  const regions = initial.kind === 'given' ? initial.regions : [];
  const inCase = (position: Vector) => variablesAt(isRevolved ? toMeridian(position) : position);
  const zone = (position: Vector) =>
    regions.findLastIndex(({ where }) => where.at(inCase(position)));

  /** By region and temperature. */
  const known = new Map<string, Charge>();
  function reacted(given: Omit<ZoneSettings, 'where'>, index: number, charge: Charge): Charge {
    if (given.reacted === 'no') return charge;
    const key = `${index} ${charge.temperature}`;
    const pressure = given.pressure ?? mixture.settings.pressure;
    const own =
      known.get(key) ??
      (given.reacted === 'burnt'
        ? burntOut(mixture, charge)
        : placed(['initial'], () => inEquilibrium(mixture, charge, pressure)));
    known.set(key, own);
    return own;
  }

  function gasAt(position: Vector): Gas {
    if (choked && initial.kind === 'automatic') {
      const gas = choked(isRevolved ? toMeridian(position) : position);
      const velocity = inSpace(gas.velocity);
      const onMesh = isRevolved ? fromMeridian(velocity, position) : velocity;
      return {
        ...gas,
        velocity: onMesh.slice(0, mixture.dimensions),
        turbulence: typical.turbulence,
      };
    }
    if (initial.kind === 'automatic')
      return {
        ...atRest(mixture, typical.ambient),
        velocity: typical.ambient.velocity,
        turbulence: typical.turbulence,
      };
    const [index, at] = [zone(position), inCase(position)];
    const given = index < 0 ? initial : regions[index];
    const typed = [given.velocityX, given.velocityY, given.velocityZ].map((own) => own.at(at));
    const charge = {
      temperature: given.temperature.at(at),
      fractions: streams.atStart(index).fractions,
    };
    return {
      ...reacted(given, index, charge),
      velocity: (isRevolved ? fromMeridian(typed, position) : typed).slice(0, mixture.dimensions),
      swirl: typed[2],
      gauge: (given.pressure ?? mixture.settings.pressure) - mixture.settings.pressure,
      turbulence: {
        energy: initial.turbulentEnergy ?? typical.turbulence.energy,
        frequency: initial.turbulentFrequency ?? typical.turbulence.frequency,
      },
    };
  }

  return {
    at(position, wallDistance = Infinity) {
      const state = mixture.pack(gasAt(position));
      if (!mixture.isTurbulent) return state;
      // Next to a wall ω rises to its value in the sublayer.
      const [place, parcel] = [mixture.firstTurbulent + 1, transport.medium.parcelOf(state)];
      return state.with(place, Math.hypot(state[place], sublayerFrequency(parcel, wallDistance)));
    },
    zone,
  };
}
