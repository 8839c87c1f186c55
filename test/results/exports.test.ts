// A case that ends at once holds its initial state, so every expected value is a formula's.
import { readFileSync } from 'node:fs';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import Papa from 'papaparse';
import { beforeAll, expect, test } from 'vitest';
import { AWKWARD_TEXT } from '../case/cases.ts';
import { engines } from '../service/engines.ts';

const { call, solve, path } = engines()();

/** A quarter of a ring, from 1 m to 2 m: curved, and not convex. Its upper part is the denser. */
const RING = {
  title: AWKWARD_TEXT,
  description: AWKWARD_TEXT,
  geometry: {
    kind: 'blocks',
    blocks: [
      {
        name: AWKWARD_TEXT,
        map: ['(1 + u) * cos(v * pi / 2)', '(1 + u) * sin(v * pi / 2)'],
        cells: [16, 32],
        sides: { left: 'wall', right: 'wall', bottom: 'wall', top: AWKWARD_TEXT },
      },
    ],
  },
  physics: { model: 'perfect-gas' },
  boundaries: { wall: { type: 'slip-wall' }, [AWKWARD_TEXT]: { type: 'slip-wall' } },
  initial: { kind: 'given', density: 'if(y > x, 2, 1)', pressure: '1 bar', velocityX: 30 },
  run: { kind: 'unsteady', endTime: 0 },
  results: {
    peak: { measure: 'maximum', field: 'pressure', label: 'Peak' },
    [AWKWARD_TEXT]: { measure: 'maximum', field: 'mach', monitor: true },
  },
  warnings: [{ when: '1', place: AWKWARD_TEXT, message: AWKWARD_TEXT, remedy: AWKWARD_TEXT }],
};
const LAST = { runId: 1, snapshot: 'latest' };

beforeAll(async () => {
  await call('project:new', { template: 'blast' });
  await solve(RING);
});

async function exported(channel: string, request: object) {
  await call(channel, { ...request, path: path('exported') });
  return readFileSync(path('exported'));
}

test('a probe finds the cell round a point, and derives its fields', async () => {
  const { centroid, fields } = await call('view:probe', { ...LAST, at: [0.5, 1.5] });
  expect(Math.hypot(centroid[0] - 0.5, centroid[1] - 1.5)).toBeLessThan(0.055);
  const mach = 30 / Math.sqrt((1.4 * 1e5) / 2);
  expect(fields).toMatchObject({
    temperature: expect.closeTo(1e5 / (287 * 2), 6),
    mach: expect.closeTo(mach, 9),
    totalPressure: expect.closeTo(1e5 * (1 + 0.2 * mach ** 2) ** 3.5, 4),
  });
});

test('a probe reads the cell beside a curved wall, and nothing in the hollow', async () => {
  const onWall = await call('view:probe', { ...LAST, at: [2 * Math.cos(0.3), 2 * Math.sin(0.3)] });
  expect(Math.hypot(...onWall.centroid)).toBeCloseTo(2 - 1 / 32, 2);
  expect(await call('view:probe', { ...LAST, at: [0.5, 0.5] })).toBeNull();
});

test('the exported cells fill the ring', async () => {
  const text = (await exported('export:cells', LAST)).toString().trim();
  const cells: any[] = Papa.parse(text, { header: true, dynamicTyping: true }).data;
  const area = cells.reduce((sum, { volume }) => sum + volume, 0);
  expect(area).toBeCloseTo((Math.PI * (2 ** 2 - 1)) / 4, 2);
  expect(cells.filter(({ x, y, density }) => Math.abs(density - (y > x ? 2 : 1)) > 1e-9)).toEqual(
    [],
  );
});

test("a user's name stays one cell of text in a spreadsheet", async () => {
  const text = (await exported('export:monitors', { runId: 1 })).toString();
  const [header, row] = Papa.parse<string[]>(text).data;
  expect(header.at(-1)).toBe(`'${AWKWARD_TEXT}`);
  expect(header).toHaveLength(row.length);
});

test('a picture has the ends of its colour map, each where it belongs', async () => {
  const options = { field: 'density', colourMap: 'viridis', width: 600, height: 600 };
  const image = await loadImage(await exported('export:picture', { ...LAST, options }));
  const context = createCanvas(600, 600).getContext('2d');
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, 0, 600, 600);
  function patchOf(colour: number[]) {
    const pixels = Array.from({ length: 600 * 600 }, (_, pixel) => pixel).filter((pixel) =>
      colour.every((value, channel) => Math.abs(data[4 * pixel + channel] - value) < 8),
    );
    const mean = (of) => pixels.reduce((sum, pixel) => sum + of(pixel), 0) / pixels.length;
    return { size: pixels.length, x: mean((at) => at % 600), down: mean((at) => at / 600) };
  }
  // Matplotlib's viridis runs from #440154 to #fde725.
  const [light, dense] = [patchOf([0x44, 0x01, 0x54]), patchOf([0xfd, 0xe7, 0x25])];
  expect(light.size).toBeGreaterThan(20_000);
  expect(dense.size / light.size).toBeCloseTo(1, 1);
  expect(dense.x).toBeLessThan(light.x);
  expect(dense.down).toBeLessThan(light.down);
});

test("a report needs no other file, and a user's text stays text in it", async () => {
  const page = (await exported('export:report', { runId: 1 })).toString();
  const addresses = [...page.matchAll(/ (?:src|href)="(.{5})/g)].map(([, start]) => start);
  expect(addresses).toContain('data:');
  expect(addresses.filter((start) => !/^(data:|#)/.test(start))).toEqual([]);
  expect(page).not.toMatch(/<script|<link|<img src=x/);
  expect(page.match(/<\/pre>/g)).toHaveLength(1);
  const heading = /<h1>(.*)<\/h1>/.exec(page)![1];
  expect(heading.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))).toBe(AWKWARD_TEXT);
});

test.each([
  ['si', '100000 Pa'],
  ['metric', '100 kPa'],
  ['imperial', '14.5 psi'],
])('a report in %s units gives one bar as %s', async (units, text) => {
  const page = (await exported('export:report', { runId: 1, units })).toString();
  expect(page).toContain(`<dd>${text}</dd>`);
});
