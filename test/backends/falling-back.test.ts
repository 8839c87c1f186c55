import { chmodSync, globSync, truncateSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { withParameters } from '../../solver/case/parameters.ts';
import { openWasm } from '../../solver/runtime/cpu/wasm-backend.ts';
import { openGpu } from '../../solver/runtime/gpu/backend.ts';
import { runJob } from '../../solver/service/solver-job.ts';
import { templateDocument } from '../../solver/service/templates.ts';
import { suitsGpu, withBackend } from '../../solver/simulation/choose-backend.ts';
import { solve } from '../../solver/simulation/solve.ts';
import { QUICK_TUBE, terminals } from '../cli/plenum.ts';
import { hasCompiler, hasGpu } from '../kernel/backends.ts';
import { caseFrom, codesOf, valuesOf } from '../simulation/cases.ts';

const newTerminal = terminals();
const [isCompiled, isOnGpu] = [await hasCompiler(), await hasGpu()];

/** The cache is a folder in the terminal's own. */
const withOwnCache = (variables = {}) => {
  const home = newTerminal();
  return {
    cache: home.path('.'),
    ...newTerminal({ XDG_CACHE_HOME: home.path('.'), ...variables }),
  };
};

describe('a back end that is asked for and missing', () => {
  test.each([
    ['native', { PATH: '', CC: '' }, /No C compiler was found.*Install gcc or clang/s],
    ['native', { CC: 'no-such-cc' }, /"no-such-cc" failed: it was not found/],
    ['gpu', { VK_ICD_FILENAMES: 'none.json' }, /no adapter.*Vulkan driver/s],
  ])(
    '%s with %j exits with 2, says how to get it and leaves no project',
    async (name, variables, message) => {
      const { plenum, files } = newTerminal(variables);
      const { status, stderr } = await plenum('run', ...QUICK_TUBE, '--backend', name);
      expect(stderr).toMatch(message);
      expect([status, files()]).toEqual([2, []]);
    },
  );
});

describe('auto', () => {
  test('takes WebAssembly without a warning where there is no compiler', async () => {
    const { json } = await newTerminal({ PATH: '', CC: '' }).plenum('run', ...QUICK_TUBE, '--json');
    expect(json).toMatchObject({ status: 'finished', backend: 'wasm', warnings: [] });
  });

  test.runIf(isCompiled)('falls back with a warning if the kernels do not compile', async () => {
    const tools = newTerminal();
    tools.write(
      'cc',
      '#!/bin/sh\ncase "$*" in *-shared*) echo "error: out of cheese" >&2; exit 1;; esac\nexec cc "$@"',
    );
    chmodSync(tools.path('cc'), 0o755);
    const { status, json } = await withOwnCache({ CC: tools.path('cc') }).plenum(
      'run',
      ...QUICK_TUBE,
      '--json',
    );
    expect([status, json.backend]).toEqual([0, 'wasm']);
    expect(json.warnings).toEqual([expect.stringContaining('out of cheese')]);
  });

  test.runIf(isCompiled)(
    'compiles once for all values of a case, and mends a damaged entry',
    async () => {
      const { plenum, cache, read } = withOwnCache();
      const run = (...options: string[]) => plenum('run', ...QUICK_TUBE, '--json', ...options);
      const first = await run();
      expect([first.json.backend, first.stderr]).toEqual([
        'native',
        expect.stringContaining('Compiling'),
      ]);
      expect(first.stderr).toContain('Back end: Native');
      expect((await run('--set=gamma=1.3', '--set=cells=60')).stderr).not.toContain('Compiling');

      const libraries = globSync(`${cache}/plenum/kernels/*/kernels.so`);
      expect(libraries).toHaveLength(1);
      truncateSync(libraries[0], 5000);
      const mended = await run();
      expect(mended.json.warnings).toEqual([expect.stringContaining('was damaged')]);
      expect(mended.json.results).toEqual(first.json.results);
      expect((await run()).json).toMatchObject({ backend: 'native', warnings: [] });

      await plenum('report', 'shock-tube.plenum', '--to=report.html');
      expect(String(read('report.html'))).toContain(`Native (${first.json.device})`);
    },
  );

  test('leaves small, regridding, implicit and finely converged cases to the processor', () => {
    const large = { cells: 600, levels: 0 };
    expect(suitsGpu(caseFrom('blast', large))).toBe(true);
    const explicit = { ...large, solver: 'explicit' };
    expect(suitsGpu(caseFrom('ramp', explicit))).toBe(true);
    expect(suitsGpu(caseFrom('ramp', large))).toBe(false);
    expect(suitsGpu(caseFrom('blast', { levels: 0 }))).toBe(false);
    expect(suitsGpu(caseFrom('blast', { ...large, levels: 2 }))).toBe(false);
    expect(suitsGpu(caseFrom('ramp', explicit, { run: { residualDrop: 1e-8 } }))).toBe(false);
  });

  test.runIf(isOnGpu)('never takes a GPU in software', async () => {
    const log: string[] = [];
    const prepared = caseFrom('blast', { cells: 600, levels: 0 });
    const taken = await withBackend(
      prepared,
      {},
      (line) => log.push(line),
      ({ backend }) => backend,
    );
    expect(taken.name).not.toBe('gpu');
    expect(log[0]).toMatch(/SwiftShader.*runs in software/);
  });
});

describe.runIf(isOnGpu)('on the GPU', () => {
  const gpuWith = (limits) => () => openGpu({ acceptsSoftware: true, limits });
  const blast = (cells: number, levels = 0) => caseFrom('blast', { cells, levels, endTime: 0.02 });

  test('a lost device hands the run on from its last checkpoint', async () => {
    const gpu = await gpuWith({})();
    const document = withParameters(
      templateDocument('shock-tube'),
      new Map([
        ['levels', 0],
        ['cells', 100],
      ]),
    );
    const reports = [];
    const job = {
      document,
      files: new Map(),
      isWatched: false,
      candidates: [() => gpu, () => openWasm(1)],
    };
    await runJob(job, {
      async send(report) {
        reports.push(report);
        if (report.save && report.standing.time > 0.09) gpu.close();
      },
      command: () => 'resume',
      takeRetuning: () => undefined,
      nextMessage: async () => undefined,
    });
    const handover = reports.findIndex(({ standing }) => standing.backend === 'wasm');
    const [before, after, last] = [handover - 1, handover, -1].map((n) => reports.at(n).standing);
    expect([before.backend, before.time]).toEqual(['gpu', 0.1]);
    expect([after.steps, after.time]).toEqual([before.steps, 0.1]);
    expect([reports.at(-1).status, codesOf(last)]).toEqual(['finished', ['backend/fell-back']]);
    expect(last.results.mass).toBeCloseTo(0.5625, 5);
  });

  test('a case too large for the device is refused before it starts', async () => {
    const candidates = [gpuWith({ banks: 2, bankLength: 50_000 })];
    await expect(solve(blast(64), { candidates })).rejects.toThrow(
      /needs 0.00115 GB on the GPU.*hold 0.00032 GB/,
    );
  });

  test('fields spread over several buffers give the same result as in one', async () => {
    const inOne = await solve(blast(32), { candidates: [gpuWith({})] });
    const inMany = await solve(blast(32), { candidates: [gpuWith({ bankLength: 12_000 })] });
    expect(valuesOf(inMany.blocks)).toEqual(valuesOf(inOne.blocks));
  });

  test('a run that diverges is taken back and stopped, as on the processor', async () => {
    const tube = caseFrom(
      'shock-tube',
      { cells: 32, levels: 0, leftPressure: 1e5 },
      { numerics: { limiter: 'none' } },
    );
    const { ending, standing } = await solve(tube, { backend: 'gpu' });
    expect([ending, codesOf(standing)]).toEqual(['failed', ['run/retried', 'run/diverged']]);
    expect(standing.problems[1].focus[0]).toBeCloseTo(0.5, 1);
  });

  test('a boundary that changes in time sees the time of each stage', async () => {
    const ends = { type: 'prescribed', density: 1, pressure: '1 + 0.5 * sin(60 * t / 1 s)' };
    const names = Object.keys(caseFrom('shock-tube').settings.boundaries);
    const boundaries = Object.fromEntries(names.map((name) => [name, ends]));
    const tube = caseFrom(
      'shock-tube',
      { cells: 32, levels: 0, endTime: 0.1 },
      { boundaries, numerics: { scheme: 'rk4' } },
    );
    const [gpu, wasm] = [
      await solve(tube, { backend: 'gpu' }),
      await solve(tube, { backend: 'wasm' }),
    ];
    expect([...valuesOf(gpu.blocks)[0][3]]).toEqual(
      [...valuesOf(wasm.blocks)[0][3]].map((p) => expect.closeTo(p, 4)),
    );
  });

  test.each(['10 mm', '2.5 mm'])(
    'a motor with a throat of %s has the head pressure of the processor',
    async (throat) => {
      const { plenum } = newTerminal();
      const motor = [
        'solid-motor',
        '--set=cells=24',
        '--set=levels=0',
        `--set=throatRadius=${throat}`,
        '--json',
      ];
      const [gpu, cpu] = [
        await plenum('run', ...motor, '--backend=gpu'),
        await plenum('run', ...motor, '--backend=wasm'),
      ];
      expect(gpu.json).toMatchObject({ status: 'converged', backend: 'gpu' });
      expect(
        Math.abs(gpu.json.results.headPressure / cpu.json.results.headPressure - 1),
      ).toBeLessThan(0.002);
    },
  );
});
