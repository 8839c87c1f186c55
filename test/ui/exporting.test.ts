// Sod's tube by its density: dense and red on the left, thin and dark blue on the right.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { expect } from 'vitest';
import { AWKWARD_TEXT } from '../case/cases.ts';
import { openTab, test } from './browser-tab.ts';

/** The ends of Mikhailov's Turbo. */
const [HIGH, LOW] = [
  [0x7a, 0x04, 0x02],
  [0x30, 0x12, 0x3b],
];

const near =
  (colour: number[], within = 8) =>
  (pixel: ArrayLike<number>) =>
    colour.every((value, channel) => Math.abs(pixel[channel] - value) <= within);

/** Where the field, the legend and the title lie, in shares of the picture's width. */
async function partsOf(png: Buffer) {
  const image = await loadImage(png);
  const { width, height } = image;
  const context = createCanvas(width, height).getContext('2d');
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, 0, width, height);
  const pixelAt = (x: number, y: number) =>
    data.subarray(4 * (y * width + x), 4 * (y * width + x) + 3);

  /** The runs of rows that have such pixels, from the top. */
  function bandsOf(isMarked: (red: number, green: number, blue: number) => boolean) {
    const bands: { top: number; bottom: number; left: number; right: number }[] = [];
    for (let y = 0; y < height; y++) {
      for (let x = 0, at = 4 * y * width; x < width; x++, at += 4) {
        if (!isMarked(data[at], data[at + 1], data[at + 2])) continue;
        if ((bands.at(-1)?.bottom ?? -1) < y) bands.push({ top: y, bottom: y, left: x, right: x });
        const band = bands.at(-1)!;
        [band.bottom, band.left, band.right] = [
          y + 1,
          Math.min(band.left, x),
          Math.max(band.right, x),
        ];
      }
    }
    return bands.map(({ top, bottom, left, right }) => ({
      width: (right - left) / width,
      height: (bottom - top) / width,
      ends: [0.01, 0.99].map((share) =>
        pixelAt(Math.round(left + share * (right - left)), (top + bottom) >> 1),
      ),
    }));
  }
  const [field, legend] = bandsOf(
    (red, green, blue) => Math.max(red, blue) - green > 30 && green < 25,
  );
  const [title] = bandsOf((red) => red < 128);
  return { size: [width, height], field, legend, title };
}

function expectInProportion({ field, legend, title }) {
  expect(field.width).toBeGreaterThan(0.8);
  expect(field.width / field.height).toBeCloseTo(10, 0);
  expect([near(HIGH)(field.ends[0]), near(LOW)(field.ends[1])]).toEqual([true, true]);
  expect(legend.width).toBeGreaterThan(0.3);
  expect(legend.height).toBeLessThan(field.height / 3);
  expect(legend.ends[0][2] > legend.ends[0][0] && legend.ends[1][0] > legend.ends[1][2]).toBe(true);
  // From 6 to 15 points on the page of a report.
  expect(490 * title.height).toBeGreaterThan(6);
  expect(490 * title.height).toBeLessThan(15);
}

test('a run is exported through the dialogs', async () => {
  const bench = await openTab();
  const file = (name: string) => join(bench.folder, name);
  const choose = (label: string, option: string) =>
    bench.labelled(label).selectOption({ label: option });
  await bench.startFrom('Shock tube');
  await bench.runToEnd();
  await choose('Field', 'Density');

  await bench.export('Image', file('4k.png'), async (dialog) => {
    await bench.labelled('Width').fill('9000');
    expect(await dialog.getByRole('alert').innerText()).toContain('from 200 to 8000');
    await choose('Size', '4K');
  });
  const large = await partsOf(readFileSync(file('4k.png')));
  expect(large.size).toEqual([3840, 2160]);
  expectInProportion(large);

  await bench.export('Cells', file('cells'), (dialog) => dialog.getByText('VTK blocks').click());
  expect(readFileSync(file('cells.vtm'), 'utf8')).toContain('file="cells-vtm/block-0000.vts"');

  await bench.export('Chart', file('chart'), () => choose('Chart', 'Peak Mach number'));
  expect(readFileSync(file('chart.svg'), 'utf8')).toMatch(/^<svg.*>Peak Mach number<\/text>/s);

  await choose('Field', 'Mach number');
  await bench.export('Video', file('tube.webm'), async () => {
    await choose('Size', 'HD');
    await choose('Frame rate', '5 a second');
  });
  const player = await bench.page.context().browser()!.newPage();
  const played = await player.evaluate(
    async (source) => {
      const video = Object.assign(document.createElement('video'), { src: source, muted: true });
      await new Promise(
        (resolve, reject) => ([video.onloadeddata, video.onerror] = [resolve, reject]),
      );
      const context = new OffscreenCanvas(1280, 720).getContext('2d')!;
      const frames: number[][] = [];
      for (const time of [0.1, 2.1]) {
        video.currentTime = time;
        await new Promise((resolve) => (video.onseeked = resolve));
        context.drawImage(video, 0, 0);
        frames.push([...context.getImageData(760, 330, 1, 1).data]);
      }
      return { duration: video.duration, width: video.videoWidth, frames };
    },
    `data:video/webm;base64,${readFileSync(file('tube.webm'), 'base64')}`,
  );
  await player.close();
  expect(played).toMatchObject({ duration: expect.closeTo(11 / 5, 2), width: 1280 });
  // Gas at rest would take the middle of a range of its own. The fastest ends behind the contact.
  expect(near(LOW)(played.frames[0]), String(played.frames[0])).toBe(true);
  expect(near(HIGH, 40)(played.frames[1]), String(played.frames[1])).toBe(true);

  await bench.press('Geometry');
  await bench.export('Report', file('report'), async (dialog) => {
    await bench.press('HTML');
    await dialog.getByRole('checkbox', { name: 'Inputs' }).click();
    await bench.press('Move Figures up');
    for (const label of ['Mach number', 'Pressure', 'Temperature'])
      await bench.press(`Remove ${label}`);
    await choose('Add a figure', 'Speed');
    await bench.press('Move Speed up');
    await bench.labelled('Caption of Density').fill(AWKWARD_TEXT);
  });
  const reader = await bench.page.context().browser()!.newPage();
  await reader.setContent(readFileSync(file('report.html'), 'utf8'));
  const headings = await reader.locator('main h2').allInnerTexts();
  expect(headings.slice(0, 4)).toEqual(['Summary', 'Figures', 'Geometry', 'Mesh']);
  expect(await reader.locator('#figures figcaption').allInnerTexts()).toEqual([
    'Figure 1. Speed.',
    `Figure 2. ${AWKWARD_TEXT}`,
  ]);
  expectInProportion(await partsOf(await reader.getByAltText('Density').screenshot()));
  await reader.close();

  await bench.press('Export');
  await bench.page.getByRole('menuitem').getByText('Report…').click();
  expect(await bench.labelled('Caption of Density').inputValue()).toBe(AWKWARD_TEXT);
  await bench.press('Close');

  await bench.press('Export');
  await bench.page.getByRole('menuitem').getByText('Video…').click();
  await choose('Size', '8K');
  await bench.chooseFile(file('long.webm'), () => bench.press('Export…'));
  await bench.labelled('Work under way').getByRole('button', { name: 'Cancel' }).click();
  await bench.labelled('Work under way').waitFor({ state: 'detached' });
  expect(readdirSync(bench.folder).filter((name) => /^(\.|long)/.test(name))).toEqual([]);
});
