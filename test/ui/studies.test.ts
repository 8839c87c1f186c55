import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { openTab, test } from './browser-tab.ts';
import { eventually, numberIn } from './workbench.ts';

test('a sweep, a goal seek and a grid study are made, stopped, read and deleted by mouse', async () => {
  const bench = await openTab();
  const { page } = bench;
  const conclusion = () => bench.labelled('Conclusion').innerText();
  const row = (number: number) => bench.labelled('Points').getByRole('row').nth(number);
  await bench.startFrom('Couette flow');
  await bench.set({ 'Base cells': '24' });
  const dock = await bench.openDock('Studies');

  await bench.press('Sweep…');
  await bench.labelled('Values of Gap').fill('1..');
  await page.getByRole('dialog').getByText('The value is empty').waitFor();
  await bench.labelled('Values of Gap').fill('1, -1, 2..4:2');
  await page.getByRole('dialog').getByText('1 point will be left out').waitFor();
  await bench.press('Start');
  await bench.press('Stop study');
  await eventually(conclusion).toMatch(/^Stopped/);
  await bench.press('Resume study');
  await bench.button('Apply to case').waitFor();
  expect(await conclusion()).toBe('3 of 4 points solved, 1 without results.');
  expect(await row(2).innerText()).toMatch(/Invalid.*out of range/s);

  // The shear is μ·U/h, so it falls twice as far from 1 to 2 mm as from 2 to 4 mm.
  expect(Number(await row(3).getByRole('cell').nth(3).innerText())).toBeCloseTo(0.2646, 3);
  const [a, b, c] = await Promise.all(
    (
      await dock
        .getByRole('img', { name: 'Wall shear (Pa) against Gap (mm)' })
        .locator('circle')
        .all()
    ).map((mark) => mark.boundingBox()),
  );
  expect((b.y - a.y) / (c.y - b.y)).toBeCloseTo(2, 1);
  expect((c.x - b.x) / (b.x - a.x)).toBeCloseTo(2, 1);
  await row(4).click();
  await eventually(bench.status).toBe('Run 3 converged');
  expect(await bench.node('Run 3').count()).toBe(0);
  const table = join(bench.folder, 'sweep.csv');
  await bench.chooseFile(table, () => bench.press('Export the table as CSV'));
  await page.getByText(table).waitFor();
  expect(readFileSync(table, 'utf8')).toMatch(/^point,gap,wallShear,.*\n1,0\.001,0\.529/);

  await bench.press('Goal seek…');
  await bench.labelled('Equal to').fill('2 Pa');
  await bench.labelled('By varying').selectOption({ label: 'Wall speed' });
  await bench.press('Start');
  await eventually(conclusion).toMatch(/^Wall speed = .* within 0\.1% of the goal/);
  await bench.press('Apply to case');
  await eventually(async () =>
    numberIn(await bench.setting('Wall speed').inputValue()),
  ).toBeCloseTo((2 * 1e-3) / 1.8e-5, 0);

  await bench.press('Grid study');
  await eventually(conclusion).toMatch(/^Error bands for/);
  expect(await bench.labelled('Meshes').innerText()).toMatch(/^40 cells\s+64 cells\s+96 cells$/);
  await bench.press('Add a finer mesh');
  await eventually(() => bench.labelled('Meshes').getByText('cells').count()).toBe(4);

  await bench.press('Delete the study');
  await bench.press('Delete');
  await bench.node('Grid study 3').waitFor({ state: 'detached' });
  await bench.node('Sweep 1').dblclick();
  await bench.node('Run 3').waitFor();
  expect(await conclusion()).toMatch(/^3 of 4 points/);
});
