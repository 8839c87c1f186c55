// The REACTIONS block.
import { CUSTOMARY_UNITS, type RateUnits } from '../../../chemistry/rate-units.ts';
import type { Findings } from '../findings.ts';
import { MECHANISM_LIMITS } from '../limits.ts';
import { numbersIn, wordsOf } from '../numbers.ts';
import { listed, readEquation, type ListedReaction, type Roster } from '../reaction-list.ts';
import { checkLength, checkLimit, faultIn, quoted, readAt, type Line } from '../source.ts';
import { readAuxiliary } from './auxiliary.ts';
import type { Block } from './blocks.ts';
import { forwardRate, reverseRate } from './rate.ts';
import { withUnitWords } from './units.ts';

/** An equation's line, and those under it. An & continues a line. */
function groupsOf(lines: readonly Line[]): Line[][] {
  const groups: Line[][] = [];
  let begun: Line | undefined;
  for (const next of lines) {
    const line = begun ? { ...begun, text: `${begun.text.slice(0, -1)} ${next.text}` } : next;
    checkLength(line);
    begun = line.text.endsWith('&') && next !== lines.at(-1) ? line : undefined;
    if (begun) continue;
    const group = groups.at(-1);
    if (group && !/^[^/]*=/.test(line.text)) group.push(line);
    else groups.push([line]);
  }
  return groups;
}

function splitOffNumbers(line: Line): [equation: string, numbers: number[]] {
  const words = wordsOf(line.text);
  const count = words.length - 1 - words.findLastIndex((word) => !numbersIn(word));
  const numbers = numbersIn(words.splice(words.length - count).join(' '));
  if (numbers?.length === 3) return [words.join(' '), numbers];
  throw faultIn(
    line,
    'bad-reaction',
    `${quoted(line.text)} does not end in three numbers.`,
    'Give the equation, then A, b and E with decimal points and spaces between them.',
  );
}

function readReaction([line, ...under]: Line[], roster: Roster, usual: RateUnits): ListedReaction {
  const [text, numbers] = splitOffNumbers(line);
  const equation = readEquation(text, line, roster);
  const auxiliary = readAuxiliary(under, roster.names);
  return readAt(line, 'bad-reaction', () => {
    const units = withUnitWords(usual, auxiliary.units);
    const forward = forwardRate(equation, numbers, auxiliary, units);
    const { orders, isDuplicate } = auxiliary;
    const reverse = reverseRate(equation, forward.rate, auxiliary, units);
    return listed(line, equation, { ...forward, ...reverse, orders, isDuplicate });
  });
}

export function readReactions(blocks: Block[], roster: Roster, findings: Findings) {
  let count = 0;
  return blocks
    .filter(({ keyword }) => keyword === 'REACTIONS')
    .flatMap(({ heading, lines }) => {
      const units = readAt(heading, 'unsupported', () =>
        withUnitWords(CUSTOMARY_UNITS, heading.text),
      );
      const groups = groupsOf(lines);
      checkLimit(heading, (count += groups.length), MECHANISM_LIMITS.reactions, 'reactions');
      return findings.each(groups, (group) => readReaction(group, roster, units));
    });
}
