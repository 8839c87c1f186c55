// The settings of a case, each once, from the tree that the window shows.
import { formatQuantity, type UnitSystem } from '../../case/display.ts';
import type { FormField, FormSection, TreeNode } from '../../case/forms.ts';
import { pathText } from '../../case/problem.ts';
import { html, labelledTable, type Content } from './html.ts';

const DIGITS = 6;

/** In the report's units. What was typed stands beside it if it is more than that number. */
function valueOf({ editor, typed, value, options }: FormField, units?: UnitSystem): Content {
  if (editor.type === 'flag') return String(typed) === 'true' ? 'Yes' : 'No';
  const text = options?.find((option) => option.value === String(typed))?.label ?? String(typed);
  const kind = 'kind' in editor ? editor.kind : 'number';
  // The unit of a burn-rate coefficient depends on its exponent, so it stays as it was given.
  if (value === undefined || options || kind === 'burnRateCoefficient') return text;
  const shown = formatQuantity(value, kind, units, DIGITS);
  const isPlain = shown === text || Number(typed) === value;
  return isPlain ? shown : html`${shown} <span class="typed">${text}</span>`;
}

const withDescendants = (node: TreeNode): TreeNode[] => [
  node,
  ...node.children.flatMap(withDescendants),
];

export function inputs(tree: TreeNode[], units?: UnitSystem): Content {
  const listed = new Set<string>();
  function isNew({ path, typed }: FormField) {
    if (typed === undefined || typed === '' || listed.has(pathText(path))) return false;
    listed.add(pathText(path));
    return true;
  }
  function tableOf({ heading, fields }: FormSection) {
    const rows = fields.filter(isNew).map((field) => [field.label, valueOf(field, units)]);
    return rows.length > 0
      ? [html`${heading && html`<h4>${heading}</h4>`}${labelledTable(rows)}`]
      : [];
  }
  const groups = tree.flatMap(withDescendants).map(({ label, sections }) => {
    const tables = sections.flatMap(tableOf);
    return (
      tables.length > 0 &&
      html`<div class="group">
        <h3>${label}</h3>
        ${tables}
      </div>`
    );
  });
  return html`<div class="columns">${groups}</div>`;
}
