import type { CaseDocument } from '../parameters.ts';

/** These hold words for people, or the names of files. */
const PROSE = [
  'title',
  'description',
  'label',
  'help',
  'message',
  'remedy',
  'file',
  'contour',
  'argumentColumn',
  'valueColumn',
  'filterColumn',
];

/** The case with every use of a table under its new name. */
export function withTableUsesRenamed(document: CaseDocument, from: string, to: string) {
  const call = /\b\w+(?=\s*\()/g;
  return JSON.parse(JSON.stringify(document), (key, value: unknown) => {
    if (typeof value !== 'string' || PROSE.includes(key)) return value;
    if (key === 'table' && value === from) return to;
    return value.replace(call, (name) => (name === from ? to : name));
  }) as CaseDocument;
}
