import { formatLength, formatNumber } from '../case/display.ts';
import type { MotorSettings } from '../case/geometry-schema.ts';
import { errorAt, warningAt, type Problem } from '../case/problem.ts';
import {
  evenCells,
  grading,
  lerp,
  shareCells,
  throatAndExit,
  type Callout,
  type Patch,
  type Region,
} from './region.ts';

/** Below this port-to-throat area ratio the flow along the grain is fast enough to erode it. */
const LEAST_PORT_TO_THROAT = 2;

/** A step lower than this share of the case radius is thinner than any cell, and is smoothed out. */
const LOWEST_STEP = 0.02;

export function checkMotor(motor: MotorSettings): Problem[] {
  const { portRadius, caseRadius, throatRadius, exitRadius } = motor;
  const [port, outer, throat] = [portRadius, caseRadius, throatRadius].map(formatLength);
  const problems: Problem[] = [];
  const error = (key: string, code: string, message: string, remedy: string) =>
    problems.push(errorAt(['geometry', key], `geometry/${code}`, message, remedy));

  if (portRadius > caseRadius) {
    const message = `The port radius, ${port}, is larger than the case radius, ${outer}.`;
    error('portRadius', 'port-too-wide', message, 'Narrow the port or widen the case.');
  }
  if (throatRadius >= caseRadius) {
    const message = `The throat radius, ${throat}, is not smaller than the case radius, ${outer}.`;
    error('throatRadius', 'throat-too-wide', message, 'Narrow the throat or widen the case.');
  } else if (exitRadius < throatRadius) {
    const message = `The exit radius, ${formatLength(exitRadius)}, is smaller than the throat radius, ${throat}.`;
    error('exitRadius', 'exit-too-narrow', message, 'Widen the exit or narrow the throat.');
  }
  const ratio = (portRadius / throatRadius) ** 2;
  if (problems.length === 0 && ratio < LEAST_PORT_TO_THROAT) {
    const enough = formatLength(throatRadius * Math.sqrt(LEAST_PORT_TO_THROAT));
    const risk = ratio <= 1 ? 'the port chokes, not the throat' : 'erosive burning is likely';
    problems.push(
      warningAt(
        ['geometry', 'portRadius'],
        'geometry/narrow-port',
        `The port is too narrow for the throat: at ${formatNumber(ratio, 3)} times its area, ${risk}.`,
        `Widen the port radius to at least ${enough}, or narrow the throat.`,
      ),
    );
  }
  return problems;
}

/** A = A₁·exp(½ ln(A₂/A₁)(1 − cos πs)), the nozzle of Sachdev's (2007) motors. */
const blend = (from: number, to: number, s: number) =>
  s >= 1 ? to : from * (to / from) ** (0.5 * (1 - Math.cos(Math.PI * s)));

function calloutsOf(motor: MotorSettings, throatX: number, exitX: number): Callout[] {
  const { grainLength, caseRadius } = motor;
  const radius = (key: keyof MotorSettings & `${string}Radius`, label: string, x: number) => {
    const value = motor[key];
    return { label, path: ['geometry', key], value, from: [x, 0], to: [x, value] } as Callout;
  };
  return [
    radius('portRadius', 'Port', 0.3 * grainLength),
    radius('caseRadius', 'Case', grainLength),
    radius('throatRadius', 'Throat', throatX),
    radius('exitRadius', 'Exit', exitX),
    {
      label: 'Grain',
      path: ['geometry', 'grainLength'],
      value: grainLength,
      from: [0, 1.25 * caseRadius],
      to: [grainLength, 1.25 * caseRadius],
    },
  ];
}

/** Boundaries: head, grain, aftFace (where the grain has one), nozzle, exit and axis. */
export function motorRegion(motor: MotorSettings): Region {
  const { portRadius, caseRadius, grainLength, throatRadius, exitRadius } = motor;
  const throatX = grainLength + motor.convergentLength;
  const exitX = throatX + motor.divergentLength;
  const hasStep = portRadius < (1 - LOWEST_STEP) * caseRadius || portRadius <= throatRadius;
  const entryRadius = hasStep ? caseRadius : portRadius;
  const core = portRadius / entryRadius;

  const [portCells, convergentCells, divergentCells] = shareCells(motor.cells, [2, 1, 1]);
  const radialCells = motor.cells / 6;
  const coreCells = evenCells(radialCells * Math.max(core, 0.5));
  // The port's cells shorten towards the nozzle's.
  const coarseness = grainLength / portCells / (motor.convergentLength / convergentCells);
  const alongPort = grading(1 / Math.min(Math.max(coarseness, 1), 6));

  const port: Patch = {
    name: 'port',
    cells: [portCells, coreCells, 1],
    map: (u, v) => [grainLength * alongPort(u), portRadius * v, 0],
    isStraight: true,
    sides: ['head', undefined, 'axis', 'grain'],
  };
  const halves = [
    {
      name: 'convergent',
      cells: convergentCells,
      x: [grainLength, throatX],
      r: [entryRadius, throatRadius],
    },
    {
      name: 'divergent',
      cells: divergentCells,
      x: [throatX, exitX],
      r: [throatRadius, exitRadius],
    },
  ];
  // The mesh line that leaves the grain's corner runs on to the exit, between two layers.
  const layers = [
    { name: 'core', cells: coreCells, from: 0, to: core },
    { name: 'rim', cells: evenCells(radialCells * (1 - core)), from: core, to: 1 },
  ].slice(0, hasStep ? 2 : 1);
  const nozzle = halves.flatMap(({ name, cells, x, r }, half) =>
    layers.map((layer): Patch => ({
      name: `${name} ${layer.name}`,
      cells: [cells, layer.cells, 1],
      map: (u, v) => [lerp(x[0], x[1], u), blend(r[0], r[1], u) * lerp(layer.from, layer.to, v), 0],
      isStraight: false,
      sides: [
        half === 0 && layer.from > 0 ? 'aftFace' : undefined,
        half === 1 ? 'exit' : undefined,
        layer.from === 0 ? 'axis' : undefined,
        layer.to === 1 ? 'nozzle' : undefined,
      ],
    })),
  );

  function radius(x: number) {
    if (x <= grainLength) return portRadius;
    const { x: ends, r } = halves[x <= throatX ? 0 : 1];
    const wall = blend(r[0], r[1], (x - ends[0]) / (ends[1] - ends[0]));
    return x <= throatX ? Math.min(wall, Math.max(portRadius, throatRadius)) : wall;
  }

  return {
    dimensions: 2,
    isAxisymmetric: true,
    patches: [port, ...nozzle],
    callouts: calloutsOf(motor, throatX, exitX),
    sizes: {
      ...throatAndExit(throatRadius, exitRadius),
      portArea: Math.PI * portRadius ** 2,
      boreArea: 2 * Math.PI * portRadius * grainLength,
    },
    duct: { throatX, radius, inflowShare: (x) => Math.min(x / grainLength, 1) },
    grains: hasStep
      ? [
          [
            [0, portRadius],
            [grainLength, portRadius],
            [grainLength, caseRadius],
            [0, caseRadius],
          ],
        ]
      : [],
  };
}
