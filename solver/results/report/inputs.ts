// The settings of a case, each once, from the tree that the window shows.
import { splitComposition } from '../../case/composition.ts';
import { formatQuantity, type UnitSystem } from '../../case/display.ts';
import type { Fact, FormField, TreeNode } from '../../case/forms.ts';
import { pathText } from '../../case/problem.ts';
import { tablePlot } from '../plots/table-plot.ts';
import { html, labelledTable, type Content } from './html.ts';
import { smallFigure } from './plots.ts';

const DIGITS = 6;

/** A line for each species. One that stands alone needs no amount. */
function compositionOf(text: string, hasValues: boolean): Content {
  const entries = splitComposition(text);
  if (entries.length === 1 && !hasValues) return entries[0][0];
  return entries.map(([name, amount]) => html`<div>${name}: ${amount}</div>`);
}

const factRow = (fact: Fact, units?: UnitSystem) => [
  html`<i>${fact.label}</i>`,
  html`<i>${'text' in fact ? fact.text : formatQuantity(fact.value, fact.kind, units)}</i>`,
];

/** In the report's units. What was typed stands beside it if it is more than that number. */
function valueOf({ editor, typed, value, options }: FormField, units?: UnitSystem): Content {
  if (editor.type === 'flag') return String(typed) === 'true' ? 'Yes' : 'No';
  if (editor.type === 'composition') return compositionOf(String(typed), editor.basis === 'values');
  const text = options?.find((option) => option.value === String(typed))?.label ?? String(typed);
  const kind = 'kind' in editor ? editor.kind : 'number';
  // The unit of a burn-rate coefficient depends on its exponent, so it stays as it was given.
  if (value === undefined || options || kind === 'burnRateCoefficient') return text;
  const shown = formatQuantity(value, kind, units, DIGITS);
  const isPlain = shown === text || Number(typed) === value;
  return isPlain ? shown : html`${shown} <span class="typed">${text}</span>`;
}

/** The report shows these as its heading, its charts and its picture of the mesh. */
const SHOWN_ELSEWHERE = /^(title|description|results|plots|geometry\.blocks)\b/;

export function inputs(tree: TreeNode[], units?: UnitSystem): Content {
  const listed = new Set<string>();
  function isNew({ path, typed }: FormField) {
    const key = pathText(path);
    if (typed === undefined || typed === '') return false;
    if (listed.has(key) || SHOWN_ELSEWHERE.test(key)) return false;
    listed.add(key);
    return true;
  }
  const rowsOf = (fields: FormField[]) =>
    fields.flatMap((field) => [
      ...(isNew(field) ? [[field.label, valueOf(field, units)]] : []),
      ...(field.facts ?? []).map((fact) => factRow(fact, units)),
    ]);

  /** A child's first field is its type, which takes the child's name; its other settings follow. */
  const rowsOfChild = ({ label, sections }: TreeNode) =>
    rowsOf(sections.flatMap(({ fields }) => fields)).map(([name, value], index) => [
      index === 0 ? label : html`<span class="detail">${name}</span>`,
      value,
    ]);

  /** Its chart stands for its points. */
  function tableGroup({ label, note, table, sections }: TreeNode) {
    const fields = sections
      .flatMap((section) => section.fields)
      .filter(({ editor, typed }) => editor.type !== 'points' && typed !== label);
    return html`<div class="group">
      <h3>Table ${label}</h3>
      ${labelledTable([...rowsOf(fields), ['Size', note]])}
      ${table && smallFigure(tablePlot(label, table), units)}
    </div>`;
  }

  const groups = tree.map(({ id, label, sections, children }) => {
    if (id === 'tables') return children.map(tableGroup);
    const tables = [
      ...sections.map(({ heading, fields }) => ({ heading, rows: rowsOf(fields) })),
      { heading: undefined, rows: children.flatMap(rowsOfChild) },
    ]
      .filter(({ rows }) => rows.length > 0)
      .map(({ heading, rows }) => [heading && html`<h4>${heading}</h4>`, labelledTable(rows)]);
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
