// From the gallery to a report, by mouse. The browser tab and the packaged app both go through it.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, type TestContext } from 'vitest';
import { colouredShare, eventually, numberIn, type Workbench } from './workbench.ts';

const RAO_NOZZLE = join(import.meta.dirname, '../../../shared/data/geometry/rao_nozzle.csv');

/** Of a choked throat, per unit of total pressure. SI units. */
const chokedFlow = (radius: number, gamma: number, gasConstant: number, temperature: number) =>
  Math.PI *
  radius ** 2 *
  Math.sqrt(gamma / (gasConstant * temperature)) *
  (2 / (gamma + 1)) ** ((gamma + 1) / (2 * (gamma - 1)));

/** Where the template's grain gives as much gas as the throat passes, in MPa. */
function balancePressure(throatRadius: number) {
  const [boreArea, density, coefficient, exponent] = [
    2 * Math.PI * 0.02 * 0.4,
    1740,
    5.11646e-5,
    0.33,
  ];
  const ratio = (boreArea * density * coefficient) / chokedFlow(throatRadius, 1.21, 318, 3060);
  return ratio ** (1 / (1 - exponent)) / 1e6;
}

/** Gives the text of the report. */
async function exportImageAndReport(bench: Workbench) {
  const [image, report] = [join(bench.folder, 'field.png'), join(bench.folder, 'report.html')];
  await bench.export('Image', image);
  expect(await colouredShare(readFileSync(image))).toBeGreaterThan(0.03);
  await bench.export('Report', report);
  const html = readFileSync(report, 'utf8');
  expect(html).toContain('src="data:image/png');
  expect(html).not.toMatch(/(src|href)="(?!data:|#)/);
  return html;
}

export async function motorFromGalleryToReport(bench: Workbench, { annotate }: TestContext) {
  await bench.startFrom('Solid motor');
  await bench.set({ 'Throat radius': '9', 'Base cells': '48', 'Refinement levels': '1' });
  await eventually(() => bench.dimension('Throat')).toBe('9 mm');

  expect(await bench.runToEnd()).toBe('Run 1 converged');
  expect(await bench.countOf('of refinement')).toBe(1);
  await bench.labelled('Residuals').locator('canvas').waitFor();
  const head = await bench.result('Head-end pressure');
  await annotate(`Head-end pressure ${head.value} ${head.unit}, lumped ${balancePressure(0.009)}`);
  // The template's own throat would give 27% less.
  expect(head.unit).toBe('MPa');
  expect(Math.abs(head.value / balancePressure(0.009) - 1)).toBeLessThan(0.03);

  await bench.clickInView(0.2, 0.49);
  await eventually(async () => numberIn(await bench.probed('Pressure')) / head.value).toBeCloseTo(
    1,
    1,
  );
  await bench.press('Remove probe');

  const legend = () => bench.labelled('Legend').innerText();
  await bench.labelled('Field').selectOption({ label: 'Temperature' });
  await eventually(legend).toContain('Temperature (K)');
  const hottest = numberIn((await legend()).trim().split('\n').at(-1)!);
  expect(hottest / 3060).toBeCloseTo(1, 1);
  await eventually(async () => colouredShare(await bench.picture())).toBeGreaterThan(0.03);

  const plain = await colouredShare(await bench.picture());
  await bench.press('Blocks');
  await eventually(() => bench.labelled('Levels').innerText()).toContain('Level 1');
  await eventually(async () => colouredShare(await bench.picture())).not.toBeCloseTo(plain, 2);

  const report = await exportImageAndReport(bench);
  expect(report).toContain('Head-end pressure');
  expect(report).toContain('9 mm');

  await bench.saveAs(join(bench.folder, 'narrow throat.plenum'));
  await bench.press('Home');
  await bench.labelled('Recent projects').getByText('narrow throat', { exact: true }).click();
  await eventually(bench.status).toBe('Run 1 converged');
  expect(await bench.setting('Throat radius').inputValue()).toBe('9 mm');
  expect(await bench.result('Head-end pressure')).toEqual(head);
}

export async function nozzleFromContourToReport(bench: Workbench, { annotate, skip }: TestContext) {
  skip(!existsSync(RAO_NOZZLE), `There is no ${RAO_NOZZLE}.`);
  const rows = readFileSync(RAO_NOZZLE, 'utf8').trim().split('\n').slice(1);
  const throatRadius = Math.min(...rows.map((row) => Number(row.split(',')[1])));

  await bench.startFrom('Nozzle');
  await bench.chooseFile(RAO_NOZZLE, () => bench.setting('Wall contour').click());
  await eventually(() => bench.setting('Wall contour').innerText()).toBe('rao_nozzle.csv');
  await bench.set({ 'Total pressure': '3 MPa' });
  expect(await bench.runToEnd()).toBe('Run 1 converged');

  const flow = await bench.result('Mass flow');
  const ideal = 3e6 * chokedFlow(throatRadius, 1.2, 350, 3000);
  await annotate(`Mass flow ${flow.value} ${flow.unit}, one-dimensional ${ideal}`);
  expect(flow.unit).toBe('kg/s');
  expect(Math.abs(flow.value / ideal - 1)).toBeLessThan(0.02);
  expect(await exportImageAndReport(bench)).toContain('rao_nozzle.csv');

  const project = join(bench.folder, 'rao.plenum');
  await bench.saveAs(project);
  await bench.press('Home');
  await bench.labelled('Templates').waitFor();
  await bench.chooseFile(project, () => bench.press('Open'));
  await eventually(bench.status).toBe('Run 1 converged');
  expect(await bench.setting('Wall contour').innerText()).toBe('rao_nozzle.csv');
  expect(await bench.result('Mass flow')).toEqual(flow);
}
