// The wording of the changes made to a run while it computed. Pure.
import { formatCount, formatQuantity, type UnitSystem } from '../case/display.ts';
import type { RunChange, RunSummary, SettingChange } from './solution.ts';

/** Such as "step 120, t = 2 ms". */
export const momentText = ({ step, time }: RunChange, units?: UnitSystem) =>
  `step ${formatCount(step)}${time > 0 ? `, t = ${formatQuantity(time, 'time', units)}` : ''}`;

export const settingChangeText = ({ label, from, to }: SettingChange) =>
  `${label} from ${from} to ${to}`;

export const changeLines = (change: RunChange) =>
  change.settings.map(
    (setting) => `Changed at ${momentText(change)}: ${settingChangeText(setting)}.`,
  );

/** Where the changes lie on the axis of the monitors. */
export const changeMarks = ({ changes = [], isSteady }: RunSummary, timeUnit: number) =>
  changes.map(({ step, time }) => (isSteady ? step : time / timeUnit));

/** Which of the two the marks of a chart stand for. */
export const markedThings = (ofMesh: number[], ofSettings: number[]) =>
  [ofMesh.length > 0 && 'mesh', ofSettings.length > 0 && 'settings'].filter(Boolean).join(' or ');
