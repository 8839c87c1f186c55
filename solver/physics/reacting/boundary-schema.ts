import { z } from 'zod';
import { composition } from '../../case/composition.ts';
import { periodicBoundary } from '../../case/schema.ts';
import { choice, described, flag, formula, group, quantity } from '../../case/settings.ts';
import { mixtureSchema } from '../../chemistry/settings.ts';
import { initialTurbulence, inletTurbulence } from '../k-omega/schema.ts';
import {
  axis,
  slipWall,
  supersonicOutlet,
  velocitySettings,
  wall,
} from '../viscous/boundary-schema.ts';

const AIR = { by: 'moles' } as const;

const gasSettings = () => ({
  mixture: mixtureSchema().prefault(AIR as never),
  temperature: formula('temperature', { label: 'Temperature', default: '298.15 K', above: 0 }),
});

const inletSettings = () => ({
  ...gasSettings(),
  ...inletTurbulence(),
  forcingAmplitude: quantity('number', {
    label: 'Forcing amplitude',
    help: 'The flow is multiplied by 1 + amplitude·sin(2π·frequency·t).',
    default: 0,
    min: 0,
    max: 1,
    needs: { path: ['run', 'kind'], oneOf: ['unsteady'] },
  }),
  forcingFrequency: quantity('frequency', {
    label: 'Forcing frequency',
    default: '20 Hz',
    above: 0,
    needs: { path: ['run', 'kind'], oneOf: ['unsteady'] },
  }),
  holdsComposition: flag({
    label: 'Hold the composition',
    help: 'Species then diffuse through the inlet too. Otherwise just the given flow of each enters.',
    default: false,
    isAdvanced: true,
  }),
});

const velocityInlet = group(
  { label: 'Velocity inlet', help: 'For subsonic flow. Values, or profiles in x, y, z and t.' },
  {
    type: z.literal('velocity-inlet'),
    ...velocitySettings(),
    ...inletSettings(),
    unburntShare: quantity('number', {
      label: 'Unburnt share to hold',
      help: 'The speed is then only a guess. It is adjusted until a premixed flame rests with about this share of the volume before it.',
      above: 0,
      below: 1,
      isAdvanced: true,
    }).optional(),
  },
);

const EVENLY = 'Gas enters evenly, normal to the boundary. A planar case is one metre deep.';

const massFlow = group(
  { label: 'Mass-flow inlet', help: EVENLY },
  {
    type: z.literal('mass-flow'),
    massFlow: quantity('massFlow', { label: 'Mass flow', default: '0.01 g/s', above: 0 }),
    ...inletSettings(),
  },
);

const volumeFlow = group(
  { label: 'Volume-flow inlet', help: EVENLY },
  {
    type: z.literal('volume-flow'),
    volumeFlow: quantity('volumeFlow', { label: 'Volume flow', default: '1 L/min', above: 0 }),
    measuredAt: choice(['inlet', 'normal', 'standard'], {
      label: 'Measured at',
      default: 'inlet',
      labels: {
        inlet: 'The inlet, at operating pressure',
        normal: '0 °C and 1 atm',
        standard: '20 °C and 1 atm',
      },
    }),
    ...inletSettings(),
  },
);

const pressure = (label: string) =>
  quantity('pressure', {
    label,
    help: 'Absolute. Without a value, the operating pressure.',
    above: 0,
  }).optional();

const pressureOutlet = group(
  { label: 'Pressure outlet', help: 'Holds the static pressure wherever the outflow is subsonic.' },
  {
    type: z.literal('pressure-outlet'),
    pressure: pressure('Pressure'),
    backflow: composition('proportions', {
      label: 'Gas outside',
      help: 'By moles: what is drawn back in. Without a value, gas like that inside.',
    }).optional(),
    backflowTemperature: quantity('temperature', {
      label: 'Its temperature',
      default: '298.15 K',
      above: 0,
      isAdvanced: true,
    }),
  },
);

export const boundarySchema = described(
  { label: 'Condition' },
  z.discriminatedUnion('type', [
    slipWall,
    wall,
    axis,
    velocityInlet,
    massFlow,
    volumeFlow,
    pressureOutlet,
    supersonicOutlet,
    periodicBoundary,
  ]),
);

const stateSettings = () => ({
  ...gasSettings(),
  pressure: pressure('Pressure'),
  reacted: choice(['no', 'burnt', 'equilibrium'], {
    label: 'Reacted',
    help: 'Burnt gas is as hot as burning out makes it. Gas in equilibrium has the temperature that is given.',
    default: 'no',
    labels: { no: 'Not yet', burnt: 'Burnt out', equilibrium: 'To equilibrium' },
  }),
  ...velocitySettings(),
});

const zone = group(
  { label: 'Region' },
  {
    where: formula('number', {
      label: 'Where',
      help: 'A condition on x, y and z, such as x < 0.5.',
    }),
    ...stateSettings(),
  },
);

export const initialSchema = described(
  { label: 'Initial state' },
  z.discriminatedUnion('kind', [
    group(
      { label: 'Automatic', help: 'A steady flame, lit wherever fuel meets oxygen.' },
      { kind: z.literal('automatic') },
    ),
    group(
      {
        label: 'Given',
        help: 'Values or formulas of x, y and z. Later regions cover earlier ones.',
      },
      {
        kind: z.literal('given'),
        ...stateSettings(),
        ...initialTurbulence(),
        regions: described({ label: 'Regions' }, z.array(zone)).prefault([]),
      },
    ),
  ]),
).prefault({ kind: 'automatic' });

export type BoundarySettings = z.output<typeof boundarySchema>;
export type InletSettings = Extract<BoundarySettings, { mixture: unknown }>;
export type InitialSettings = z.output<typeof initialSchema>;
export type ZoneSettings = z.output<typeof zone>;
