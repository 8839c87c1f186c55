import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { attempted } from '../../../solver/case/problem.ts';
import { cantera, chemkin, errorsOf, read, thermoText } from './made-up.ts';
import { RATE_FORMS } from './rate-forms.ts';

const SCRAPS = [
  ...[
    '',
    ' ',
    '\n',
    '\t',
    '/',
    '!',
    '&',
    '+',
    '-',
    '=',
    '(+M)',
    'M',
    '.',
    ',',
    '0',
    '1e308',
    '-1e308',
  ],
  ...['END', 'THERMO', 'DUP', 'REV/1 0 0/', '[', ']', '{', '}', ': ', '- ', '*a', '&a ', 'units: '],
  ...['null', '__proto__', 'constructor', '---\n', '\n! Enclosed by Plenum as thermo: a\n'],
];

const edits = fc.array(
  fc.record({ at: fc.nat(9999), cut: fc.nat(8), scrap: fc.constantFrom(...SCRAPS) }),
  { minLength: 1, maxLength: 3 },
);

/** Only the start, which has one of everything. */
const damaged = (text: string, changes: { at: number; cut: number; scrap: string }[]) =>
  changes.reduce((now, { at, cut, scrap }) => {
    const start = at % Math.min(now.length, 600);
    return now.slice(0, start) + scrap + now.slice(start + cut);
  }, text);

const TRANSPORT = 'H 0 145.0 2.05 0.0 0.0 0.0\nO2 1 107.0 3.46 0.0 1.6 3.8\n';

test('a damaged file is refused, or read to finite numbers', async () => {
  const outcomes = { read: 0, refused: 0 };
  const part = fc.constantFrom('chemkin', 'cantera', 'thermo', 'transport');
  await fc.assert(
    fc.property(fc.constantFrom(...RATE_FORMS), part, edits, (form, victim, changes) => {
      const texts = {
        ...{ chemkin: chemkin(form.chemkin), cantera: cantera(form.cantera) },
        ...{ thermo: thermoText(), transport: TRANSPORT },
      };
      texts[victim] = damaged(texts[victim], changes);
      const reading = attempted(() =>
        read(victim === 'cantera' ? texts.cantera : texts.chemkin, texts),
      );
      outcomes[reading ? 'read' : 'refused']++;
      JSON.stringify(reading, (key, value) => {
        if (typeof value === 'number' && !Number.isFinite(value))
          throw new Error(`${key}: ${value}`);
        return value instanceof Map ? [...value] : value;
      });
    }),
    { seed: 1981, numRuns: 1500 },
  );
  expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(100);
});

const MANY = 200_000;

// A search that is quadratic in any of these would take minutes.
test.each([
  ['a long line', chemkin(`O${'+O'.repeat(MANY)}=O2 1 0 0`), /over 2,000 characters/],
  ['continued lines', chemkin('O+ &\n'.repeat(MANY)), /over 2,000 characters/],
  ['many reactions', chemkin('O+H=OH 1 0 0\n'.repeat(50_001)), /limit of 50,000 reactions/],
  [
    'many species',
    `SPECIES\n${Array.from({ length: MANY }, (_, n) => `S${n}`).join(' ')}`,
    /10,000 species/,
  ],
  [
    'many pressures',
    chemkin(`O+H=OH 1 0 0${'\nPLOG/1 1 0 0/'.repeat(MANY)}`),
    /limit of 400 terms/,
  ],
  [
    'many digits',
    `A 1 ${`${'1'.repeat(20)} `.repeat(4)}${'1'.repeat(20)}x\n`.repeat(4000),
    /not hold/,
  ],
  ['many bytes', Buffer.alloc(20_000_001, 32), /limit of 20 MB/],
  ['much YAML', `phases:\n${'# padding\n'.repeat(500_001)}`, /limit of 5 MB of YAML/],
  ['deep YAML', `phases: ${'['.repeat(20_000)}`, /YAML/],
  ['many aliases', `a: &a [1]\nphases: [${'*a, '.repeat(101)}]`, /limit of 100 aliases/],
])('%s is refused soon', { timeout: 20_000 }, (_, text, error) => {
  expect(errorsOf(text)[0]).toMatch(error);
});

test('as many marked duplicates as the limit allows are read', { timeout: 30_000 }, () => {
  const text = chemkin('O+H=OH 1 0 0\nDUP\n'.repeat(50_000));
  expect(read(text).mechanism.reactions).toHaveLength(50_000);
});
