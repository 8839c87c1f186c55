import type { CaseEdit } from './forms.ts';
import type { CaseDocument } from './parameters.ts';
import { errorAt, InputError, placed, type Path } from './problem.ts';
import { Scope } from './scope.ts';
import { memberOf, shapeAt, valueAt, type Shape } from './shape.ts';
import { withTableUsesRenamed } from './tables/renaming.ts';

/** A copy of `holder` with one value changed. `undefined` takes it out. */
function withValue(holder: unknown, [key, ...rest]: Path, value: unknown): unknown {
  const member = rest.length === 0 ? value : withValue(memberOf(holder, key), rest, value);
  if (typeof key === 'number') {
    const items: unknown[] = Array.isArray(holder) ? holder : [];
    return member === undefined ? items.toSpliced(key, 1) : items.toSpliced(key, 1, member);
  }
  const entries = new Map(
    Object.entries(typeof holder === 'object' && holder !== null ? holder : {}),
  );
  if (member === undefined) entries.delete(key);
  else entries.set(key, member);
  return Object.fromEntries(entries);
}

export const withValueAt = (document: CaseDocument, path: Path, value: unknown) =>
  withValue(document, path, value) as CaseDocument;

/** A new item has one entry in each list that it needs, so that its form has a field to show. */
function blankItem(shape: Shape) {
  const members = shape.form === 'group' ? [...shape.members] : [];
  const lists = members.filter(([, member]) => member.form === 'list' && !member.isOptional);
  return Object.fromEntries(lists.map(([key]) => [key, [1]]));
}

/** In the formulas of the fields, and of the plots' axes. */
function withFieldUsesRenamed(document: CaseDocument, from: string, to: string): CaseDocument {
  const paths = [
    ...Object.keys(document.fields ?? {}).map((name) => ['fields', name, 'formula']),
    ...Object.keys(document.plots ?? {}).flatMap((name) =>
      ['value', 'against'].map((axis) => ['plots', name, axis, 'formula']),
    ),
  ];
  // A word after a number is its unit, and one before a bracket is a function.
  const names = /(?<![\w.]|\d\s+)([A-Za-z_]\w*?)(AtStart|AtEnd)?\b(?!\s*\()/g;
  return paths.reduce((current, path) => {
    const formula = valueAt(current, path);
    if (typeof formula !== 'string') return current;
    const changed = formula.replace(names, (word, stem: string) =>
      stem === from ? to + word.slice(stem.length) : word,
    );
    return withValueAt(current, path, changed);
  }, document);
}

/** The entry keeps its place among the others. */
function renamed(document: CaseDocument, path: Path, name: string): CaseDocument {
  const holder = path.slice(0, -1);
  const entries = Object.entries(valueAt(document, holder) ?? {}) as [string, unknown][];
  const refuse = (message: string, remedy: string) =>
    new InputError(errorAt(path, 'case/bad-name', message, remedy));
  if (!/^[A-Za-z_]\w*$/.test(name))
    throw refuse(`"${name}" cannot be a name.`, 'Start with a letter; use letters, digits and _.');
  if (path[0] === 'tables')
    placed(path, () => {
      new Scope().declareTable(name);
    });
  if (name !== path.at(-1) && entries.some(([key]) => key === name))
    throw refuse(`The name "${name}" is taken.`, 'Choose another.');
  const changed = entries.map(([key, entry]) => [key === path.at(-1) ? name : key, entry]);
  const edited = withValueAt(document, holder, Object.fromEntries(changed));
  if (path[0] === 'fields') return withFieldUsesRenamed(edited, String(path[1]), name);
  return path[0] === 'tables' ? withTableUsesRenamed(edited, String(path[1]), name) : edited;
}

/** A form shows the first variant of a part that the case leaves out, and an edit of it means that one. */
function withImpliedVariants(document: CaseDocument, root: Shape, path: Path): CaseDocument {
  return path.reduce((current, _, length) => {
    const holder = path.slice(0, length);
    const shape = shapeAt(root, current, holder);
    if (shape?.form !== 'variants' || valueAt(current, holder) !== undefined) return current;
    const [first] = shape.variants.keys();
    return shape.isOptional ? withValueAt(current, holder, { [shape.key]: first }) : current;
  }, document);
}

export function applyEdit(given: CaseDocument, root: Shape, edit: CaseEdit): CaseDocument {
  const { path } = edit;
  const document = withImpliedVariants(given, root, path);
  const shape = shapeAt(root, document, path);
  if (!shape) {
    throw new InputError(
      errorAt(path, 'case/unknown-key', 'The case has no such setting.', 'Reopen its form.'),
    );
  }
  if (edit.action === 'remove') return withValueAt(document, path, undefined);
  if (edit.action === 'append') {
    if (edit.item) return withValueAt(document, path, edit.item);
    const items = valueAt(document, path);
    const index = Array.isArray(items) ? items.length : 0;
    return withValueAt(document, [...path, index], 'item' in shape ? blankItem(shape.item) : {});
  }
  const isEntry = shapeAt(root, document, path.slice(0, -1))?.form === 'map';
  if (isEntry && shape.form === 'group') return renamed(document, path, String(edit.value));
  // Another variant has other settings, and starts from their defaults.
  const isTag = shape.form === 'tag' || shape.form === 'variants';
  if (!isTag || valueAt(document, path) === edit.value)
    return withValueAt(document, path, edit.value);
  return withValueAt(document, path.slice(0, -1), { [path[path.length - 1]]: edit.value });
}
