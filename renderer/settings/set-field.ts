import { inject, type InjectionKey } from 'vue';
import type { CaseEdit, FormField } from '../../solver/case/forms.ts';
import type { Typed } from '../../solver/case/settings.ts';
import type { Substance } from '../../solver/service/chemistry/messages.ts';
import { useCaseStore } from '../case/store.ts';

/** What a form edits: the case, unless a dialog provides something else. */
export interface FormTarget {
  /** Resolves when the form shows the edit. */
  edit: (edit: CaseEdit) => Promise<void>;
  /** The names that a composition may hold. */
  substancesFor: (field: FormField) => Substance[];
}

export const FORM_TARGET: InjectionKey<FormTarget> = Symbol('form target');

function caseTarget(): FormTarget {
  const edited = useCaseStore();
  return { edit: edited.edit, substancesFor: () => edited.view?.chemistry?.species ?? [] };
}

export const useFormTarget = () => inject(FORM_TARGET, caseTarget, true);

/** Emptying an optional field leaves it out. */
export const setField = ({ path, isOptional }: FormField, value: Typed, target = caseTarget()) =>
  target.edit(
    value === '' && isOptional ? { action: 'remove', path } : { action: 'set', path, value },
  );
