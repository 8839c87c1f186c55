// The transport coefficients of a mixture. Those of kinetic theory are first made polynomials in ln T.
import { log, max, min, sqrt } from '../kernel/math.ts';
import { dot, sum, type Vector } from '../kernel/vector.kernel.ts';
import { conductivityOf, diffusionOf, viscosityOf, type Gas } from './kinetic-theory.ts';

/** Beyond these, in K, the coefficients go on as those of hard spheres. */
const [COLDEST, HOTTEST] = [200, 4500];
/** Added to each mole fraction, so that a pure gas has a diffusivity (Charest et al. 2010, eq. 9). */
const TRACE = 1e-8;

/** Interpolation at Chebyshev's points, in Newton's form: all fits share the products of their basis. */
function polynomials(terms: number) {
  const [middle, half] = [Math.log(HOTTEST * COLDEST) / 2, Math.log(HOTTEST / COLDEST) / 2];
  const nodes = Array.from(
    { length: terms },
    (_, n) => middle + half * Math.cos((Math.PI * (n + 0.5)) / terms),
  );
  return {
    fit(of: (temperature: number) => number): Vector {
      const differences = nodes.map((node) => of(Math.exp(node)));
      for (let order = 1; order < terms; order++) {
        for (let n = terms - 1; n >= order; n--)
          differences[n] = (differences[n] - differences[n - 1]) / (nodes[n] - nodes[n - order]);
      }
      return differences;
    },
    basis(temperature: number): Vector {
      const x = log(min(max(temperature, COLDEST), HOTTEST));
      const products = [1];
      for (let n = 1; n < terms; n++) products.push(products[n - 1] * (x - nodes[n - 1]));
      return products;
    },
  };
}

const [OF_GASES, OF_PAIRS] = [polynomials(7), polynomials(5)];

export function transportOf(gases: readonly Gas[]) {
  const masses = gases.map(({ molarMass }) => molarMass);
  const roots = gases.map((gas) =>
    OF_GASES.fit((t) => Math.sqrt(viscosityOf(gas, t) / Math.sqrt(t * gas.molarMass))),
  );
  const conductivities = gases.map((gas) =>
    OF_GASES.fit((t) => conductivityOf(gas, t) / Math.sqrt(t)),
  );
  let resistances: Vector[][] | undefined;
  const present = (moleFractions: Vector) => moleFractions.map((own) => max(own, 0) + TRACE);

  return {
    /** Wilke (1950); Gao (2008), eq. 2.34. */
    viscosity(temperature: number, moleFractions: Vector): number {
      const [basis, fractions] = [OF_GASES.basis(temperature), present(moleFractions)];
      const own = roots.map((fit) => dot(fit, basis));
      const inverses = own.map((root) => 1 / root);
      const shares = own.map((root, i) => {
        const weights = masses.map(
          (mass, j) => (1 + root * inverses[j]) ** 2 / Math.sqrt(8 * (1 + masses[i] / mass)),
        );
        return (fractions[i] * root ** 2 * Math.sqrt(masses[i])) / dot(fractions, weights);
      });
      return sqrt(temperature) * sum(shares);
    },

    /** The mean of the arithmetic and the harmonic mean (Mathur, Tondon and Saxena 1967). */
    conductivity(temperature: number, moleFractions: Vector): number {
      const [basis, fractions] = [OF_GASES.basis(temperature), present(moleFractions)];
      const own = conductivities.map((fit) => dot(fit, basis));
      const harmonic = 1 / sum(fractions.map((fraction, n) => fraction / own[n]));
      return 0.5 * sqrt(temperature) * (dot(fractions, own) + harmonic);
    },

    /** Of each gas into the rest (Hirschfelder and Curtiss 1949), for a flux −ρD·(Mₖ/M)·∇X. */
    diffusivities(temperature: number, pressure: number, moleFractions: Vector): Vector {
      resistances ??= gases.map((a, i) =>
        gases.slice(0, i + 1).map((b) => OF_PAIRS.fit((t) => t ** 1.5 / diffusionOf(a, b, t))),
      );
      const [basis, fractions] = [OF_PAIRS.basis(temperature), present(moleFractions)];
      const pairs = resistances.map((row) => row.map((fit) => dot(fit, basis)));
      const molarMass = dot(fractions, masses);
      const scale = (temperature * sqrt(temperature)) / pressure;
      if (gases.length === 1) return [scale / pairs[0][0]];
      return fractions.map((own, i) => {
        const drags = fractions.map((other, j) =>
          i === j ? 0 : other * pairs[Math.max(i, j)][Math.min(i, j)],
        );
        return ((scale / molarMass) * (molarMass - own * masses[i])) / sum(drags);
      });
    },
  };
}
