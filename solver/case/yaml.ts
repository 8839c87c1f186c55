import { isNode, LineCounter, parseDocument, stringify } from 'yaml';
import type { CaseDocument } from './parameters.ts';
import { errorAt, InputError, type Path } from './problem.ts';

export const LARGEST_CASE_FILE = 1_000_000;

export interface CaseText {
  document: CaseDocument;
  /** The line of a value, or of the nearest part that holds it. */
  lineOf: (path: Path) => number;
}

export function parseCaseText(text: string, fileName: string): CaseText {
  const refuse = (place: string, message: string, remedy: string) =>
    new InputError(errorAt(place, 'case/bad-yaml', message, remedy));
  if (text.length > LARGEST_CASE_FILE) {
    throw refuse(fileName, 'The file is over 1 MB, too large for a case.', 'Choose a case file.');
  }
  const lineCounter = new LineCounter();
  const parsed = parseDocument(text, { lineCounter, prettyErrors: false, merge: true });
  const fault = parsed.errors.at(0);
  if (fault) {
    const place = `${fileName}, line ${lineCounter.linePos(fault.pos[0]).line}`;
    const remedy = 'Indent with spaces, and put quotes round text that holds a colon or a #.';
    throw refuse(place, `This is not valid YAML: ${fault.message}.`, remedy);
  }
  let document: unknown;
  try {
    // Through JSON, so that aliases become copies and an alias of itself is refused.
    document = JSON.parse(JSON.stringify(parsed.toJS() ?? null));
  } catch {
    throw refuse(fileName, 'Its aliases are unknown, circular or too many.', 'Write them out.');
  }
  if (typeof document !== 'object' || document === null || Array.isArray(document)) {
    const remedy = 'Start from a template: plenum templates NAME prints its case file.';
    throw refuse(fileName, 'The file holds no case.', remedy);
  }
  const lineOf = (path: Path): number => {
    const node = parsed.getIn(path, true);
    if (isNode(node) && node.range) return lineCounter.linePos(node.range[0]).line;
    return path.length > 0 ? lineOf(path.slice(0, -1)) : 1;
  };
  return { document: document as CaseDocument, lineOf };
}

export const caseText = (document: CaseDocument) => stringify(document, { lineWidth: 100 });
