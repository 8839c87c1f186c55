import { z } from 'zod';
import { periodicBoundary } from '../../case/schema.ts';
import {
  burnRateCoefficient,
  choice,
  complain,
  described,
  formula,
  group,
  quantity,
} from '../../case/settings.ts';

const gas = group(
  { label: 'Perfect gas', help: 'A gas of constant specific heats.' },
  {
    model: z.literal('perfect-gas'),
    gamma: quantity('number', {
      label: 'Ratio of specific heats',
      default: 1.4,
      min: 1.01,
      max: 3,
    }),
    gasConstant: quantity('specificHeat', {
      label: 'Gas constant',
      help: '8314.46 J/(kmol K) divided by the molar mass.',
      default: '287 J/(kg K)',
      above: 0,
    }),
    flow: choice(['inviscid'], { label: 'Flow', default: 'inviscid' }),
  },
);

export const physicsSchema = described({ label: 'Gas' }, z.discriminatedUnion('model', [gas]));

const pressure = (label: string, value: string) =>
  quantity('pressure', { label, help: 'Absolute.', default: value, above: 0 });
const temperature = (label: string, value: string) =>
  quantity('temperature', { label, default: value, above: 0 });
const velocity = (label: string) => formula('speed', { label, default: 0 });

const stateSettings = () => ({
  pressure: formula('pressure', { label: 'Pressure', default: '1 atm', above: 0 }),
  temperature: formula('temperature', {
    label: 'Temperature',
    help: 'Give this or the density. Without either it is 288.15 K.',
    above: 0,
  }).optional(),
  density: formula('density', { label: 'Density', above: 0 }).optional(),
  velocityX: velocity('Velocity along x'),
  velocityY: velocity('Velocity along y or r'),
  velocityZ: formula('speed', { label: 'Velocity along z', default: 0, isAdvanced: true }),
});

export type StateSettings = z.output<z.ZodObject<ReturnType<typeof stateSettings>>>;

function checkState(context: z.core.ParsePayload<StateSettings>) {
  if (!context.value.density || !context.value.temperature) return;
  complain(context, 'density', 'Both density and temperature are given.', 'Remove one of them.');
}

/** A group whose checks keep its description. */
const checked = <Shape extends z.ZodRawShape>(
  description: { label: string; help?: string },
  shape: Shape,
  check: z.core.CheckFn<z.output<z.ZodObject<Shape, z.core.$strict>>>,
) => described(description, z.strictObject(shape).check(check));

const plain = <const Type extends string>(type: Type, label: string, help: string) =>
  group({ label, help }, { type: z.literal(type) });

const reservoir = group(
  { label: 'Reservoir', help: 'Gas at rest upstream, which flows in without loss.' },
  {
    type: z.literal('reservoir'),
    totalPressure: pressure('Total pressure', '1 MPa'),
    totalTemperature: temperature('Total temperature', '300 K'),
    direction: choice(['normal', 'along-mesh'], {
      label: 'Direction',
      help: 'Along the mesh follows a wall that already converges at the inlet.',
      default: 'normal',
      labels: { 'along-mesh': 'Along the mesh' },
      isAdvanced: true,
    }),
  },
);

const massFlow = checked(
  { label: 'Mass-flow inlet', help: 'Gas enters evenly, normal to the boundary.' },
  {
    type: z.literal('mass-flow'),
    massFlow: quantity('massFlow', {
      label: 'Mass flow',
      help: 'Give this or the mass flux. In a planar case it is for one metre of depth.',
      above: 0,
    }).optional(),
    massFlux: quantity('massFlux', { label: 'Mass flux', above: 0 }).optional(),
    totalTemperature: temperature('Total temperature', '300 K'),
  },
  (context) => {
    if ((context.value.massFlow === undefined) !== (context.value.massFlux === undefined)) return;
    complain(
      context,
      'massFlow',
      'The inlet needs a mass flow or a mass flux.',
      'Give one of the two.',
    );
  },
);

const supersonicInlet = group(
  { label: 'Supersonic inlet', help: 'A uniform stream, normal to the boundary.' },
  {
    type: z.literal('supersonic-inlet'),
    mach: quantity('number', { label: 'Mach number', default: 2, min: 1 }),
    pressure: pressure('Static pressure', '1 atm'),
    temperature: temperature('Static temperature', '288.15 K'),
  },
);

const prescribed = checked(
  { label: 'Prescribed state', help: 'The gas outside, as values or formulas of x, y, z and t.' },
  { type: z.literal('prescribed'), ...stateSettings() },
  checkState,
);

const pressureOutlet = group(
  { label: 'Pressure outlet', help: 'Holds the static pressure wherever the outflow is subsonic.' },
  { type: z.literal('pressure-outlet'), pressure: pressure('Pressure', '1 atm') },
);

const burningSurface = group(
  { label: 'Burning surface', help: 'Propellant that burns at r = a·pⁿ, held in place.' },
  {
    type: z.literal('burning-surface'),
    propellantDensity: quantity('density', {
      label: 'Propellant density',
      default: '1740 kg/m³',
      above: 0,
    }),
    burnRateCoefficient: burnRateCoefficient({
      label: 'Burn-rate coefficient',
      help: 'a, with the units of its source, such as mm/s/MPa^n or in/s/psi^n.',
      default: '5.11646e-5 m/s/Pa^n',
    }),
    burnRateExponent: quantity('number', {
      label: 'Burn-rate exponent',
      help: 'n. From 1 up a motor has no stable pressure.',
      default: 0.33,
      min: -1,
      below: 1,
    }),
    flameTemperature: temperature('Flame temperature', '3060 K'),
    condensedFraction: quantity('number', {
      label: 'Condensed fraction',
      help: 'The share of the burnt mass that is not gas. It is left out of the flow.',
      default: 0,
      min: 0,
      below: 1,
      isAdvanced: true,
    }),
  },
);

export const boundarySchema = described(
  { label: 'Condition' },
  z.discriminatedUnion('type', [
    plain('slip-wall', 'Slip wall', 'A wall without friction, or a plane of symmetry.'),
    plain('axis', 'Axis', 'The axis of an axisymmetric case, or the centre line of a planar one.'),
    burningSurface,
    reservoir,
    massFlow,
    supersonicInlet,
    prescribed,
    pressureOutlet,
    plain('supersonic-outlet', 'Supersonic outlet', 'Opens into vacuum.'),
    plain('open', 'Open end', 'Lets waves leave: the gas outside is like the gas inside.'),
    periodicBoundary,
  ]),
);

const zone = checked(
  { label: 'Region' },
  {
    where: formula('number', {
      label: 'Where',
      help: 'A condition on x, y and z, such as x < 0.5.',
    }),
    ...stateSettings(),
  },
  checkState,
);

export const initialSchema = described(
  { label: 'Initial state' },
  z.discriminatedUnion('kind', [
    group(
      { label: 'Automatic', help: 'One-dimensional flow in a motor or nozzle; else the inflow.' },
      { kind: z.literal('automatic') },
    ),
    checked(
      {
        label: 'Given',
        help: 'Values or formulas of x, y and z. Later regions cover earlier ones.',
      },
      {
        kind: z.literal('given'),
        ...stateSettings(),
        regions: described({ label: 'Regions' }, z.array(zone)).prefault([]),
      },
      checkState,
    ),
  ]),
).prefault({ kind: 'automatic' });

export type BoundarySettings = z.output<typeof boundarySchema>;
export type InitialSettings = z.output<typeof initialSchema>;
