// What flow a case's conditions lead one to expect, before anything is solved.
import { toMeridian } from '../../geometry/meridian.kernel.ts';
import { norm, type Vector } from '../../kernel/vector.kernel.ts';
import { turbulenceOf } from '../k-omega/k-omega.kernel.ts';
import type { Surroundings } from '../model.ts';
import { gasMassFlux } from './burning-surface.kernel.ts';
import type { CarryingGas } from './carried.kernel.ts';
import { throatAreaOf } from './duct-flow.ts';
import {
  givenState,
  STANDARD_PRESSURE,
  STANDARD_TEMPERATURE,
  variablesAt,
  type SizedBoundary,
} from './given-state.ts';
import type { VelocitySettings } from '../viscous/boundary-schema.ts';
import type { BoundarySettings, InitialSettings } from './schema.ts';

export interface TypicalFlow {
  /** The fastest. */
  speed: number;
  mach: number;
  /** The lowest that any condition gives. */
  pressure: number;
  /** Of the main inflow, or else of the gas at the start. */
  temperature: number;
  /** The mesh's least extent. */
  width: number;
  /** k and ω, to start from and for backflow. */
  turbulence: Vector;
}

/** Of the typical speed and the width, where no inlet says otherwise. */
const [USUAL_INTENSITY, USUAL_LENGTH] = [0.03, 0.02];
/** Creeping flow is taken to be as fast as at this Reynolds number, where its pressures are as large. */
const LEAST_REYNOLDS = 30;
const LEAST_MACH = 1e-5;
/** Shares of the end time, uneven so that they miss the zeros of a periodic inflow. */
const MOMENTS = [0, 0.013, 0.11, 0.37, 0.71, 1];
const LATTICE = [0.05, 0.3, 0.5, 0.7, 0.95];

const largest = (values: number[]) =>
  values.reduce((most, value) => (value > most ? value : most), 0);

const speedAt = (given: VelocitySettings, position: Vector, time: number) =>
  norm(
    [given.velocityX, given.velocityY, given.velocityZ].map(({ at }) =>
      at(variablesAt(position, time)),
    ),
  );

/** Points of a boundary, as its formulas see them. */
export const pointsOn = ({ samplesOn, isRevolved }: Surroundings, name: string) =>
  samplesOn(name).map(({ position }) => (isRevolved ? toMeridian(position) : position));

function pointsInside({ box, isRevolved }: Surroundings): Vector[] {
  const at = (shares: number[]) => box.min.map((low, a) => low + shares[a] * (box.max[a] - low));
  const points = LATTICE.flatMap((u) => LATTICE.map((v) => at([u, v, 0.5])));
  return isRevolved ? points.map(toMeridian) : points;
}

export function ductOf(boundaries: SizedBoundary[], { ductBetween }: Surroundings) {
  const named = (...types: BoundarySettings['type'][]) =>
    boundaries.filter(({ settings }) => types.includes(settings.type)).map(({ name }) => name);
  return ductBetween(
    named('reservoir', 'mass-flow', 'burning-surface', 'injecting-wall'),
    named('pressure-outlet', 'supersonic-outlet', 'open'),
  );
}

/** What one condition says of the flow. */
interface Hint {
  speed?: number;
  pressure?: number;
  temperature?: number;
  massFlow?: (pressure: number) => number;
  outletArea?: number;
}

function hintOf(
  { gas }: CarryingGas,
  { settings, area }: SizedBoundary,
  points: Vector[],
  endTime: number,
): Hint {
  const [first = [0, 0, 0]] = points;
  const fastest = (given: VelocitySettings) =>
    largest(points.flatMap((at) => MOMENTS.map((share) => speedAt(given, at, share * endTime))));
  switch (settings.type) {
    case 'wall':
      return { speed: fastest(settings) };
    case 'velocity-inlet':
      return { speed: fastest(settings), temperature: settings.temperature.at(variablesAt(first)) };
    case 'prescribed': {
      const state = givenState(gas, settings, first);
      return {
        speed: fastest(settings),
        pressure: state.pressure,
        temperature: gas.temperature(state),
      };
    }
    case 'reservoir':
      return { pressure: settings.totalPressure, temperature: settings.totalTemperature };
    case 'mass-flow': {
      const massFlow = settings.massFlow ?? (settings.massFlux ?? 0) * area;
      return { massFlow: () => massFlow, temperature: settings.totalTemperature };
    }
    case 'injecting-wall': {
      const massFlux = largest(points.map((at) => settings.massFlux.at(variablesAt(at))));
      return { massFlow: () => massFlux * area, temperature: settings.totalTemperature };
    }
    case 'burning-surface':
      return {
        massFlow: (pressure) => gasMassFlux(settings, pressure) * area,
        temperature: settings.flameTemperature,
      };
    case 'supersonic-inlet': {
      const { mach, pressure, temperature } = settings;
      return {
        speed: mach * Math.sqrt(gas.gamma * gas.gasConstant * temperature),
        pressure,
        temperature,
      };
    }
    case 'pressure-outlet':
      return { pressure: settings.pressure, outletArea: area };
    default:
      return {};
  }
}

