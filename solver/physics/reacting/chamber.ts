// A first guess for a chamber whose gas leaves through a choked nozzle.
import { plusScaled, scaled, type Vector } from '../../kernel/vector.kernel.ts';
import type { Surroundings } from '../model.ts';
import { characteristicVelocity, ductFlow, throatAreaOf } from '../perfect-gas/duct-flow.ts';
import { perfectGas } from '../perfect-gas/gas.kernel.ts';
import { burntOut, type Charge } from './burning.ts';
import type { Gas, Mixture } from './mixture.kernel.ts';
import { atRest, type SizedBoundary, type TypicalFlow } from './typical-flow.ts';

function mixedInflow(mixture: Mixture, { inflows }: TypicalFlow): Charge & { massFlow: number } {
  const [massFlow, enthalpy, ...masses] = inflows.reduce<Vector>(
    (total, { stream: { fractions, temperature }, massFlow: own }) =>
      plusScaled(total, own, [1, mixture.thermo(fractions, temperature).enthalpy, ...fractions]),
    [0, 0, ...mixture.species.map(() => 0)],
  );
  const fractions = scaled(masses, 1 / massFlow);
  return {
    massFlow,
    fractions,
    temperature: mixture.temperatureAt(fractions, enthalpy / massFlow),
  };
}

/** One-dimensional flow of all the inflow, burnt if it can burn. Undefined unless that chokes. */
export function chokedFlow(
  mixture: Mixture,
  typical: TypicalFlow,
  { boundaries, burns }: { boundaries: SizedBoundary[]; burns: boolean },
  { ductBetween }: Surroundings,
): ((position: Vector) => Gas) | undefined {
  const outlets = boundaries.filter(({ settings }) => settings.type.endsWith('outlet'));
  const inlets = boundaries.filter(({ settings }) => 'mixture' in settings);
  const inflow = mixedInflow(mixture, typical);
  const duct =
    inflow.massFlow > 0
      ? ductBetween(
          inlets.map(({ name }) => name),
          outlets.map(({ name }) => name),
        )
      : undefined;
  if (!duct) return undefined;
  const chamber = atRest(mixture, burns ? burntOut(mixture, inflow) : inflow);
  const gas = perfectGas(mixture.gammaOf(chamber), mixture.gasConstantOf(chamber));
  const pressure =
    (inflow.massFlow * characteristicVelocity(gas, chamber.temperature)) / throatAreaOf(duct);
  const behind = outlets.map(({ settings }) =>
    settings.type === 'pressure-outlet' ? (settings.pressure ?? mixture.settings.pressure) : 0,
  );
  if (!(pressure > 2 * Math.max(...behind))) return undefined;
  const stateAt = ductFlow(gas, duct, pressure, chamber.temperature);
  return (position) => {
    const state = stateAt(position);
    const gauge = state.pressure - mixture.settings.pressure;
    return { ...chamber, temperature: gas.temperature(state), velocity: state.velocity, gauge };
  };
}
