import { EventEmitter, on, once } from 'node:events';
import { join } from 'node:path';
import { afterAll, vi } from 'vitest';
import { InputError } from '../../solver/case/problem.ts';
import { Engine } from '../../solver/service/engine.ts';
import { scratchFolders } from '../build/scratch.ts';

/** Returns a maker of engines, each with a folder for its files and a home of its own. */
export function engines() {
  const newFolder = scratchFolders();
  const made: Engine[] = [];
  afterAll(() => Promise.all(made.map((engine) => engine.close())));

  return () => {
    const [folder, home] = [newFolder(), newFolder()];
    vi.stubEnv('PLENUM_HOME', home);
    const events = new EventEmitter();
    const engine = new Engine((event) =>
      event.name === 'run:progress'
        ? events.emit('progress', event.progress)
        : events.emit('work', event.work),
    );
    made.push(engine);

    async function call(channel: string, request = {}): Promise<any> {
      const result = await engine.call(channel, request);
      if (result.ok) return result.value;
      throw new InputError(...result.problems);
    }

    /** The next progress of a run that meets the condition. */
    async function progress(isAwaited: (progress: any) => boolean) {
      for await (const [each] of on(events, 'progress')) if (isAwaited(each)) return each;
    }

    const ending = async () =>
      (await progress(({ summary }) => !['running', 'paused'].includes(summary.status))).summary;

    async function solve(document) {
      const [summary] = await Promise.all([ending(), call('run:start', { document })]);
      return summary;
    }

    const work = async () => (await once(events, 'work'))[0];

    return {
      call,
      work,
      progress,
      ending,
      solve,
      home,
      path: (name: string) => join(folder, name),
    };
  };
}
