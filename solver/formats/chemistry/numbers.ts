// Numbers as Fortran prints them: 1.5D+03, 1.5E 03 or 1.5+03, and with no space before a sign.
const NUMBER = /([+-]?(?:\d+(?:\.\d*)?|\.\d+))(?:[ED]([+-]?\d+)|([+-]\d\d)(?![\d.]))?(?=[+-]|$)/iy;

/** Those that make up a word, or nothing if it holds anything else. */
export function numbersInWord(word: string): number[] | undefined {
  const numbers: number[] = [];
  for (NUMBER.lastIndex = 0; NUMBER.lastIndex < word.length;) {
    const found = NUMBER.exec(word);
    if (!found) return undefined;
    numbers.push(Number(`${found[1]}e${found.at(2) ?? found.at(3) ?? 0}`));
  }
  return numbers.every(Number.isFinite) ? numbers : undefined;
}

/** Splits at spaces, but not at the one that stands for an exponent's plus sign. */
export const wordsOf = (text: string) =>
  text
    .replace(/(?<=\.\d{0,20}[ED]) (?=\d\d(?![\d.]))/gi, '+')
    .split(/\s+/)
    .filter(Boolean);

/** A comma may part numbers, but one between bare digits could be a decimal comma. */
export function numbersIn(text: string): number[] | undefined {
  const words = wordsOf(text).flatMap((word) =>
    word.includes('.') ? word.split(',') : [word.replace(/,$/, '')],
  );
  const lists = words.map(numbersInWord);
  return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
}

/** The one number in some columns, counted from 0. NaN if they hold none. */
export function numberAt(text: string, start: number, end: number): number {
  const words = wordsOf(text.slice(start, end));
  const numbers = words.length === 1 ? numbersInWord(words[0]) : undefined;
  return numbers?.length === 1 ? numbers[0] : NaN;
}
