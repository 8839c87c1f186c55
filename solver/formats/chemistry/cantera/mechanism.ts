// A mechanism in Cantera's YAML form.
import { elementSymbol } from '../../../chemistry/elements.ts';
import { isAmong } from '../../../chemistry/equation.ts';
import type { Amounts } from '../../../chemistry/mechanism.ts';
import { SpeciesNames } from '../../../chemistry/species-names.ts';
import type { Findings } from '../findings.ts';
import { MECHANISM_LIMITS } from '../limits.ts';
import { checkDuplicates, rosterOf, type Roster } from '../reaction-list.ts';
import type { Context, Reading } from '../reading.ts';
import { checkLimit, errorIn, faultIn, quoted, readAt, warningIn, type Source } from '../source.ts';
import { parseYaml, type Entry } from './entry.ts';
import { chosenPhase, describePhase } from './phase.ts';
import { readReaction } from './reactions.ts';
import { Sections, selectionsOf, type Selection } from './sections.ts';
import { compositionOf, readSpecies } from './species.ts';

/** Those that the file defines for itself. */
function atomicWeights(root: Entry, phase: Entry, sections: Sections): Amounts {
  const defined = selectionsOf(phase, 'elements')
    .filter(({ section }) => section !== 'default' && section !== 'elements')
    .flatMap((selection) => sections.itemsOf(selection));
  return new Map(
    [...(root.get('elements')?.items ?? []), ...defined].map((element) => {
      const weight = element.need('atomic-weight');
      if (weight.number <= 0) throw weight.isNot('a weight above zero');
      return [elementSymbol(element.need('symbol').text), weight.number];
    }),
  );
}

function selectedSpecies(selection: Selection, sections: Sections, findings: Findings): Entry[] {
  const [{ choice, section }, entries] = [selection, sections.itemsOf(selection)];
  if (!choice?.isList) {
    if (choice && choice.text !== 'all') throw choice.isNot('"all" or a list of names');
    return entries;
  }
  const byName = Map.groupBy(entries, (entry) => entry.need('name').text);
  const names = new SpeciesNames(byName.keys());
  return findings
    .each(choice.items, (item) => {
      const found = byName.get(names.find(item.text) ?? item.text);
      if (found) return found.slice(0, 2);
      const message = `${quoted(item.text)} has no entry, and so no thermodynamic data, in ${quoted(section)}.`;
      throw faultIn(item, 'missing-thermo', message, names.suggest(item.text));
    })
    .flat();
}

function speciesEntries(phase: Entry, sections: Sections, findings: Findings): Map<string, Entry> {
  const symbols = selectionsOf(phase, 'elements').flatMap(({ choice }) =>
    choice?.isList ? choice.items.map(({ text }) => elementSymbol(text)) : [],
  );
  const allowed = new Set(phase.get('skip-undeclared-elements')?.flag ? symbols : []);
  const entries = new Map<string, Entry>();
  for (const selection of selectionsOf(phase, 'species')) {
    for (const entry of selectedSpecies(selection, sections, findings)) {
      if (allowed.size > 0 && [...compositionOf(entry).keys()].some((one) => !allowed.has(one)))
        continue;
      const name = entry.need('name').text;
      const first = entries.get(name);
      if (first) {
        const message = `The phase already has ${quoted(name)}, from line ${first.line}.`;
        findings.add(errorIn(entry, 'repeated-species', message, 'Remove one of the two.'));
      } else entries.set(name, entry);
      checkLimit(entry, entries.size, MECHANISM_LIMITS.species, 'species');
    }
  }
  // Every reaction of a species that is missing would be an error too.
  findings.stopAtErrors();
  if (entries.size > 0) return entries;
  throw faultIn(phase, 'no-species', 'The phase has no species.', 'List them under "species".');
}

function readReactions(phase: Entry, sections: Sections, roster: Roster, findings: Findings) {
  let count = 0;
  return selectionsOf(phase, 'reactions').flatMap((selection) => {
    const { choice, place } = selection;
    if (choice && !['all', 'declared-species', 'none'].includes(choice.text))
      throw choice.isNot('all, declared-species or none');
    if (choice?.text === 'none') return [];
    const entries = sections.itemsOf(selection);
    checkLimit(place, (count += entries.length), MECHANISM_LIMITS.reactions, 'reactions');
    const isSifted = choice?.text === 'declared-species';
    const skipsColliders = isSifted || Boolean(phase.get('skip-undeclared-third-bodies')?.flag);
    const isWanted = (entry: Entry) =>
      readAt(entry, 'bad-reaction', () => isAmong(entry.need('equation').text, roster.names));
    return findings.each(entries, (entry) =>
      !isSifted || isWanted(entry)
        ? readReaction(entry, roster, skipsColliders, findings)
        : undefined,
    );
  });
}

function hasReactions(root: Entry, phase: Entry, findings: Findings): boolean {
  const kinetics = phase.get('kinetics');
  if (kinetics?.text === 'none') return false;
  if (kinetics && !['gas', 'bulk'].includes(kinetics.text)) {
    const message = `The kinetics ${quoted(kinetics.text)} is not supported.`;
    throw faultIn(kinetics, 'unsupported', message, 'Choose a phase whose kinetics is "gas".');
  }
  if (phase.get('reactions')) return true;
  if (!kinetics && root.get('reactions')) {
    const message = 'The phase has no "kinetics", so it takes none of the reactions in the file.';
    findings.add(warningIn(phase, 'no-kinetics', message, 'Add "kinetics: gas" if it should.'));
  }
  return Boolean(kinetics && root.get('reactions'));
}

export function readCantera(source: Source, context: Context, findings: Findings): Reading {
  const root = parseYaml(source);
  const phase = chosenPhase(root, context, findings);
  const sections = new Sections(root, context.references);
  const weights = atomicWeights(root, phase, sections);
  const entries = speciesEntries(phase, sections, findings);
  const species = findings.each([...entries.values()], (one) => readSpecies(one, weights, context));
  const list = hasReactions(root, phase, findings)
    ? readReactions(phase, sections, rosterOf(entries.keys(), species), findings)
    : [];
  checkDuplicates(list, '"duplicate: true"', findings);
  const phases = root.need('phases').items.map(describePhase);
  const { name } = describePhase(phase);
  const title = phases.length > 1 ? `${source.name}, ${name}` : source.name;
  const reactions = list.map(({ reaction }) => reaction);
  return { format: 'Cantera YAML', mechanism: { title, species, reactions }, phase: name, phases };
}
