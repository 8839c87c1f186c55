import { mkdirSync } from 'node:fs';
import Papa from 'papaparse';
import { beforeAll, describe, expect, test } from 'vitest';
import { COARSE, QUICK_TUBE, terminals } from './plenum.ts';

const newTerminal = terminals();
const [NUMBER, TEXT] = [expect.any(Number), expect.any(String)];

test('templates lists the public names of parameters and results', async () => {
  const { status, json } = await newTerminal().plenum('templates', '--json');
  expect(status).toBe(0);
  const names = Object.fromEntries(
    json.map(({ name, parameters, results }) => [
      name,
      [...parameters.map((parameter) => parameter.name), ...results],
    ]),
  );
  const having = (list: string) =>
    expect.arrayContaining(`cells levels order ${list}`.split(/\s+/));
  expect(names).toMatchObject({
    'solid-motor': having(`portRadius caseRadius grainLength throatRadius exitRadius ambientPressure
      propellantDensity burnRateCoefficient burnRateExponent flameTemperature gamma gasConstant solver
      headPressure massFlow thrust vacuumThrust specificImpulse exitMach massImbalance kn`),
    nozzle: having(`contour contourUnit totalPressure totalTemperature gamma gasConstant mesh solver
      massFlow dischargeCoefficient vacuumThrust exitMach throatRadius`),
    'shock-tube': having(`gamma split leftDensity leftVelocity leftPressure rightDensity
      rightVelocity rightPressure endTime mass`),
    ramp: having('mach angle length axisymmetric mesh solver massImbalance'),
    'forward-step': having('endTime'),
    blast: having('dimensions endTime massDrift energyDrift'),
  });
  expect(json[0].parameters[0]).toMatchObject({ name: 'throatRadius', default: 0.01 });
});

describe("on Sod's shock tube", () => {
  const { plenum, read, files } = newTerminal();
  const PROJECT = 'shock-tube.plenum';
  const rowsOf = (name: string): any[] =>
    Papa.parse(read(name).toString().trim(), { header: true, dynamicTyping: true }).data;
  let run;
  beforeAll(async () => void (run = await plenum('run', ...QUICK_TUBE, '--json')));

  test('run prints one JSON value, and leaves one file', () => {
    expect(run.status).toBe(0);
    expect(run.json).toMatchObject({
      ...{
        status: 'finished',
        backend: expect.stringMatching(/^(native|wasm)$/),
        cells: 400,
        blocks: NUMBER,
        steps: NUMBER,
      },
      ...{ solveSeconds: NUMBER, warnings: [], errors: [], project: PROJECT, run: 1 },
      results: { mass: expect.closeTo(0.5 * 1 + 0.5 * 0.125, 12) },
    });
    expect(run.stderr).toContain('400 cells');
    expect(files()).toEqual([PROJECT]);
  });

  test('probe reads the exact state behind the shock', async () => {
    const { status, json } = await plenum('probe', PROJECT, '--at', '770mm,0', '--json');
    expect(status).toBe(0);
    // Toro, Riemann Solvers and Numerical Methods for Fluid Dynamics, test 1.
    const [density, velocityX, pressure] = [0.26557, 0.92745, 0.30313];
    const near = (value: number) => expect.closeTo(value, 2);
    expect(json).toMatchObject({
      level: 0,
      block: NUMBER,
      fields: {
        ...{ density: near(density), velocityX: near(velocityX), pressure: near(pressure) },
        velocityY: near(0),
        temperature: expect.closeTo(pressure / (287 * density), 4),
        mach: near(velocityX / Math.sqrt((1.4 * pressure) / density)),
      },
    });
  });

  test('probe reads an earlier snapshot, as text with units', async () => {
    const { stdout } = await plenum('probe', PROJECT, '--at=0.77,0.05', '--snapshot=0');
    expect(stdout).toMatch(/Density +0\.125 kg\/m³/);
  });

  test('inspect lists the runs and their snapshots', async () => {
    const { status, json } = await plenum('inspect', PROJECT, '--json');
    expect(status).toBe(0);
    expect(json).toMatchObject({ kind: 'project', warnings: [], runs: [{ status: 'finished' }] });
    expect(json.runs[0].snapshots.map(({ time }) => time)).toEqual(
      Array.from({ length: 11 }, (_, index) => expect.closeTo(0.02 * index, 12)),
    );
  });

  test('export writes cells that add up to the mass in the tube', async () => {
    const { status, json } = await plenum('export', PROJECT, '--to=new/cells.csv', '--json');
    expect([status, json]).toEqual([0, { file: 'new/cells.csv' }]);
    const cells = rowsOf('new/cells.csv');
    expect(cells).toHaveLength(400);
    const mass = cells.reduce((sum, { density, volume }) => sum + density * volume, 0);
    expect(mass).toBeCloseTo(0.1 * 0.5625, 12);
  });

  test('export writes the monitors from start to end', async () => {
    await plenum('export', PROJECT, '--to=monitors.csv', '--monitors');
    const samples = rowsOf('monitors.csv');
    expect(samples[0]).toMatchObject({ step: 0, time: 0, peakMach: 0 });
    expect(samples.at(-1)).toMatchObject({ step: run.json.steps, time: 0.2 });
  });

  test('export draws a PNG of the size asked for', async () => {
    const { status } = await plenum('export', PROJECT, '--to=a.PNG', '--width=640', '--height=300');
    const png = read('a.PNG');
    expect([status, png.toString('latin1', 1, 4)]).toEqual([0, 'PNG']);
    expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([640, 300]);
  });

  test('report writes a page with the results and pictures', async () => {
    expect((await plenum('report', PROJECT, '--to=report.html')).status).toBe(0);
    const page = read('report.html').toString();
    expect(page).toContain('0.5625 kg/m²');
    expect(page).toContain('src="data:image/png;base64,');
  });

  test('an exported case runs to the same results', async () => {
    await plenum('export', PROJECT, '--to=again.yaml');
    const { json } = await plenum('run', 'again.yaml', '--threads=1', '--json');
    expect(json).toMatchObject({ project: 'again.plenum', results: run.json.results });
  });

  test('resume of a finished run only repeats its outcome', async () => {
    const before = read(PROJECT);
    const { status, json } = await plenum('resume', PROJECT, '--json');
    expect(status).toBe(0);
    expect(json).toMatchObject({ status: 'finished', steps: run.json.steps, run: 1 });
    expect(read(PROJECT).equals(before)).toBe(true);
  });

  test.each([
    [['probe', '--at=2,0'], /--at.*outside the mesh.*between/],
    [['probe', '--at=0.5'], /--at.*not a point/],
    [['probe', '--at=1kg,0'], /--at.*a mass/],
    [['probe', '--at=0,0', '--snapshot=11'], /no snapshot 11.*0 to 10/],
    [['export', '--to=b.png', '--field=presure'], /"pressure"/],
    [['export', '--to=b.vtk'], /--to.*\.png, \.csv/],
    [['report', '--to=b.html', '--run=2'], /no run 2/],
  ])('%j is bad input', async ([command, ...options], message) => {
    const { status, stdout, stderr } = await plenum(command, PROJECT, ...options);
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(message);
    expect(files().filter((name) => name.startsWith('b.'))).toEqual([]);
  });
});

