// What a chemistry file holds, told by its content.
import { attempted, errorAt, InputError } from '../../case/problem.ts';
import { decodeText, textStart } from '../text.ts';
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

/** Where each belongs. */
export const KIND_REMEDIES: Record<FileKind, string> = {
  chemkin: 'Set it as "mechanism".',
  cantera: 'Set it as "mechanism".',
  thermo: 'Set it as "thermo".',
  transport: 'Set it as "transport".',
  'transport-fits': 'Choose a file of Lennard-Jones parameters, often tran.dat.',
  cti: "Convert it with Cantera's cti2yaml or ctml2yaml.",
};

const MECHANISM_KEY = /^(phases|species|reactions)\s*:(\s|$)/;
const CASE_KEY = /^(physics|geometry|boundaries|parameters)\s*:/;
const KEYWORD =
  /(?:^|\sEND\s)\s*(ELEM(?:ENTS?)?|SPEC(?:IES)?|REAC(?:TIONS?)?)(?=\s|$)(?!\s+[:=])/gi;
const NASA7_ROW = /^\s*([+-]?\d?\.\d{4,}[ED][+ -]?\d\d\s*){4,5}[234]?$/i;
const NASA7_HEADING = /[GLS]\s+\d+\.\d*\s+\d+\.\d*\s.*1$/i;
const TRANSPORT_ROW = /^\s*\S+\s+[012](\s+(\d+(\.\d*)?|\.\d+)([ED][+-]?\d+)?){5}(\s|$)/i;

const some = (lines: string[], mark: RegExp) => lines.some((line) => mark.test(line));

/** One keyword might be a drawing's layer, or a table's heading. */
function hasChemkinBlocks(lines: string[]): boolean {
  const found = lines.flatMap((line) => [...line.matchAll(KEYWORD)]);
  const keywords = new Set(found.map(([, word]) => word.slice(0, 4).toUpperCase()));
  return keywords.size > 1 || /^\s*(ELEMENTS|SPECIES|REACTIONS)$/i.test(lines.at(0) ?? '');
}

/** A table of numbered points has such rows too, but few with a name and a shape. */
function isTransportTable(lines: string[]): boolean {
  const rows = lines.filter((line) => TRANSPORT_ROW.test(line) && /^\s*\S*[a-z]/i.test(line));
  const hasWell = (line: string) => Number.parseFloat(line.trim().split(/\s+/)[2]) > 5;
  return 3 * rows.filter(hasWell).length >= Math.max(lines.length, 1);
}

/** The first that fits wins. */
const MARKS: [FileKind, (lines: string[]) => boolean][] = [
  ['cantera', (lines) => some(lines, MECHANISM_KEY) && !some(lines, CASE_KEY)],
  ['cti', (lines) => some(lines, /^(ideal_gas\s*\(|\s*<ctml>)/)],
  ['chemkin', hasChemkinBlocks],
  ['thermo', (lines) => some(lines, NASA9_POWERS)],
  [
    'thermo',
    (lines) =>
      some(lines, NASA7_ROW) && (some(lines, NASA7_HEADING) || some(lines, /^\s*THERMO?\b/i)),
  ],
  ['transport-fits', (lines) => some(lines, /^transport property coefficients/i)],
  ['transport', isTransportTable],
];

/** The marks lie within so many characters of the start of a file, and of a line. */
const SAMPLE = { file: 500_000, line: 120 };

export function kindOf(text: string): FileKind | undefined {
  const lines = text
    .slice(0, SAMPLE.file)
    .split('\n')
    .map((line) => line.slice(0, SAMPLE.line).split('!', 1)[0].trimEnd())
    .filter((line) => line && !line.startsWith('#'));
  return MARKS.find(([, fits]) => fits(lines))?.[0];
}

/** Nothing for any other file, text or not. */
export function chemistryKindOf(bytes: Uint8Array): FileKind | undefined {
  if (textStart(bytes) === undefined) return undefined;
  return kindOf(attempted(() => decodeText(bytes.subarray(0, SAMPLE.file), '')) ?? '');
}

/** Throws an InputError for a chemistry file that was given as a case, or as geometry. */
export function refuseChemistry(bytes: Uint8Array, name: string): void {
  const kind = chemistryKindOf(bytes);
  if (!kind) return;
  const role = kind === 'chemkin' || kind === 'cantera' ? 'mechanism' : kind;
  const remedy = ['mechanism', 'thermo', 'transport'].includes(role)
    ? `Choose it under Gas in a reacting case, or write: plenum run ignition --set ${role}=${name}`
    : KIND_REMEDIES[kind];
  const message = `The file holds ${KIND_NAMES[kind]}, not a case or its geometry.`;
  throw new InputError(errorAt(name, 'file/wrong-kind', message, remedy));
}
