// A value in a YAML file that knows its line and the units in force there.
import { isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, visit } from 'yaml';
import type { Document } from 'yaml';
import type { InputError } from '../../../case/problem.ts';
import { MECHANISM_LIMITS } from '../limits.ts';
import { numberAt } from '../numbers.ts';
import { checkLimit, faultIn, quoted, readAt, type Place, type Source } from '../source.ts';
import { SI_UNITS, withDefaultUnit, type UnitSystem } from './units.ts';

interface YamlFile {
  source: Source;
  lines: LineCounter;
  /** What each alias stands for. */
  targets: Map<unknown, unknown>;
}

export class Entry implements Place {
  readonly line: number;
  /** The key that it stands under. */
  readonly key: string;
  private readonly file: YamlFile;
  private readonly node: unknown;
  private readonly inherited: UnitSystem;
  private known?: { members: Map<string, Entry>; units: UnitSystem };

  constructor(file: YamlFile, node: unknown, key: string, units: UnitSystem, holderLine: number) {
    this.file = file;
    this.node = file.targets.get(node) ?? node;
    this.key = key;
    this.inherited = units;
    this.line = isNode(node) && node.range ? file.lines.linePos(node.range[0]).line : holderLine;
  }

  get source(): Source {
    return this.file.source;
  }

  get isList(): boolean {
    return isSeq(this.node);
  }

  get isMap(): boolean {
    return isMap(this.node);
  }

  get units(): UnitSystem {
    return this.isMap ? this.asMap().units : this.inherited;
  }

  get members(): ReadonlyMap<string, Entry> {
    return this.asMap().members;
  }

  /** A first item that holds only units sets them for the rest. */
  get items(): Entry[] {
    if (!isSeq(this.node)) throw this.isNot('a list');
    const [first] = this.node.items;
    const setsUnits = isMap(first) && first.items.length === 1 && first.has('units');
    const units = setsUnits ? this.child(first, this.key, this.inherited).units : this.inherited;
    return this.node.items
      .slice(Number(setsUnits))
      .map((item) => this.child(item, this.key, units));
  }

  /** As it is written, so that the species NO, 1 and null stay names. */
  get text(): string {
    if (!isScalar(this.node)) throw this.isNot('a single value');
    return String(this.node.value);
  }

  get number(): number {
    const number = numberAt(this.text, 0, 100);
    if (Number.isNaN(number)) throw this.isNot('a number');
    return number;
  }

  get flag(): boolean {
    if (!/^(true|yes|on|false|no|off)$/i.test(this.text)) throw this.isNot('true or false');
    return /^(true|yes|on)$/i.test(this.text);
  }

  get(key: string): Entry | undefined {
    return this.members.get(key);
  }

  need(key: string): Entry {
    const member = this.get(key);
    if (member) return member;
    throw faultIn(this, 'bad-entry', `This entry has no "${key}".`, 'Add it.');
  }

  isNot(wanted: string): InputError {
    const found = isScalar(this.node) ? `is ${quoted(this.text)}, not` : 'is not';
    return faultIn(this, 'bad-entry', `${quoted(this.key)} ${found} ${wanted}.`, 'Correct it.');
  }

  private child(node: unknown, key: string, units: UnitSystem): Entry {
    return new Entry(this.file, node, key, units, this.line);
  }

  private asMap() {
    if (this.known) return this.known;
    if (!isMap(this.node)) throw this.isNot('a set of keys and values');
    const given = this.key === 'units' ? undefined : this.node.get('units', true);
    let units = this.inherited;
    for (const [kind, unit] of given ? this.child(given, 'units', units).members : [])
      units = readAt(unit, 'bad-unit', () => withDefaultUnit(units, kind, unit.text));
    const members = new Map<string, Entry>();
    for (const pair of this.node.items) {
      const key = this.child(pair.key, this.key, units);
      if (members.has(key.text))
        throw faultIn(key, 'bad-yaml', `${quoted(key.text)} is given twice.`, 'Remove one.');
      members.set(key.text, this.child(pair.value, key.text, units));
    }
    return (this.known = { members, units });
  }
}

function targetsIn(document: Document, source: Source): Map<unknown, unknown> {
  const [anchors, targets] = [new Map<string, unknown>(), new Map<unknown, unknown>()];
  visit(document, {
    Node(_, node) {
      if (isAlias(node)) targets.set(node, anchors.get(node.source));
      else if (node.anchor) anchors.set(node.anchor, node);
    },
  });
  checkLimit({ source }, targets.size, MECHANISM_LIMITS.aliases, 'aliases');
  return targets;
}

/** Throws an InputError. */
export function parseYaml(source: Source): Entry {
  checkLimit({ source }, source.text.length / 1e6, MECHANISM_LIMITS.yamlBytes / 1e6, 'MB of YAML');
  const lines = new LineCounter();
  const remedy = 'Indent with spaces, and close every bracket and quote.';
  try {
    // The library's search for repeated keys takes quadratic time, so Entry does its own.
    const document = parseDocument(source.text.replaceAll('\u00a0', ' '), {
      ...{ lineCounter: lines, schema: 'failsafe', uniqueKeys: false },
      ...{ prettyErrors: false, logLevel: 'error' },
    });
    const fault = document.errors.at(0);
    if (fault) {
      const place = { source, line: lines.linePos(fault.pos[0]).line };
      throw faultIn(place, 'bad-yaml', `This is not valid YAML: ${fault.message}.`, remedy);
    }
    const targets = source.text.includes('&') ? targetsIn(document, source) : new Map();
    return new Entry({ source, lines, targets }, document.contents, source.name, SI_UNITS, 1);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw faultIn({ source }, 'bad-yaml', 'The YAML is nested too deeply.', remedy);
  }
}
