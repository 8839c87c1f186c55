import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { problemText } from '../../solver/case/problem.ts';
import { prepareCase } from '../../solver/simulation/prepare-case.ts';
import { AWKWARD_TEXT, refusalOf } from '../case/cases.ts';
import { terminals } from '../cli/plenum.ts';
import { engines } from '../service/engines.ts';

const [newEngine, newTerminal] = [engines(), terminals()];
const shared = newEngine();

/** A ramp of density that drifts at 100 m/s, so that away from the ends ρ = 1 + x − 100 t. */
const drift = (rest = {}, speed = 100) => ({
  geometry: {
    kind: 'blocks',
    blocks: [
      {
        corners: [
          [0, 0],
          [1, 0],
          [1, 0.2],
          [0, 0.2],
        ],
        cells: [40, 4],
        sides: { left: 'ends', right: 'ends', bottom: 'wall', top: 'wall' },
      },
    ],
  },
  physics: { model: 'perfect-gas' },
  boundaries: { ends: { type: 'open' }, wall: { type: 'slip-wall' } },
  initial: { kind: 'given', density: '1 + x', velocityX: speed, pressure: 1e5 },
  run: { kind: 'unsteady', endTime: 4e-4, snapshots: 4 },
  numerics: { backend: 'wasm' },
  ...rest,
});

const withFormulas = (formulas: Record<string, string>) => ({
  fields: Object.fromEntries(
    Object.entries(formulas).map(([name, formula]) => [name, { formula }]),
  ),
});

test.each([
  ['0.5 * density * speed^2', 'pressure', 'f'],
  ['(pressure - 1 bar) / 5 kPa', 'number', 'f'],
  ['sqrt(pressure / density)', 'speed', 'f'],
  ['if(mach > 1, temperature, 300 K)', 'temperature', 'f'],
  ['max(x, y, z)', 'length', 'f'],
  ['velocityX / y', 'rate', 'f'],
  ['log(pressure / 1 bar)', 'number', 'f'],
  ['temperature / x', 'number', 'f (K/m)'],
])('%s is a %s', (formula, kind, label) => {
  expect(prepareCase(drift(withFormulas({ f: formula }))).fields.at(-1)).toMatchObject({
    kind,
    label,
  });
});

test.each([
  [{ f: { formula: 'pressure + density' } }, /One term is a pressure and another is a density/],
  [{ f: { formula: 'speed', type: 'pressure' } }, /is a speed, and not a pressure/],
  [{ f: { formula: 'presure' } }, /Did you mean "pressure"/],
  [{ f: { formula: 'f + 1' } }, /uses itself/],
  [{ f: { formula: 'g' }, g: { formula: '1' } }, /"g" comes after this one/],
  [{ f: { formula: '2 * (' } }, /./],
  [{ 'my f': { formula: '1' } }, /cannot name a field/, 'Name'],
  [{ mach: { formula: '1' } }, /"mach" is taken/, 'Name'],
  [{ level: { formula: '1' } }, /"level" is taken/, 'Name'],
])('%j is refused at the field of its form', async (fields, message, label = 'Formula') => {
  const [problem] = refusalOf(() => prepareCase(drift({ fields })));
  expect(problemText(problem)).toMatch(message);
  const { tree } = await shared.call('case:view', { document: drift({ fields }) });
  const [node] = tree.find(({ id }) => id === 'fields').children;
  expect(node.problems).toEqual([problem]);
  expect(node.sections[0].fields.find((field) => field.label === label).path).toEqual(problem.path);
});

test('renaming a field renames its uses', async () => {
  const plots = {
    p: { from: [0, 0], to: [1, 0], value: { formula: 'h / hAtEnd' }, against: { formula: 'x' } },
  };
  const document = drift({ ...withFormulas({ h: 'y', g: 'h * mach / 2 h' }), plots });
  const edit = { action: 'set', path: ['fields', 'h'], value: 'height' };
  const edited = await shared.call('case:edit', { document, edit });
  expect(edited.fields).toEqual({
    height: { formula: 'y' },
    g: { formula: 'height * mach / 2 h' },
  });
  expect(edited.plots.p.value.formula).toBe('height / heightAtEnd');
});

