// The results of a reacting flow. They are for after `flow.measure`.
import { dot, type Vector } from '../kernel/vector.kernel.ts';
import { valuesAt } from '../numerics/block.ts';
import type { Flow } from '../numerics/flow.ts';
import type { FlameFindings } from '../physics/model.ts';
import { integrate } from './boundary-integral.ts';

/** From the solver's own rates of reaction. */
export function heatRelease({ mesh, storage, carrier }: Flow): number {
  const { reactions, inverseVolume } = storage.cell;
  let power = 0;
  carrier.chemistry?.formation.forEach((enthalpy, n) => {
    const [rates, inverses] = [reactions.rates[n].data, inverseVolume.data];
    if (enthalpy === 0) return;
    for (const block of mesh.blocks)
      block.forEachActiveCell((cell) => (power -= (enthalpy * rates[cell]) / inverses[cell]));
  });
  return power / storage.share;
}

/** Out through all boundaries, of a weighted sum of the conserved variables: net, and either way. */
function crossing(flow: Flow, weights: Vector) {
  const out = (edge: number) => dot(valuesAt(flow.storage.edge.outflow, edge), weights);
  return {
    net: integrate(flow, undefined, out),
    gross: integrate(flow, undefined, (edge) => Math.abs(out(edge))),
  };
}

const TRACE = 1e-6;
/** Of air at room temperature, in J/kg. */
const ROOM_HEAT = 3e5;

/** The net outflow of an element over its inflow, or that of energy over the heat release. NaN for any other name. */
export function imbalanceOf(flow: Flow, name: string): number {
  const { chemistry } = flow.carrier;
  const formation = chemistry?.formation ?? flow.storage.cell.conserved.map(() => 0);
  const energy = formation.map((_, n) => Number(n === flow.storage.dimensions + 1));
  const weights = name === 'energy' ? energy : chemistry?.elements.get(name);
  if (!weights) return chemistry ? 0 : NaN;
  const { net, gross } = crossing(flow, weights);
  // Without a flame, about the heat that the streams carry.
  const sensible = () =>
    crossing(
      flow,
      energy.map((own, n) => own - formation[n] + (n === 0 ? ROOM_HEAT : 0)),
    ).gross / 2;
  const ofEnergy = () =>
    isFlameOut(flow) || !chemistry?.availablePower ? sensible() : Math.abs(heatRelease(flow));
  const size = name === 'energy' ? ofEnergy() : (gross + Math.abs(net)) / 2;
  return size > 0 ? Math.abs(net) / size : 0;
}

/** The largest, among the elements of which more than a trace crosses the boundaries. */
export function elementImbalance(flow: Flow): number {
  const elements = [...(flow.carrier.chemistry?.elements.values() ?? [])].map((weights) =>
    crossing(flow, weights),
  );
  const whole = elements.reduce((total, { gross }) => total + gross, 0);
  const shares = elements.map(({ net, gross }) =>
    gross > TRACE * whole ? (2 * Math.abs(net)) / (gross + Math.abs(net)) : 0,
  );
  return Math.max(0, ...shares);
}

/** Even a thin flame between fast jets burns more than this share of their fuel. */
const LEAST_BURNING = 1e-3;

export function isFlameOut(flow: Flow): boolean {
  const available = flow.carrier.chemistry?.availablePower ?? 0;
  return available > 0 && heatRelease(flow) < LEAST_BURNING * available;
}

export function flameFindings(flow: Flow): FlameFindings {
  const [{ data }] = flow.storage.cell.primitive;
  let [coldest, hottest, steepest] = [Infinity, 0, 0];
  for (const block of flow.mesh.blocks) {
    const [columns, rows] = block.leaf.cells;
    block.forEachActiveCell((cell, index) => {
      coldest = Math.min(coldest, data[cell]);
      hottest = Math.max(hottest, data[cell]);
      if (block.isCut) return;
      // Within the block, since a ghost towards finer cells holds nothing.
      const isLast = [
        index % columns === columns - 1,
        Math.floor(index / columns) % rows === rows - 1,
      ];
      isLast.forEach((isAtEnd, axis) => {
        if (isAtEnd) return;
        const next = block.beside(cell, 2 * axis + 1);
        steepest = Math.max(steepest, Math.abs(data[next] - data[cell]));
      });
    });
  }
  return { isOut: isFlameOut(flow), temperatures: [coldest, hottest], steepest };
}
