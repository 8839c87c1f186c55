import type { CaseEdit } from './forms.ts';
import type { CaseDocument } from './parameters.ts';
import { errorAt, InputError, type Path } from './problem.ts';
import { memberOf, shapeAt, valueAt, type Shape } from './shape.ts';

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

export function applyEdit(document: CaseDocument, root: Shape, edit: CaseEdit): CaseDocument {
  const { path } = edit;
  const shape = shapeAt(root, document, path);
  if (!shape) {
    throw new InputError(
      errorAt(path, 'case/unknown-key', 'The case has no such setting.', 'Reopen its form.'),
    );
  }
  if (edit.action === 'remove') return withValueAt(document, path, undefined);
  if (edit.action === 'append') {
    const items = valueAt(document, path);
    const index = Array.isArray(items) ? items.length : 0;
    return withValueAt(document, [...path, index], 'item' in shape ? blankItem(shape.item) : {});
  }
  // Another variant has other settings, and starts from their defaults.
  const isTag = shape.form === 'tag' || shape.form === 'variants';
  if (!isTag || valueAt(document, path) === edit.value)
    return withValueAt(document, path, edit.value);
  return withValueAt(document, path.slice(0, -1), { [path[path.length - 1]]: edit.value });
}
