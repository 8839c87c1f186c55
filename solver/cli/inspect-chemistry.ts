import { counted, formatCount } from '../case/display.ts';
import { problemText } from '../case/problem.ts';
import {
  describeMechanism,
  describeThermo,
  describeTransport,
  describeTransportFits,
  type DataFacts,
  type MechanismFacts,
} from '../formats/chemistry/describe.ts';
import type { FileKind } from '../formats/chemistry/file-kind.ts';
import { readAttachment, readInput } from '../service/case-sources.ts';
import { print, sayProblems, table, type JsonOption } from './output.ts';

export interface ChemistryOptions extends JsonOption {
  thermo?: string;
  transport?: string;
  phase?: string;
}

const FORM_NAMES: Partial<Record<string, string>> = {
  arrhenius: 'Arrhenius',
  lindemann: 'Lindemann falloff',
  troe: 'Troe falloff',
  sri: 'SRI falloff',
  activated: 'chemically activated',
  plog: 'PLOG',
  chebyshev: 'Chebyshev',
};

/** The JSON has them all. */
const MOST_NAMES = 60;

function namesText(names: string[]): string {
  const rest = names.length - MOST_NAMES;
  const more = rest > 0 ? ` and ${formatCount(rest)} more, which --json lists` : '';
  return names.slice(0, MOST_NAMES).join(' ') + more;
}

const rowsText = (rows: [string, string | undefined][]) =>
  table(
    rows.flatMap(([label, text]) => (text ? [[label, text]] : [])),
    '  ',
  );

function mechanismText(facts: MechanismFacts): string {
  const { format, species, reactions, phases = [], withoutTransport: lacking } = facts;
  const forms = Object.entries(facts.rateForms).map(
    ([form, count]) => `${formatCount(count)} ${FORM_NAMES[form] ?? form}`,
  );
  const phaseTexts = phases.map(
    ({ name, model }) => `${name} (${model}${name === facts.phase ? ', read here' : ''})`,
  );
  const transport = lacking.length === species ? 'none' : `none for ${namesText(lacking)}`;
  const rows = rowsText([
    ['Phases', phaseTexts.join(', ')],
    ['Data from', [facts.thermo, facts.transport].filter(Boolean).join(', ')],
    ['Elements', facts.elements.join(' ')],
    ['Species', namesText(facts.speciesNames)],
    ['Fits', facts.temperatures && `all cover ${facts.temperatures.join(' to ')} K`],
    ['Transport', lacking.length === 0 ? 'for every species' : transport],
    ['Rates', forms.join(', ')],
    ['Reversible', reactions > 0 ? formatCount(facts.reversible) : undefined],
    ['Duplicates', facts.duplicates > 0 ? formatCount(facts.duplicates) : undefined],
  ]);
  return `${format} mechanism: ${formatCount(species)} species, ${counted(reactions, 'reaction')}.\n${rows}`;
}

function dataText({ kind, format, species, speciesNames, unusable }: DataFacts): string {
  const rows = rowsText([
    ['Species', namesText(speciesNames)],
    ['Unusable', namesText(unusable)],
  ]);
  const title = kind === 'thermo' ? 'Thermodynamic' : 'Transport';
  return `${title} data (${format}): ${formatCount(species)} species.\n${rows}`;
}

const DATA_DESCRIBERS: Partial<Record<FileKind, typeof describeThermo>> = {
  thermo: describeThermo,
  transport: describeTransport,
  'transport-fits': describeTransportFits,
};

const dataFile = (name: string) => ({ name, bytes: readInput(name) });

/** Without a kind, the file is taken for a mechanism, and refused as one. */
export function inspectChemistry(
  path: string,
  kind: FileKind | undefined,
  options: ChemistryOptions,
) {
  const { thermo, transport, phase } = options;
  const facts =
    (kind && DATA_DESCRIBERS[kind]?.(dataFile(path))) ??
    describeMechanism({
      mechanism: { name: path, bytes: readAttachment(path) },
      thermo: thermo ? dataFile(thermo) : undefined,
      transport: transport ? dataFile(transport) : undefined,
      phase,
    });
  sayProblems(facts.warnings);
  print(options, { ...facts, warnings: facts.warnings.map(problemText) }, () =>
    'reactions' in facts ? mechanismText(facts) : dataText(facts),
  );
}
