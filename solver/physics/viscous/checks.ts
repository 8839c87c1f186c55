// Conditions that do not suit each other, the mesh, or the flow that was found.
import { formatLength, formatNumber } from '../../case/display.ts';
import { errorAt, warningAt, type Problem } from '../../case/problem.ts';
import type { RunSettings } from '../../case/solver-schema.ts';
import { checkWallMesh } from '../k-omega/checks.ts';
import type { BoundaryFindings, Surroundings } from '../model.ts';
import type { WallSettings } from './boundary-schema.ts';
import type { ForceSettings } from './schema.ts';

type Type = string;

interface SizedBoundary {
  name: string;
  settings: { type: Type };
}

type FlowSettings = ForceSettings & { flow: string; swirl: boolean };

interface TypicalFlow {
  speed: number;
  width: number;
  kinematicViscosity: number;
}

const isWall = (settings: { type: Type }): settings is WallSettings => settings.type === 'wall';

/** Gas can only enter through these. */
const SOURCES: Type[] = [
  'burning-surface',
  'injecting-wall',
  'mass-flow',
  'volume-flow',
  'supersonic-inlet',
];
const INLETS: Type[] = [
  'velocity-inlet',
  'reservoir',
  'mass-flow',
  'volume-flow',
  'supersonic-inlet',
  'prescribed',
];
const EXITS: Type[] = ['pressure-outlet', 'supersonic-outlet', 'open', 'prescribed', 'reservoir'];

/** Of the flow through an outlet. */
const NOTABLE_BACKFLOW = 1e-3;

function checkInlet({ name, settings }: SizedBoundary): Problem[] {
  if (!INLETS.includes(settings.type)) return [];
  const missing = [
    { key: 'turbulenceIntensity', noun: 'intensity' },
    { key: 'turbulenceLength', noun: 'length scale' },
  ].filter(({ key }) => !(key in settings));
  if (missing.length === 0) return [];
  const message = `The flow is turbulent, and the inlet "${name}" has no turbulence ${missing.map(({ noun }) => noun).join(' or ')}.`;
  const remedy = 'For flow from a pipe, give 5% and 0.07 of its diameter.';
  return [errorAt(['boundaries', name, missing[0].key], 'case/inlet-turbulence', message, remedy)];
}

function checkWayOut(boundaries: SizedBoundary[]): Problem[] {
  const among = (types: Type[]) =>
    boundaries.filter(({ settings }) => types.includes(settings.type));
  const inlets = among(['velocity-inlet', 'reservoir', ...SOURCES]);
  // Of two velocity inlets one may lead out, and so may any reservoir but a lone one.
  const hasExit = among(EXITS).some(
    ({ settings }) => settings.type !== 'reservoir' || inlets.length > 1,
  );
  if (inlets.length === 0 || hasExit) return [];
  const [{ name }] = inlets;
  const message = `Gas flows in through "${name}" and has no way out, so the flow has no steady state.`;
  const remedy = 'Make a boundary an outlet, or follow the filling in an unsteady run.';
  return [errorAt(['boundaries', name], 'case/no-outlet', message, remedy)];
}

const SHUT: Type[] = ['wall', 'slip-wall', 'axis', 'periodic'];

function checkHeatSink(physics: FlowSettings, boundaries: SizedBoundary[]): Problem[] {
  if (!boundaries.every(({ settings }) => SHUT.includes(settings.type))) return [];
  const walls = boundaries.flatMap(({ name, settings }) =>
    isWall(settings) ? { name, ...settings } : [],
  );
  const givesEnergy = ({ heatFlux, velocityX, velocityY, velocityZ }: (typeof walls)[number]) =>
    [heatFlux, velocityX, velocityY, velocityZ].some((given) => given && given.constant !== 0);
  const isDriven =
    physics.pressureGradient !== 0 || physics.meanSpeed !== undefined || walls.some(givesEnergy);
  if (!isDriven || walls.length === 0 || walls.some(({ temperature }) => temperature)) return [];
  const message =
    'The gas is shut in, and no wall takes away the heat that it gains, so the flow has no steady state.';
  const path = ['boundaries', walls[0].name, 'temperature'];
  return [errorAt(path, 'case/no-heat-sink', message, 'Give a wall a temperature.')];
}

