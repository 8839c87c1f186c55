import { inject, provide, type InjectionKey } from 'vue';
import { useFieldStore } from './field-store.ts';
import type { Pane } from './pane.ts';

const PANE: InjectionKey<Pane> = Symbol('pane');

export function providePane(pane: Pane): void {
  provide(PANE, pane);
}

/** The pane that a component lies in. */
export const useShownPane = (): Pane => inject(PANE, useFieldStore().panes.main);
