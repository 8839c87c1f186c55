import type { Mechanism, Molecule } from '../../chemistry/mechanism.ts';
import type { Database } from './database.ts';
import type { ThermoEntry } from './fits.ts';
import type { Source } from './source.ts';

/** What a reader has besides the mechanism's own text. */
export interface Context {
  thermo?: { name: string; data: Database<ThermoEntry> };
  transport?: { name: string; data: Database<Molecule> };
  /** The files that the mechanism refers to, by the paths that it writes. */
  references: ReadonlyMap<string, Source>;
  /** The names of thermodynamic files beside the mechanism, of which none was the clear choice. */
  candidates: readonly string[];
  phase?: string;
  /** For a description: a mechanism that no case could use is a warning, not an error. */
  isOnlyLooking?: boolean;
}

export interface Reading {
  format: 'CHEMKIN' | 'Cantera YAML';
  /** When only looking, species may lack their elements and their fits. */
  mechanism: Mechanism;
  /** The names of the files of data that went with it. */
  thermo?: string;
  transport?: string;
  /** Of a YAML file: the one that was read, and all. */
  phase?: string;
  phases?: { name: string; model: string }[];
}
