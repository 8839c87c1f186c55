import { expect } from 'vitest';
import { openTab, test } from './browser-tab.ts';
import { eventually } from './workbench.ts';

test('a flow is made turbulent by mouse, is told what its inlet lacks, and gives its drag', async () => {
  const bench = await openTab();
  await bench.startFrom('Flat plate');
  await bench.set({ 'Base cells': '36', 'Reynolds number': '5e6' });
  await bench.node('Gas').click();
  await bench.setting('Flow').selectOption({ label: 'Turbulent' });
  const problems = await bench.openDock('Problems');
  await eventually(() => problems.innerText()).toMatch(/inlet "inlet" has no turbulence/);

  await bench.node('Inlet').click();
  await bench.set({ 'Turbulence intensity': '1%', 'Turbulence length scale': '0.1 mm' });
  expect(await bench.runToEnd()).toBe('Run 1 converged');
  // Schlichting's 0.455 / (log Re)^2.58.
  expect((await bench.result('Drag coefficient')).value / 0.00336).toBeCloseTo(1, 0.7);
});
