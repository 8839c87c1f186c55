import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { HYDROGEN_MECHANISM } from '../chemistry/small-mechanism.ts';
import { openTab, test } from './browser-tab.ts';
import { SketchPad } from './sketch-pad.ts';
import { eventually } from './workbench.ts';

test('a burner is drawn, given a mechanism and its gases, run and reported', async () => {
  const bench = await openTab();
  const [{ page }, pad] = [bench, new SketchPad(bench)];
  await bench.startFrom('Blank axisymmetric case');
  await bench.node('Parameters').click();
  await bench.set({ 'Base cells': '32', 'Refinement levels': '0' });
  await bench.node('Gas').click();
  await bench.setting('Model').selectOption({ label: 'Reacting mixture' });

  const mechanism = join(bench.folder, 'h2.inp');
  writeFileSync(mechanism, HYDROGEN_MECHANISM);
  await bench.chooseFile(mechanism, () => bench.press('Import'));
  await bench.labelled('Chemistry').getByText('4 species, 1 reaction').waitFor();
  await bench.press('Browse mechanism');
  await bench.labelled('Search').fill('h2o');
  await bench.labelled('Details').getByText('-241.80 kJ/mol').waitFor();
  await bench.press('Show its 1 reaction');
  await page.getByLabel('Constants in').selectOption({ label: 'mol, cm, s, cal' });
  expect(await bench.labelled('Details').innerText()).toMatch(/1\.000e13\s+0\s+20000.*line 29/s);
  await bench.press('Close');

  await bench.node('Sketch').click();
  await pad.zoomTo(60);
  await pad.draw('Line', [0, 0], [0, 5], [0, 20], [40, 20], [40, 0], [0, 0]);
  await pad.nameEdge([40, 10], 'outlet', 'Pressure outlet');
  await pad.nameEdge([0, 12], 'air', 'Velocity inlet');
  await bench.set({ 'Velocity along x': '0.1 m/s' });
  await pad.nameEdge([0, 2.5], 'fuel', 'Mass-flow inlet');
  await bench.set({ 'Mass flow': '4 mg/s' });
  await bench.setting('Species 1').click();
  await page.getByRole('option', { name: 'H2', exact: true }).click();
  await bench.setting('Mixture by').selectOption({ label: 'Mole fractions' });
  await page.getByText('Sum 1', { exact: true }).waitFor();
  await bench.press('Add to Species');
  await page.keyboard.type('n2\n');
  await bench.set({ 'Amount of N2': '1' });
  await bench.press('Normalise');
  await eventually(() => bench.setting('Amount of H2').inputValue()).toBe('0.5');
  await bench.labelled('The mixture').getByText('15.02 kg/kmol').waitFor();

  expect(await bench.runToEnd()).toBe('Run 1 converged');
  // All the hydrogen burns: 4 mg/s of 15.015 kg/kmol, half of it at 241.8 MJ/kmol.
  const power = (0.5 * 241.8e6 * 4e-6) / 15.015;
  expect((await bench.result('Heat release')).value / power).toBeCloseTo(1, 1);
  expect((await bench.result('Peak temperature')).value).toBeGreaterThan(1300);

  await bench.labelled('Field').selectOption({ label: 'Mole fraction of…' });
  await bench.labelled('Species shown').click();
  await page.getByRole('option', { name: 'H2O', exact: true }).click();
  await page.getByText('H2O, mole fraction').first().waitFor();

  const report = join(bench.folder, 'burner.html');
  await bench.export('Report', report);
  const text = readFileSync(report, 'utf8');
  expect(text).toMatch(/<h2>Chemistry<\/h2>.*h2\.inp.*2 H2 \+ O2 =&#62; 2 H2O/s);
  expect(text).toContain('<div>H2: 0.5</div><div>N2: 0.5</div>');
});

test('a mechanism that is dropped with its data starts a blank burner', async () => {
  const bench = await openTab();
  await bench.labelled('Templates').waitFor();
  const [block, rows] = /TRANSPORT\n(.*?)END\n/s.exec(HYDROGEN_MECHANISM)!;
  const files = { 'tran.dat': rows, 'h2.inp': HYDROGEN_MECHANISM.replace(block, '') };
  const dataTransfer = await bench.page.evaluateHandle((texts) => {
    const transfer = new DataTransfer();
    for (const [name, text] of Object.entries(texts)) transfer.items.add(new File([text], name));
    return transfer;
  }, files);
  await bench.page.dispatchEvent('body', 'drop', { dataTransfer });
  await eventually(() => bench.setting('Transport data').innerText()).toBe('tran.dat');
  await bench.press('Browse mechanism');
  await bench.labelled('Details').getByText('2.92 Å').waitFor();
});
