// Finds the files that a mechanism needs, while its folder is still known.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, parse, win32 } from 'node:path';
import { attempted } from '../case/problem.ts';
import { referredPaths } from '../formats/chemistry/cantera/sections.ts';
import { speciesLacking } from '../formats/chemistry/chemkin/mechanism.ts';
import { splitEnclosures, withEnclosures } from '../formats/chemistry/enclosures.ts';
import type { Enclosure } from '../formats/chemistry/enclosures.ts';
import { chemistryKindOf, kindOf } from '../formats/chemistry/file-kind.ts';
import { Findings } from '../formats/chemistry/findings.ts';
import { MECHANISM_LIMITS } from '../formats/chemistry/limits.ts';
import {
  readThermoFile,
  readTransportFile,
  sourceOf,
} from '../formats/chemistry/mechanism-file.ts';
import type { Source } from '../formats/chemistry/source.ts';

const DATA_NAME = /therm|tran|\.(dat|thm|tdc?|trn|txt)$/i;
const LIKELY_NAME = /therm|tran/i;
const MOST_NEIGHBOURS = 24;

/** What the system refuses counts as absent: the mechanism's reader says what is missing. */
function ifReadable<Value>(read: () => Value): Value | undefined {
  try {
    return attempted(read);
  } catch (error) {
    if (error instanceof Error && 'code' in error) return undefined;
    throw error;
  }
}

const sourceAt = (folder: string, name: string) =>
  ifReadable(() => {
    const path = join(folder, name);
    const stats = statSync(path);
    if (!stats.isFile() || stats.size > MECHANISM_LIMITS.yamlBytes) return undefined;
    return sourceOf({ name, bytes: readFileSync(path) }, 'mechanism');
  });

function referredFiles(mechanism: Source, folder: string): Enclosure[] {
  return (attempted(() => referredPaths(mechanism)) ?? [])
    .filter((path) => /^.*\.ya?ml$/i.test(path) && !win32.isAbsolute(path))
    .slice(0, MECHANISM_LIMITS.references)
    .flatMap((name) => {
      const text = sourceAt(folder, name)?.text;
      return text === undefined ? [] : [{ use: 'reference', name, text }];
    });
}

/** Of several, the one that is named after the mechanism, as gri30_thermo.dat is after gri30.inp. */
function clearChoice(files: Source[], mechanism: Source): Source | undefined {
  const stem = (name: string) =>
    parse(name.toLowerCase()).name.replace(/therm(o|al)?|trans?(port)?|mech|chem|[-_. ]/g, '');
  const namesakes = files.filter(({ name }) => stem(name) === stem(mechanism.name));
  return [files, namesakes].find((some) => some.length === 1)?.[0];
}

function dataBeside(mechanism: Source, folder: string): Enclosure[] {
  const lacking = attempted(() => speciesLacking(mechanism, new Findings()));
  if (!lacking || lacking.thermo.length + lacking.transport.length === 0) return [];
  const neighbours = (ifReadable(() => readdirSync(folder)) ?? [])
    .filter((name) => DATA_NAME.test(name) && name !== mechanism.name && !name.includes('\n'))
    .sort((a, b) => Number(LIKELY_NAME.test(b)) - Number(LIKELY_NAME.test(a)))
    .slice(0, MOST_NEIGHBOURS)
    .flatMap((name) => sourceAt(folder, name) ?? []);
  const byKind = Map.groupBy(neighbours, ({ text }) => kindOf(text));
  return (['thermo', 'transport'] as const).flatMap((use): Enclosure[] => {
    const files = lacking[use].length > 0 ? (byKind.get(use) ?? []) : [];
    const complete = files.filter((file) => {
      const data = use === 'thermo' ? readThermoFile(file) : readTransportFile(file);
      return lacking[use].every((name) => data.has(name));
    });
    const chosen = clearChoice(complete.length > 0 ? complete : files, mechanism);
    if (chosen) return [{ use, name: chosen.name, text: chosen.text }];
    return use === 'thermo' ? files.map(({ name }) => ({ use: 'candidate', name, text: '' })) : [];
  });
}

/** A mechanism with the files that it needs enclosed. Any other file, as it is. */
export function withCompanions(bytes: Uint8Array, path: string): Uint8Array {
  const kind = chemistryKindOf(bytes);
  if (kind !== 'cantera' && kind !== 'chemkin') return bytes;
  const whole = attempted(() => sourceOf({ name: basename(path), bytes }, 'mechanism'));
  if (!whole) return bytes;
  // An exported mechanism has its enclosures already.
  const { text, enclosures } = splitEnclosures(whole.text);
  const isNew = ({ use, name }: Enclosure) =>
    !enclosures.some((old) => old.use === use && (use !== 'reference' || old.name === name));
  const find = kind === 'cantera' ? referredFiles : dataBeside;
  const found = find({ ...whole, text }, dirname(path)).filter(isNew);
  if (found.length === 0) return bytes;
  return Buffer.from(withEnclosures(whole.text, kind === 'cantera' ? '#' : '!', found));
}
