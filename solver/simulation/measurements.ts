// A flow's results. Those on boundaries use the solver's own fluxes, so balances close exactly.
import { valuesAt } from '../numerics/block.ts';
import type { Flow } from '../numerics/flow.ts';
import { peaksAmong, type ResultDefinition } from './result-definitions.ts';

export interface Totals {
  mass: number;
  energy: number;
}

const totalOf = (flow: Flow, variable: number) =>
  flow.sumOf(flow.storage.tally.contents[variable]) / flow.storage.share;

const variableOf = ({ storage }: Flow, name: keyof Totals) =>
  name === 'mass' ? 0 : storage.dimensions + 1;

/** For after `flow.measure`. */
export const totalsOf = (flow: Flow): Totals => ({
  mass: totalOf(flow, variableOf(flow, 'mass')),
  energy: totalOf(flow, variableOf(flow, 'energy')),
});

/** Over one boundary, or over all. */
function integrate(
  { mesh, storage }: Flow,
  name: string | undefined,
  integrand: (edge: number) => number,
) {
  let total = 0;
  for (const { edges } of mesh.blocks) {
    for (const { boundary, slots } of edges) {
      if (name !== undefined && boundary !== name) continue;
      for (let edge = slots.start; edge < slots.start + slots.count; edge++) {
        total += storage.edge.area.data[edge] * integrand(edge);
      }
    }
  }
  return total / storage.share;
}

export const massFlowOut = (flow: Flow, boundary?: string) =>
  integrate(flow, boundary, (edge) => flow.storage.edge.outflow[0].data[edge]);

/** The net outflow relative to the inflow or the outflow, whichever is larger. */
export function massImbalance(flow: Flow): number {
  const net = Math.abs(massFlowOut(flow));
  const gross = integrate(flow, undefined, (edge) =>
    Math.abs(flow.storage.edge.outflow[0].data[edge]),
  );
  return gross > 0 ? (2 * net) / (gross + net) : 0;
}

function measureNext(
  flow: Flow,
  all: ResultDefinition[],
  earlier: number[],
  initial: Totals,
): number {
  const result = all[earlier.length];
  const { settings, field, formula } = result;
  const { outflow, normal, state } = flow.storage.edge;
  const fieldOf = (values: number[]) => field?.of(values) ?? NaN;
  switch (settings.measure) {
    case 'mean': {
      const byFlow = settings.weight === 'massFlow' && massFlowOut(flow, settings.boundary) !== 0;
      const weight = (edge: number) => (byFlow ? Math.abs(outflow[0].data[edge]) : 1);
      const weighted = (edge: number) => weight(edge) * fieldOf(valuesAt(state, edge));
      return (
        integrate(flow, settings.boundary, weighted) / integrate(flow, settings.boundary, weight)
      );
    }
    case 'maximum':
      return flow.largestOf(flow.storage.tally.peaks[peaksAmong(all).indexOf(result)]);
    case 'massFlow':
      return massFlowOut(flow, settings.boundary);
    case 'thrust': {
      const excess = (edge: number) =>
        outflow[1].data[edge] - settings.ambientPressure * normal[0].data[edge];
      return integrate(flow, settings.boundary, excess);
    }
    case 'area':
      return integrate(flow, settings.boundary, () => 1);
    case 'total':
      return totalOf(flow, variableOf(flow, settings.of));
    case 'drift':
      return Math.abs(totalOf(flow, variableOf(flow, settings.of)) / initial[settings.of] - 1);
    case 'massImbalance':
      return massImbalance(flow);
    case 'formula':
      return formula?.(earlier) ?? NaN;
  }
}

/** For after `flow.measure`. */
export function measureResults(flow: Flow, results: ResultDefinition[], initial: Totals) {
  const values: number[] = [];
  while (values.length < results.length) values.push(measureNext(flow, results, values, initial));
  return Object.fromEntries(results.map(({ name }, index) => [name, values[index]]));
}
