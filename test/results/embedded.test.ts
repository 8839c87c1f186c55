import { readFileSync } from 'node:fs';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import Papa from 'papaparse';
import { beforeAll, describe, expect, test } from 'vitest';
import { drawThumbnail } from '../../solver/results/figures/picture.ts';
import { solutionOf } from '../../solver/results/solution.ts';
import { prepareCase } from '../../solver/simulation/prepare-case.ts';
import { solve as solveHere } from '../../solver/simulation/solve.ts';
import { AWKWARD_TEXT } from '../case/cases.ts';
import { DISC, drawnCase, DUCT, GAS_ROUND_DISC } from '../mesh/drawn-cases.ts';
import { engines } from '../service/engines.ts';

const { call, solve, path } = engines()();
beforeAll(() => call('project:new', { template: 'blast' }));

const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);

async function exported(channel: string, request: object) {
  await call(channel, { ...request, path: path('exported') });
  return readFileSync(path('exported'), 'utf8');
}

const wallsOf = ({ walls, nodes }) =>
  Array.from({ length: walls.length / 2 }, (_, face) =>
    [0, 1].map((end) => [0, 1].map((axis) => nodes[2 * walls[2 * face + end] + axis])),
  );
const lengthOf = (walls) => sum(walls.map(([a, b]) => Math.hypot(a[0] - b[0], a[1] - b[1])));

/** By the vector area of each polygon. */
function areaOf({ points, polygons }) {
  let area = 0;
  for (let at = 0; at < polygons.length; at += polygons[at] + 1) {
    const corners = [...polygons.subarray(at + 1, at + 1 + polygons[at])];
    const place = (n: number, axis: number) => points[3 * corners[n % corners.length] + (axis % 3)];
    const across = (a: number) =>
      sum(
        corners.map(
          (_, n) => place(n, a) * place(n + 1, a + 1) - place(n + 1, a) * place(n, a + 1),
        ),
      );
    area += Math.hypot(across(0), across(1), across(2)) / 2;
  }
  return area;
}

