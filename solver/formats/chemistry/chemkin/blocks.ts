// The blocks of a CHEMKIN mechanism. Each ends at END, or where the next begins.
import type { Findings } from '../findings.ts';
import { errorIn, faultIn, firstWord, linesOf, quoted, warningIn } from '../source.ts';
import type { Line, Source } from '../source.ts';

const KEYWORDS = ['ELEMENTS', 'SPECIES', 'THERMO', 'TRANSPORT', 'REACTIONS'] as const;
type Keyword = (typeof KEYWORDS)[number];

export interface Block {
  keyword: Keyword;
  /** What follows the keyword on its line. */
  heading: Line;
  lines: Line[];
}

/** Four letters are enough. */
function keywordOf(word: string): Keyword | undefined {
  return word.length < 4 ? undefined : KEYWORDS.find((key) => key.startsWith(word.toUpperCase()));
}

const isList = (block?: Block) => block?.keyword === 'ELEMENTS' || block?.keyword === 'SPECIES';

/** Lists of names may share a line with their keywords and their ENDs. */
function piecesOf(line: Line, open?: Block): Line[] {
  const keyword = keywordOf(firstWord(line.text));
  const startsInList = keyword ? keyword === 'ELEMENTS' || keyword === 'SPECIES' : isList(open);
  if (!startsInList) return [line];
  const texts = line.text.split(/(?<!\S)(END)(?!\S)/i).filter((text) => text.trim());
  return texts.map((text) => ({ ...line, text }));
}

function reportStray(line: Line, isAfterReactions: boolean, findings: Findings): void {
  if (/^\s*(SITE|BULK|MATERIAL)\b/i.test(line.text)) {
    const message = `Surface chemistry (${firstWord(line.text).split('/')[0]}) is not supported.`;
    throw faultIn(line, 'unsupported', message, 'Choose the gas-phase mechanism.');
  }
  const message = `${quoted(line.text)} lies outside every block.`;
  findings.add(
    isAfterReactions && /\w\s*<?=>?\s*\w/.test(line.text.slice(0, 200))
      ? errorIn(line, 'stray-text', message, 'Move it before the END, or put a ! before it.')
      : warningIn(line, 'stray-text', `${message} It is skipped.`, 'Put a ! before a comment.'),
  );
}

export function blocksOf(source: Source, findings: Findings): Block[] {
  const blocks: Block[] = [];
  let open: Block | undefined;
  for (const whole of linesOf(source)) {
    for (const line of piecesOf(whole, open)) {
      const word = firstWord(line.text);
      const keyword = keywordOf(word);
      if (keyword) {
        const heading = { ...line, text: line.text.trimStart().slice(word.length) };
        open = { keyword, heading, lines: [] };
        blocks.push(open);
      } else if (/^END(OFDATA)?$/i.test(word)) {
        // NASA's database goes on after its products.
        if (!/PRODUCTS/i.test(line.text)) open = undefined;
      } else if (open) open.lines.push(line);
      else reportStray(line, blocks.at(-1)?.keyword === 'REACTIONS', findings);
    }
  }
  if (open?.keyword === 'REACTIONS') {
    const [last, remedy] = [open.lines.at(-1) ?? open.heading, 'Check that the file is whole.'];
    findings.add(warningIn(last, 'no-end', 'The reactions stop without an END.', remedy));
  }
  return blocks;
}