test('fields and plots that are added after a run apply to it everywhere', async () => {
  const { call, solve, path } = newEngine();
  await call('project:new', { template: 'blank-planar' });
  await solve(drift({}, 50));
  await solve(drift(withFormulas({ lag: 'density' })));
  writeFileSync(path('log.csv'), 't (ms);lag (g/m³)\n0,3;−31\n0,1;#NV\n0,2;−20\n');
  const inTime = { at: [0.51, 0.1], value: { formula: 'lag' }, against: { formula: 't' } };
  const document: any = drift({
    ...withFormulas({
      start: '1 kg/m^3 + x * 1 kg/m^4',
      broken: 'nothing',
      lag: 'density - start',
    }),
    plots: {
      inTime,
      along: {
        from: [0.4, 0.1],
        to: [0.6, 0.1],
        value: { formula: 'lag' },
        against: { formula: 'x' },
      },
    },
  });
  const moment = { runId: 2, snapshot: 'latest', document };

  const { curve, references } = await call('view:plot', {
    ...moment,
    name: 'inTime',
    otherRunId: 1,
  });
  const falling = (speed: number) =>
    [0, 1, 2, 3, 4].map((n) => [expect.closeTo(1e-4 * n, 9), expect.closeTo(-speed * 1e-4 * n, 6)]);
  expect(curve).toEqual([falling(100)]);
  expect(references).toMatchObject([{ label: 'Run 1', points: falling(50) }]);
  const earlier = await call('view:plot', { ...moment, snapshot: 2, name: 'along', otherRunId: 1 });
  expect(earlier.references[0].deviation.size).toBeCloseTo(0.01, 6);

  const request = { ...moment, name: 'inTime' };
  const { choice } = await call('view:measured', { ...request, path: path('log.csv'), choice: {} });
  const file = await call('project:attach', { path: path('log.csv') });
  document.plots.inTime.references = [{ label: AWKWARD_TEXT, file, ...choice }];
  expect((await call('view:plot', request)).references).toMatchObject([
    { gaps: 1, deviation: { size: expect.closeTo(0.001, 6), at: expect.closeTo(3e-4, 9) } },
  ]);

  await call('export:integrals', { ...moment, field: 'start', path: path('sums.csv') });
  const [, mass] = /^start,volume,integral,([\d.]+),kg,perMetre$/m.exec(
    readFileSync(path('sums.csv'), 'utf8'),
  )!;
  expect(Number(mass)).toBeCloseTo(0.3, 9);

  delete document.fields.broken;
  await call('export:report', { runId: 2, document, path: path('report.html') });
  expect(readFileSync(path('report.html'), 'utf8')).toContain('1 row without a value');
  await call('project:save', { document, path: path('drift.plenum') });
  await call('project:close');

  const { plenum } = newTerminal();
  const integrate = (...options: string[]) => plenum('integrate', path('drift.plenum'), ...options);
  expect((await integrate('--field=lag', '--over=x=510mm', '--json')).json.integrals).toMatchObject(
    [{ name: 'x=0.51', mean: expect.closeTo(-0.04, 6), massFlow: expect.closeTo(29.4, 4) }],
  );
  expect(await integrate('--field=lag', '--over=wal')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Did you mean "wall"?'),
  });
});

test("a run's own fields are probed, and are columns of its cells", async () => {
  const { call, solve, path } = newEngine();
  await call('project:new', { template: 'blank-planar' });
  await solve(drift(withFormulas({ place: 'x + 2 * y + z' })));
  const { fields } = await call('view:probe', { runId: 1, snapshot: 0, at: [0.51, 0.11] });
  expect(fields.place).toBeCloseTo(0.5125 + 2 * 0.125, 12);
  await call('export:cells', { runId: 1, snapshot: 0, path: path('cells.csv') });
  const [names, ...rows] = readFileSync(path('cells.csv'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  expect(rows).toHaveLength(160);
  for (const row of rows)
    expect(Number(row[names.indexOf('place')])).toBeCloseTo(
      Number(row[0]) + 2 * Number(row[1]),
      12,
    );
});

test('a case file finds its measured data beside it', async () => {
  const { plenum, write } = newTerminal();
  const references = [{ file: 'taps.csv' }];
  const plots = {
    p: { boundary: 'wall', value: { formula: 'density' }, against: { formula: 'x' }, references },
  };
  write('drift.yaml', JSON.stringify({ format: 1, ...drift({ plots }) }));
  write('taps.csv', 'x (mm),T (K)\n1,300\n2,310');
  expect(await plenum('run', 'drift.yaml')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/references\[0\].valueUnit: The column is in K/),
  });
});
