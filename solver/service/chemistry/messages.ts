// What the window is told of chemistry. All is in SI, with the kilomole.
import type { TreeNode } from '../../case/forms.ts';
import type { Problem } from '../../case/problem.ts';
import type { Equilibrium } from '../../chemistry/equilibrium/calculator.ts';
import type { Arrhenius, Molecule } from '../../chemistry/mechanism.ts';

/** The setting of the gas that takes a file. */
export type ChemistryRole = 'mechanism' | 'thermo' | 'transport';

/** A name that a mixture may hold. */
export interface Substance {
  name: string;
  note: string;
}

export interface ChemistryOutline {
  title: string;
  reactionCount: number;
  species: Substance[];
}

export interface Line {
  label: string;
  text: string;
}

export interface SpeciesEntry {
  name: string;
  formula: string;
  molarMass: number;
  formationEnthalpy: number;
  /** Per kilogram, at room temperature first. */
  heatCapacities: { temperature: number; value: number }[];
  /** The ends of the fits' ranges, rising. */
  ranges: number[];
  molecule?: Molecule;
  place?: string;
}

export interface RateEntry extends Arrhenius {
  label: string;
  /** The sum of the powers of concentration, which gives the factor its unit. */
  order: number;
}

export interface ReactionEntry {
  /** From 1, as in the mechanism. */
  number: number;
  equation: string;
  form: string;
  /** Those that it uses or makes. */
  species: string[];
  rates: RateEntry[];
  details: Line[];
}

export interface MechanismView {
  title: string;
  summary: Line[];
  species: SpeciesEntry[];
  reactions: ReactionEntry[];
  warnings: Problem[];
}

export interface EquilibriumView {
  form: TreeNode;
  gases: Substance[];
  ingredients: Substance[];
  /** Missing while the form has an error. */
  result?: Equilibrium;
}
