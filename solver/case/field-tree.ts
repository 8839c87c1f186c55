// The forms of the fields that a case defines.
import { entryForm, entryNames, freeName, nameField } from './entry-forms.ts';
import type { FormContext } from './form-builder.ts';
import { treeNode, type TreeNode } from './forms.ts';
import { valueAt, type Shape } from './shape.ts';

function fieldNode(context: FormContext, root: Shape, name: string, index: number): TreeNode {
  const path = ['fields', name];
  const label = valueAt(context.document, [...path, 'label']);
  const fields = [
    ...entryForm(context, root, path).flatMap((section) => section.fields),
    nameField(path, 'Later fields, plots and exports know it by this.', false),
  ];
  return treeNode(`fields/${index}`, typeof label === 'string' ? label : name, {
    sections: [{ heading: 'Your field', removes: path, fields }],
  });
}

export function fieldsNode(context: FormContext, root: Shape): TreeNode {
  const names = entryNames(context.document.fields);
  const name = freeName('field', names);
  const item = { label: name.replace('field', 'Field '), formula: '0.5 * density * speed^2' };
  return treeNode('fields', 'Fields', {
    help: 'A field of your own is a formula of the others. It can be viewed, probed, plotted and exported, and needs no new run.',
    children: names.map((each, index) => fieldNode(context, root, each, index)),
    lists: [{ label: 'Field', path: ['fields', name], item }],
  });
}
