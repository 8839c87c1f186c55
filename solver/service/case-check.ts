// The check of a case before it is shown or run.
import { parameterPath, type CaseDocument } from '../case/parameters.ts';
import { located, pathText, type Problem } from '../case/problem.ts';
import { memberOf, valueAt } from '../case/shape.ts';
import type { CaseFiles } from '../simulation/case-region.ts';
import { prepareCase, type PreparedCase } from '../simulation/prepare-case.ts';

const BLOCKS = ['geometry', 'blocks'];

const namesIn = (typed: unknown) => JSON.stringify(typed ?? '').split(/\W+/);

/** The whole-number parameter that the blocks' counts are made from, also through a definition. */
function cellParameter(document: CaseDocument, blocks: unknown[]): string | undefined {
  const direct = blocks.flatMap((block) => namesIn(memberOf(block, 'cells')));
  const indirect = Object.entries(document.definitions ?? {})
    .filter(([signature]) => direct.includes(signature.split('(')[0].trim()))
    .flatMap(([, body]) => namesIn(body));
  return [...direct, ...indirect].find(
    (name) => valueAt(document, ['parameters', name, 'type']) === 'integer',
  );
}

/** A mesh of blocks is too large as a whole, but the user set a count of cells. */
function blameCellCount(document: CaseDocument, problem: Problem): Problem {
  const blocks = valueAt(document, BLOCKS);
  if (problem.code !== 'mesh/too-large' || !Array.isArray(blocks)) return problem;
  const name = cellParameter(document, blocks);
  if (name !== undefined) return { ...problem, place: name, path: parameterPath(name) };
  if (blocks.length > 1) return problem;
  const path = [...BLOCKS, 0, 'cells'];
  return { ...problem, place: pathText(path), path };
}

/** Throws an InputError. */
export const checkCase = (document: CaseDocument, files: CaseFiles): PreparedCase =>
  located(
    (problem) => blameCellCount(document, problem),
    () => prepareCase(document, files),
  );