describe('a disc in a duct', () => {
  const document = drawnCase(
    [DUCT, { ...DISC, name: AWKWARD_TEXT, boundary: AWKWARD_TEXT }],
    ['wall', AWKWARD_TEXT],
  );
  const last = { runId: 0, snapshot: 'latest' };
  beforeAll(async () => {
    last.runId = (await solve(document)).id;
  });

  test('has values in the gas only, and a wall all round', async () => {
    const { section, field } = await call('view:field', { ...last, field: 'density' });
    expect([...field.values].map((value) => Number(!Number.isNaN(value)))).toEqual([
      ...section.isActive,
    ]);
    expect(field.range).toEqual([expect.closeTo(1.025, 5), expect.closeTo(2.975, 5)]);
    expect(lengthOf(wallsOf(section))).toBeCloseTo(0.6 * Math.PI, 1.7);
  });

  test('is probed beside the body all round it, and not inside', async () => {
    for (let angle = 0; angle < 2 * Math.PI; angle += 0.2) {
      const at = (radius: number) => [
        0.7 + radius * Math.cos(angle),
        0.5 + radius * Math.sin(angle),
      ];
      const { fields } = await call('view:probe', { ...last, at: at(0.3) });
      expect(Math.abs(fields.density - 1 - at(0.3)[0])).toBeLessThan(0.05);
      expect(await call('view:probe', { ...last, at: at(0.27) })).toBeNull();
    }
  });

  test('exports the cells of the gas only', async () => {
    const text = await exported('export:cells', last);
    const { data } = Papa.parse<any>(text.trim(), { header: true, dynamicTyping: true });
    expect(data.every(({ volume, density }) => volume > 0 && density > 1)).toBe(true);
    expect(sum(data.map(({ volume }) => volume))).toBeCloseTo(GAS_ROUND_DISC, 2);
  });

  test('leaves a hole in a picture', async () => {
    const prepared = prepareCase(document);
    const { blocks } = await solveHere(prepared);
    const solution = solutionOf(prepared, { step: 0, time: 0 }, blocks);
    const context = createCanvas(640, 320).getContext('2d');
    context.drawImage(await loadImage(await drawThumbnail(solution, {})), 0, 0);
    const alphas = context.getImageData(0, 0, 640, 320).data.filter((_, at) => at % 4 === 3);
    expect(sum([...alphas]) / 255 / 320 ** 2).toBeCloseTo(GAS_ROUND_DISC, 1.7);
  });

  test('is reported with its shapes and the quality of its cells, as text', async () => {
    const report = await exported('export:report', { runId: last.runId });
    expect(report).toMatch(/aria-label="Boundaries"[^]*Cell quality[^]*\d+ inactive cells/);
    expect(report).not.toContain(AWKWARD_TEXT);
    expect(report.replace(/base64,[^")]*/g, '')).not.toContain('NaN');
  });

  test('is a staircase of square cells before adjustment', async () => {
    const before = await call('mesh:view', { document, isAdjusted: false });
    // Any staircase round a disc is as long as the square round it.
    expect(lengthOf(wallsOf(before.section))).toBeCloseTo(4 * 0.6, 5);
    expect(before.quality.summaries.skewness.worst[0].value).toBeCloseTo(0, 9);
    expect(before.quality.activeCells + before.quality.inactiveCells).toBe(40 * 20);
  });
});

test('a wall that lies between two blocks is found', async () => {
  const step = { kind: 'rectangle', role: 'solid', x: 1, y: -1, width: 2, height: 1.5 };
  const document = drawnCase([DUCT, step], ['wall'], {}, { mesh: { blockCells: 10 } });
  const { section } = await call('mesh:view', { document, isAdjusted: true });
  expect(lengthOf(wallsOf(section))).toBeCloseTo(1.5, 6);
});

test('a moving wall is where it was at the time of each snapshot', async () => {
  const motion = { kind: 'translation', velocityX: 200, velocityY: 0 };
  const run = { kind: 'unsteady', endTime: 0.002 };
  const { id } = await solve(drawnCase([DUCT, { ...DISC, motion }], ['wall', 'disc'], {}, { run }));
  const { snapshots } = await call('run:details', { runId: id });
  expect(snapshots.length).toBeGreaterThan(2);
  for (const { index, time } of snapshots) {
    const { section } = await call('view:field', { runId: id, snapshot: index });
    const radii = wallsOf(section).map(([[x, y]]) => Math.hypot(x - 0.7 - 200 * time, y - 0.5));
    expect(radii.length).toBeGreaterThan(30);
    expect(Math.max(...radii.map((radius) => Math.abs(radius - 0.3)))).toBeLessThan(0.01);
  }
});

test('a ball in a box has its own surface, and leaves a hole in a slice', async () => {
  const box = { ...DUCT, y: -0.5, sweep: { kind: 'extruded', from: -0.5, to: 0.5 } };
  const document = drawnCase([box, { ...DISC, y: 0 }], ['wall', 'disc', 'axis'], { dimensions: 3 });
  const { id } = await solve(document);
  const request = { plane: { normal: 'z' }, hasOutside: true, field: 'density' };
  const { slice, field, outside } = await call('view:solid', {
    runId: id,
    snapshot: 'latest',
    ...request,
  });
  const areas = Object.fromEntries(outside.shell.boundaries.map((own) => [own.name, areaOf(own)]));
  expect(areas).toEqual({ wall: expect.closeTo(10, 4), disc: expect.closeTo(0.36 * Math.PI, 1.5) });
  expect(areaOf(slice)).toBeCloseTo(GAS_ROUND_DISC, 2);
  expect([field, ...outside.fields].every(({ values }) => values.every(Number.isFinite))).toBe(
    true,
  );

  const choice = { document, isAdjusted: true, plane: request.plane, hasInactive: true };
  expect(areaOf((await call('mesh:slice', choice)).slice)).toBeCloseTo(2, 2);
});
