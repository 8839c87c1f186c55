// What flow a case's conditions lead one to expect, before anything is solved.
import { norm, type Vector } from '../../kernel/vector.kernel.ts';
import { turbulenceOf } from '../k-omega/k-omega.kernel.ts';
import type { Surroundings } from '../model.ts';
import { variablesAt } from '../perfect-gas/given-state.ts';
import { pointsOn } from '../perfect-gas/typical-flow.ts';
import type { Turbulence } from '../viscous/parcel.ts';
import type { BoundarySettings, InitialSettings } from './boundary-schema.ts';
import type { Charge, Flame } from './burning.ts';
import { massFlowOf } from './inflow.kernel.ts';
import type { Mixture } from './mixture.kernel.ts';
import type { Stream, Streams } from './streams.ts';

export interface SizedBoundary {
  name: string;
  settings: BoundarySettings;
  area: number;
}

export interface TypicalFlow {
  /** The fastest of the cold flow. */
  speed: number;
  /** Of the burnt gas. */
  mach: number;
  /** The mesh's least extent. */
  width: number;
  /** The gas that fills the mesh away from the flame, and how it moves. */
  ambient: Charge & { velocity: Vector; density: number };
  /** The highest rate at which an inlet strains the flow: its speed over its size. */
  strain: number;
  turbulence: Turbulence;
  /** Of all inlets, in kg/s. */
  inflows: { stream: Stream; massFlow: number }[];
}

/** Of the typical speed and the width, where no inlet says otherwise. */
const [USUAL_INTENSITY, USUAL_LENGTH] = [0.03, 0.02];
/** About the speed at which a flame pushes gas away, however slow its inlets are. */
const LEAST_SPEED = 0.4;

const mean = (values: number[]) => values.reduce((a, b) => a + b, 0) / Math.max(values.length, 1);

export const atRest = ({ dimensions }: Mixture, { temperature, fractions }: Charge) => ({
  temperature,
  fractions,
  velocity: Array<number>(dimensions).fill(0),
  gauge: 0,
  swirl: 0,
});

function inletsOf(
  mixture: Mixture,
  streams: Streams,
  boundaries: SizedBoundary[],
  surroundings: Surroundings,
) {
  return boundaries.flatMap(({ name, settings, area }) => {
    if (!('mixture' in settings)) return [];
    const points = pointsOn(surroundings, name).map((point) => variablesAt(point));
    const stream = streams.through(name);
    const density = mixture.densityOf(atRest(mixture, stream));
    const velocities =
      settings.type === 'velocity-inlet'
        ? points.map((at) =>
            [settings.velocityX, settings.velocityY, settings.velocityZ].map((own) => own.at(at)),
          )
        : [[massFlowOf(mixture, settings, stream) / (density * area), 0, 0]];
    const speeds = velocities.map(norm).filter(Number.isFinite);
    const speed = Math.max(0, ...speeds) * (1 + settings.forcingAmplitude);
    const middle = points.at(points.length >> 1) ?? variablesAt([0, 0]);
    const [intensity, length] = [settings.turbulenceIntensity, settings.turbulenceLength];
    const extents = [0, 1, 2].map(
      (axis) =>
        Math.max(...points.map((at) => at[axis])) - Math.min(...points.map((at) => at[axis])),
    );
    return {
      stream,
      speed,
      area,
      size: norm(extents),
      massFlow: density * mean(speeds) * area,
      // Only a velocity inlet says which way its gas goes.
      axial: settings.type === 'velocity-inlet' ? mean(velocities.map(([along]) => along)) : 0,
      turbulence:
        intensity && length && turbulenceOf(speed * intensity.at(middle), length.at(middle)),
    };
  });
}

export function typicalFlow(
  mixture: Mixture,
  streams: Streams,
  flame: Flame | undefined,
  { initial, boundaries }: { initial: InitialSettings; boundaries: SizedBoundary[] },
  surroundings: Surroundings,
): TypicalFlow {
  const { settings } = mixture;
  const inlets = inletsOf(mixture, streams, boundaries, surroundings).sort(
    (a, b) => b.speed - a.speed,
  );
  const width = Math.min(...surroundings.box.max.map((high, a) => high - surroundings.box.min[a]));
  const outside = streams.all.find(({ key }) => key === 'backflow');
  const ambient = outside ?? streams.leanest ?? { temperature: 298.15, fractions: [1] };
  const [cold, hot] = [ambient, flame?.burnt ?? ambient].map((gas) => atRest(mixture, gas));

  const zones = initial.kind === 'given' ? [initial, ...initial.regions] : [];
  const outlets = boundaries.filter(({ settings: own }) => own.type === 'pressure-outlet');
  const pressures = [...zones, ...outlets.map((own) => own.settings)].map(
    (own) => ('pressure' in own ? own.pressure : undefined) ?? settings.pressure,
  );
  const drop = Math.max(...pressures, 0) - Math.min(...pressures, Infinity);
  const gravity = Math.hypot(settings.gravityX, settings.gravityY, settings.gravityZ);
  const speed = Math.max(
    ...inlets.map((inlet) => inlet.speed),
    ...zones.map(({ velocityX, velocityY }) =>
      Math.hypot(velocityX.constant ?? 0, velocityY.constant ?? 0),
    ),
    Math.min(
      Math.sqrt(Math.max(2 * drop, 0) / mixture.densityOf(cold)),
      mixture.soundSpeedOf(cold),
    ),
    flame ? Math.sqrt(gravity * width) : 0,
    LEAST_SPEED,
  );
  const massFlow = inlets.reduce((total, inlet) => total + inlet.massFlow, 0);
  const exit = outlets.reduce((total, { area }) => total + area, 0);
  const isChoked = boundaries.some(({ settings: own }) => own.type === 'supersonic-outlet');
  const exitMach =
    exit > 0 ? massFlow / (exit * mixture.densityOf(hot) * mixture.soundSpeedOf(hot)) : 0;
  const main = inlets.toSorted((a, b) => b.area - a.area).at(0);
  const isOneWay = inlets.every(({ axial }) => axial * (main?.axial ?? 0) >= 0);
  return {
    speed,
    mach: Math.max(speed / mixture.soundSpeedOf(cold), exitMach, Number(isChoked)),
    width,
    ambient: {
      temperature: cold.temperature,
      fractions: cold.fractions,
      velocity: cold.velocity.with(0, isOneWay ? (main?.axial ?? 0) : 0),
      density: mixture.densityOf(cold),
    },
    strain: Math.max(speed / width, ...inlets.map((inlet) => inlet.speed / (inlet.size || width))),
    turbulence:
      inlets.find(({ turbulence }) => turbulence && turbulence.frequency > 0)?.turbulence ??
      turbulenceOf(USUAL_INTENSITY * speed, USUAL_LENGTH * width),
    inflows: inlets,
  };
}
