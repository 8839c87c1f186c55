// Gives a case another model, and keeps what that model understands.
import { withValueAt } from '../../case/edit.ts';
import { MODEL_PATH } from '../../case/gas-form.ts';
import type { CaseDocument } from '../../case/parameters.ts';
import { attempted, errorAt, InputError, suggestName } from '../../case/problem.ts';
import type { Scope } from '../../case/scope.ts';
import { memberOf, shapeAt, valueAt } from '../../case/shape.ts';
import { modelOf, models } from '../../physics/registry.ts';
import type { CaseFiles } from '../../simulation/case-region.ts';
import { chemistryIn } from '../../simulation/file-chemistry.ts';
import { tablesIn } from '../../simulation/file-tables.ts';
import { soundScope } from '../../sketch/scene.ts';
import { hasChemistry } from '../chemistry/case-chemistry.ts';
import { conforming, entriesOf } from './conforming.ts';
import { CONVERSIONS } from './conversions.ts';

const MODEL_PARTS = ['physics', 'boundaries', 'initial', 'numerics'];
const OUTPUTS = ['results', 'fields', 'plots', 'warnings'];
const WORDING = ['title', 'description', 'label', 'help', 'group', 'message', 'remedy'];
/** Their values look like names, but are none. */
const TAGS = ['type', 'kind', 'measure', 'boundary'];
const CHEMICAL_MEASURES = ['heatRelease', 'imbalance'];

/** The names that some part of a case may refer to. */
function wordsIn(value: unknown): string[] {
  if (typeof value === 'string') return value.split(/\W+/);
  return entriesOf(value).flatMap(([key, own]) =>
    typeof own !== 'string' || own.startsWith('$') || ![...WORDING, ...TAGS].includes(key)
      ? wordsIn(own)
      : [],
  );
}

const without = (document: CaseDocument, parts: string[]) =>
  Object.fromEntries(entriesOf(document).filter(([key]) => !parts.includes(key)));

/** The fields and results that the model gives a case. */
function namesGiven(document: CaseDocument, scope: Scope, files: CaseFiles) {
  const readers = { chemistry: chemistryIn(files) };
  const physics = attempted(() =>
    modelOf(document).read(without(document, OUTPUTS), scope, readers),
  );
  const results = physics?.results?.map(([name]) => name) ?? [];
  return physics && [...physics.fields(3).map(({ name }) => name), ...results];
}

const nameOf = (key: string) => key.split('(')[0].trim();

/** The parameters and definitions that some parts use, also through each other. */
function usedBy(document: CaseDocument, parts: string[]): Set<string> {
  const named = [...entriesOf(document.parameters), ...entriesOf(document.definitions)];
  const words = new Set(parts.flatMap((part) => wordsIn(document[part])));
  for (const word of words)
    for (const [key, own] of named)
      if (nameOf(key) === word) wordsIn(own).forEach((next) => words.add(next));
  return new Set(named.map(([key]) => nameOf(key)).filter((name) => words.has(name)));
}

/** Each result, plot and warning that rests on a lost name goes too. */
function withoutDependants(document: CaseDocument, names: string[]): CaseDocument {
  const lost = new Set(names);
  const isLost = (entry: unknown) => wordsIn(entry).some((word) => lost.has(word));
  const isForeign = (entry: unknown) =>
    !hasChemistry(document) && CHEMICAL_MEASURES.includes(String(memberOf(entry, 'measure')));
  for (const [key, entry] of ['definitions', 'results', 'fields'].flatMap((part) =>
    entriesOf(document[part]),
  ))
    if (isLost(entry) || isForeign(entry)) lost.add(nameOf(key));
  return OUTPUTS.reduce((current, part) => {
    if (current[part] === undefined) return current;
    const kept = entriesOf(current[part]).filter(([, own]) => !isLost(own) && !isForeign(own));
    const value = Array.isArray(current[part])
      ? kept.map(([, own]) => own)
      : Object.fromEntries(kept);
    return withValueAt(current, [part], value);
  }, document);
}

/** Without the parameters and definitions that only the old model used. */
function withoutIdle(before: CaseDocument, after: CaseDocument): CaseDocument {
  const [used, stillUsed] = [before, after].map((document) =>
    usedBy(document, Object.keys(without(document, ['parameters', 'definitions']))),
  );
  return ['parameters', 'definitions']
    .flatMap((part) => entriesOf(after[part]).map(([key]) => [part, key]))
    .filter(([, key]) => used.has(nameOf(key)) && !stillUsed.has(nameOf(key)))
    .reduce((current, path) => withValueAt(current, path, undefined), after);
}

/** Throws an InputError. */
export function withModel(before: CaseDocument, name: string, files: CaseFiles): CaseDocument {
  const model = models.get(name);
  if (!model) {
    const remedy = suggestName(name, models.keys());
    throw new InputError(
      errorAt(MODEL_PATH, 'case/unknown-choice', `There is no model "${name}".`, remedy),
    );
  }
  if (valueAt(before, MODEL_PATH) === name) return before;
  const scope = soundScope(before, tablesIn(files));
  const isOther = model !== modelOf(before);
  const converted = withValueAt(
    (isOther && CONVERSIONS[name]?.(before, scope)) || before,
    MODEL_PATH,
    name,
  );
  const after = MODEL_PARTS.reduce((current, part) => {
    const shape = shapeAt(model.shape, current, [part]);
    const value = current[part] && shape && conforming(current[part], shape, scope);
    return withValueAt(current, [part], value);
  }, converted);

  const [had, has] = [before, after].map((document) => namesGiven(document, scope, files));
  const inputs = Object.keys(without(after, ['parameters', 'definitions', ...OUTPUTS]));
  const [used, stillUsed] = [before, after].map((document) => usedBy(document, inputs));
  const lost = [
    ...(had ?? []).filter((own) => has && !has.includes(own)),
    ...[...used].filter((own) => !stillUsed.has(own) && !has?.includes(own)),
  ];
  return withoutIdle(before, withoutDependants(after, lost));
}
