// The sections that a phase takes its elements, species and reactions from.
import { suggestName } from '../../../case/problem.ts';
import { MECHANISM_LIMITS } from '../limits.ts';
import { checkLimit, faultIn, quoted, type Source } from '../source.ts';
import { parseYaml, type Entry } from './entry.ts';

export type Field = 'elements' | 'species' | 'reactions';

export interface Selection {
  /** A key of this file, or a path and a key: gri30.yaml/species. */
  section: string;
  /** A list of names, or a word such as all. Without it, all. */
  choice?: Entry;
  place: Entry;
}

export function selectionsOf(phase: Entry, field: Field): Selection[] {
  const entry = phase.get(field);
  if (!entry) return [{ section: field, place: phase }];
  const items = entry.isList ? entry.items : [];
  if (!entry.isList || (field !== 'reactions' && !items.some(({ isMap }) => isMap)))
    return [{ section: field, choice: entry, place: entry }];
  const selections = items.flatMap((place): Selection[] =>
    place.isMap
      ? [...place.members].map(([section, choice]) => ({ section, choice, place }))
      : [{ section: place.text, place }],
  );
  checkLimit(entry, selections.length, MECHANISM_LIMITS.sections, 'sections in one list');
  return selections;
}

/** The path is empty for a section of the same file. */
export function pathAndKey(section: string): [path: string, key: string] {
  const slash = section.lastIndexOf('/');
  return [section.slice(0, Math.max(slash, 0)), section.slice(slash + 1)];
}

/** The paths of the files that any phase refers to. Throws an InputError. */
export function referredPaths(source: Source): string[] {
  if (!/\.ya?ml\//i.test(source.text)) return [];
  const phases = parseYaml(source).get('phases')?.items ?? [];
  const paths = phases
    .flatMap((phase) =>
      (['elements', 'species', 'reactions'] as const).flatMap((field) =>
        selectionsOf(phase, field),
      ),
    )
    .map(({ section }) => pathAndKey(section)[0]);
  return [...new Set(paths)].filter(Boolean);
}

export class Sections {
  private readonly roots = new Map<string, Entry>();
  private readonly references: ReadonlyMap<string, Source>;

  constructor(root: Entry, references: ReadonlyMap<string, Source>) {
    this.roots.set('', root);
    this.references = references;
  }

  itemsOf({ section, place }: Selection): Entry[] {
    const [path, key] = pathAndKey(section);
    const root = this.roots.get(path) ?? this.open(path, place);
    const found = root.get(key);
    if (found) return found.items;
    const message = `${root.source.name} has no section ${quoted(key)}.`;
    throw faultIn(place, 'no-section', message, suggestName(key, root.members.keys()));
  }

  private open(path: string, place: Entry): Entry {
    const source = this.references.get(path);
    if (!source) {
      throw faultIn(
        place,
        'missing-file',
        `The file "${path.slice(0, 200)}" was not found when the mechanism was chosen.`,
        `Put it there, and choose the mechanism again. Only relative paths to YAML files are followed, and at most ${MECHANISM_LIMITS.references}.`,
      );
    }
    const root = parseYaml(source);
    this.roots.set(path, root);
    return root;
  }
}
