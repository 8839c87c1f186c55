import { STANDARD_PRESSURE } from '../../chemistry/mechanism.ts';
import type { InletSettings } from './boundary-schema.ts';
import type { Gas, Mixture } from './mixture.kernel.ts';

const METER_TEMPERATURES = { normal: 273.15, standard: 293.15 };

/** Of an inlet that is given by its flow, in kg/s. */
export function massFlowOf(
  mixture: Mixture,
  settings: Exclude<InletSettings, { type: 'velocity-inlet' }>,
  gas: Pick<Gas, 'temperature' | 'fractions'>,
): number {
  if (settings.type === 'mass-flow') return settings.massFlow;
  const { measuredAt, volumeFlow } = settings;
  const ratio =
    measuredAt === 'inlet'
      ? mixture.settings.pressure / gas.temperature
      : STANDARD_PRESSURE / METER_TEMPERATURES[measuredAt];
  return (volumeFlow * ratio) / mixture.gasConstantOf(gas);
}