/** Those of the fastest inlet that gives them. */
function inletTurbulence(
  boundaries: SizedBoundary[],
  hints: Hint[],
  speed: number,
  points: Vector[][],
) {
  const inlets = boundaries.flatMap(({ settings }, n) => {
    if (!('turbulenceLength' in settings)) return [];
    const at = variablesAt(points[n].at(points[n].length >> 1) ?? [0, 0, 0]);
    const [intensity, length] = [settings.turbulenceIntensity, settings.turbulenceLength];
    const own = hints[n].speed ?? speed;
    return intensity && length
      ? { own, ...turbulenceOf(own * intensity.at(at), length.at(at)) }
      : [];
  });
  return inlets
    .filter(({ frequency }) => frequency > 0)
    .sort((a, b) => b.own - a.own)
    .at(0);
}

export function typicalFlow(
  carrying: CarryingGas,
  initial: InitialSettings,
  boundaries: SizedBoundary[],
  surroundings: Surroundings,
  endTime: number,
): TypicalFlow {
  const { gas, settings, viscosityAt } = carrying;
  const points = boundaries.map(({ name }) => pointsOn(surroundings, name));
  const hints = boundaries.map((boundary, n) => hintOf(carrying, boundary, points[n], endTime));
  const starts =
    initial.kind === 'given'
      ? pointsInside(surroundings).flatMap((at) =>
          [initial, ...initial.regions].map((given) => givenState(gas, given, at)),
        )
      : [];
  const start = starts.at(0);
  const walls = boundaries.flatMap(({ settings: own }, n) =>
    own.type === 'wall' && own.temperature && points[n].length > 0
      ? own.temperature.at(variablesAt(points[n][0]))
      : [],
  );
  const pressures = hints.flatMap((hint) => hint.pressure ?? []);
  const pressure =
    pressures.length > 0 ? Math.min(...pressures) : (start?.pressure ?? STANDARD_PRESSURE);
  const temperature =
    hints.find((hint) => hint.temperature)?.temperature ??
    (start ? gas.temperature(start) : (walls.at(0) ?? STANDARD_TEMPERATURE));
  const density = pressure / (gas.gasConstant * temperature);
  const sound = Math.sqrt((gas.gamma * pressure) / density);
  const spans = surroundings.box.max.map((high, a) => high - surroundings.box.min[a]);
  const width = Math.min(...spans);

  const sumOf = (of: (hint: Hint) => number | undefined) =>
    hints.reduce((total, hint) => total + (of(hint) ?? 0), 0);
  const massFlow = sumOf((hint) => hint.massFlow?.(pressure));
  const outletArea = sumOf((hint) => hint.outletArea);
  const duct = massFlow > 0 ? ductOf(boundaries, surroundings) : undefined;
  const narrowest = Math.min(outletArea, duct ? throatAreaOf(duct) : Infinity);
  const isChoked = boundaries.some(({ settings: own }) => own.type === 'supersonic-outlet');
  const contrast = largest(walls.map((wall) => Math.abs(1 - temperature / wall)));
  const gravity = Math.hypot(settings.gravityX, settings.gravityY, settings.gravityZ);
  const viscosity = carrying.isViscous ? viscosityAt(temperature) : 0;
  const gradient = Math.abs(settings.pressureGradient);
  const speed = largest([
    ...hints.map((hint) => hint.speed ?? 0),
    ...starts.map(({ velocity }) => norm(velocity)),
    ...[pressures, starts.map((state) => state.pressure)].map((all) =>
      Math.min(Math.sqrt((2 * (largest(all) - Math.min(...all))) / density), sound),
    ),
    isChoked || (massFlow > 0 && outletArea === 0) ? sound : 0,
    Math.min(massFlow / (density * narrowest), sound),
    Math.sqrt(gravity * contrast * width),
    // The lesser of what a laminar and a turbulent channel would reach.
    Math.min(
      (gradient * width ** 2) / (8 * viscosity),
      20 * Math.sqrt((gradient * width) / density),
    ),
    settings.meanSpeed ?? 0,
    (LEAST_REYNOLDS * viscosity) / (density * width),
    LEAST_MACH * sound,
  ]);
  const { energy, frequency } =
    inletTurbulence(boundaries, hints, speed, points) ??
    turbulenceOf(USUAL_INTENSITY * Math.min(speed, 0.3 * sound), USUAL_LENGTH * width);
  return {
    speed,
    mach: speed / sound,
    pressure,
    temperature,
    width,
    turbulence: [energy, frequency],
  };
}

/** From the friction of a pipe as wide as the mesh, laminar or by Blasius's law. */
export function driveOf(
  { gas, settings, viscosityAt, isTurbulent }: CarryingGas,
  typical: TypicalFlow,
) {
  const { meanSpeed } = settings;
  if (meanSpeed === undefined) return undefined;
  const [density, diameter] = [
    typical.pressure / (gas.gasConstant * typical.temperature),
    2 * typical.width,
  ];
  const reynolds = (density * meanSpeed * diameter) / viscosityAt(typical.temperature);
  const friction = Math.max(64 / reynolds, isTurbulent ? 0.316 * reynolds ** -0.25 : 0);
  return { meanSpeed, guess: (friction * density * meanSpeed ** 2) / (2 * diameter) };
}
