import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { stringify } from 'yaml';
import { DISC, drawnCase, DUCT } from '../mesh/drawn-cases.ts';
import { openTab, test } from './browser-tab.ts';
import { eventually, numberIn } from './workbench.ts';

test('an embedded mesh is inspected, fitted with blocks, edited by mouse and run', async () => {
  const bench = await openTab();
  const { page } = bench;
  const path = join(bench.folder, 'duct.yaml');
  writeFileSync(path, stringify({ format: 1, ...drawnCase([DUCT, DISC], ['wall', 'disc']) }));
  await bench.chooseFile(path, () => page.getByRole('button', { name: /^Open/ }).click());
  await bench.press('Mesh');
  const quality = () => bench.labelled('Cell quality').innerText();
  const cells = () => bench.countOf('cells');

  await bench.labelled('Worst cells').getByRole('button').first().click();
  const [cell, view] = await Promise.all(
    [bench.labelled('Chosen cell'), bench.view()].map((one) => one.boundingBox()),
  );
  expect(cell!.width).toBeGreaterThan(30);
  expect(Math.abs(cell!.x + cell!.width / 2 - view!.x - view!.width / 2)).toBeLessThan(20);
  await bench.press('Before');
  await eventually(quality).toMatch(/Skewness\s+0\s+0\s+0[^]*inactive, before adjustment/);
  await bench.press('Fit');

  await bench.press('Fit blocks');
  await eventually(quality).not.toContain('inactive');
  const corner = (x: string, y: string) => bench.button(`Corner at x ${x}, y ${y}`);
  const [low, high] = await Promise.all(
    [corner('0 mm', '0 mm'), corner('2 m', '1 m')].map((one) => one.boundingBox()),
  );
  const pixel = (x: number, y: number): [number, number] => [
    low!.x + low!.width / 2 + (x / 2) * (high!.x - low!.x),
    low!.y + low!.height / 2 + y * (high!.y - low!.y),
  ];
  async function drag(from: [number, number], to: [number, number]) {
    await page.mouse.move(...from);
    await page.mouse.down();
    await page.mouse.move(...to, { steps: 4 });
    await page.mouse.up();
  }

  await drag(pixel(2, 1), pixel(1.8, 1));
  await eventually(async () => numberIn(await bench.setting('x').inputValue())).toBeCloseTo(1.8, 1);
  await bench.press('Undo');
  await corner('2 m', '1 m').waitFor();

  const blocks = page.getByRole('button', { name: /^Block \d+$/ });
  const fitted = await blocks.count();
  await bench.press('Split');
  await page.mouse.click(...pixel(1.6, 0.97));
  await eventually(() => blocks.count()).toBe(fitted + 3);

  await bench.press('Select');
  await page.mouse.click(...pixel(2, 0.4));
  await bench.set({ Boundary: 'exit' });
  await bench.node('Exit').waitFor();
  await bench.setting('Clustering').selectOption({ label: 'By ratio' });
  await bench.set({ Ratio: '0.5' });
  await bench
    .labelled('Settings')
    .getByText(/at least 1/)
    .waitFor();
  await bench.set({ Ratio: '3' });

  const before = await cells();
  await bench.press('Refine');
  await drag(pixel(1.3, 0.4), pixel(1.4, 0.6));
  await eventually(cells).toBeGreaterThan(before);
  const refined = await cells();

  expect(await bench.runToEnd()).toContain('finished');
  expect(await cells()).toBe(refined);
});
