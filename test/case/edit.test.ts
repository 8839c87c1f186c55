import { expect, test } from 'vitest';
import { applyEdit } from '../../solver/case/edit.ts';
import { modelOf } from '../../solver/physics/registry.ts';
import { refusalOf, template } from './cases.ts';

const edited = (document, edit): any => applyEdit(document, modelOf(document).shape, edit);

test('an edit leaves the case before it as it was, for undo', () => {
  const before = template('nozzle');
  const after = edited(before, { action: 'set', path: ['mesh', 'curl'], value: false });
  expect(after.mesh).toEqual({ type: '$mesh', levels: 'levels', curl: false });
  expect(before).toEqual(template('nozzle'));
});

test('another type of boundary drops the settings of the last', () => {
  const retype = (value: string) =>
    edited(template('nozzle'), { action: 'set', path: ['boundaries', 'inlet', 'type'], value });
  expect(retype('open').boundaries.inlet).toEqual({ type: 'open' });
  expect(retype('reservoir').boundaries.inlet.totalPressure).toBe('totalPressure');
});

test('a list gains and loses an item', () => {
  const longer = edited(template('nozzle'), { action: 'append', path: ['mesh', 'regions'] });
  expect(longer.mesh.regions).toEqual([{ levels: [1] }]);
  const shorter = edited(longer, { action: 'remove', path: ['mesh', 'regions', 0] });
  expect(shorter.mesh.regions).toEqual([]);
});

test('a setting that the schema lacks cannot be edited', () => {
  const edit = { action: 'set', path: ['__proto__', 'levels'], value: 1 };
  expect(refusalOf(() => edited(template('nozzle'), edit))[0].code).toBe('case/unknown-key');
});
