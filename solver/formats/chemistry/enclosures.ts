// A project's copy of a mechanism carries the files that it needs, as comments at its end. So one
// name stands for all of them, wherever it is copied or exported, and other programs still read it.

/** A file that a YAML mechanism names; data that lay beside a CHEMKIN one; or only such a file's name. */
export type Use = 'reference' | 'thermo' | 'transport' | 'candidate';

export interface Enclosure {
  use: Use;
  name: string;
  text: string;
}

const HEADING = /\n[#!] Enclosed by Plenum as (reference|thermo|transport|candidate): (.*)/;

/** `comment` is the character that starts one. */
export function withEnclosures(text: string, comment: string, enclosures: Enclosure[]): string {
  const parts = enclosures.map(({ use, name, text: content }) => {
    const lines = content.split('\n').map((line) => `\n${comment}|${line}`);
    return `\n${comment} Enclosed by Plenum as ${use}: ${name}${lines.join('')}`;
  });
  return `${text}${parts.join('')}\n`;
}

/** Whatever was typed after an enclosure stays part of the file's own text, on its own line. */
export function splitEnclosures(whole: string): { text: string; enclosures: Enclosure[] } {
  const [own, ...parts] = whole.split(HEADING);
  const enclosures: Enclosure[] = [];
  let text = own;
  for (let n = 0; n < parts.length; n += 3) {
    const lines = parts[n + 2].split('\n').slice(1);
    const isEnclosed = (line: string) => /^[#!]\|/.test(line);
    const content = lines.filter(isEnclosed).map((line) => line.slice(2));
    enclosures.push({ use: parts[n] as Use, name: parts[n + 1], text: content.join('\n') });
    text += `\n${lines.map((line) => (isEnclosed(line) ? '\n' : `\n${line}`)).join('')}`;
  }
  return { text, enclosures };
}
