// The ELEMENTS and SPECIES blocks.
import { elementSymbol } from '../../../chemistry/elements.ts';
import type { Amounts } from '../../../chemistry/mechanism.ts';
import type { Findings } from '../findings.ts';
import { MECHANISM_LIMITS } from '../limits.ts';
import { numberAt } from '../numbers.ts';
import { checkLength, checkLimit, errorIn, quoted, warningIn, type Line } from '../source.ts';
import type { Block } from './blocks.ts';

const linesIn = (blocks: Block[], wanted: Block['keyword']) =>
  blocks.flatMap(({ keyword, heading, lines }) => (keyword === wanted ? [heading, ...lines] : []));

/** Those that the file gives, as in D/2.014/. */
export function atomicWeights(blocks: Block[], findings: Findings): Amounts {
  const weights = new Map<string, number>();
  for (const line of linesIn(blocks, 'ELEMENTS')) {
    checkLength(line);
    for (const found of line.text.matchAll(/([^\s/]+)\s*(?:\/([^/]*)\/?)?/g)) {
      const [symbol, typed] = [elementSymbol(found[1]), found.at(2)];
      if (typed === undefined) continue;
      const weight = numberAt(typed, 0, typed.length);
      const message = `${quoted(typed)} is not an atomic weight.`;
      if (weight > 0) weights.set(symbol, weight);
      else findings.add(errorIn(line, 'bad-element', message, 'Write it as D/2.014/.'));
    }
  }
  return weights;
}

/** The line that declares each. */
export function declaredSpecies(blocks: Block[], findings: Findings): Map<string, Line> {
  const species = new Map<string, Line>();
  for (const line of linesIn(blocks, 'SPECIES')) {
    for (const [name] of line.text.matchAll(/\S+/g)) {
      const first = species.get(name);
      if (first) {
        const message = `${quoted(name)} is already declared on line ${first.line}.`;
        findings.add(warningIn(line, 'repeated-species', message, 'Remove one of the two.'));
      } else species.set(name, line);
      checkLimit(line, species.size, MECHANISM_LIMITS.species, 'species');
    }
  }
  return species;
}
