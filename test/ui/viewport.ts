// The pixels of the viewport, by their places in a case that spans −1 to 1.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { expect } from 'vitest';
import { openTab } from './browser-tab.ts';

export const lightnessOf = ([red, green, blue]: number[]) => (red + green + blue) / 3;

export const gapBetween = (a: number[], b: readonly number[]) =>
  Math.max(...b.map((channel, n) => Math.abs(channel - a[n])));

/** Points at equal angles on a circle round the origin. */
export const ring = (radius: number, count = 24) =>
  Array.from({ length: count }, (_, n) =>
    [Math.cos, Math.sin].map((of) => radius * of((2 * Math.PI * (n + 0.3)) / count)),
  );

/** Opens a case, runs it, and shows the density with the display settings. */
export async function viewportOf(document) {
  const bench = await openTab();
  const { page } = bench;
  const path = join(bench.folder, 'case.yaml');
  writeFileSync(path, JSON.stringify(document));
  await bench.chooseFile(path, () => bench.press('Open'));
  await bench.node('Parameters').waitFor();
  expect(await bench.runToEnd()).toBe('Run 1 finished');
  await bench.labelled('Field').selectOption('density');
  await bench.press('Display');

  /** A fitted section leaves 16 pixels round it, and a view in space 8%. */
  async function frameOf(pane = 0) {
    const view = bench.view().nth(pane);
    const box = (await view.boundingBox())!;
    const side = Math.min(box.width, box.height);
    const zoom =
      ((await view.getAttribute('aria-label')) === 'Section' ? side - 32 : 0.92 * side) / 2;
    const toPixel = ([x, y]: number[]) => [box.width / 2 + zoom * x, box.height / 2 - zoom * y];
    return { box, zoom, toPixel };
  }

  async function onPage(point: number[]): Promise<[number, number]> {
    const { box, toPixel } = await frameOf();
    const [x, y] = toPixel(point);
    return [box.x + x, box.y + y];
  }

  async function drag(from: [number, number], to: [number, number]) {
    await page.mouse.move(...from);
    await page.mouse.down();
    await page.mouse.move(...to, { steps: 2 });
    await page.mouse.up();
  }

  async function look(pane = 0) {
    await page.mouse.move(0, 0);
    const { box, zoom, toPixel } = await frameOf(pane);
    const image = await loadImage(await page.screenshot({ clip: box }));
    const context = createCanvas(image.width, image.height).getContext('2d');
    context.drawImage(image, 0, 0);
    /** The colours within some pixels of a point. */
    function near(point: number[], reach = 0) {
      const [x, y] = toPixel(point).map(Math.floor);
      const { data } = context.getImageData(x - reach, y - reach, 2 * reach + 1, 2 * reach + 1);
      return Array.from({ length: data.length / 4 }, (_, n) => [
        ...data.subarray(4 * n, 4 * n + 3),
      ]);
    }
    const lightness = (point: number[], reach: number) => near(point, reach).map(lightnessOf);
    return {
      zoom,
      near,
      at: (point: number[]) => near(point)[0],
      darkest: (point: number[], reach = 2) => Math.min(...lightness(point, reach)),
      lightest: (point: number[], reach = 2) => Math.max(...lightness(point, reach)),
    };
  }

  return Object.assign(bench, {
    look,
    onPage,
    drag,
    click: async (point: number[]) => page.mouse.click(...(await onPage(point))),
    tick: (name: string, isOn = true) =>
      page.getByRole('checkbox', { name, exact: true }).setChecked(isOn),
    async colourIn(map: string, range?: number[]) {
      await bench.press('Colours');
      await page.getByLabel('Colour map').selectOption(map);
      for (const [end, value] of (range ?? []).entries()) {
        await page.getByLabel(['Minimum', 'Maximum'][end]).fill(String(value));
        await page.keyboard.press('Enter');
      }
      await page.keyboard.press('Escape');
    },
  });
}
