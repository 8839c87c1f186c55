// Which letters the PDF's typeface lacks. HTML and Word fall back on the reader's own typefaces.
import { readFileSync } from 'node:fs';
import { create } from 'fontkit';
import type { NumberedBlock, Report } from '../content.ts';
import { fontPath } from './look.ts';

function letteredPart(block: NumberedBlock) {
  if (block.kind === 'attachment') return block.description;
  return block.kind === 'figure' && 'png' in block.picture ? [block.caption, block.notes] : block;
}

export function missingLetters({ sections, ...front }: Report): string[] {
  const face = create(readFileSync(fontPath(400)));
  const text = JSON.stringify([front, sections.map(({ blocks }) => blocks.map(letteredPart))]);
  const isMissing = (letter: string) =>
    'hasGlyphForCodePoint' in face && !face.hasGlyphForCodePoint(letter.codePointAt(0) ?? 0);
  return [...new Set(text.match(/[^\s\p{C}]/gu))].filter(isMissing);
}
