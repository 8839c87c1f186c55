import { formatNumber, type UnitSystem } from '../case/display.ts';
import { InputError, located, problemText, type Problem } from '../case/problem.ts';
import { INGREDIENTS } from '../chemistry/built-in/ingredients.ts';
import { BUILT_IN_PRODUCTS } from '../chemistry/built-in/products.ts';
import { calculateEquilibrium, type Equilibrium } from '../chemistry/equilibrium/calculator.ts';
import { LEAST_LISTED_FRACTION, readingsOf } from '../chemistry/equilibrium/readings.ts';
import { readMechanism } from '../formats/chemistry/mechanism-file.ts';
import { readAttachment } from '../service/case-sources.ts';
import { problemsOf } from '../service/failures.ts';
import { badOption, EXIT, print, sayProblems, table, type JsonOption } from './output.ts';

const SOURCES = ['fuel', 'moles', 'masses', 'propellant'] as const;
type Source = (typeof SOURCES)[number];
type TextOption = Source | 'oxidiser' | 'ratio' | 'temperature' | 'pressure' | 'hold' | 'only';

interface Options extends JsonOption, Partial<Record<TextOption, string>> {
  mechanism?: string;
  thermo?: string;
  define?: string[];
  list?: boolean;
  units?: UnitSystem;
}

/** The options that go with only some kinds of reactants. */
const COMPANIONS: [keyof Options, Source[]][] = [
  ['oxidiser', ['fuel']],
  ['ratio', ['fuel']],
  ['temperature', ['fuel', 'moles', 'masses']],
  ['define', ['propellant']],
];

function sourceOf(options: Options): Source {
  const given = SOURCES.filter((name) => options[name] !== undefined);
  if (given.length !== 1) {
    throw badOption(
      'equilibrium',
      given.length === 0 ? 'No reactants are given.' : 'The reactants are given more than once.',
      'Give one of --fuel, --moles, --masses and --propellant, as in --fuel CH4.',
    );
  }
  for (const [name, sources] of COMPANIONS) {
    if (options[name] === undefined || sources.includes(given[0])) continue;
    throw badOption(`--${name}`, `It does not go with --${given[0]}.`, 'Leave it out.');
  }
  return given[0];
}

function definition(text: string) {
  const parts = /^([^=]+)=([^,]+),(.+)$/.exec(text)?.map((part) => part.trim());
  if (parts) return { name: parts[1], formula: parts[2], enthalpy: parts[3] };
  throw badOption(
    '--define',
    `"${text}" is not a name, a formula and an enthalpy.`,
    'Write it as "wax=C32H66, -938 kJ/mol".',
  );
}

function reactantsOf(options: Options, source: Source) {
  const { fuel, oxidiser, ratio, temperature, define = [] } = options;
  if (source === 'propellant')
    return { kind: source, ingredients: options.propellant, custom: define.map(definition) };
  const mixture =
    source === 'fuel'
      ? { by: 'equivalence-ratio', fuel, oxidiser, ratio }
      : { by: source === 'moles' ? 'moles' : 'mass-fractions', of: options[source] };
  return { kind: 'gases', mixture, temperature };
}

function optionAt({ path = [] }: Problem, source: Source): string {
  const key = String(path.at(-1));
  if (path.includes('custom')) return 'define';
  if (path.join() === 'temperature') return 'hold';
  return ['oxidiser', 'ratio', 'temperature', 'pressure', 'only'].includes(key) ? key : source;
}

function list(options: Options) {
  const [gases, condensed] = [BUILT_IN_PRODUCTS.gases, BUILT_IN_PRODUCTS.condensed].map((all) =>
    all.map(({ name }) => name),
  );
  const rows = INGREDIENTS.map(({ name, title, formula, enthalpy }) => [
    ...[name, title, formula],
    `${formatNumber(enthalpy / 1e6, 7)} kJ/mol`,
  ]);
  print(options, { ingredients: INGREDIENTS, gases, condensed }, () =>
    [table(rows), `Gases: ${gases.join(' ')}`, `Condensed: ${condensed.join(' ')}`].join('\n\n'),
  );
}

function asText(result: Equilibrium, units?: UnitSystem): string {
  const products = result.products
    .filter(({ moleFraction }) => moleFraction >= LEAST_LISTED_FRACTION)
    .map((own) => [own.name, formatNumber(own.moleFraction), formatNumber(own.massFraction)]);
  return [
    table(readingsOf(result, units).map(({ label, text }) => [label, text])),
    table([['Product', 'By moles', 'By mass'], ...products]),
  ].join('\n\n');
}

function fileAt(name: string) {
  try {
    return { name, bytes: readAttachment(name) };
  } catch (error) {
    throw new InputError(...problemsOf(error, name));
  }
}

function chemistryOf({ mechanism, thermo }: Options) {
  if (mechanism !== undefined)
    return readMechanism({
      mechanism: fileAt(mechanism),
      thermo: thermo ? fileAt(thermo) : undefined,
    });
  if (thermo === undefined) return undefined;
  throw badOption('--thermo', 'It holds data for a mechanism.', 'Give --mechanism too.');
}

function calculate(options: Options) {
  const source = sourceOf(options);
  const { pressure, hold: temperature, only } = options;
  const request = { reactants: reactantsOf(options, source), pressure, temperature, only };
  const locate = (problem: Problem) => ({ ...problem, place: `--${optionAt(problem, source)}` });
  const chemistry = chemistryOf(options);
  const result = located(locate, () => calculateEquilibrium(request, chemistry?.mechanism));
  const warnings = [...(chemistry?.warnings ?? []), ...result.warnings.map(locate)];
  sayProblems(warnings);
  const { values, products } = result;
  print(options, { ...values, products, warnings: warnings.map(problemText) }, () =>
    asText(result, options.units),
  );
}

export function equilibrium(options: Options): number {
  if (options.list) list(options);
  else calculate(options);
  return EXIT.success;
}
