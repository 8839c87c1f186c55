// From a boundary's settings to its condition.
import { fromMeridian, toMeridian } from '../../geometry/meridian.kernel.ts';
import { sin, sqrt } from '../../kernel/math.ts';
import { dot, scaled, type Vector } from '../../kernel/vector.kernel.ts';
import { turbulenceOf } from '../k-omega/k-omega.kernel.ts';
import type { BoundaryCondition, BoundaryFace } from '../model.ts';
import { variablesAt } from '../perfect-gas/given-state.ts';
import type { VelocitySettings } from '../viscous/boundary-schema.ts';
import type { InletSettings } from './boundary-schema.ts';
import { massFlowOf } from './inflow.kernel.ts';
import type { Gas } from './mixture.kernel.ts';
import { inlet, outlet } from './openings.kernel.ts';
import type { Streams } from './streams.ts';
import type { SizedBoundary, TypicalFlow } from './typical-flow.ts';
import { slipping, sticking, type Setting } from './walls.kernel.ts';

export interface ConditionContext extends Setting {
  streams: Streams;
  typical: TypicalFlow;
  isRevolved: boolean;
  isSlow: boolean;
}

/** Of the typical speed. Where a profile falls to zero, ω must not. */
const LEAST_SPEED = 1e-3;

export function conditionOf(
  context: ConditionContext,
  { name, settings, area }: SizedBoundary,
): BoundaryCondition | undefined {
  const { mixture, streams, typical, isRevolved, isSlow } = context;
  const on = ({ position, time }: BoundaryFace) =>
    variablesAt(isRevolved ? toMeridian(position) : position, time);

  /** With three components. */
  function velocityOf(given: VelocitySettings, face: BoundaryFace): Vector {
    const typed = [given.velocityX, given.velocityY, given.velocityZ].map(({ at }) => at(on(face)));
    if (isRevolved) return fromMeridian(typed, face.position);
    return face.position.length === 3 || mixture.hasSwirl ? typed : typed.with(2, 0);
  }

  function entering(given: InletSettings, face: BoundaryFace, gauge: number): Gas {
    const { fractions } = streams.through(name);
    const temperature = given.temperature.at(on(face));
    const still = { temperature, fractions, gauge, velocity: [], swirl: 0 };
    const steady =
      given.type === 'velocity-inlet'
        ? scaled(velocityOf(given, face), given.unburntShare === undefined ? 1 : face.drive)
        : scaled(
            face.normal,
            -massFlowOf(mixture, given, still) / (area * mixture.densityOf(still)),
          );
    const forcing =
      1 + given.forcingAmplitude * sin(2 * Math.PI * given.forcingFrequency * face.time);
    const velocity = scaled(steady, forcing);
    const speed = sqrt(dot(velocity, velocity) + (LEAST_SPEED * typical.speed) ** 2);
    const { turbulenceIntensity: intensity, turbulenceLength: length } = given;
    return {
      ...still,
      velocity: velocity.slice(0, mixture.dimensions),
      swirl: mixture.hasSwirl ? (velocity.at(2) ?? 0) : 0,
      turbulence: mixture.isTurbulent
        ? turbulenceOf(speed * (intensity?.at(on(face)) ?? NaN), length?.at(on(face)) ?? NaN)
        : undefined,
    };
  }

  switch (settings.type) {
    case 'slip-wall':
      return slipping(context);
    case 'axis':
      return slipping(context, -1);
    case 'wall':
      if (!mixture.isViscous) return slipping(context);
      return sticking(context, (face) => ({
        velocity: velocityOf(settings, face),
        temperature: settings.temperature?.at(on(face)),
        heatFlux: settings.heatFlux?.at(on(face)),
        treatment: settings.treatment,
      }));
    case 'velocity-inlet':
    case 'mass-flow':
    case 'volume-flow':
      return inlet(context, {
        gasAt: (face, gauge) => entering(settings, face, gauge),
        holdsComposition: settings.holdsComposition,
      });
    case 'pressure-outlet': {
      const eddies = mixture.isTurbulent ? { turbulence: typical.turbulence } : {};
      const own = settings.backflow && streams.through(name);
      const outside = own ? { temperature: own.temperature, fractions: own.fractions } : {};
      const pressure = settings.pressure ?? mixture.settings.pressure;
      return outlet(context, { pressure, isSlow, outside: { ...outside, ...eddies } });
    }
    case 'supersonic-outlet':
      return outlet(context, { pressure: 0, isSlow: false });
    case 'periodic':
      return undefined;
  }
}
