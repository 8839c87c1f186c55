// Units as people write them over columns.
import { ValueError } from '../../case/problem.ts';
import { parseUnit } from '../../case/unit-parser.ts';
import { lengthUnitNamed } from '../points/length-units.ts';

const SPELLINGS: [RegExp, string][] = [
  [/^(?:(?:deg(?:rees?)?\.?|[°o]) ?(?=[CF]$)|(?=[CF]$))/, '°'],
  [/^celsius$/i, '°C'],
  [/^fahrenheit$/i, '°F'],
  [/(?<=\p{L})2\b/gu, '²'],
  [/(?<=\p{L})3\b/gu, '³'],
  [/^(?:kelvin|° ?K)$/i, 'K'],
  [/^(?:PA|pa)$/, 'Pa'],
  [/^kpa$/i, 'kPa'],
  [/^(?:MPA|Mpa)$/, 'MPa'],
  [/^bara?$/i, 'bar'],
  [/^psia?$/i, 'psi'],
  [/^sec(?:ond)?s$/i, 's'],
  [/^(?:per ?cent|pct|(?:vol|mol|wt|mass)[-. ]*%)$/i, '%'],
  [/^1\/(\p{L}+)$/u, '$1^-1'],
  // In ms-1 the m may be metre or milli, and so only factors that stand apart are read.
  [/(?<=(?:^s|[ ·*.]\p{L}+))-(\d)/gu, '^-$1'],
  [/(?<=\p{L})[.⋅](?=\p{L})/gu, ' '],
];

/** In the spelling of case/units.ts. Empty for a plain number, and missing if it is no unit. */
export function unitIn(text: string): string | undefined {
  const given = text.trim().replaceAll('−', '-');
  if (/^[-–1]?$/.test(given)) return '';
  const spelt = SPELLINGS.reduce((unit, [pattern, usual]) => unit.replace(pattern, usual), given);
  try {
    parseUnit(spelt);
    return spelt;
  } catch (error) {
    if (!(error instanceof ValueError)) throw error;
    return lengthUnitNamed(given);
  }
}
