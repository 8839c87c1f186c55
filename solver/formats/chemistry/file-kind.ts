// What a chemistry file holds, told by its content.
import { NASA9_POWERS } from './chemkin/nasa9.ts';

export type FileKind = 'chemkin' | 'cantera' | 'thermo' | 'transport' | 'transport-fits' | 'cti';

export const KIND_NAMES: Record<FileKind, string> = {
  chemkin: 'a CHEMKIN mechanism',
  cantera: 'a Cantera YAML mechanism',
  thermo: 'thermodynamic data',
  transport: 'transport data',
  'transport-fits': "NASA's fits of viscosity and conductivity",
  cti: "a mechanism in Cantera's old CTI or XML form",
};

const KEYWORD = /^\s*(ELEM(ENTS?)?|SPEC(IES)?|REAC(TIONS?)?)(\s|$)/i;
const NASA7_ROW = /^\s*([+-]?\d?\.\d{4,}[ED][+ -]?\d\d\s*){4,5}[234]\s*$/i;
const TRANSPORT_ROW = /^\s*[^\s,;]*[a-z]\S*\s+[012](\s+\d*\.?\d+\.?){5}(\s|$)/i;

/** Each mark is looked for on a line by itself. The first kind that has one wins. */
const MARKS: [FileKind, (line: string) => boolean][] = [
  ['cantera', (line) => /^(phases|species|reactions)\s*:(\s|$)/.test(line)],
  ['cti', (line) => /^(ideal_gas\s*\(|\s*<ctml>)/.test(line)],
  ['chemkin', (line) => KEYWORD.test(line) && !/^\s*\S+\s+[:=\d]/.test(line)],
  ['thermo', (line) => NASA7_ROW.test(line) || NASA9_POWERS.test(line)],
  ['transport-fits', (line) => /^transport property coefficients/i.test(line)],
  ['transport', (line) => TRANSPORT_ROW.test(line)],
];

const MARK_WIDTH = 120;

export function kindOf(text: string): FileKind | undefined {
  const lines = text
    .split('\n')
    .map((line) => line.slice(0, MARK_WIDTH).split('!', 1)[0].trimEnd())
    .filter((line) => line && !line.startsWith('#'));
  return MARKS.find(([, isMark]) => lines.some(isMark))?.[0];
}
