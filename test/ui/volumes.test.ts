import { createCanvas, loadImage } from '@napi-rs/canvas';
import { expect } from 'vitest';
import { stillFlow, stillPipe } from '../results/still-flows.ts';
import { openTab, test } from './browser-tab.ts';
import { gapBetween, lightnessOf, ring, viewportOf } from './viewport.ts';
import { eventually } from './workbench.ts';

const WHITE = [255, 255, 255];

/** Of gas with a grey and an opacity, before white. The box is twelve of the depths to which an opacity refers. */
const seenThrough = (grey: number, opacity: number, depth: number) =>
  grey + (255 - grey) * (1 - opacity) ** (6 * depth);

test('a uniform volume has no step between levels, follows its editor and is clipped', async () => {
  const mesh = { blockCells: 6, regions: [{ fromX: 0.4, fromY: 0.4, fromZ: 0.4, levels: [2] }] };
  const bench = await viewportOf(stillFlow(3, { density: '1' }, { cells: 12, mesh }));
  expect(await bench.labelled('Status').innerText()).toContain('2 levels');
  await bench.press('View along z');
  await bench.colourIn('grey', [0, 2]);
  await bench.tick('Volume');
  async function missOf(expected: number, point = [0, 0], reach = 0.9) {
    const { near, zoom } = await bench.look();
    return Math.max(
      ...near(point, Math.floor(reach * zoom)).reduce(
        (all, colour) => all.add(Math.abs(lightnessOf(colour) - expected)),
        new Set<number>(),
      ),
    );
  }
  await eventually(() => missOf(seenThrough(130.5, 0.1, 2))).toBeLessThan(3);

  const graph = (await bench.labelled('Opacity').boundingBox())!;
  await bench.page.mouse.click(graph.x + graph.width / 2, graph.y + 0.75 * graph.height);
  await eventually(() => missOf(seenThrough(130.5, 0.25, 2))).toBeLessThan(3);

  await bench.press('Even');
  for (const name of ['Greatest x', 'Greatest z']) {
    await bench.labelled(name).scrollIntoViewIfNeeded();
    const thumb = (await bench.labelled(name).boundingBox())!;
    const track = (await bench.labelled(name).locator('..').boundingBox())!;
    const y = thumb.y + thumb.height / 2;
    await bench.drag([thumb.x + thumb.width / 2, y], [track.x + track.width / 2, y]);
  }
  await eventually(() => missOf(seenThrough(130.5, 0.1, 1), [-0.5, 0], 0.4)).toBeLessThan(4);
  expect(await missOf(255, [0.5, 0], 0.4)).toBe(0);

  await bench.labelled('Opacity').scrollIntoViewIfNeeded();
  const ramp = (await bench.page
    .getByRole('group', { name: 'Colour and opacity' })
    .getByLabel('Colours')
    .boundingBox())!;
  await bench.page.mouse.click(ramp.x + ramp.width / 2, ramp.y + 3);
  await bench.labelled('Chosen colour').fill('#ff0000');
  const faint = seenThrough(0, 0.1, 1);
  await eventually(async () =>
    gapBetween((await bench.look()).at([-0.5, 0]), [255, faint, faint]),
  ).toBeLessThan(8);
});

test('an isosurface has its radius, and a slice follows its handle', async () => {
  const bench = await viewportOf(stillFlow(3, { density: '1 + x^2 + y^2 + z^2' }));
  await bench.press('View along z');
  await bench.tick('Isosurface');
  await bench.labelled('Boundary style').selectOption('hidden');
  await bench.labelled('Value of the isosurface').fill('1,49');
  await bench.page.keyboard.press('Enter');
  await eventually(async () => {
    const { at } = await bench.look();
    return [0.65, 0.73].map(
      (radius) => ring(radius).filter((point) => gapBetween(at(point), WHITE) > 20).length,
    );
  }).toEqual([24, 0]);

  await bench.tick('Isosurface', false);
  await bench.colourIn('grey', [1, 2]);
  await bench.press('Slice across x');
  const handle = (await bench.button('Slice handle').boundingBox())!;
  const [x, y] = [handle.x + handle.width / 2, handle.y + handle.height / 2];
  await bench.drag([x, y], [x + 0.72 * (await bench.look()).zoom, y]);
  await bench.press('View along x');
  // The cells there lie at x = 0.719.
  await eventually(async () =>
    Math.abs(lightnessOf((await bench.look()).at([0.02, 0.02])) - (16 + 229 * 0.52)),
  ).toBeLessThan(4);
});

test('a revolved pipe is as opaque as its chords are long', async () => {
  const bench = await viewportOf(stillPipe({}));
  await bench.colourIn('grey', [0, 2]);
  await bench.tick('Volume');
  await bench.press('View along z');
  await eventually(async () => {
    const { at } = await bench.look();
    return Math.max(
      ...[0.1, 0.5, 0.8, -0.9].map((y) =>
        Math.abs(lightnessOf(at([0.3, y])) - seenThrough(130.5, 0.1, 2 * Math.sqrt(1 - y * y))),
      ),
    );
  }).toBeLessThan(5);
});

test('a cut-away motor shows its grain round the gas', async () => {
  const bench = await openTab();
  await bench.startFrom('Solid motor');
  await bench.set({ 'Base cells': '16', 'Refinement levels': '0' });
  await bench.runToEnd();
  await bench.press('Display');
  await bench.labelled('Revolve about the axis').check();
  await bench.press('View along z');
  await eventually(async () => {
    const image = await loadImage(await bench.picture());
    const context = createCanvas(image.width, image.height).getContext('2d');
    context.drawImage(image, 0, 0);
    // The motor is 500 mm long. Its port has a radius of 20 mm, and its grain one of 40.
    const at = (mm: number) =>
      [
        ...context.getImageData(
          0.3 * image.width,
          image.height / 2 - (mm * 0.92 * image.width) / 500,
          1,
          1,
        ).data,
      ].slice(0, 3);
    return [at(44), at(30), lightnessOf(at(10)) < 100, lightnessOf(at(-10)) > 130];
  }).toEqual([WHITE, [196, 178, 152], true, true]);
});
