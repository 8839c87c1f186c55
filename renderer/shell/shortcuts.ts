import { useEventListener } from '@vueuse/core';
import { useCaseStore } from '../case/store.ts';
import { useEquilibriumStore } from '../chemistry/equilibrium-store.ts';
import { useMechanismStore } from '../chemistry/mechanism-store.ts';
import { desktop } from '../engine/calls.ts';
import { useImportStore } from '../import/store.ts';
import { useCommandStore, type CommandName } from './commands.ts';
import { useDialogStore } from './dialogs.ts';

/** Each goes with Ctrl, or with Cmd on a Mac. */
const SHORTCUTS: [string, CommandName][] = [
  ['O', 'open'],
  ['I', 'import'],
  ['S', 'save'],
  ['Shift+S', 'saveAs'],
  ['Z', 'undo'],
  ['Shift+Z', 'redo'],
  ['Y', 'redo'],
  ['Enter', 'run'],
  ['Shift+Enter', 'apply'],
  ['.', 'stop'],
  ['E', 'exportPicture'],
  ['Shift+E', 'exportReport'],
];

export function shortcutOf(name: CommandName): string | undefined {
  const keys = SHORTCUTS.find(([, command]) => command === name)?.[0];
  return keys && `${navigator.userAgent.includes('Mac') ? 'Cmd' : 'Ctrl'}+${keys}`;
}

/** Performs commands for their keys, and for the desktop's menu. */
export function useShortcuts(): void {
  const [commands, dialogs, edited] = [useCommandStore(), useDialogStore(), useCaseStore()];
  const [imports, mechanism, calculator] = [
    useImportStore(),
    useMechanismStore(),
    useEquilibriumStore(),
  ];
  const isAsking = () =>
    calculator.isOpen ||
    !!(dialogs.question ?? dialogs.fileBrowser ?? imports.fileName ?? mechanism.shown);

  desktop?.onCommand((name) => {
    if (!isAsking()) void commands.perform(name);
  });

  useEventListener('keydown', (event) => {
    if (!(event.ctrlKey || event.metaKey) || event.altKey || isAsking()) return;
    const pressed = `${event.shiftKey ? 'Shift+' : ''}${event.key}`.toLowerCase();
    const name = SHORTCUTS.find(([keys]) => keys.toLowerCase() === pressed)?.[1];
    // Text that is being typed has its own undo.
    if (!name || (edited.commitDraft && (name === 'undo' || name === 'redo'))) return;
    event.preventDefault();
    void commands.perform(name);
  });
}
