import type { FormField } from '../../solver/case/forms.ts';
import type { Typed } from '../../solver/case/settings.ts';
import { useCaseStore } from '../case/store.ts';

/** Emptying an optional field leaves it out of the case. */
export const setField = ({ path, isOptional }: FormField, value: Typed) =>
  useCaseStore().edit(
    value === '' && isOptional ? { action: 'remove', path } : { action: 'set', path, value },
  );
