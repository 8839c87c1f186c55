import { join } from 'node:path';
import { expect } from 'vitest';
import { stillFlow } from '../results/still-flows.ts';
import { openTab, test } from './browser-tab.ts';
import { gapBetween, lightnessOf, ring, viewportOf } from './viewport.ts';
import { eventually } from './workbench.ts';

/** The grey map runs from 16 to 245. */
const greyAt = (share: number) => 16 + 229 * share;
const WHITE = [255, 255, 255];

const WHIRL = stillFlow(
  2,
  { density: 'least + x^2 + y^2', velocityX: '-y', velocityY: 'x' },
  { cells: 48, parameters: { least: { value: 1, label: 'Least density' } } },
);

test("contours, streamlines, vectors, schlieren and a field of one's own show what the data imply", async () => {
  const bench = await viewportOf(WHIRL);
  const everywhere = (points: number[][], holds) =>
    eventually(async () => {
      const view = await bench.look();
      return points.filter((point) => !holds(view, point));
    }).toEqual([]);
  await bench.colourIn('grey', [-1, 3]);

  // The lines lie at whole halves, so the first is where r² = 0.5, on both levels.
  await bench.tick('Contour lines');
  await bench.page.getByText('Lines every 0.5').waitFor();
  await everywhere(ring(Math.SQRT1_2), (view, point) => view.darkest(point) < greyAt(0.625) - 50);
  await everywhere(ring(0.5), (view, point) => view.darkest(point) > greyAt(0.5625) - 10);
  await bench.tick('Contour lines', false);

  await bench.press('Seed');
  await bench.click([0.4, 0]);
  await bench.page.keyboard.press('Escape');
  await everywhere(ring(0.4), (view, point) => view.lightest(point) > 215);
  await everywhere(ring(0.55), (view, point) => view.lightest(point) < 165);
  await bench.press('Clear');

  // Arrows grow with the radius, and those on the x axis point along y.
  await bench.tick('Vectors');
  await bench.labelled('Number of vectors').fill('9');
  await everywhere(
    [
      [8 / 9, 0.05],
      [-8 / 9, -0.05],
    ],
    (view, point) => view.lightest(point, 1) > 225,
  );
  await everywhere(
    [
      [0, 0],
      [2 / 9, 0.06],
      [7.4 / 9, 0],
    ],
    (view, point) => view.lightest(point, 1) < 180,
  );
  await bench.tick('Vectors', false);

  // The gradient is 2r, and nearly 2√2 at most.
  await bench.labelled('Field').selectOption('schlieren');
  await bench.colourIn('grey', [0, 1]);
  await everywhere(
    ring(0.15),
    (view, point) =>
      Math.abs(lightnessOf(view.at(point)) - greyAt(Math.exp((-15 * 0.15) / 1.35))) < 16,
  );

  await bench.press('Plot in the view');
  await bench.labelled('Field').selectOption('density');
  await bench.drag(await bench.onPage([-0.9, 0.5]), await bench.onPage([0.9, 0.5]));
  await bench.page.getByRole('tabpanel', { name: 'Plots' }).getByText('Density (kg/m³)').waitFor();
  await bench.openDock('Monitors');

  await bench.node('Fields').click();
  await bench.press('Add field');
  await bench.node('Field 1').click();
  await bench.set({ Formula: 'density * x / 1 mm' });
  await bench.labelled('Field').selectOption({ label: 'Field 1' });
  await bench.colourIn('grey', [-2000, 2000]);
  expect(await bench.labelled('Legend').innerText()).toContain('kg/m³');
  await everywhere(
    ring(0.6),
    (view, [x, y]) => Math.abs(lightnessOf(view.at([x, y])) - greyAt(0.5 + (1.36 * x) / 4)) < 6,
  );
});

test('the block inspector and the view follow each other', async () => {
  const bench = await viewportOf(stillFlow(2, {}, { cells: 24 }));
  const page = await bench.openDock('Blocks');
  await eventually(() => bench.labelled('Saving').innerText()).toBe(
    '1,440 cells. A uniform mesh as fine has 2,304, 1.6 times as many.',
  );
  await bench.labelled('Colour blocks by').selectOption('level');
  const [coarse, fine] = [
    [-0.25, 0.25],
    [0.375, 0.375],
  ];
  const [PALE_SLATE, PALE_BLUE] = [
    [170, 179, 191],
    [135, 169, 244],
  ];
  await eventually(async () => gapBetween((await bench.look()).at(fine), PALE_BLUE)).toBeLessThan(
    3,
  );
  expect(gapBetween((await bench.look()).at(coarse), PALE_SLATE)).toBeLessThan(3);

  await bench.click(fine);
  const facts = bench.labelled("Picked block's facts");
  await eventually(() => facts.innerText()).toMatch(
    /fixed refinement[^]*6 × 6[^]*250 × 250 mm[^]*41.7 mm/,
  );
  const picked = page.getByRole('treeitem', { selected: true });
  expect(await picked.innerText()).toBe(await facts.locator('strong').innerText());

  // Its neighbour at the low side of i spans x = 0 to 0.25, and that one's is the coarse block.
  const isOutlined = async (point) =>
    (await bench.look()).near(point, 2).some((colour) => gapBetween(colour, [255, 43, 214]) < 20);
  await eventually(() => isOutlined([0.5, 0.375])).toBe(true);
  await bench.labelled('Neighbours').getByRole('button').first().click();
  await eventually(() => isOutlined([0, 0.375])).toBe(true);
  expect(await isOutlined([0.5, 0.375])).toBe(false);
  await page.getByRole('treeitem').filter({ hasText: '(2, 2)' }).click();
  await eventually(() => isOutlined([0.375, 0])).toBe(true);

  await bench.tick('Level 0', false);
  await eventually(async () => (await bench.look()).at(coarse)).toEqual(WHITE);
  await bench.tick('Level 0');
  await bench.labelled('Explode the levels').fill('1');
  await eventually(async () => {
    const { at } = await bench.look();
    return [gapBetween(at([0.3, 0.46]), PALE_BLUE) < 60, at([0.3, -0.5]), at([-0.3, 0.5])];
  }).toEqual([true, WHITE, WHITE]);
});

