// What the solver needs to know of a mixture's reactions.
import { ATOMIC_WEIGHTS } from '../../chemistry/elements.ts';
import { isDetailed } from '../../chemistry/reduction.ts';
import { dot, type Vector } from '../../kernel/vector.kernel.ts';
import type { Chemistry, Steering } from '../model.ts';
import type { Flame } from './burning.ts';
import type { Mixture } from './mixture.kernel.ts';
import { restraintIn } from './restraint.kernel.ts';
import { demandsOf, type Streams } from './streams.ts';
import type { SizedBoundary, TypicalFlow } from './typical-flow.ts';

/** From an amount in a kilogram of each species to that in a unit of each conserved variable. */
function overConserved({ firstSpecies }: Mixture, amounts: Vector): Vector {
  const ofLast = amounts[amounts.length - 1];
  const ofFlow = Array<number>(firstSpecies).fill(0).with(0, ofLast);
  return [...ofFlow, ...amounts.slice(0, -1).map((amount) => amount - ofLast)];
}

/** What all the fuel that enters would give, as far as the oxygen goes. Surroundings have no end of it. */
function availablePower(
  mixture: Mixture,
  streams: Streams,
  { inflows }: TypicalFlow,
  flame: Flame,
): number {
  const demands = demandsOf(mixture.species);
  const [ofFuel, ofOxygen] = [1, -1].map((sign) => demands.map((own) => Math.max(sign * own, 0)));
  const flowOf = (weights: Vector) =>
    inflows.reduce(
      (total, { stream, massFlow }) => total + massFlow * dot(stream.fractions, weights),
      0,
    );
  const isOpen = streams.all.some(({ key, demand }) => key === 'backflow' && demand < 0);
  const burning = Math.min(
    ...[ofFuel, ofOxygen].map((weights) => dot(flame.unburnt.fractions, weights)),
  );
  return (Math.min(flowOf(ofFuel), isOpen ? Infinity : flowOf(ofOxygen)) * flame.heat) / burning;
}

export function chemistryOf(
  mixture: Mixture,
  streams: Streams,
  typical: TypicalFlow,
  flame: Flame | undefined,
): Omit<Chemistry, 'sources' | 'needsKindling'> {
  const { species } = mixture;
  const symbols = new Set(species.flatMap(({ elements }) => [...elements.keys()]));
  const shareOf = (symbol: string) =>
    species.map(
      ({ elements, molarMass }) =>
        ((elements.get(symbol) ?? 0) * (ATOMIC_WEIGHTS.get(symbol) ?? 1)) / molarMass,
    );
  return {
    isDetailed: isDetailed(streams.mechanism),
    restraint: restraintIn(mixture),
    firstSpecies: mixture.firstSpecies,
    formation: overConserved(mixture, mixture.formation),
    elements: new Map(
      [...symbols].map((symbol) => [symbol, overConserved(mixture, shareOf(symbol))]),
    ),
    availablePower:
      flame && streams.mechanism.reactions.length > 0
        ? availablePower(mixture, streams, typical, flame)
        : 0,
  };
}

/** The inflow rises e times as the unburnt share of the volume falls by this much. */
const STIFFNESS = 0.006;
/** The logarithm of the most by which it differs from the guess. */
const WIDEST_RANGE = 4;

/** For the inlet that holds a flame in place, if there is one. */
export function steeringOf(boundaries: SizedBoundary[], flame?: Flame): Steering | undefined {
  const share = boundaries
    .flatMap(({ settings }) => ('unburntShare' in settings ? (settings.unburntShare ?? []) : []))
    .at(0);
  if (share === undefined) return undefined;
  const [cold, hot] = flame ? [flame.unburnt.temperature, flame.burnt.temperature] : [0, 1];
  return {
    // Half the way, since gas behind the front may go on warming for long.
    weight(state) {
      const warmth = Math.min(Math.max((2 * (state[0] - cold)) / (hot - cold), 0), 1);
      return 1 - warmth ** 2 * (3 - 2 * warmth);
    },
    drive: (mean) =>
      Math.exp(WIDEST_RANGE * Math.tanh((share - mean) / (STIFFNESS * WIDEST_RANGE))),
  };
}
