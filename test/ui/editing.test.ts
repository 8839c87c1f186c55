import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { openTab, test } from './browser-tab.ts';
import { eventually, numberIn } from './workbench.ts';

async function openMotor() {
  const bench = await openTab();
  await bench.startFrom('Solid motor');
  return bench;
}

test('a bad value gets a badge with its cause and remedy, and blocks the run', async () => {
  const bench = await openMotor();
  await bench.set({ 'Throat radius': '9 kg' });
  const badge = bench.node('Geometry').getByRole('img', { name: '1 error' });
  expect(await badge.getAttribute('title')).toMatch(/mass.*length.*mm/s);
  expect(await bench.setting('Throat radius').getAttribute('aria-invalid')).toBe('true');
  expect(await bench.labelled('Settings').innerText()).not.toContain('= 9 m');
  expect(await bench.button('Run').getAttribute('title')).toContain('Fix 1 error');

  await bench.node('Numerics').click();
  await (await bench.openDock('Problems')).getByText('Throat radius').first().click();
  await eventually(() => bench.page.locator('input:focus').inputValue()).toBe('9 kg');

  await bench.set({ 'Throat radius': '0.25 in' });
  await badge.waitFor({ state: 'detached' });
  expect(await bench.dimension('Throat')).toBe('6.35 mm');
  expect(await bench.button('Run').isEnabled()).toBe(true);
});

test('undo and redo step through edits, and a drag is one step', async () => {
  const bench = await openMotor();
  const radii = () => Promise.all(['Throat', 'Exit'].map(bench.dimension));
  await bench.set({ 'Throat radius': '8' });
  await eventually(radii).toEqual(['8 mm', '30 mm']);

  const { mouse } = bench.page;
  const handle = bench.labelled('Exit dimension');
  await handle.hover();
  const { x, y } = (await handle.boundingBox())!;
  await mouse.down();
  for (const rise of [4, 12]) {
    const before = numberIn((await radii())[1]!);
    await mouse.move(x, y - rise);
    await eventually(async () => numberIn((await radii())[1]!)).toBeGreaterThan(before);
  }
  await mouse.up();
  const dragged = await radii();

  await bench.press('Undo');
  await eventually(radii).toEqual(['8 mm', '30 mm']);
  await bench.press('Undo');
  await eventually(radii).toEqual(['10 mm', '30 mm']);
  expect(await bench.button('Undo').isEnabled()).toBe(false);
  await bench.press('Redo');
  await bench.press('Redo');
  await eventually(radii).toEqual(dragged);
});

test('a boundary picked in the view opens its settings', async () => {
  const bench = await openMotor();
  const selected = () => bench.page.getByRole('treeitem', { selected: true }).innerText();
  await bench.press('Boundary Grain');
  await eventually(selected).toContain('Grain');
  expect(await bench.setting('Flame temperature').inputValue()).toBe('3060 K');

  await bench.clickInView(0.3, 0.5);
  await eventually(selected).toContain('Axis');
});

test("a user's text stays text", async () => {
  const bench = await openMotor();
  await bench.set({ Title: '<b>Mk 2</b> & co' });
  await eventually(() => bench.labelled('Case tree').getByRole('heading').textContent()).toBe(
    '<b>Mk 2</b> & co',
  );
});

test('leaving unsaved work asks first', async () => {
  const bench = await openMotor();
  await bench.set({ 'Throat radius': '8' });
  await bench.press('Home');
  await bench.press('Cancel');
  expect(await bench.setting('Throat radius').inputValue()).toBe('8 mm');
  await bench.press('Home');
  await bench.press('Discard');
  await bench.startFrom('Solid motor');
  expect(await bench.setting('Throat radius').inputValue()).toBe('10 mm');
});

test('a table is read from a file, drawn, renamed and removed', async () => {
  const bench = await openTab();
  const path = join(bench.folder, 'jet.csv');
  writeFileSync(path, 'r (mm);T (K);u (m/s)\n0;300;61,5\n1;310;50\n2;320;0\n');
  await bench.startFrom('Blast');
  await bench.node('Tables').click();
  await bench.press('Add table from a file');
  await bench.chooseFile(path, () => bench.setting('File').click());
  await bench.setting('Value column').selectOption({ label: '3: u (m/s)' });
  await bench.set({ Name: 'jet' });
  await eventually(() => bench.labelled('Table jet').textContent()).toMatch(/\(mm\).*jet \(m\/s\)/);
  await bench.press('Remove Table');
  await bench.node('jet').waitFor({ state: 'detached' });
});
