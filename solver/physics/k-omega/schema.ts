import type { z } from 'zod';
import { choice, formula, quantity } from '../../case/settings.ts';
import { WHEN_TURBULENT as needs } from '../../case/solver-schema.ts';

export const inletTurbulence = () => ({
  turbulenceIntensity: formula('number', {
    label: 'Turbulence intensity',
    help: 'The RMS fluctuation over the local speed: about 5% in a pipe, and 0.1% in a quiet stream.',
    above: 0,
    max: 1,
    needs,
  }).optional(),
  turbulenceLength: formula('length', {
    label: 'Turbulence length scale',
    help: "About 0.07 of a pipe's diameter.",
    above: 0,
    needs,
  }).optional(),
});

export type InletTurbulence = z.output<z.ZodObject<ReturnType<typeof inletTurbulence>>>;

export const initialTurbulence = () => ({
  turbulentEnergy: quantity('specificEnergy', {
    label: 'Turbulent energy k',
    help: 'Without a value, that of the main inlet.',
    above: 0,
    needs,
  }).optional(),
  turbulentFrequency: quantity('rate', {
    label: 'Turbulent frequency ω',
    above: 0,
    needs,
  }).optional(),
});

/** The defaults are those of Sachdev (2007), section 5.4.2. */
export const surfaceTurbulence = () => ({
  surfaceIntensity: quantity('number', {
    label: 'Surface turbulence',
    help: 'σ in k = (σ·v)², with v the speed of injection.',
    default: 0.035,
    above: 0,
    needs,
  }),
  surfaceLength: quantity('length', {
    label: 'Surface length scale',
    help: 'l in ω = √k / l.',
    default: '0.2 mm',
    above: 0,
    needs,
  }),
});

export const wallTreatment = () =>
  choice(['auto', 'resolved', 'wall-function'], {
    label: 'Wall treatment',
    help: 'Resolved needs y⁺ below about 2, and wall functions 30 to 300. Automatic suits any.',
    default: 'auto',
    needs,
  });

export type WallTreatment = z.output<ReturnType<typeof wallTreatment>>;
