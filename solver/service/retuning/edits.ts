// How one case differs from another, in the words of its forms.
import { VIEWING_PARTS } from '../../case/schema.ts';
import { isDeepStrictEqual } from 'node:util';
import type { FormField, TreeNode } from '../../case/forms.ts';
import type { CaseDocument } from '../../case/parameters.ts';
import { pathText, type Path } from '../../case/problem.ts';
import { memberOf, valueAt } from '../../case/shape.ts';
import type { SettingChange } from '../../results/solution.ts';
import type { CaseFiles } from '../../simulation/case-region.ts';
import { treeOf } from '../case-view.ts';

/** A part of the case that can be changed by itself. */
export interface Edit {
  path: Path;
  changes: SettingChange[];
}

/** The keys that choose a variant, whose other settings come and go with it. */
const TAGS = ['type', 'kind', 'model', 'measure'];
const LONGEST_TEXT = 60;

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

function differingKeys(a: unknown, b: unknown): Path {
  const keys = [a, b].flatMap((each): Path =>
    Array.isArray(each) ? [...each.keys()] : isObject(each) ? Object.keys(each) : [],
  );
  return [...new Set(keys)].filter((key) => !isDeepStrictEqual(memberOf(a, key), memberOf(b, key)));
}

/** By path. A parameter goes by its own label, and any other field by its node's too. */
function fieldsIn(nodes: TreeNode[]): [string, FormField][] {
  return nodes.flatMap(({ label, sections, children }) => [
    ...sections
      .flatMap(({ fields }) => fields)
      // The name of an entry has the path of the whole entry.
      .filter(
        ({ path }) => path.length !== 2 || !['tables', ...VIEWING_PARTS].includes(String(path[0])),
      )
      .map((field): [string, FormField] => [
        pathText(field.path),
        field.parameter ? field : { ...field, label: `${label} › ${field.label}` },
      ]),
    ...fieldsIn(children),
  ]);
}

function textOf(field: FormField | undefined, value: unknown): string {
  const typed = field?.typed ?? value;
  if (typed === undefined || typed === '') return 'not set';
  const text = typeof typed === 'string' ? typed : JSON.stringify(typed);
  const shown = field?.options?.find((option) => option.value === text)?.label ?? text;
  const line = shown.replaceAll('\n', '; ');
  return line.length > LONGEST_TEXT ? `${line.slice(0, LONGEST_TEXT)}…` : line;
}

/** Without those of fields and plots, which do not belong to a run. */
export function editsBetween(before: CaseDocument, after: CaseDocument, files: CaseFiles): Edit[] {
  const [old, now] = [before, after].map(
    (document) => new Map(fieldsIn(treeOf(document, [], undefined, undefined, files))),
  );
  const valuesAt = (path: Path) => [valueAt(before, path), valueAt(after, path)];

  function changesAt(path: Path): SettingChange[] {
    const [[a, b], key] = [valuesAt(path), pathText(path)];
    const field = now.get(key) ?? old.get(key);
    if (!field && (isObject(a) || isObject(b)))
      return differingKeys(a, b).flatMap((member) => changesAt([...path, member]));
    const [from, to] = [textOf(old.get(key), a), textOf(now.get(key), b)];
    // A default that is written out changes nothing.
    const isSame = from === to && (a === undefined || b === undefined);
    return isSame ? [] : [{ label: field?.label ?? key, from, to }];
  }

  function editsAt(path: Path): Edit[] {
    const [a, b] = valuesAt(path);
    const keys = differingKeys(a, b);
    const isMap = (value: unknown) => isObject(value) && !Array.isArray(value);
    if (isMap(a) && isMap(b) && !keys.some((key) => TAGS.includes(String(key))))
      return keys.flatMap((key) => editsAt([...path, key]));
    return [{ path, changes: changesAt(path) }];
  }

  return differingKeys(before, after)
    .filter((key) => !VIEWING_PARTS.includes(String(key)))
    .flatMap((key) => editsAt([key]))
    .filter(({ changes }) => changes.length > 0);
}
