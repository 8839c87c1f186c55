// The plots that a case declares, with their names looked up.
import type { AxisSettings, PlotSettings, ReferenceSettings } from '../case/plots-schema.ts';
import type { Pair } from '../case/points-setting.ts';
import { errorAt, InputError, placed, suggestName, type Path } from '../case/problem.ts';
import type { Scope } from '../case/scope.ts';
import type { QuantityKind } from '../case/units.ts';
import { boundaryNames, type Region } from '../geometry/region.ts';
import type { DerivedField, Physics } from '../physics/model.ts';
import { attachedFile, type CaseFiles } from './case-region.ts';
import { measuredData } from './measured-data.ts';
import type { ResultDescription } from './result-definitions.ts';

interface Variable {
  name: string;
  label: string;
  kind: QuantityKind;
}

export interface AxisDefinition extends Omit<Variable, 'name'> {
  settings: AxisSettings;
  /** The variables that it uses, in the order in which `of` takes them. */
  uses: string[];
  of: (values: number[]) => number;
}

export interface ReferenceDefinition {
  label: string;
  /** Where it holds. */
  range: Pair;
  data: Pair[] | ((coordinate: number) => number);
  /** The rows of its file that lack a number. */
  gaps?: number;
}

export interface PlotDefinition {
  name: string;
  label: string;
  settings: PlotSettings;
  value: AxisDefinition;
  against: AxisDefinition;
  references: ReferenceDefinition[];
}

export interface PlotContext {
  physics: Physics;
  region: Region;
  results: ResultDescription[];
  fields: DerivedField[];
  files: CaseFiles;
}

/** `velocityXAtEnd` is that field at the end of a plot's line. */
export const LINE_ENDS = ['AtStart', 'AtEnd'];

const lengthNamed = (name: string): Variable => ({ name, label: name, kind: 'length' });

const MOMENT: Variable[] = [
  { name: 't', label: 'Time', kind: 'time' },
  { name: 'step', label: 'Step', kind: 'number' },
];

/** It goes through the run: of its results, or of the fields at a point. */
export const isHistory = ({ from, boundary }: PlotSettings) => !from && boundary === undefined;

/** An earlier one hides a later one of the same name, and all hide parameters. */
function variablesOf(plot: PlotSettings, { region, results, fields }: PlotContext): Variable[] {
  const sizes = Object.keys(region.sizes).map((name): Variable => ({
    name,
    label: name,
    kind: 'number',
  }));
  const ofRun = [...MOMENT, ...results, ...sizes];
  const places = ['x', 'y', 'z'].map(lengthNamed);
  if (plot.at) return [...places, ...fields, ...ofRun];
  if (isHistory(plot)) return [...ofRun, { name: 'cellCount', label: 'Cells', kind: 'number' }];
  const atEnds = (plot.from ? LINE_ENDS : []).flatMap((end) =>
    fields.map((field) => ({ ...field, name: field.name + end })),
  );
  const distance = { ...lengthNamed('distance'), label: 'Distance' };
  return [...places, distance, ...fields, ...atEnds, ...ofRun];
}

function defineAxis(settings: AxisSettings, variables: Variable[], scope: Scope): AxisDefinition {
  const text = settings.formula.trim();
  const names = variables.map(({ name }) => name);
  // With every name on offer, a slip gets the right suggestion.
  scope.bind(text, names);
  const uses = [...new Set(text.split(/\W+/))].filter((word) => names.includes(word));
  const alone = variables.find(({ name }) => name === text);
  return {
    label: settings.label ?? alone?.label ?? text,
    kind: settings.type ?? alone?.kind ?? 'number',
    settings,
    uses,
    of: scope.bind(text, uses).formula,
  };
}

function defineReference(
  settings: ReferenceSettings,
  path: Path,
  scope: Scope,
  axes: AxisDefinition[],
  files: CaseFiles,
): ReferenceDefinition {
  const {
    label,
    points,
    file,
    table,
    formula: text = '',
    from = -Infinity,
    to = Infinity,
  } = settings;
  const common = { label, range: [from, to] as Pair };
  if (points) return { ...common, data: points };
  if (file) {
    const bytes = attachedFile(files, file, [...path, 'file']);
    const { points: data, gaps } = measuredData({ name: file, bytes }, settings, axes, scope, path);
    return { ...common, data, gaps };
  }
  if (table !== undefined) {
    const found = scope.tables.get(table);
    if (found) return { ...common, data: found.points };
    const [message, remedy] = [
      `There is no table "${table}".`,
      suggestName(table, scope.tables.keys()),
    ];
    throw new InputError(errorAt([...path, 'table'], 'case/bad-plot', message, remedy));
  }
  const { formula } = placed([...path, 'formula'], () => scope.bind(text, ['x']));
  return { ...common, data: (coordinate: number) => formula([coordinate]) };
}

function checkSampling(plot: PlotSettings, path: Path, context: PlotContext) {
  const { physics, region, results, fields } = context;
  const refuse = (keys: Path, message: string, remedy: string) =>
    new InputError(errorAt([...path, ...keys], 'case/bad-plot', message, remedy));
  const { boundary } = plot;
  const known = boundaryNames(region);
  if (boundary !== undefined && !known.includes(boundary)) {
    const message = `The geometry has no boundary "${boundary}".`;
    throw refuse(['boundary'], message, suggestName(boundary, known));
  }
  if (!isHistory(plot) || plot.at) return;
  const taken = [...results.map(({ name }) => name), ...Object.keys(physics.settings.parameters)];
  const words = plot.value.formula.split(/\W+/).filter((word) => !taken.includes(word));
  const field = fields.find(({ name }) => words.includes(name));
  if (!field) return;
  throw refuse(
    ['value', 'formula'],
    `"${field.name}" is a field, and the plot does not say where to read it.`,
    'Give the plot a line, with from and to, a boundary, or a point, with at. Without them it shows results.',
  );
}

/** Throws an InputError. */
export function definePlots(
  plots: Record<string, PlotSettings>,
  scope: Scope,
  context: PlotContext,
): PlotDefinition[] {
  return Object.entries(plots).map(([name, settings]) => {
    const path = ['plots', name];
    checkSampling(settings, path, context);
    const variables = variablesOf(settings, context);
    const [value, against] = (['value', 'against'] as const).map((key) =>
      placed([...path, key, 'formula'], () => defineAxis(settings[key], variables, scope)),
    );
    const references = settings.references.map((reference, index) =>
      defineReference(
        reference,
        [...path, 'references', index],
        scope,
        [against, value],
        context.files,
      ),
    );
    return { name, label: settings.label ?? name, settings, value, against, references };
  });
}
