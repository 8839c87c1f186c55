// The lines under a reaction: keywords and efficiencies, each with its values between slashes.
import type { Amounts } from '../../../chemistry/mechanism.ts';
import type { SpeciesNames } from '../../../chemistry/species-names.ts';
import { numbersIn } from '../numbers.ts';
import { checkLength, faultIn, firstWord, quoted, readAt, type Line } from '../source.ts';

/** How many numbers each takes. */
const COUNTS = {
  ...{ LOW: [3], HIGH: [3], TROE: [3, 4], SRI: [3, 5], REV: [3] },
  ...{ PLOG: [4], TCHEB: [2], PCHEB: [2], CHEB: [] },
};
type Keyword = keyof typeof COUNTS;
const isKeyword = (word: string): word is Keyword => Object.hasOwn(COUNTS, word);

const UNSUPPORTED = new Map(
  Object.entries({
    ...{ LT: 'Landau-Teller rates', RLT: 'Landau-Teller rates', JAN: 'Janev rates' },
    ...{ FIT1: 'power-series rates', TDEP: "rates at a species' own temperature" },
    ...{ EXCI: 'energy losses', MOME: 'momentum transfer', XSMI: 'collision cross-sections' },
    ...{ USRPROG: 'user routines', HV: 'reactions with light', STICK: 'surface reactions' },
    ...{ COV: 'surface reactions', LOWMX: 'mixture rules', LOWSP: 'mixture rules' },
    ...{ TROEMX: 'mixture rules', TROESP: 'mixture rules' },
  }),
);

export interface Auxiliary {
  /** The numbers of each use of a keyword. */
  values: Partial<Record<Keyword, number[][]>>;
  efficiencies: Amounts;
  orders: Amounts;
  reverseOrders: Amounts;
  units: string;
  isDuplicate: boolean;
}

interface Item {
  line: Line;
  word: string;
  values?: string;
}

function itemsOn(line: Line): Item[] {
  checkLength(line);
  // A unit such as KCAL/MOLE has a slash of its own.
  const text = line.text.replace(/(CAL|JOULES?)\/MOLE?\b/gi, '$1');
  const found = [...text.matchAll(/([^\s/]+)\s*(?:\/([^/]*)\/)?|\//g)];
  if (found.some(([all]) => all === '/')) {
    const remedy = 'Write each as LOW / 1e16 0 0 / or H2O / 6 /.';
    throw faultIn(line, 'bad-reaction', `The slashes in ${quoted(text)} do not pair up.`, remedy);
  }
  return found.map((item) => ({ line, word: item[1], values: item.at(2) }));
}

function numbersOf({ line, word, values = '' }: Item, counts: number[]): number[] {
  const numbers = numbersIn(values);
  if (numbers?.length && (counts.length === 0 || counts.includes(numbers.length))) return numbers;
  const wanted = counts[0] === 1 ? 'one number' : `${counts.join(' or ')} numbers`.trim();
  const message = `${word} has ${quoted(values)}, where it needs ${wanted}.`;
  throw faultIn(line, 'bad-reaction', message, 'Put them between two slashes.');
}

const givenTwice = ({ line }: Item, name: string) =>
  faultIn(line, 'bad-reaction', `${name} is given twice for one reaction.`, 'Remove one.');

function refuse({ line, word, values }: Item, names: SpeciesNames): never {
  const form = UNSUPPORTED.get(word.toUpperCase());
  if (form) {
    const message = `The keyword ${word.toUpperCase()} is for ${form}, which Plenum does not support.`;
    throw faultIn(line, 'unsupported', message, 'Fit the rate in another form, or remove it.');
  }
  if (values !== undefined && numbersIn(values)?.length === 1) {
    const message = `${quoted(word)} is neither a declared species nor a supported keyword.`;
    throw faultIn(line, 'unknown-species', message, names.suggest(word));
  }
  const remedy = `Use ${Object.keys(COUNTS).join(', ')}, DUP, FORD, RORD or UNITS. An equation needs an =.`;
  throw faultIn(line, 'unsupported', `${quoted(word)} is not a supported keyword.`, remedy);
}

export function readAuxiliary(lines: readonly Line[], names: SpeciesNames): Auxiliary {
  const [efficiencies, orders, reverseOrders] = [0, 1, 2].map(() => new Map<string, number>());
  const values: Auxiliary['values'] = {};
  const read = { values, efficiencies, orders, reverseOrders, units: '', isDuplicate: false };
  const setAmount = (amounts: Map<string, number>, item: Item) => {
    const name = readAt(item.line, 'unknown-species', () => names.require(item.word));
    if (amounts.has(name)) throw givenTwice(item, name);
    amounts.set(name, numbersOf(item, [1])[0]);
  };
  for (const item of lines.flatMap(itemsOn)) {
    const keyword = item.word.toUpperCase();
    if (/^DUP(L|LICATE)?$/.test(keyword)) read.isDuplicate = true;
    else if (keyword === 'UNITS') read.units += ` ${item.values ?? ''}`;
    else if (keyword === 'FORD' || keyword === 'RORD') {
      const text = item.values?.trim() ?? '';
      const word = firstWord(text);
      const order = { ...item, word, values: text.slice(word.length) };
      setAmount(keyword === 'FORD' ? orders : reverseOrders, order);
    } else if (isKeyword(keyword)) {
      if (values[keyword] && keyword !== 'PLOG' && keyword !== 'CHEB')
        throw givenTwice(item, keyword);
      (values[keyword] ??= []).push(numbersOf(item, COUNTS[keyword]));
    } else if (names.find(item.word) === undefined) refuse(item, names);
    else setAmount(efficiencies, item);
  }
  return read;
}