function checkForces(settings: FlowSettings, surroundings: Surroundings, run: RunSettings) {
  const { dimensions, isAxisymmetric, isRevolved } = surroundings;
  const faults: [key: string, isWrong: boolean, message: string, remedy: string][] = [
    [
      'swirl',
      settings.swirl && !isAxisymmetric && !isRevolved,
      'Only an axisymmetric case can have swirl.',
      'Turn it off. In 3D, give the velocity by its components.',
    ],
    [
      'gravityY',
      isAxisymmetric && settings.gravityY !== 0,
      'In an axisymmetric case gravity can only act along the axis.',
      'Give it along x.',
    ],
    [
      'gravityZ',
      dimensions === 2 && settings.gravityZ !== 0,
      'In two dimensions gravity cannot act along z.',
      'Give it along x or y.',
    ],
    [
      'meanSpeed',
      settings.meanSpeed !== undefined && (run.kind !== 'steady' || settings.flow === 'inviscid'),
      'Only a steady, viscous flow can be held at a mean speed.',
      'Give the driving pressure gradient instead.',
    ],
  ];
  return faults.flatMap(([key, isWrong, message, remedy]) =>
    isWrong ? errorAt(['physics', key], 'case/bad-value', message, remedy) : [],
  );
}

/** The y⁺ of each wall's thinnest cells, from the friction of a plate as long as the mesh is wide. */
function checkWalls(
  boundaries: SizedBoundary[],
  typical: TypicalFlow,
  { samplesOn }: Surroundings,
) {
  const viscosity = typical.kinematicViscosity;
  const friction = 0.026 * ((typical.speed * typical.width) / viscosity) ** (-1 / 7);
  const wallUnit = viscosity / (typical.speed * Math.sqrt(friction / 2));
  return boundaries.flatMap(({ name, settings }) => {
    const thicknesses = samplesOn(name)
      .map(({ thickness }) => thickness)
      .sort((a, b) => a - b);
    if (!isWall(settings) || thicknesses.length === 0) return [];
    const thickness = thicknesses[thicknesses.length >> 1];
    return checkWallMesh(name, settings.treatment, (0.5 * thickness) / wallUnit, {
      isEstimate: true,
      advice: (yPlus) => `make its first cells about ${formatLength(2 * yPlus * wallUnit)} thick`,
    });
  });
}

export function checkFlow(
  physics: FlowSettings,
  boundaries: SizedBoundary[],
  typical: TypicalFlow,
  surroundings: Surroundings,
  run: RunSettings,
): Problem[] {
  return [
    ...checkForces(physics, surroundings, run),
    ...(run.kind === 'steady' ? checkWayOut(boundaries) : []),
    ...(run.kind === 'steady' && physics.flow !== 'inviscid'
      ? checkHeatSink(physics, boundaries)
      : []),
    ...(physics.flow === 'turbulent' ? boundaries.flatMap(checkInlet) : []),
    ...(physics.flow === 'turbulent' ? checkWalls(boundaries, typical, surroundings) : []),
  ];
}

export function reviewBoundary(
  name: string,
  settings: { type: Type },
  isTurbulent: boolean,
  { inflowShare, meanYPlus }: BoundaryFindings,
): Problem[] {
  if (isWall(settings) && isTurbulent) {
    return checkWallMesh(name, settings.treatment, meanYPlus, {
      isEstimate: false,
      advice: (yPlus) =>
        `make its first cells ${formatNumber(yPlus / meanYPlus, 2)} times as thick`,
    });
  }
  // An outlet that says what gas is outside is meant to draw it in.
  if (
    settings.type !== 'pressure-outlet' ||
    'backflow' in settings ||
    inflowShare < NOTABLE_BACKFLOW
  )
    return [];
  const message = `Gas flows back in through the outlet "${name}": ${formatNumber(100 * inflowShare, 2)}% of all that crosses it. It enters from rest, at the outlet's pressure.`;
  const remedy = 'If that is not so in reality, move the outlet further downstream.';
  return [warningAt(['boundaries', name], 'run/backflow', message, remedy)];
}
