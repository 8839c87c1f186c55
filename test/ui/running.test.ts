import { execFileSync } from 'node:child_process';
import { expect } from 'vitest';
import { openTab, test } from './browser-tab.ts';
import { eventually, numberIn } from './workbench.ts';

/** A run that no machine finishes before the test interrupts it. */
async function startEndlessRun() {
  const bench = await openTab();
  await bench.startFrom('Blast');
  await bench.set({ 'End time': '1e5 s', 'Base cells': '32', 'Refinement levels': '0' });
  await bench.press('Run');
  await eventually(bench.status).toBe('Run 1 running');
  const stepOnView = async () => numberIn((await bench.moment()) ?? '');
  await eventually(stepOnView).toBeGreaterThan(0);
  return { bench, stepOnView };
}

test('a run pauses, stops and resumes from where it was', async () => {
  const { bench, stepOnView } = await startEndlessRun();
  await bench.press('Pause');
  await eventually(bench.status).toBe('Run 1 paused');
  const paused = await bench.countOf('steps');
  await eventually(stepOnView).toBe(paused);

  await bench.press('Resume');
  await eventually(stepOnView).toBeGreaterThan(paused);
  await bench.press('Stop');
  await eventually(bench.status).toBe('Run 1 stopped');
  const stopped = await bench.countOf('steps');

  await bench.press('Resume');
  await eventually(bench.status).toBe('Run 1 running');
  expect(await stepOnView()).toBeGreaterThanOrEqual(stopped);
  await eventually(stepOnView).toBeGreaterThan(stopped);
});

test('settings are applied to a run, unless they change its mesh', async () => {
  const { bench } = await startEndlessRun();
  await bench.set({ 'Base cells': '48', 'End time': '2e5 s' });
  await bench.press('Apply to run');
  await bench.page
    .getByRole('alert')
    .getByText(/^Base cells: A run cannot change/)
    .waitFor();

  await bench.set({ 'Base cells': '32' });
  await bench.press('Apply to run');
  await bench.page.getByText(/^Applied to Run 1 at step/).waitFor();
  await bench.node('Run 1').click();
  expect(await bench.labelled('Changes').innerText()).toMatch(/End time\s+1e5 s → 2e5 s/);
  expect(await bench.status()).toBe('Run 1 running');
});

test('the time slider shows each stored state, in the view and in a new plot', async () => {
  const bench = await openTab();
  await bench.startFrom('Blast');
  await bench.set({ 'Base cells': '32', 'Refinement levels': '1' });
  expect(await bench.runToEnd()).toBe('Run 1 finished');
  await eventually(bench.moment).toContain('t = 0.2 s');
  await bench.clickInView(0.5, 0.5);
  const centralPressure = async () => numberIn(await bench.probed('Pressure'));
  await eventually(centralPressure).toBeLessThan(1);

  await bench.labelled('Snapshot').click({ position: { x: 2, y: 8 } });
  await eventually(bench.moment).toMatch(/^Step 0 /);
  await eventually(centralPressure).toBe(10);

  await bench.node('Plots').click();
  await bench.press('Add line plot');
  await bench.press('Add reference');
  await bench.set({ Source: 'At the start', Points: '0\t10 Pa' });
  const legend = () => bench.labelled('Plot legend').innerText();
  await eventually(legend).toMatch(/At the start\s+Largest deviation 0 Pa/);

  await bench.press('Play');
  await eventually(bench.moment).toContain('t = 0.2 s');
  await eventually(centralPressure).toBeLessThan(1);
  await eventually(legend).toMatch(/Largest deviation 9\.\d+ Pa/);
});

test('a diverging run shows where it failed', async () => {
  const bench = await openTab();
  await bench.startFrom('Blast');
  await bench.set({ 'Blast pressure': '1e9 Pa', 'Base cells': '32' });
  await bench.node('Numerics').click();
  await bench.setting('Limiter').selectOption({ label: 'None' });
  expect(await bench.runToEnd()).toBe('Run 1 failed');
  expect(await bench.page.getByRole('tabpanel').innerText()).toMatch(/Numerics\s+The run diverged/);
  await bench.button('Show me').first().click();
  await bench.labelled('Place of the problem').waitFor();
});

test('a killed solver leaves the window alive, and the next run works', async () => {
  const { bench } = await startEndlessRun();
  const solver = execFileSync('pgrep', ['-P', String(bench.enginePid), '-f', 'solver-process']);
  process.kill(Number(solver), 'SIGKILL');
  await eventually(bench.status).toBe('Run 1 failed');
  expect(await bench.page.getByRole('tabpanel').innerText()).toMatch(/solver.*resume/is);

  await bench.set({ 'End time': '0.01 s' });
  expect(await bench.runToEnd(2)).toBe('Run 2 finished');
  expect(await bench.node('Run 1').innerText()).toContain('failed');
});
