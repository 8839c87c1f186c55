// The law of mass action (Northrup and Groth 2013, eq. 7), in kmol, m and s.
import { abs, exp, log, max, min } from '../kernel/math.ts';
import { sum, type Vector } from '../kernel/vector.kernel.ts';
import {
  GAS_CONSTANT,
  STANDARD_PRESSURE,
  type Amounts,
  type Mechanism,
  type Reaction,
} from './mechanism.ts';
import { arrhenius, rateConstant } from './rate-constants.kernel.ts';
import { gibbsAt, seamless } from './thermo.kernel.ts';

export interface Conditions {
  temperature: number;
  pressure: number;
  /** In the order of the species. They may be slightly negative. */
  concentrations: Vector;
}

/** Mixing as a limit to every reaction, or in the place of its kinetics. */
export interface Mixing {
  /** The share of the scarcest reactant that may burn in a second. */
  rate: number;
  isSoleLimit: boolean;
}

/** Below this concentration any order turns into the first, whose slope is finite. */
const TRACE = 1e-9;
const LARGEST_EXPONENT = 600;
const LEAST_RATE = 1e-20;

/** A concentration to some order, as the concentration times a weight. */
interface Factor {
  place: number;
  value: number;
  weight: number;
}

/** Negative if one of the two is, so that the rate makes up a deficit, and zero if both are. */
const restoringProduct = (a: number, b: number) => a * b - min(a, 0) * min(b, 0);

const areSame = (a: Amounts, b: Amounts) =>
  a.size === b.size && [...a].every(([name, amount]) => b.get(name) === amount);

interface Direction {
  rate: number;
  /** For each species that it uses up, the rate over that one's concentration. */
  drains: Map<number, number>;
}

