// The parameters of the edited case, as the dialogs offer them.
import { displayUnit, formatNumber, type UnitSystem } from '../../solver/case/display.ts';
import { parametersOf, scopeOf, type CaseDocument } from '../../solver/case/parameters.ts';
import { attempted } from '../../solver/case/problem.ts';
import { Scope } from '../../solver/case/scope.ts';
import { amountOf, kindOf, parameterColumn, unitIn } from '../../solver/studies/variables.ts';

export interface OfferedParameter {
  name: string;
  label: string;
  group: string;
  isNumber: boolean;
  /** That of a number typed without one: the unit that the case gives it in. */
  unit: string;
  /** Its value now. */
  present: string;
  /** Values to start from. */
  suggestion: string;
  suggestedRange: string;
}

/** Of the present value, either way. */
const SUGGESTED_SPREAD = 0.2;

export function offeredParameters(document: CaseDocument, system: UnitSystem): OfferedParameter[] {
  const scope = new Scope();
  attempted(() => scopeOf({ parameters: document.parameters }, scope));
  return Object.entries(attempted(() => parametersOf(document)) ?? {}).map(([name, parameter]) => {
    const { label = name, group = 'Parameters', type, choices = [] } = parameter;
    const [kind, typed] = [kindOf(parameter), String(parameter.value)];
    const facts = { name, label, group, isNumber: kind !== undefined };
    if (!kind) {
      const words = type === 'choice' ? choices : type === 'flag' ? ['false', 'true'] : [typed];
      const suggestion = words.join(', ') + (type === 'mixture' ? ';' : '');
      return { ...facts, unit: '', present: typed, suggestion, suggestedRange: suggestion };
    }
    const value = scope.numbers.get(name)?.constant ?? 0;
    const own = unitIn(typed) ?? '';
    const unit = own === '' ? displayUnit(kind, value, system).symbol : own;
    const [zero, one] = [0, 1].map(
      (count) =>
        attempted(() => amountOf(`${count} ${unit}`, parameterColumn(name, parameter))) ?? count,
    );
    const shown = (value - zero) / (one - zero);
    const ends =
      shown === 0 ? [0, 1] : [-1, 1].map((side) => shown * (1 + side * SUGGESTED_SPREAD));
    const rounded = type === 'integer' ? [Math.floor(ends[0]), Math.ceil(ends[1])] : ends;
    const suggestedRange = rounded.map((end) => formatNumber(end, 3)).join('..');
    const present = `${formatNumber(shown, 6)} ${unit}`.trim();
    return { ...facts, unit, present, suggestion: `${suggestedRange}:5`, suggestedRange };
  });
}
