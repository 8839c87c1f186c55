// The window's stores against the real engine, with no window and no transport.
import { join } from 'node:path';
import { createPinia, setActivePinia } from 'pinia';
import { beforeEach, expect, test, vi } from 'vitest';
import { useTreeStore } from '../../renderer/case-tree/store.ts';
import { useCaseStore } from '../../renderer/case/store.ts';
import { attachEngine } from '../../renderer/engine/calls.ts';
import { useProjectStore } from '../../renderer/project/store.ts';
import { completeText } from '../../renderer/settings/field-text.ts';
import { setField } from '../../renderer/settings/set-field.ts';
import { useCommandStore } from '../../renderer/shell/commands.ts';
import { useDialogStore } from '../../renderer/shell/dialogs.ts';
import { useNoticeStore } from '../../renderer/shell/notices.ts';
import { middleOf, pointsAlong } from '../../renderer/views/labels.ts';
import { fieldsOf } from '../../solver/case/case-tree.ts';
import { Engine } from '../../solver/service/engine.ts';
import { scratchFolders } from '../build/scratch.ts';

const scratch = scratchFolders();

beforeEach(async () => {
  vi.stubEnv('PLENUM_HOME', scratch());
  const engine = new Engine(() => undefined);
  attachEngine({ call: (channel, request) => engine.call(channel, request), onEvent() {} });
  setActivePinia(createPinia());
  await useProjectStore().create('solid-motor');
  return () => engine.close();
});

const field = (label: string) =>
  fieldsOf(useCaseStore().view!.tree).find((candidate) => candidate.label === label)!;
const throat = () => field('Throat radius');

test('edits made without waiting all arrive, in order', async () => {
  void setField(throat(), '8 mm');
  void setField(field('Exit radius'), '25 mm');
  void setField(throat(), '7 mm');
  await useCaseStore().undo();
  expect([throat().typed, field('Exit radius').typed]).toEqual(['8 mm', '25 mm']);
});

test('an edit after an undo ends the redo, and an edit that changes nothing is no step', async () => {
  const edited = useCaseStore();
  await setField(throat(), '10 mm');
  expect(edited.canUndo).toBe(false);
  await setField(throat(), '8 mm');
  await edited.undo();
  expect(edited.canRedo).toBe(true);
  await setField(throat(), '9 mm');
  expect(edited.canRedo).toBe(false);
});

test('an error blocks the run, leads to its field, and keeps the last geometry', async () => {
  const [edited, tree] = [useCaseStore(), useTreeStore()];
  const { preview } = edited;
  await setField(throat(), '-1 mm');
  expect(useCommandStore().blockerOf('run')).toBe('Fix 1 error in the case first.');
  expect(tree.placeOf(edited.errors[0])).toBe('Parameters › Throat radius');
  expect(edited.preview).toBe(preview);
});

test('a bare number takes the unit that its field was showing', async () => {
  expect(completeText('9', throat(), 'imperial')).toBe('9 mm');
  await setField(throat(), '0.4 in');
  expect(completeText('0,5', throat(), 'metric')).toBe('0,5 in');
  expect(completeText('2 cm', throat(), 'metric')).toBe('2 cm');
});

test('work is unsaved while the case differs from its file', async () => {
  const project = useProjectStore();
  await setField(throat(), '8 mm');
  expect(project.hasUnsavedWork).toBe(true);
  const saving = project.save();
  useDialogStore().fileBrowser!.answer(join(scratch(), 'motor.plenum'));
  await saving;
  expect(project.hasUnsavedWork).toBe(false);
  await useCaseStore().undo();
  expect(project.hasUnsavedWork).toBe(true);
});

test('a file that does not open leaves the edits alone, and says why', async () => {
  await setField(throat(), '8 mm');
  await useProjectStore().openPath(join(scratch(), 'missing.plenum'));
  expect(useNoticeStore().notices[0].lines![0]).toContain('missing.plenum');
  expect(throat().typed).toBe('8 mm');
});

test("the long, straight grain's name stands outside the port", () => {
  const { boundaries, section } = useCaseStore().preview!;
  const grain = boundaries.find(({ name }) => name === 'grain')!;
  expect(middleOf(grain.lines.map(pointsAlong), section).outside[1]).toBeGreaterThan(0.02);
});