export function kineticsOf({ species, reactions }: Pick<Mechanism, 'species' | 'reactions'>) {
  const places = new Map(species.map(({ name }, place) => [name, place]));
  const fits = species.map(({ thermo }) => seamless(thermo));
  /** Without the species that the mechanism lacks. */
  const placed = (amounts: Amounts) =>
    [...amounts].flatMap(([name, amount]) => {
      const place = places.get(name);
      return place === undefined ? [] : [{ place, amount }];
    });
  const changes = reactions.map(({ reactants, products }) => {
    const net = new Map(products);
    for (const [name, amount] of reactants) net.set(name, (net.get(name) ?? 0) - amount);
    return placed(net).filter(({ amount }) => amount !== 0);
  });

  function massAction(
    constant: number,
    used: Amounts,
    orders: Amounts | undefined,
    of: Vector,
  ): Direction {
    const factors = placed(used).flatMap(({ place, amount }): Factor[] => {
      const order = orders?.get(species[place].name) ?? amount;
      const own = of[place];
      if (Number.isInteger(order) && order > 0)
        return Array.from({ length: order }, () => ({ place, value: own, weight: 1 }));
      const weight = (max(own, 0) + TRACE) ** (order - 1);
      return [{ place, value: own * weight, weight }];
    });
    let catalysed = constant;
    for (const [name, order] of orders ?? []) {
      if (used.has(name)) continue;
      const own = max(of[places.get(name) ?? -1] ?? 0, 0);
      catalysed *= order > 0 ? own * (own + TRACE) ** (order - 1) : (own + TRACE) ** order;
    }
    const drains = new Map<number, number>();
    for (const factor of factors) {
      const others = factors.reduce(
        (product, other) => (other === factor ? product : product * max(other.value, 0)),
        factor.weight,
      );
      drains.set(factor.place, (drains.get(factor.place) ?? 0) + abs(catalysed) * others);
    }
    return {
      rate: catalysed * factors.map(({ value }) => value).reduce(restoringProduct, 1),
      drains,
    };
  }

  /** Magnussen and Hjertager (1977); Gao (2008), eq. 2.39, without its term for the products. */
  function mixed(kinetic: Direction, used: Amounts, mixing: Mixing, of: Vector): Direction {
    const reactants = placed(used);
    const slower = (own: number, other = own) => (mixing.isSoleLimit ? own : min(own, other));
    const drains = reactants.map(
      ({ place, amount }) =>
        [place, slower(mixing.rate / amount, kinetic.drains.get(place))] as const,
    );
    const rate = mixing.rate * min(...reactants.map(({ place, amount }) => of[place] / amount));
    return { rate, drains: new Map(drains) };
  }

  /** For each reaction, the one that undoes it, or −1. */
  const opposites = () =>
    reactions.map((own) =>
      reactions.findIndex(
        (other) => areSame(own.reactants, other.products) && areSame(own.products, other.reactants),
      ),
    );

  /**
   * Mixing slows a step and its opposite by one factor. If it limited each by itself, they would
   * balance far from equilibrium.
   */
  function limited(kinetic: Direction[][], mixing: Mixing, of: Vector): Direction[][] {
    return opposites().map((opposite, n) => {
      if (opposite >= 0 && opposite < n) return [{ rate: 0, drains: new Map() }];
      const [forward, backward = opposite < 0 ? undefined : kinetic[opposite][0]] = kinetic[n] as [
        Direction,
        Direction?,
      ];
      const ahead = mixed(forward, reactions[n].reactants, mixing, of);
      if (mixing.isSoleLimit) return [ahead];
      if (!backward) return [{ ...ahead, rate: min(forward.rate, ahead.rate) }];
      const back = mixed(backward, reactions[n].products, mixing, of);
      const excessOf = (own: Direction, limit: Direction) =>
        abs(own.rate) / (abs(limit.rate) + LEAST_RATE);
      const rate =
        (forward.rate - backward.rate) / max(1, excessOf(forward, ahead), excessOf(backward, back));
      return [
        { ...ahead, rate },
        { ...back, rate: 0 },
      ];
    });
  }

  /** For each reaction: forwards, then backwards if it is reversible. */
  function directionsAt({ temperature: t, pressure, concentrations }: Conditions) {
    const total = pressure * (1 / t) * (1 / GAS_CONSTANT);
    const standard = Math.log(STANDARD_PRESSURE / GAS_CONSTANT) - log(t);
    const potentials: number[] = [];
    const potentialOf = (place: number) =>
      (potentials[place] ??= gibbsAt(fits[place], t) - standard);
    const thirdBodyOf = ({ collider }: Reaction) =>
      collider &&
      collider.usual * total +
        sum(
          placed(collider.efficiencies).map(
            ({ place, amount }) => (amount - collider.usual) * concentrations[place],
          ),
        );
    return reactions.map((reaction, n) => {
      const thirdBody = thirdBodyOf(reaction);
      const constant = rateConstant(reaction.rate, t, pressure, thirdBody);
      const forward = massAction(constant, reaction.reactants, reaction.orders, concentrations);
      if (!reaction.isReversible) return [forward];
      const uphill = () => sum(changes[n].map(({ place, amount }) => amount * potentialOf(place)));
      const back = reaction.reverseRate
        ? arrhenius(reaction.reverseRate, t) * (thirdBody ?? 1)
        : constant * exp(min(uphill(), LARGEST_EXPONENT));
      return [forward, massAction(back, reaction.products, reaction.reverseOrders, concentrations)];
    });
  }

  return {
    /** The rates of progress of each reaction. */
    progress: (conditions: Conditions) =>
      directionsAt(conditions).map((both) => ({
        forward: both[0].rate,
        reverse: both.at(1)?.rate ?? 0,
      })),

    /** For each species its net rate of production, and in 1/s how fast it is used up. */
    production(conditions: Conditions, mixing?: Mixing) {
      const [rates, stiffness] = [species.map(() => 0), species.map(() => 0)];
      const kinetic = directionsAt(conditions);
      (mixing ? limited(kinetic, mixing, conditions.concentrations) : kinetic).forEach(
        (both, n) => {
          const net = both[0].rate - (both.at(1)?.rate ?? 0);
          for (const { place, amount } of changes[n]) {
            rates[place] += amount * net;
            stiffness[place] +=
              Math.abs(amount) * (both.at(amount < 0 ? 0 : 1)?.drains.get(place) ?? 0);
          }
        },
      );
      return { rates, stiffness };
    },
  };
}

export type Kinetics = ReturnType<typeof kineticsOf>;
