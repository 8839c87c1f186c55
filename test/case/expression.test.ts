import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ValueError } from '../../solver/case/problem.ts';
import { Scope } from '../../solver/case/scope.ts';

const SEEDED = { seed: 20_070_501, numRuns: 300 };

const valueOf = (text: string) => new Scope().bind(text).constant!;

function refusalOf(text: string) {
  try {
    valueOf(text);
  } catch (error) {
    if (error instanceof ValueError) return `${error.message} ${error.remedy}`;
    throw error;
  }
  throw new Error(`"${text}" was accepted.`);
}

// The factors are those of NIST Special Publication 811, appendix B, to its seven digits.
test.each([
  ['10mm', 0.01],
  ['2 in', 0.0508],
  ['1 ft', 0.3048],
  ['25 µm', 25e-6],
  ['3/8 in', 0.009525],
  ['1 1/2 in', 0.0381],
  ['12,5 mm', 0.0125],
  ['10 [mm]', 0.01],
  ['1 psi', 6894.757],
  ['1 Torr', 133.3224],
  ['20 bar + 1 atm', 2_101_325],
  ['1 lbf', 4.448222],
  ['1 lbm/in³', 27_679.9],
  ['1 lbm/s', 0.4535924],
  ['1.74 g/cm^3', 1740],
  ['1 Btu/(lbm degR)', 4186.8],
  ['0.287 kJ/(kg K)', 287],
  ['20 °C', 293.15],
  ['-40 degC', 233.15],
  ['-40 degF', 233.15],
  ['491.67 degR', 273.15],
  ['180 deg', Math.PI],
  ['5%', 0.05],
  ['2 min', 120],
  ['2 mm * min(3, 4)', 0.006],
])('%s is %d in SI', (text, expected) => {
  expect(valueOf(text) / expected).toBeCloseTo(1, 6);
});

test.each([
  ['2 + 3 * 4', 14],
  ['10 - 4 - 3', 3],
  ['-2^2', -4],
  ['2^3^2', 512],
  ['2 ** -1', 0.5],
  ['max(1,5,3)', 5],
  ['if(1 < 2 and 3 < 2, 7, 8)', 8],
  ['1 or 1 and 0', 1],
  ['sin(30 deg)', 0.5],
  ['sqrt(9 m²)', 3],
])('%s is %d', (text, expected) => {
  expect(valueOf(text)).toBeCloseTo(expected, 12);
});

test('root finds the Mach number of an area ratio', () => {
  const scope = new Scope();
  scope.define('excess', ['mach', 'ratio'], '((5 + mach^2) / 6)^3 / mach - ratio');
  // NACA Report 1135, table II: A/A* is 1.6875 at Mach 2.
  expect(scope.bind('root(excess, 1, 10, 1.6875)').constant).toBeCloseTo(2, 9);
});

test.each([
  ['10 mmm', /"mmm" is not a unit.*"mm"/],
  ['20 C', /degC/],
  ['500 psig', /absolute/],
  ['1,000 mm', /1000 or 1\.000/],
  ['1 m + 1 kg', /a length.*a mass/],
  ['sqr(4)', /no function "sqr".*"sqrt"/],
  ['sqrt(4, 9)', /takes 1/],
  ['(1 + 2', /closing bracket/],
  ['constructor', /neither a number nor a parameter/],
  [`1${'+1'.repeat(600)}`, /1000 characters/],
])('refusal %#: the cause is named', (text, cause) => {
  expect(refusalOf(text)).toMatch(cause);
});

test('definitions that double each other are refused before they take for ever', () => {
  const scope = new Scope();
  scope.define('f0', ['a'], 'a + 1');
  expect(() => {
    for (let n = 1; n < 40; n++) scope.define(`f${n}`, ['a'], `f${n - 1}(a) + f${n - 1}(a)`);
  }).toThrow(/operations/);
});

describe('for any input', () => {
  test('a number comes back exactly as JavaScript printed it', async () => {
    const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
    await fc.assert(
      fc.property(finite, (value) => valueOf(String(value)) === value),
      SEEDED,
    );
  });

  test('a length is the same in each of its units', async () => {
    const metres = Object.entries({ km: 1000, cm: 0.01, mm: 0.001, in: 0.0254, ft: 0.3048 });
    const size = fc.double({ min: 1e-6, max: 1e6, noNaN: true });
    await fc.assert(
      fc.property(size, fc.constantFrom(...metres), (length, [symbol, factor]) => {
        expect(valueOf(`${length / factor} ${symbol}`) / length).toBeCloseTo(1, 13);
      }),
      SEEDED,
    );
  });

  test("arithmetic agrees with JavaScript's own", async () => {
    const { term } = fc.letrec<{ term: string }>((tie) => ({
      term: fc.oneof(
        { maxDepth: 4 },
        fc.integer({ min: 1, max: 99 }).map(String),
        fc.tuple(tie('term'), fc.constantFrom(...'+-*/'), tie('term')).map((all) => all.join(' ')),
        tie('term').map((inner) => `(${inner})`),
        tie('term').map((inner) => `(- ${inner})`),
      ),
    }));
    await fc.assert(
      fc.property(term, (text) => Object.is(valueOf(text), new Function(`return ${text}`)())),
      SEEDED,
    );
  });

  test('a jumble gives a value or a refusal, never a crash', async () => {
    const words = ['1', '2.5', 'e', 'mm', 'degC', 'Pa^n', 'min', 'root', 'if', 'pi', 'and', 'x'];
    const jumble = fc.array(fc.constantFrom(...words, ...'()[],+-*/^<= ²°%'), { maxLength: 10 });
    await fc.assert(
      fc.property(jumble, (parts) => {
        try {
          return typeof valueOf(parts.join('')) === 'number';
        } catch (error) {
          return error instanceof ValueError && error.remedy !== '';
        }
      }),
      { ...SEEDED, numRuns: 3000 },
    );
  });
});
