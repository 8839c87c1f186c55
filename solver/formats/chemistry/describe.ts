// What a chemistry file holds, for `plenum inspect`.
import { attempted, type Problem } from '../../case/problem.ts';
import type { Amounts, Reaction, ThermoRange } from '../../chemistry/mechanism.ts';
import { isNasa9 } from './chemkin/data.ts';
import type { Database } from './database.ts';
import { KIND_REMEDIES } from './file-kind.ts';
import { Findings } from './findings.ts';
import { readMechanism, readThermoFile, readTransportFile, sourceOf } from './mechanism-file.ts';
import type { ChemistryFile, MechanismFiles } from './mechanism-file.ts';
import { firstWord, linesOf, warningIn } from './source.ts';

function formOf({ rate, collider }: Reaction): string {
  if (rate.form === 'falloff') return rate.isActivated ? 'activated' : rate.broadening.form;
  return collider ? 'three-body' : rate.form;
}

const elementsIn = (species: readonly { elements: Amounts }[]) => [
  ...new Set(species.flatMap(({ elements }) => [...elements.keys()])),
];

/** The temperatures that every fit covers. */
function commonRange(fits: (readonly ThermoRange[])[]): number[] | undefined {
  if (fits.some((fit) => fit.length === 0)) return undefined;
  return [
    Math.max(...fits.map((fit) => fit[0].from)),
    Math.min(...fits.map((fit) => fit[fit.length - 1].to)),
  ];
}

/** Throws an InputError. */
export function describeMechanism(files: MechanismFiles) {
  const { mechanism, warnings, ...origin } = readMechanism({ ...files, isOnlyLooking: true });
  const { species, reactions } = mechanism;
  const forms = [...Map.groupBy(reactions, formOf)];
  return {
    kind: 'mechanism',
    warnings,
    ...origin,
    species: species.length,
    reactions: reactions.length,
    elements: elementsIn(species),
    speciesNames: species.map(({ name }) => name),
    withoutTransport: species.filter(({ molecule }) => !molecule).map(({ name }) => name),
    temperatures: commonRange(species.map(({ thermo }) => thermo)),
    rateForms: Object.fromEntries(forms.map(([form, alike]) => [form, alike.length])),
    reversible: reactions.filter(({ isReversible }) => isReversible).length,
    duplicates: reactions.filter(({ isDuplicate }) => isDuplicate).length,
  };
}

export type MechanismFacts = ReturnType<typeof describeMechanism>;

export interface DataFacts {
  kind: 'thermo' | 'transport';
  warnings: Problem[];
  format: string;
  species: number;
  speciesNames: string[];
  /** Those whose entries no mechanism could use. */
  unusable: string[];
}

/** A faulty entry is only a warning, since it harms no mechanism that does without it. */
function describeData(kind: DataFacts['kind'], format: string, data: Database<unknown>): DataFacts {
  const findings = new Findings();
  const isUsable = new Map(
    data.species.map((name) => {
      const faults: Problem[] = [];
      attempted(() => data.get(name), faults);
      // NASA's database lists its liquid reactants so on purpose.
      for (const fault of faults.filter(({ code }) => code !== 'chemistry/no-fit'))
        findings.add({ ...fault, severity: 'warning' });
      return [name, faults.length === 0];
    }),
  );
  const speciesNames = data.species.filter((name) => isUsable.get(name));
  const unusable = data.species.filter((name) => !isUsable.get(name));
  const { warnings } = findings;
  return { kind, warnings, format, species: speciesNames.length, speciesNames, unusable };
}

export function describeThermo(file: ChemistryFile): DataFacts {
  const source = sourceOf(file, 'thermo');
  const format = isNasa9(linesOf(source)) ? 'NASA-9' : 'NASA-7';
  return describeData('thermo', format, readThermoFile(source));
}

export const describeTransport = (file: ChemistryFile) =>
  describeData('transport', 'CHEMKIN', readTransportFile(sourceOf(file, 'transport')));

/** Only their names are read. An entry with a second name in column 17 is for a pair of gases. */
export function describeTransportFits(file: ChemistryFile): DataFacts {
  const source = sourceOf(file, 'transport');
  const speciesNames = linesOf(source)
    .filter(({ text }) => /^\S.{15} {18}V\dC\d/.test(text))
    .map(({ text }) => firstWord(text));
  const message = 'No case reads these fits: transport comes from kinetic theory.';
  const warnings = [warningIn({ source }, 'unused', message, KIND_REMEDIES['transport-fits'])];
  const species = speciesNames.length;
  return { kind: 'transport', warnings, format: 'NASA fits', species, speciesNames, unusable: [] };
}
