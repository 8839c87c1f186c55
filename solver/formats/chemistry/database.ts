import { SpeciesNames } from '../../chemistry/species-names.ts';

/** Entries by species. One is read only when it is asked for, so a faulty one that is unused does no harm. */
export class Database<Entry> {
  readonly names: SpeciesNames;
  private readonly readers = new Map<string, () => Entry>();

  /** Of two entries with one name the first counts, as in CHEMKIN. */
  constructor(entries: Iterable<readonly [name: string, read: () => Entry]>) {
    for (const [name, read] of entries) if (!this.readers.has(name)) this.readers.set(name, read);
    this.names = new SpeciesNames(this.readers.keys());
  }

  get species(): string[] {
    return [...this.readers.keys()];
  }

  has(name: string): boolean {
    return this.names.find(name) !== undefined;
  }

  /** Throws an InputError for a faulty entry. */
  get(name: string): Entry | undefined {
    return this.readers.get(this.names.find(name) ?? name)?.();
  }
}
