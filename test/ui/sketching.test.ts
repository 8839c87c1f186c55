import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { dxf, line, note, polyline } from '../formats/drawings.ts';
import { openTab, test } from './browser-tab.ts';
import { SketchPad } from './sketch-pad.ts';
import { eventually, numberIn } from './workbench.ts';

async function openBlank() {
  const bench = await openTab();
  await bench.startFrom('Blank axisymmetric case');
  await bench.node('Parameters').click();
  await bench.set({ 'Base cells': '64', 'Refinement levels': '0' });
  return { bench, pad: new SketchPad(bench) };
}

/** Both chambers have a radius of 80 mm, a throat of 32 mm, and a feed at 2 MPa and 300 K. */
async function expectChokedFlow(pad: SketchPad, nearExit: number) {
  const { bench } = pad;
  await bench.set({ 'Total pressure': '2 MPa' });
  expect(await bench.runToEnd()).toContain('converged');

  // An area ratio of 6.25 gives Mach 0.093, at which the pressure is 0.994 of the total.
  await pad.probe(20);
  await eventually(() => bench.probed('Pressure')).toMatch(/^1\.9[789]\d* MPa$/);
  await pad.probe(nearExit);
  await eventually(async () => numberIn(await bench.probed('Mach number'))).toBeGreaterThan(2);

  // For air ṁ = 0.0404 p₀ A / √T₀. The baffle and the coarse throat cost a few per cent.
  const ideal = (0.0404 * 2e6 * Math.PI * 0.032 ** 2) / Math.sqrt(300);
  const { value } = await bench.result('Exhaust: mass flow out');
  expect(value / ideal).toBeGreaterThan(0.9);
  expect(value / ideal).toBeLessThan(1.01);
}

test('a chamber with a nozzle and a baffle is drawn, named, run and probed', async () => {
  const { bench, pad } = await openBlank();
  await pad.draw('Rectangle', [0, 0], [150, 80]);
  await pad.typeDimension('Width', 'chamber = 200');
  await eventually(() => pad.dimension('Width').innerText()).toBe('chamber = 200 mm');
  await pad.draw('Conical nozzle', [200, 0], [200, 80]);

  await pad.draw('Line', [90, 90], [90, 60], [120, 60], [120, 90]);
  await bench.page.keyboard.press('Enter');
  const problem = bench.labelled('Problem in the sketch');
  expect(await problem.innerText()).toContain('gap of 30 mm at (105 mm, 90 mm)');
  await bench.press('Close it');
  await problem.waitFor({ state: 'detached' });

  const depth = () => pad.dimension('Length of edge 1').innerText();
  await pad.drag([105, 60], [105, 20]);
  await eventually(depth).toBe('70 mm');
  await bench.press('Undo');
  await eventually(depth).toBe('30 mm');

  await pad.nameEdge([105, 60], 'baffle', 'Slip wall');
  await bench.press('Boundary Outlet');
  await bench.labelled('Selected edge').getByRole('combobox', { name: 'Boundary' }).fill('exhaust');
  await bench.page.keyboard.press('Enter');
  await bench.node('Exhaust').getByText('Pressure outlet').waitFor();
  await pad.nameEdge([0, 20], 'feed', 'Reservoir');
  await expectChokedFlow(pad, 400);
});

test('a chamber with a nozzle and a baffle is imported from DXF, named, run and probed', async () => {
  const { bench, pad } = await openBlank();
  const path = join(bench.folder, 'Motor.DXF');
  const wall = [
    [0, 80],
    [90, 80],
    [90, 60],
    [120, 60],
    [120, 80],
    [200, 80],
    [280, 36, 0.15],
    [310, 33.5],
    [400, 60],
  ];
  const ends = [line([0, 0], [0, 80]), line([400, 0], [400, 60]), line([400, 0], [0, 0])];
  writeFileSync(path, dxf([polyline(wall), ...ends, note('Mk 2')]));

  await bench.press('Import a shape');
  const dialog = bench.page.getByRole('dialog');
  await dialog.getByLabel('File name').fill(path);
  await dialog.getByRole('button', { name: 'Open', exact: true }).click();
  await dialog.getByText('Shape in this sketch').waitFor();
  await dialog.getByRole('button', { name: 'Import', exact: true }).click();
  await bench.button('Boundary Wall').waitFor();

  await pad.nameEdge([105, 60], 'baffle', 'Slip wall');
  await pad.nameEdge([400, 30], 'exhaust', 'Pressure outlet');
  await pad.nameEdge([0, 20], 'feed', 'Reservoir');
  await expectChokedFlow(pad, 390);
});
