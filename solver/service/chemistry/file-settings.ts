// The settings that name a mechanism and its data, or the parameters that stand for them.
import { withValueAt } from '../../case/edit.ts';
import { parameterBehind, parameterPath, type CaseDocument } from '../../case/parameters.ts';
import { valueAt } from '../../case/shape.ts';

const parameterOf = (document: CaseDocument, key: string) =>
  parameterBehind(document, valueAt(document, ['physics', key]));

export function withSetting(document: CaseDocument, key: string, name: string | undefined) {
  const parameter = parameterOf(document, key);
  return parameter
    ? withValueAt(document, parameterPath(parameter), name ?? '')
    : withValueAt(document, ['physics', key], name);
}

export function hasMechanism(document: CaseDocument): boolean {
  const parameter = parameterOf(document, 'mechanism');
  return !!valueAt(document, parameter ? parameterPath(parameter) : ['physics', 'mechanism']);
}

/** Without what belongs to its mechanism file. */
export const withoutData = (document: CaseDocument) =>
  ['thermo', 'transport', 'phase'].reduce(
    (current, key) => withSetting(current, key, undefined),
    document,
  );
