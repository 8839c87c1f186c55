// Reads a mechanism of either format, with its files of data.
import { InputError, located, type Problem } from '../../case/problem.ts';
import { decodeText } from '../text.ts';
import { readCantera } from './cantera/mechanism.ts';
import { thermoData, transportData } from './chemkin/data.ts';
import { readChemkin } from './chemkin/mechanism.ts';
import { splitEnclosures, type Enclosure } from './enclosures.ts';
import { KIND_NAMES, KIND_REMEDIES, kindOf } from './file-kind.ts';
import { Findings } from './findings.ts';
import { MECHANISM_LIMITS } from './limits.ts';
import type { Context, Reading } from './reading.ts';
import { checkLimit, faultIn, linesOf, warningIn, type Role, type Source } from './source.ts';

export interface ChemistryFile {
  name: string;
  bytes: Uint8Array;
}

export interface MechanismFiles extends Pick<Context, 'phase' | 'isOnlyLooking'> {
  mechanism: ChemistryFile;
  thermo?: ChemistryFile;
  transport?: ChemistryFile;
}

export function sourceOf({ name, bytes }: ChemistryFile, role: Role): Source {
  const place = { source: { name, role, text: '' } };
  checkLimit(place, bytes.length / 1e6, MECHANISM_LIMITS.bytes / 1e6, 'MB');
  const blame = (problem: Problem) => ({ ...problem, path: [role] });
  return { name, role, text: located(blame, () => decodeText(bytes, name)) };
}

const WANTED: Record<Role, string> = {
  mechanism: 'a CHEMKIN or Cantera YAML mechanism',
  thermo: 'NASA-7 or NASA-9 thermodynamic data',
  transport: "transport data in CHEMKIN's form",
};

function misplaced(source: Source, kind = kindOf(source.text)): InputError {
  if (!source.text.trim())
    return faultIn({ source }, 'empty', 'The file is empty.', 'Choose another.');
  const wanted = WANTED[source.role];
  const message = kind
    ? `The file holds ${KIND_NAMES[kind]}, not ${wanted}.`
    : `The file does not hold ${wanted}.`;
  return faultIn({ source }, 'wrong-file', message, kind ? KIND_REMEDIES[kind] : 'Choose another.');
}

/** Another mechanism will do, if it has a block of such data. */
function dataLines(source: Source, role: 'thermo' | 'transport') {
  const [kind, lines] = [kindOf(source.text), linesOf(source)];
  if (kind === role) return lines;
  const heading = role === 'thermo' ? /^\s*THER/i : /^\s*TRAN/i;
  const start = kind === 'chemkin' ? lines.findIndex(({ text }) => heading.test(text)) : -1;
  if (start < 0) throw misplaced(source, kind);
  const end = lines.findIndex(({ text }, n) => n > start && /^\s*(END|REAC)/i.test(text));
  return lines.slice(start, end < 0 ? undefined : end);
}

export const readThermoFile = (source: Source) => thermoData([dataLines(source, 'thermo')]);
export const readTransportFile = (source: Source) => transportData(dataLines(source, 'transport'));

/** A file that is set comes before one that was found beside the mechanism. */
function dataSources(files: MechanismFiles, own: Source, found: Enclosure[], findings: Findings) {
  const taken: string[] = [];
  const [thermo, transport] = (['thermo', 'transport'] as const).map((role): Source | undefined => {
    const [file, enclosed] = [files[role], found.find(({ use }) => use === role)];
    if (file) return sourceOf(file, role);
    if (enclosed) taken.push(`"${role}" is taken from ${enclosed.name}`);
    return enclosed && { name: enclosed.name, text: enclosed.text, role };
  });
  if (taken.length > 0 && !files.isOnlyLooking) {
    const message = `From the files beside the mechanism, ${taken.join(' and ')}.`;
    const remedy = 'Set a file yourself to confirm the choice, or to change it.';
    findings.add(warningIn({ source: own }, 'found-data', message, remedy));
  }
  return { thermo, transport };
}

function read(files: MechanismFiles, findings: Findings): Reading {
  const whole = sourceOf(files.mechanism, 'mechanism');
  const { text, enclosures } = splitEnclosures(whole.text);
  const [source, kind] = [{ ...whole, text }, kindOf(text)];
  if (kind !== 'chemkin' && kind !== 'cantera') throw misplaced(source, kind);
  const { thermo, transport } = dataSources(files, source, enclosures, findings);
  const usedAs = (wanted: Enclosure['use']) => enclosures.filter(({ use }) => use === wanted);
  const context: Context = {
    thermo: thermo && findings.attempt(() => ({ ...thermo, data: readThermoFile(thermo) })),
    transport:
      transport && findings.attempt(() => ({ ...transport, data: readTransportFile(transport) })),
    references: new Map(usedAs('reference').map((file) => [file.name, { ...source, ...file }])),
    candidates: usedAs('candidate').map(({ name }) => name),
    phase: files.phase,
    isOnlyLooking: files.isOnlyLooking,
  };
  findings.stopAtErrors();
  if (kind === 'chemkin' && files.phase) {
    const warning = warningIn(
      { source },
      'unused',
      'A CHEMKIN file has no phases.',
      'Clear "phase".',
    );
    findings.add({ ...warning, path: ['phase'] });
  }
  const reading = (kind === 'chemkin' ? readChemkin : readCantera)(source, context, findings);
  return { ...reading, thermo: thermo?.name, transport: transport?.name };
}

/** The path of each problem is the one setting to blame, such as `thermo`. Throws an InputError. */
export function readMechanism(files: MechanismFiles): Reading & { warnings: Problem[] } {
  const findings = new Findings();
  const reading = read(files, findings);
  findings.stopAtErrors();
  return { ...reading, warnings: findings.warnings };
}
