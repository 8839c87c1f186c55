// The entries of McBride, Zehe and Gordon (2002), NASA/TP-2002-211556, appendix A.
import type { ThermoRange } from '../../../chemistry/mechanism.ts';
import { atStandardPressure, checkedFit, type ThermoEntry } from '../fits.ts';
import { numberAt, numbersIn } from '../numbers.ts';
import { checkLength, faultIn, firstWord, readAt, type Line } from '../source.ts';
import { coefficientsOn, elementsOf, isCutShort } from './columns.ts';

const ONE_BAR = 1e5;
const FIELD_WIDTH = 16;

/** The powers of temperature, which each range lists. */
export const NASA9_POWERS = /7 +-2\.0* +-1\.0* +0\.0* +1\.0* +2\.0* +3\.0* +4\.0/;

/** The count of ranges, a date, and the first element. */
const FORMULA = /^[ \d]\d .{7}[a-z][a-z ][ \d.-]{6}/i;

function readRange(name: string, [heading, first, second]: Line[]): ThermoRange {
  checkLength(heading);
  checkLength(second);
  if (!NASA9_POWERS.test(heading.text)) {
    const message = `A range of ${name} should begin here, with the powers −2 to 4 of temperature.`;
    throw faultIn(heading, 'bad-thermo', message, 'Other powers are not supported.');
  }
  // The third field is unused: blank, or zero.
  const fixed = [0, 1, 3, 4].map((n) =>
    numberAt(second.text, n * FIELD_WIDTH, (n + 1) * FIELD_WIDTH),
  );
  const free = numbersIn(second.text) ?? [];
  const last = fixed.some(Number.isNaN) ? free.toSpliced(2, Number(free.length === 5)) : fixed;
  if (last.length !== 4 || isCutShort(second, 5 * FIELD_WIDTH)) {
    const message = `The data of ${name} need 4 numbers on this line.`;
    throw faultIn(second, 'bad-thermo', message, `Give each ${FIELD_WIDTH} columns.`);
  }
  return {
    from: numberAt(heading.text, 0, 11),
    to: numberAt(heading.text, 11, 22),
    coefficients: [...coefficientsOn(first, name, 5, FIELD_WIDTH), ...last],
  };
}

function readEntry(name: string, [formula, ...rest]: Line[]): ThermoEntry {
  const { text } = formula;
  const count = numberAt(text, 0, 2);
  const elements = elementsOf(
    [10, 18, 26, 34, 42].map((at) => [text.slice(at, at + 2), text.slice(at + 2, at + 8)]),
  );
  if (!elements) {
    const remedy = 'Put them in columns 11 to 50.';
    throw faultIn(formula, 'bad-thermo', `The elements of ${name} cannot be read.`, remedy);
  }
  if (count === 0)
    throw faultIn(formula, 'no-fit', `${name} has an enthalpy, but no fit.`, 'Give it a fit.');
  if (rest.length < 3 * count) {
    const message = `The data of ${name} are cut short.`;
    throw faultIn(formula, 'bad-thermo', message, 'Give three lines for each range.');
  }
  const ranges = Array.from({ length: count }, (_, n) => readRange(name, rest.slice(3 * n)));
  // NASA's own file starts a few solids at 300 K, above the end of their first range.
  const first = Number(count > 1 && ranges[0].from > ranges[0].to);
  const fit = readAt(formula, 'bad-thermo', () => checkedFit(name, ranges.slice(first)));
  const isGas = !numberAt(text, 50, 52);
  return { elements, isGas, thermo: isGas ? atStandardPressure(fit, ONE_BAR) : fit };
}

export function nasa9Entries(lines: readonly Line[]): [string, () => ThermoEntry][] {
  const starts = [...lines.keys()].filter((n) => n > 0 && FORMULA.test(lines[n].text));
  return starts.map((start, n) => {
    const name = firstWord(lines[start - 1].text);
    const end = Math.max(start + 1, (starts.at(n + 1) ?? lines.length + 1) - 1);
    return [name, () => readEntry(name, lines.slice(start, end))];
  });
}