test('a nozzle from a point list chokes, and its project needs the list no more', async () => {
  const { plenum, write, read } = newTerminal();
  const wall = Array.from({ length: 41 }, (_, index) => 2 * index - 40).map(
    (x) => `${x};${String(10 + x ** 2 / 200).replace('.', ',')}`,
  );
  const list = ['x [mm];r [mm]', ...wall].join('\r\n');
  write('wall.csv', list);
  const run = await plenum('run', 'nozzle', '--set=contour=wall.csv', ...COARSE, '--json');
  expect([run.status, run.json.status]).toEqual([0, 'converged']);
  const choked = 2e6 * Math.PI * 0.01 ** 2 * Math.sqrt(1.2 / (350 * 3000)) * (2 / 2.2) ** 5.5;
  expect(Math.abs(run.json.results.massFlow / choked - 1)).toBeLessThan(0.02);

  write('wall.csv', 'something else');
  const again = await plenum('run', 'nozzle.plenum', '--threads=1', '--json');
  expect(again.json).toMatchObject({ run: 2, results: run.json.results });
  await plenum('export', 'nozzle.plenum', '--to=case.yaml');
  expect(read('wall.csv').toString()).toBe('something else');
  expect(read('wall (2).csv').toString()).toBe(list);
  expect(read('case.yaml').toString()).toContain('wall (2).csv');
});

test('inspect measures a point list in its own unit', async () => {
  const { plenum, write } = newTerminal();
  write('wall.csv', 'x_mm,r_mm\n0,5\n4,2\n16,7\n');
  expect((await plenum('inspect', 'wall.csv', '--json')).json).toEqual({
    ...{ kind: 'points', warnings: [], unit: 'mm', points: 3 },
    ...{ box: { min: [0, 2], max: [16, 7] }, chains: [{ length: 5 + 13 }], loops: [] },
  });
});

test('the case file of a template is one that inspect accepts', async () => {
  const { plenum, write } = newTerminal();
  write('blast.yaml', (await plenum('templates', 'blast')).stdout);
  expect((await plenum('inspect', 'blast.yaml', '--json')).json).toMatchObject({
    ...{ kind: 'case', warnings: [], cells: 64 * 64 },
    box: { min: [-0.5, -0.5], max: [0.5, 0.5] },
  });
});

test("a case file's paths start at its own folder only", async () => {
  const { plenum, write, path } = newTerminal();
  mkdirSync(path('cases'));
  const { stdout } = await plenum('templates', 'nozzle');
  write('cases/mine.yaml', stdout.replace("value: ''", 'value: wall.csv'));
  write('wall.csv', '0,0.5\n0.5,0.2\n1,0.4\n');
  const { status, stderr } = await plenum('run', 'cases/mine.yaml', ...COARSE);
  expect(status).toBe(2);
  expect(stderr).toMatch(/mine\.yaml, line \d+, contour, wall\.csv: There is no such file/);
});

test('verify reports each check of a case', async () => {
  const { status, json } = await newTerminal().plenum('verify', 'burning-surface', '--json');
  expect(status).toBe(0);
  expect(json).toMatchObject([
    { name: 'burning-surface', group: 'motor', tier: 'quick', seconds: NUMBER, pass: true },
  ]);
  expect(json[0].checks[0]).toMatchObject({
    ...{ name: TEXT, computed: NUMBER, expected: NUMBER, tolerance: NUMBER, pass: true },
  });
});

test('bench without OpenFOAM measures Plenum alone, and says so', async () => {
  const { plenum } = newTerminal({ FOAM_TUTORIALS: 'nowhere' });
  const { status, json } = await plenum('bench', 'forward-step', '--rounds=1', '--json');
  expect(status).toBe(0);
  expect(json[0].runs[0]).toMatchObject({ backend: 'wasm', cells: 16_128, seconds: NUMBER });
  expect(json).toMatchObject([
    {
      name: 'forward-step',
      targets: Array(2).fill({ measured: null, pass: null }),
      note: expect.stringContaining('OpenFOAM was not found'),
    },
  ]);
});
