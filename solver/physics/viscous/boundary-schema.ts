// The boundaries that every gas has.
import { z } from 'zod';
import { checkedGroup, complain, formula, group } from '../../case/settings.ts';
import { wallTreatment } from '../k-omega/schema.ts';

const velocity = (label: string) => formula('speed', { label, default: 0 });

export const velocitySettings = () => ({
  velocityX: velocity('Velocity along x'),
  velocityY: velocity('Velocity along y or r'),
  velocityZ: formula('speed', {
    label: 'Velocity along z, or swirl',
    default: 0,
    isAdvanced: true,
  }),
});

export type VelocitySettings = z.output<z.ZodObject<ReturnType<typeof velocitySettings>>>;

export const plain = <const Type extends string>(type: Type, label: string, help: string) =>
  group({ label, help }, { type: z.literal(type) });

export const wall = checkedGroup(
  {
    label: 'Wall',
    help: 'The gas sticks to it, and it may slide along itself. Inviscid gas slips.',
  },
  {
    type: z.literal('wall'),
    temperature: formula('temperature', {
      label: 'Wall temperature',
      help: 'Give this or the heat flux. Without either the wall is adiabatic.',
      above: 0,
    }).optional(),
    heatFlux: formula('heatFlux', { label: 'Heat flux', help: 'Into the gas.' }).optional(),
    ...velocitySettings(),
    treatment: wallTreatment(),
  },
  (context) => {
    if (!context.value.temperature || !context.value.heatFlux) return;
    complain(
      context,
      'heatFlux',
      'Both temperature and heat flux are given.',
      'Remove one of them.',
    );
  },
);

export const slipWall = plain(
  'slip-wall',
  'Slip wall',
  'A wall without friction, or a plane of symmetry.',
);
export const axis = plain(
  'axis',
  'Axis',
  'The axis of an axisymmetric case, or the centre line of a planar one.',
);
export const supersonicOutlet = plain(
  'supersonic-outlet',
  'Supersonic outlet',
  'Opens into vacuum.',
);

export type WallSettings = z.output<typeof wall>;
