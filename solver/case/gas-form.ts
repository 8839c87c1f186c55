// What the Gas form has beside the settings of its model.
import { applies, type FormContext } from './form-builder.ts';
import type { FormField } from './forms.ts';
import { parameterBehind } from './parameters.ts';
import { isTyped } from './settings.ts';
import { shapeAt, valueAt, type Shape } from './shape.ts';

export const MODEL_PATH = ['physics', 'model'];

/** Each model has a schema of its own, so this choice is in none of them. */
export function modelField({ document, models = [] }: FormContext): FormField[] {
  if (models.length < 2) return [];
  const typed = valueAt(document, MODEL_PATH);
  return [
    {
      path: MODEL_PATH,
      label: 'Model',
      help: models.find(({ value }) => value === typed)?.help,
      isAdvanced: false,
      editor: { type: 'choice', choices: models.map(({ value }) => value) },
      typed: isTyped(typed) ? typed : undefined,
      isOptional: false,
      options: models.map(({ value, label }) => ({ value, label })),
    },
  ];
}

/** Those behind the settings of the gas that a file replaces, or that wait for one. */
export function idleFileParameters(context: FormContext, root: Shape): string[] {
  const { document } = context;
  const gas = shapeAt(root, document, ['physics']);
  return [...(gas?.form === 'group' ? gas.members : [])].flatMap(([key, { setting }]) => {
    const value = valueAt(document, ['physics', key]);
    const isIdle =
      setting?.needs && 'hasFile' in setting.needs && !applies(context, setting, value);
    return (isIdle ? parameterBehind(document, value) : undefined) ?? [];
  });
}
