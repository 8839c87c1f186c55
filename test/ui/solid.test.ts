import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { openTab, test } from './browser-tab.ts';
import { colouredShare, eventually, numberIn } from './workbench.ts';

test('a motor is revolved, run, sliced and probed', async () => {
  const bench = await openTab();
  const { mouse } = bench.page;
  await bench.startFrom('Solid motor');
  await bench.set({ 'Base cells': '16', 'Refinement levels': '0' });
  await bench.node('Third dimension').click();
  await bench.setting('Dimensions').selectOption({ label: '3D' });
  await bench.labelled('3D view').waitFor();
  await bench.set({ Sector: '90' });
  await bench.node('Sector planes').waitFor();

  // From below, a sector shows its two planes; turned over, it shows the grain.
  await bench.labelled('Boundary style').selectOption({ label: 'Solid' });
  await bench.press('View along y');
  await bench.clickInView(0.4, 0.52);
  await eventually(() => bench.node('Sector planes').getAttribute('aria-selected')).toBe('true');
  const { x, y, width } = (await bench.view().boundingBox())!;
  await mouse.move(x + width / 2, y + 10);
  await mouse.down();
  await mouse.move(x + width / 2, y + 410, { steps: 3 });
  await mouse.up();
  await bench.clickInView(0.4, 0.52);
  await eventually(() => bench.node('Grain').getAttribute('aria-selected')).toBe('true');

  expect(await bench.runToEnd()).toBe('Run 1 converged');
  expect(await bench.labelled('Status').innerText()).toMatch(/(Native|WebAssembly|GPU) \(/);
  const head = await bench.result('Head-end pressure');

  // Looking down the motor, at a slice through the grain and then at one near the exit.
  await bench.labelled('Boundary style').selectOption({ label: 'Cut away' });
  await bench.press('Slice across x');
  await bench.press('View along x');
  await eventually(bench.moment).toMatch(/^Step [1-9]/);
  await eventually(async () => {
    await bench.clickInView(0.5, 0.8);
    return bench.labelled('Probe').innerText();
  }).toContain('x 250 mm');
  const pressure = async () => numberIn(await bench.probed('Pressure'));
  await eventually(async () => (await pressure()) / head.value).toBeCloseTo(1, 1);
  const slider = bench.labelled('Slice position');
  await slider.click({ position: { x: (await slider.boundingBox())!.width - 2, y: 8 } });
  await eventually(() => bench.labelled('Probe').innerText()).toContain('x 500 mm');
  await eventually(async () => numberIn(await bench.probed('Mach number'))).toBeGreaterThan(2.5);
  await bench.press('Remove probe');

  const plain = await colouredShare(await bench.picture());
  expect(plain).toBeGreaterThan(0.1);
  await bench.press('Blocks');
  await eventually(() => bench.labelled('Levels').innerText()).toContain('Level 0');
  await eventually(async () => colouredShare(await bench.picture())).toBeLessThan(plain - 0.001);

  const image = join(bench.folder, 'view.png');
  await bench.export('Image', image);
  expect(await colouredShare(readFileSync(image))).toBeGreaterThan(0.05);
});
