// A gas-phase mechanism, whatever file it came from. Units are SI, with the kilomole.

/** In J/(kmol K). */
export const GAS_CONSTANT = 8314.46261815324;
/** Of every entropy here. Data for 1 bar are converted as they are read. */
export const STANDARD_PRESSURE = 101325;
export const STANDARD_TEMPERATURE = 298.15;

/** By the name of a species or of an element. */
export type Amounts = ReadonlyMap<string, number>;

export interface ThermoRange {
  from: number;
  to: number;
  /** a₁ to a₇, b₁ and b₂ of a NASA-9 fit. A NASA-7 fit is one whose first two are zero. */
  coefficients: readonly number[];
}

/** For kinetic theory, in the units that every source prints. */
export interface Molecule {
  shape: 'atom' | 'linear' | 'nonlinear';
  /** ε/k in K, and σ in Å, of the Lennard-Jones potential. */
  wellDepth: number;
  diameter: number;
  /** In debye, and in Å³. */
  dipole: number;
  polarisability: number;
  /** The collisions that relax rotation, at 298 K. */
  relaxation: number;
}

export interface Species {
  name: string;
  /** By symbols such as C and Ar. */
  elements: Amounts;
  molarMass: number;
  /** Rising, and without gaps. */
  thermo: readonly ThermoRange[];
  molecule?: Molecule;
  /** The file and line that declare it. */
  place?: string;
}

/** k = factor·T^exponent·exp(−activationTemperature/T). The factor may be negative. */
export interface Arrhenius {
  factor: number;
  exponent: number;
  activationTemperature: number;
}

export type Broadening =
  | { form: 'lindemann' }
  | { form: 'troe'; a: number; t3: number; t1: number; t2?: number }
  | { form: 'sri'; a: number; b: number; c: number; d: number; e: number };

export type Rate =
  | ({ form: 'arrhenius' } & Arrhenius)
  | {
      form: 'falloff';
      low: Arrhenius;
      high: Arrhenius;
      broadening: Broadening;
      /** Chemically activated: the rate falls from its low-pressure limit as pressure rises. */
      isActivated: boolean;
    }
  /** By rising pressure. The rates of one pressure add up. */
  | { form: 'plog'; levels: readonly { pressure: number; rates: readonly Arrhenius[] }[] }
  | {
      form: 'chebyshev';
      temperatures: readonly [number, number];
      pressures: readonly [number, number];
      /** Of log₁₀ k, with a row for each degree in temperature. */
      coefficients: readonly (readonly number[])[];
    };

/** [M] = Σ efficiency·concentration. A named collider has 1, and all others 0. */
export interface Collider {
  usual: number;
  efficiencies: Amounts;
}

export interface Reaction {
  equation: string;
  /** Without the third body. */
  reactants: Amounts;
  products: Amounts;
  isReversible: boolean;
  rate: Rate;
  /** Without one, a reversible reaction takes its reverse rate from the equilibrium constant. */
  reverseRate?: Arrhenius;
  /** Those that differ from the coefficients. They may name any species. */
  orders?: Amounts;
  reverseOrders?: Amounts;
  /** It multiplies an Arrhenius rate, and enters a falloff rate by the reduced pressure. */
  collider?: Collider;
  isDuplicate?: boolean;
  place?: string;
}

/** Where a global scheme was fitted. Each is from the least to the most. */
export interface Validity {
  pressure: readonly [number, number];
  equivalenceRatio: readonly [number, number];
  /** Of the unburnt gas. */
  temperature: readonly [number, number];
  /** The mole fraction of O₂ in the oxidiser. */
  oxygen: readonly [number, number];
}

export interface Mechanism {
  title: string;
  species: readonly Species[];
  reactions: readonly Reaction[];
  /** Of a built-in scheme: the publication. */
  source?: string;
  validity?: Validity;
}
