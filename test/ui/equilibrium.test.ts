import { expect } from 'vitest';
import { openTab, test } from './browser-tab.ts';
import { eventually, numberIn } from './workbench.ts';

test("the calculator fills in a motor's gas from its propellant, as one step", async () => {
  const bench = await openTab();
  await bench.startFrom('Solid motor');
  await bench.node('Gas').click();
  await bench.press('Gas from a propellant');
  await bench.press('Ingredients as text');
  await bench.labelled('Ingredients').fill('KNO3:65, sorbitl:35');
  await bench.page.keyboard.press('Enter');
  await bench.page.getByRole('alert').getByText('Did you mean "sorbitol"?').waitFor();

  await bench.press('Ingredients as rows');
  await bench.labelled('Ingredients 2').fill('sorb');
  await bench.page.getByRole('option', { name: 'sorbitol' }).click();
  await bench.labelled('Composition').getByText('K2CO3(L)').waitFor();
  await bench.press('Fill in the gas');

  // Cantera gives 1601.5 K and 39.864 kg/kmol.
  await bench.node('Parameters').click();
  const valueOf = async (label: string) => numberIn(await bench.setting(label).inputValue());
  await eventually(() => valueOf('Gas constant')).toBeCloseTo(8314.46 / 39.864, 0);
  expect(await valueOf('Flame temperature')).toBeCloseTo(1601.5, 0);

  await bench.press('Undo');
  await eventually(() => valueOf('Gas constant')).toBe(318);
  expect(await valueOf('Flame temperature')).toBe(3060);
});
