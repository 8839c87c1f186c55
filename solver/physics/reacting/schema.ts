import { z } from 'zod';
import { composition } from '../../case/composition.ts';
import { choice, described, group, quantity } from '../../case/settings.ts';
import { WHEN_TURBULENT, WHEN_VISCOUS } from '../../case/solver-schema.ts';
import { chemistrySettings } from '../../chemistry/settings.ts';
import { gravitySettings, swirlSetting, turbulentPrandtlSetting } from '../viscous/schema.ts';

const WHEN_SCHMIDT = { path: ['physics', 'diffusion'], oneOf: ['schmidt'] };

const mixture = group(
  { label: 'Reacting mixture', help: 'Thermally perfect gases that mix and burn.' },
  {
    model: z.literal('reacting-mixture'),
    ...chemistrySettings(),
    pressure: quantity('pressure', {
      label: 'Operating pressure',
      help: 'Absolute. Outlets and the initial state have it, unless they give their own.',
      default: '1 atm',
      above: 0,
    }),
    flow: choice(['inviscid', 'laminar', 'turbulent'], {
      label: 'Flow',
      help: "Turbulent flow takes Wilcox's k-ω model, and burns by eddy dissipation.",
      default: 'laminar',
    }),
    diffusion: choice(['mixture-averaged', 'schmidt'], {
      label: 'Diffusion',
      help: 'Mixture-averaged takes every coefficient from kinetic theory.',
      default: 'mixture-averaged',
      labels: { 'mixture-averaged': 'Mixture-averaged', schmidt: 'By Schmidt numbers' },
      needs: WHEN_VISCOUS,
    }),
    schmidt: quantity('number', {
      label: 'Schmidt number',
      default: 0.7,
      above: 0,
      needs: WHEN_SCHMIDT,
    }),
    schmidtNumbers: composition('values', {
      label: 'Species with another',
      needs: WHEN_SCHMIDT,
    }).optional(),
    turbulentRate: choice(['slower', 'mixing', 'kinetics'], {
      label: 'Rate of reaction',
      help: 'Eddy dissipation alone burns whatever mixes, and so never blows out.',
      default: 'slower',
      labels: {
        slower: 'Slower of eddies and kinetics',
        mixing: 'Eddy dissipation alone',
        kinetics: 'Kinetics alone',
      },
      needs: WHEN_TURBULENT,
    }),
    mixingConstant: quantity('number', {
      label: 'Eddy dissipation constant',
      default: 4,
      above: 0,
      isAdvanced: true,
      needs: WHEN_TURBULENT,
    }),
    turbulentPrandtl: turbulentPrandtlSetting(),
    turbulentSchmidt: quantity('number', {
      label: 'Turbulent Schmidt number',
      default: 1,
      above: 0,
      isAdvanced: true,
      needs: WHEN_TURBULENT,
    }),
    swirl: swirlSetting(),
    ...gravitySettings(false),
  },
);

export const physicsSchema = described({ label: 'Gas' }, z.discriminatedUnion('model', [mixture]));

export type ReactingSettings = z.output<typeof physicsSchema>;
