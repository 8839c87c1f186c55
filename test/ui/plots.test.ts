import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { openTab, test } from './browser-tab.ts';
import { eventually, numberIn } from './workbench.ts';

/** Gas at 1 bar whose density, 1 + x, drifts at 100 m/s through a duct 1 m long and 0.2 m high. */
const DRIFT = `format: 1
geometry:
  kind: blocks
  blocks:
    - corners: [[0, 0], [1, 0], [1, 0.2], [0, 0.2]]
      cells: [40, 4]
      sides: { left: inlet, right: outlet, bottom: wall, top: wall }
physics: { model: perfect-gas }
boundaries: { inlet: { type: open }, outlet: { type: open }, wall: { type: slip-wall } }
initial: { kind: given, density: 1 + x, velocityX: 100, pressure: 1 bar }
numerics: { backend: wasm }
run: { kind: unsteady, endTime: 0.4 ms, snapshots: 4 }
`;

/** At the end the density is 0.96 + x. The point at 600 mm is 0.05 too high. */
const TAPS =
  'Rig 2;;;\r\nTap;x [mm];T [°C];Dichte [g/m³]\r\nA;800;21,5;1.760\r\nB;400;22;1.360\r\nC;500;22;#NV\r\nD;600;23;1.610\r\n';

test('a flow is plotted, laid under measurements and integrated by mouse', async () => {
  const bench = await openTab();
  const { page, labelled, folder } = bench;
  const [drift, taps, sums] = ['drift.yaml', 'taps.csv', 'sums.csv'].map((name) =>
    join(folder, name),
  );
  writeFileSync(drift, DRIFT);
  writeFileSync(taps, Buffer.from(TAPS, 'latin1'));
  await bench.chooseFile(drift, () => page.getByRole('button', { name: /^Open/ }).first().click());
  expect(await bench.runToEnd()).toBe('Run 1 finished');
  const chart = (title: string) => page.getByRole('img', { name: title, exact: true }).waitFor();
  const legend = () => labelled('Plot legend').innerText();

  await bench.openDock('Plots');
  await bench.press('New line plot');
  await labelled('Plotted value').selectOption({ label: 'Density' });
  await chart('Density on a line');

  await bench.press('Measured data…');
  await labelled('File name').fill(taps);
  await page.getByRole('dialog').getByRole('button', { name: 'Open', exact: true }).click();
  await eventually(() => labelled('Value unit').inputValue()).toBe('g/m³');
  await labelled('Value column').selectOption({ label: 'T [°C]' });
  await page
    .getByRole('dialog')
    .getByText('is a temperature, but the axis "Density" is a density')
    .waitFor();
  await labelled('Value column').selectOption({ label: 'Dichte [g/m³]' });
  await bench.press('Add to the plot');
  await eventually(legend).toMatch(
    /taps\s+Largest deviation 0.05 kg\/m³ at x.=.0.6 m; 1 row without a value/,
  );

  await bench.press('New wall plot');
  await labelled('Plotted boundary').selectOption({ label: 'Outlet' });
  await page.getByRole('img', { name: /on Outlet$/ }).waitFor();
  expect(await labelled('Plotted against').inputValue()).toBe('y');
  await bench.press('Undo');
  await bench.press('Undo');
  await chart('Density on a line');

  expect(await bench.runToEnd(2)).toBe('Run 2 finished');
  await labelled('Field').selectOption({ label: 'Density' });
  await bench.press('New time plot');
  await chart('Density at a point');
  await labelled('Run drawn beside').selectOption({ label: 'Run 1' });
  await eventually(legend).toMatch(/Run 2\s+Run 1\s+Largest difference 0 kg/);

  await bench.openDock('Integrals');
  await labelled('Position of the plane').fill('700');
  await labelled('Status').click();
  const cells = labelled('Integrals')
    .getByRole('row', { name: /^x = 700 mm/ })
    .getByRole('cell');
  expect(numberIn(await cells.nth(2).innerText())).toBe(1.66);
  expect(numberIn(await cells.nth(6).innerText())).toBe(33.2);
  await bench.chooseFile(sums, () => bench.press('Export the integrals as CSV'));
  await page.getByRole('status').getByText(sums).waitFor();
  expect(readFileSync(sums, 'utf8')).toMatch(/^density,x=0.7\d*,massFlow,33.(2|19999)\d*,kg\/s/m);
});
