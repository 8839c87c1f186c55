import Sqlite from 'better-sqlite3';
import { describe, expect, test } from 'vitest';
import { solverOf, terminals } from './plenum.ts';

const newTerminal = terminals();

/** It cannot finish before it is interrupted, however fast the machine. */
const ENDLESS = ['blast', '--set=cells=16', '--set=levels=0', '--set=endTime=1e9', '--threads=1'];
const UNDER_WAY = /Stepping in time/;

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
