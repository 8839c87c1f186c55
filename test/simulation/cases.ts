import { withParameters } from '../../solver/case/parameters.ts';
import { templateDocument } from '../../solver/service/templates.ts';
import { prepareCase } from '../../solver/simulation/prepare-case.ts';

/** A template with some parameters set, and some keys of its sections replaced. */
export function caseFrom(template: string, parameters = {}, sections = {}) {
  const document = withParameters(templateDocument(template), new Map(Object.entries(parameters)));
  const changed = Object.entries(sections).map(([name, keys]) => [
    name,
    { ...document[name], ...keys },
  ]);
  return prepareCase({ ...document, ...Object.fromEntries(changed) });
}

export const valuesOf = (blocks) => blocks.map((block) => block.values());

export const codesOf = ({ problems }) => problems.map(({ code }) => code);
