// The states of equilibrium of a kilogram of given elements.
import { ValueError } from '../../case/problem.ts';
import { GAS_CONSTANT, STANDARD_PRESSURE, type Amounts, type Species } from '../mechanism.ts';
import { thermoAt } from '../thermo.kernel.ts';
import { leastGibbsEnergy } from './element-potentials.ts';

export interface Products {
  gases: readonly Species[];
  condensed: readonly Species[];
}

/** All but the first two are per kilogram, condensed products included. */
export interface State {
  temperature: number;
  pressure: number;
  /** In kmol, in the order of `Equilibria.species`. */
  moles: number[];
  gasMoles: number;
  enthalpy: number;
  entropy: number;
  /** At this composition. */
  heatCapacity: number;
}

const COLDEST = 50;
const HOTTEST = 6000;
const TEMPERATURE_TOLERANCE = 1e-9;

export const volumeOf = ({ gasMoles, temperature, pressure }: State) =>
  (gasMoles * GAS_CONSTANT * temperature) / pressure;

function blend(a: State, b: State, share: number): State {
  const mixed = (x: number, y: number) => x + share * (y - x);
  return {
    temperature: mixed(a.temperature, b.temperature),
    pressure: a.pressure,
    moles: a.moles.map((amount, n) => mixed(amount, b.moles[n])),
    gasMoles: mixed(a.gasMoles, b.gasMoles),
    enthalpy: mixed(a.enthalpy, b.enthalpy),
    entropy: mixed(a.entropy, b.entropy),
    heatCapacity: mixed(a.heatCapacity, b.heatCapacity),
  };
}

const substanceOf = ({ name }: Species) => name.replace(/\([^(]*\)$/, '');

export class Equilibria {
  /** Those that the elements can make, with the gases first. */
  readonly species: readonly Species[];
  readonly gasCount: number;
  private readonly elements: number[];
  private readonly atoms: number[][];
  /** Where each condensed species may exist. A substance's coldest phase has no lower end. */
  private readonly ranges: { place: number; from: number; to: number }[];

  /** The elements are in kmol/kg. Throws a ValueError. */
  constructor(products: Products, elements: Amounts) {
    const symbols = [...elements].flatMap(([symbol, amount]) => (amount > 0 ? [symbol] : []));
    const [gases, condensed] = [products.gases, products.condensed].map((list) =>
      list.filter((species) => {
        const held = [...species.elements].filter(([, atoms]) => atoms !== 0);
        return held.length > 0 && held.every(([symbol]) => symbols.includes(symbol));
      }),
    );
    const homeless = symbols.find((symbol) => !gases.some((gas) => gas.elements.get(symbol)));
    if (homeless) {
      throw new ValueError(
        `None of the possible gaseous products holds ${homeless}.`,
        'Leave that element out, or take the products from a mechanism that has it.',
      );
    }
    this.species = [...gases, ...condensed];
    this.gasCount = gases.length;
    this.elements = symbols.map((symbol) => elements.get(symbol) ?? 0);
    this.atoms = this.species.map((own) => symbols.map((symbol) => own.elements.get(symbol) ?? 0));
    this.ranges = condensed.map((own, n) => ({
      place: gases.length + n,
      from: n > 0 && substanceOf(condensed[n - 1]) === substanceOf(own) ? own.thermo[0].from : 0,
      to: own.thermo[own.thermo.length - 1].to,
    }));
  }

  at(temperature: number, pressure: number): State {
    const { species, gasCount } = this;
    const logPressure = Math.log(pressure / STANDARD_PRESSURE);
    const pure = species.map(({ thermo }, n) => {
      const own = thermoAt(thermo, temperature);
      return n < gasCount ? { ...own, entropy: own.entropy - logPressure } : own;
    });
    const phases = [
      [...Array(gasCount).keys()],
      ...this.ranges.flatMap(({ place, from, to }) =>
        temperature > from && temperature <= to ? [[place]] : [],
      ),
    ];
    const candidate = (n: number) => ({
      atoms: this.atoms[n],
      gibbs: pure[n].enthalpy / temperature - pure[n].entropy,
    });
    const amounts = leastGibbsEnergy(
      phases.map((places) => places.map(candidate)),
      this.elements,
    );
    const moles = species.map(() => 0);
    phases.forEach((places, p) => places.forEach((place, n) => (moles[place] = amounts[p][n])));
    const gasMoles = amounts[0].reduce((a, b) => a + b);
    const total = (of: (n: number) => number) =>
      GAS_CONSTANT * moles.reduce((sum, amount, n) => (amount > 0 ? sum + amount * of(n) : sum), 0);
    return {
      ...{ temperature, pressure, moles, gasMoles },
      enthalpy: total((n) => pure[n].enthalpy),
      entropy: total((n) => pure[n].entropy - (n < gasCount ? Math.log(moles[n] / gasMoles) : 0)),
      heatCapacity: total((n) => pure[n].heatCapacity),
    };
  }

  /**
   * The state with a given enthalpy or entropy, both of which rise with temperature. They jump where a
   * phase changes, and a value within the jump has some of each side, by the lever rule.
   */
  holding(key: 'enthalpy' | 'entropy', value: number, pressure: number, guess = 2500): State {
    const excess = (state: State) => state[key] - value;
    let [cold, hot] = this.bracket(key, value, this.at(guess, pressure));
    // False position, with the Illinois rule against an end that never moves.
    let [below, above, lastSide] = [excess(cold), excess(hot), 0];
    while (hot.temperature - cold.temperature > TEMPERATURE_TOLERANCE * hot.temperature) {
      const width = hot.temperature - cold.temperature;
      const margin = (0.4 * TEMPERATURE_TOLERANCE * hot.temperature) / width;
      const share = Math.min(Math.max(below / (below - above), margin), 1 - margin);
      const state = this.at(cold.temperature + share * width, pressure);
      const side = excess(state) < 0 ? -1 : 1;
      const shrink = side === lastSide ? 0.5 : 1;
      if (side < 0) [cold, below, above] = [state, excess(state), shrink * above];
      else [hot, above, below] = [state, excess(state), shrink * below];
      lastSide = side;
    }
    return blend(cold, hot, excess(cold) / (excess(cold) - excess(hot)));
  }

  private bracket(key: 'enthalpy' | 'entropy', value: number, start: State): [State, State] {
    for (let state = start, boldness = 1; ; boldness *= 2) {
      const { temperature, pressure, heatCapacity } = state;
      const isCold = state[key] < value;
      if (temperature === (isCold ? HOTTEST : COLDEST)) {
        throw new ValueError(
          `The products would be ${isCold ? `above ${HOTTEST}` : `below ${COLDEST}`} K, where the data end.`,
          `${isCold ? 'Check' : 'They may lack a fuel or an oxidiser. Or check'} the enthalpies of the reactants.`,
        );
      }
      const slope = key === 'enthalpy' ? heatCapacity * temperature : heatCapacity;
      const stride = Math.min(boldness * (Math.abs(value - state[key]) / slope + 1e-6), 0.5);
      const wanted = temperature * Math.exp(isCold ? stride : -stride);
      const next = this.at(Math.min(Math.max(wanted, COLDEST), HOTTEST), pressure);
      if (next[key] < value !== isCold) return isCold ? [state, next] : [next, state];
      state = next;
    }
  }
}
