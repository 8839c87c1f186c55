// The forms of a case's tables.
import { counted } from '../display.ts';
import { entryForm, entryNames, freeName, nameField } from '../entry-forms.ts';
import type { FormContext } from '../form-builder.ts';
import { treeNode, type FormField, type TreeNode } from '../forms.ts';
import { memberOf, valueAt, type Shape } from '../shape.ts';
import type { DataFileOutline } from './table.ts';

/** Once the file can be read, its columns and parts are picked from lists. */
export function withFileChoices(field: FormField, outline?: DataFileOutline): FormField {
  const key = String(field.path.at(-1));
  if (!outline || !(key === 'part' || key.endsWith('Column'))) return field;
  const options =
    key === 'part'
      ? outline.parts.map((title, n) => ({ value: String(n + 1), label: `${n + 1}: ${title}` }))
      : outline.columns.map(({ index, heading }) => ({
          value: String(index + 1),
          label: heading ? `${index + 1}: ${heading}` : `Column ${index + 1}`,
        }));
  return { ...field, options, help: key === 'argumentColumn' ? undefined : field.help };
}

const tailored = (field: FormField, outline?: DataFileOutline): FormField =>
  field.path[2] === 'file' || field.path[2] === 'points'
    ? { ...field, isOptional: false }
    : withFileChoices(field, outline);

function tableNode(context: FormContext, root: Shape, name: string, index: number): TreeNode {
  const path = ['tables', name];
  const typed = valueAt(context.document, path);
  const has = (key: string) => memberOf(typed, key) !== undefined;
  const fields = entryForm(context, root, path).flatMap((section) => section.fields);
  const fieldsFor = (keys: string[]) =>
    keys.flatMap((key) => fields.filter((field) => field.path[2] === key));
  // A file that a parameter names has that parameter's field.
  const file = fields.find(({ editor }) => editor.type === 'file');
  const isFromFile = has('file') || !has('points');
  const outline = file?.typed ? context.outlineOf?.(String(file.typed)) : undefined;
  const under = (...keys: (string | false)[]) =>
    fieldsFor(keys.filter((key) => key !== false)).map((field) => tailored(field, outline));
  const hasParts = has('part') || (outline?.parts.length ?? 0) > 1;
  const hasFilter = has('filterColumn') || has('filterValue');
  const mayFilter = isFromFile && (hasFilter || (outline?.columns.length ?? 0) > 2);
  const table = context.scope.tables.get(name);
  return treeNode(`tables/${index}`, name, {
    note: table && counted(table.points.length, 'point'),
    table,
    sections: [
      {
        heading: 'Table',
        removes: path,
        fields: [
          nameField(path, `Formulas call it as in ${name}(y).`, false),
          ...under(has('points') && 'points'),
          ...(isFromFile && file ? [tailored(file)] : []),
          ...under(hasParts && 'part'),
        ],
      },
      {
        heading: 'Columns',
        fields:
          isFromFile && !file?.typed
            ? []
            : under(
                isFromFile && 'argumentColumn',
                'argumentUnit',
                isFromFile && 'valueColumn',
                'valueUnit',
                mayFilter && 'filterColumn',
                hasFilter && 'filterValue',
                isFromFile && 'decimalMark',
              ).map((field) =>
                !isFromFile && field.path[2] === 'valueUnit'
                  ? { ...field, help: undefined }
                  : field,
              ),
      },
    ],
  });
}

export function tablesNode(context: FormContext, root: Shape): TreeNode {
  const names = entryNames(context.document.tables);
  const path = ['tables', freeName('table', names)];
  const points = [
    [0, 0],
    [1, 1],
  ];
  return treeNode('tables', 'Tables', {
    help: 'A table is a function that any formula can call, such as the profile of an inlet. It is linear between its points, and keeps its end values beyond them.',
    children: names.map((name, index) => tableNode(context, root, name, index)),
    lists: [
      { label: 'Table from a file', path, item: { file: '' } },
      { label: 'Typed table', path, item: { points } },
    ],
  });
}