test('two runs are compared, the view is kept, and panes come and go without harm', async () => {
  const bench = await viewportOf(WHIRL);
  const { page } = bench;
  await bench.press('Close display settings');
  await bench.set({ 'Least density': '2' });
  expect(await bench.runToEnd(2)).toBe('Run 2 finished');
  await bench.press('Display');
  await bench.colourIn('grey');
  await bench.labelled('Other run').selectOption('1');
  const middles = async () =>
    [await bench.look(0), await bench.look(1)].map(({ at }) => lightnessOf(at([0, 0])));
  await eventually(async () => gapBetween(await middles(), [greyAt(0.34), greyAt(0)])).toBeLessThan(
    4,
  );

  const { x, y, height } = (await bench.view().nth(1).boundingBox())!;
  await bench.drag([x + 100, y + height / 2], [x + 100, y + height - 2]);
  await eventually(async () => [
    (await bench.look(0)).at([0, 0.3]),
    (await bench.look(1)).at([0, 0.3]),
  ]).toEqual([WHITE, WHITE]);
  await bench.press('Fit');

  await bench.press('Difference');
  await eventually(() => bench.labelled('Legend').innerText()).toMatch(
    /difference[^]*[−-]1\n[^]*\n1$/,
  );
  const RED = [180, 4, 38];
  const showsDifference = () =>
    eventually(async () => {
      const { at } = await bench.look();
      return Math.max(...ring(0.8).map((point) => gapBetween(at(point), RED)));
    }).toBeLessThan(3);
  await showsDifference();
  await bench.labelled('Name of the view').fill('<b>Gap</b>');
  await bench.press('Save view');

  await bench.press('Side by side');
  await bench.labelled('Other run').selectOption('0');
  const showsDensity = () =>
    eventually(async () => gapBetween((await bench.look()).at([0, 0]), [16, 16, 16])).toBeLessThan(
      3,
    );
  await showsDensity();
  const session = await page.context().newCDPSession(page);
  async function heapAfter(rounds: number) {
    for (let round = 0; round < rounds; round++) {
      await bench.labelled('Other run').selectOption('1');
      await bench.view().nth(1).locator('canvas').waitFor();
      await bench.labelled('Other run').selectOption('0');
    }
    await showsDensity();
    await session.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize = 0 } = await session.send('Runtime.getHeapUsage');
    return usedSize + backingStorageSize;
  }
  const canvas = await bench.view().locator('canvas').elementHandle();
  const [early, late] = [await heapAfter(10), await heapAfter(20)];
  expect(late / early).toBeLessThan(1.1);
  expect(await canvas!.evaluate((own) => own.isConnected)).toBe(true);

  await canvas!.evaluate((own: any) =>
    own.getContext('webgl2').getExtension('WEBGL_lose_context').loseContext(),
  );
  await eventually(() => canvas!.evaluate((own) => own.isConnected)).toBe(false);
  await showsDensity();

  const path = join(bench.folder, 'kept.plenum');
  await bench.saveAs(path);
  await bench.press('Home');
  await bench.chooseFile(path, () => bench.press('Open'));
  await bench.press('Display');
  await bench.press('Show <b>Gap</b>');
  await showsDifference();
});

test('without WebGL the window says so, and a case still runs', async () => {
  const bench = await openTab();
  await bench.page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind.startsWith('webgl') ? null : getContext.call(this, kind, ...rest);
    };
  });
  await bench.page.reload();
  await bench.startFrom('Solid motor');
  await bench.set({ 'Base cells': '16', 'Refinement levels': '0' });
  expect(await bench.runToEnd()).toBe('Run 1 converged');
  await bench.page.getByText('The viewport needs WebGL 2').waitFor();
  await bench.export('Image', join(bench.folder, 'view.png'));
});
