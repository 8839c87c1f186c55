// Thermodynamic and transport data, from a file of their own or from a block of a mechanism.
import { ValueError } from '../../../case/problem.ts';
import type { Molecule } from '../../../chemistry/mechanism.ts';
import { Database } from '../database.ts';
import type { ThermoEntry } from '../fits.ts';
import { numbersIn } from '../numbers.ts';
import { checkLength, faultIn, firstWord, readAt, type Line } from '../source.ts';
import { nasa7Entries } from './nasa7.ts';
import { NASA9_POWERS, nasa9Entries } from './nasa9.ts';

export const isNasa9 = (lines: readonly Line[]) =>
  lines.some(({ text }) => NASA9_POWERS.test(text.slice(0, 80)));

/** Each block is of one kind of fit. */
export const thermoData = (blocks: (readonly Line[])[]) =>
  new Database<ThermoEntry>(
    blocks.flatMap((lines) => (isNasa9(lines) ? nasa9Entries(lines) : nasa7Entries(lines))),
  );

/** In the order of CHEMKIN's index. */
export const SHAPES = ['atom', 'linear', 'nonlinear'] as const;

/** The numbers are in the order of Molecule's members. Throws a ValueError. */
export function moleculeOf(name: string, shape: Molecule['shape'], numbers: number[]): Molecule {
  const [wellDepth, diameter, dipole, polarisability, relaxation] = numbers;
  if (wellDepth > 0 && diameter > 0 && numbers.every((value) => value >= 0))
    return { shape, wellDepth, diameter, dipole, polarisability, relaxation };
  throw new ValueError(
    `The transport data of ${name} are out of range.`,
    'Make the well depth and the diameter positive, and the rest zero or more.',
  );
}

function readMolecule(name: string, line: Line): Molecule {
  checkLength(line);
  // A remark may follow the numbers without a comment mark.
  const fields = line.text.trim().slice(name.length);
  const [index, ...numbers] = numbersIn(fields.replace(/\s[a-z(*#].*/i, '')) ?? [];
  const shape = SHAPES.find((_, n) => n === index);
  if (shape && numbers.length === 5)
    return readAt(line, 'bad-transport', () => moleculeOf(name, shape, numbers));
  throw faultIn(
    line,
    'bad-transport',
    `The transport data of ${name} cannot be read.`,
    'Give its shape (0, 1 or 2), well depth, diameter, dipole, polarisability and relaxation number.',
  );
}

export const transportData = (lines: readonly Line[]) =>
  new Database<Molecule>(
    lines
      .filter(({ text }) => /\s[\d.]/.test(text))
      .map((line) => {
        const name = firstWord(line.text);
        return [name, () => readMolecule(name, line)];
      }),
  );
