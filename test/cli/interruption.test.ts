import Sqlite from 'better-sqlite3';
import { describe, expect, test } from 'vitest';
import { templateText } from '../../solver/service/templates.ts';
import { COARSE, solverOf, terminals } from './plenum.ts';

const newTerminal = terminals();

/** It cannot finish before it is interrupted, however fast the machine. */
const ENDLESS = ['blast', '--set=cells=16', '--set=levels=0', '--set=endTime=1e9', '--threads=1'];
const UNDER_WAY = /Stepping in time/;

test('a motor resumes from its step limit until it converges', async () => {
  const { plenum, write } = newTerminal();
  write('motor.yaml', templateText('solid-motor').replace('run:', 'run:\n  maxSteps: 10'));
  let { status, json } = await plenum('run', 'motor.yaml', ...COARSE, '--json');
  expect([status, json.status, json.steps]).toEqual([1, 'stopped', 10]);
  expect(json.warnings).toEqual([expect.stringMatching(/^run\.maxSteps: .*Resume/)]);
  while (json.status === 'stopped' && json.steps < 100) {
    ({ status, json } = await plenum('resume', 'motor.plenum', '--threads=1', '--json'));
  }
  expect(status).toBe(0);
  expect(json).toMatchObject({ status: 'converged', run: 1, warnings: [] });
  // The lumped balance p = (ρ·a·c*·Kn)^(1/(1 − n)), which a coarse mesh only nears.
  const characteristicSpeed = Math.sqrt((318 * 3060) / 1.21) * 1.105 ** (2.21 / 0.42);
  const lumped = (1740 * 5.11646e-5 * characteristicSpeed * 160) ** (1 / 0.67);
  expect(Math.abs(json.results.headPressure / lumped - 1)).toBeLessThan(0.15);
});

describe.runIf(process.platform === 'linux')('an interrupted run', () => {
  async function expectWhole({ path, start, plenum, files }) {
    const database = new Sqlite(path('blast.plenum'));
    expect(database.pragma('integrity_check', { simple: true })).toBe('ok');
    database.close();
    const resumed = start('resume', 'blast.plenum', '--threads=1', '--json');
    await resumed.said(UNDER_WAY);
    resumed.child.kill('SIGINT');
    const { json } = await resumed.ended;
    expect(json).toMatchObject({ status: 'stopped', run: 1, errors: [] });
    expect(Math.abs(json.results.massDrift)).toBeLessThan(1e-9);
    expect((await plenum('probe', 'blast.plenum', '--at=0,0')).status).toBe(0);
    expect(files()).toEqual(['blast.plenum']);
  }

  async function underWay() {
    const terminal = newTerminal();
    const run = terminal.start('run', ...ENDLESS, '--json');
    await run.said(UNDER_WAY);
    return { terminal, ...run };
  }

  test.each(['SIGINT', 'SIGTERM', 'SIGHUP'] as const)('is saved on %s', async (signal) => {
    const { terminal, child, ended } = await underWay();
    child.kill(signal);
    const { status, json } = await ended;
    expect([status, json.status]).toEqual([1, 'stopped']);
    const [saved] = (await terminal.plenum('inspect', 'blast.plenum', '--json')).json.runs;
    expect(saved.snapshots.at(-1).step).toBe(json.steps);
  });

  test('belongs to the first of two commands that resume it and save', async () => {
    const { terminal, child, ended } = await underWay();
    child.kill('SIGINT');
    await ended;
    const rivals = [1, 2].map(() =>
      terminal.start('resume', 'blast.plenum', '--threads=1', '--json'),
    );
    await Promise.all(rivals.map(({ said }) => said(UNDER_WAY)));
    for (const rival of rivals) rival.child.kill('SIGINT');
    const outcomes = await Promise.all(rivals.map(async (rival) => (await rival.ended).json));
    const [loser, winner] = outcomes.sort((a, b) => a.status.localeCompare(b.status));
    expect([loser.status, winner.status]).toEqual(['failed', 'stopped']);
    expect(loser.errors).toEqual([expect.stringMatching(/another window or command/)]);
    const [saved] = (await terminal.plenum('inspect', 'blast.plenum', '--json')).json.runs;
    expect(saved).toMatchObject({ status: 'stopped', steps: winner.steps });
  });

  test('can be read by another command while it computes', async () => {
    const { terminal, child, ended } = await underWay();
    const probe = await terminal.plenum(
      'probe',
      'blast.plenum',
      '--at=0,0',
      '--snapshot=0',
      '--json',
    );
    expect(probe.json.fields.pressure).toBeCloseTo(10, 5);
    child.kill('SIGINT');
    expect((await ended).json).toMatchObject({ status: 'stopped', errors: [] });
  });

  test('leaves the project whole if its solver is killed', async () => {
    const { terminal, child, ended } = await underWay();
    process.kill(solverOf(child.pid!), 'SIGKILL');
    const { status, json } = await ended;
    expect([status, json.status]).toEqual([1, 'failed']);
    expect(json.errors).toEqual([expect.stringMatching(/SIGKILL.*Resume/)]);
    await expectWhole(terminal);
  });

  test('leaves the project whole, and no solver, if the command is killed', async () => {
    const { terminal, child, ended } = await underWay();
    child.kill('SIGKILL');
    // The solver shares standard error, which closes only when it has gone too.
    await ended;
    await expectWhole(terminal);
  });
});
