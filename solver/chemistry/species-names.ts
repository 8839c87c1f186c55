import { suggestName, ValueError } from '../case/problem.ts';

/** Finds a species as it is spelt, else in capitals, else in any case: CO is not Co. */
export class SpeciesNames {
  private readonly names: ReadonlySet<string>;
  private readonly byCapitals = new Map<string, string>();

  constructor(names: Iterable<string>) {
    this.names = new Set(names);
    for (const name of this.names) {
      const capitals = name.toUpperCase();
      if (name === capitals || !this.byCapitals.has(capitals)) this.byCapitals.set(capitals, name);
    }
  }

  find(name: string): string | undefined {
    return this.names.has(name) ? name : this.byCapitals.get(name.toUpperCase());
  }

  suggest(name: string): string {
    return this.names.size > 0 ? suggestName(name, this.names) : 'Declare it.';
  }

  /** Throws a ValueError. */
  require(name: string): string {
    const found = this.find(name);
    if (found === undefined) throw this.unknown(name);
    return found;
  }

  unknown(name: string): ValueError {
    return new ValueError(`"${name.slice(0, 60)}" is not a declared species.`, this.suggest(name));
  }
}
