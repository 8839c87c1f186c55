// What the forms of named entries share, such as those of plots.
import { FormBuilder, type FormContext } from './form-builder.ts';
import type { FormField } from './forms.ts';
import type { Path } from './problem.ts';
import { shapeAt, type Shape } from './shape.ts';

/** The sections of one entry. A value that names a parameter shows that name. */
export function entryForm(context: FormContext, root: Shape, path: Path) {
  const shape = shapeAt(root, context.document, path);
  return shape ? new FormBuilder({ ...context, showsNames: true }, shape, path).sections : [];
}

/** Setting it renames the entry. */
export const nameField = (path: Path, help: string, isAdvanced: boolean): FormField => ({
  path,
  label: 'Name',
  help,
  isAdvanced,
  editor: { type: 'text' },
  typed: path.at(-1),
  isOptional: false,
});

/** The first of `plot1`, `plot2` and so on that is not taken. */
export function freeName(stem: string, taken: string[]): string {
  let number = 1;
  while (taken.includes(`${stem}${number}`)) number++;
  return `${stem}${number}`;
}

export const entryNames = (part: unknown) =>
  typeof part === 'object' && part !== null ? Object.keys(part) : [];
