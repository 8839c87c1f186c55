import { savedViewsOf } from '../../project/saved-views.ts';
import { probeAt } from '../../results/probe.ts';
import { viewOf } from '../../results/section.ts';
import { solidViewOf } from '../../results/solid/view.ts';
import type { viewChannels } from '../channels/views.ts';
import type { Context, Handlers } from './context.ts';

export const viewHandlers = (context: Context): Handlers<keyof typeof viewChannels> => ({
  'view:field': ({ runId, snapshot, field }) => {
    const solution = context.solution({ runId, snapshot });
    return { step: solution.step, time: solution.time, ...viewOf(solution, field) };
  },
  'view:solid': ({ runId, snapshot, field, plane, hasOutside }) => {
    const solution = context.solution({ runId, snapshot });
    const { step, time } = solution;
    return { step, time, ...solidViewOf(solution, plane, hasOutside, field) };
  },
  'view:probe': ({ runId, snapshot, at }) =>
    probeAt(context.solution({ runId, snapshot }), at) ?? null,

  'views:list': () =>
    [...savedViewsOf(context.open().project).all()].map(([name, view]) => ({ name, ...view })),
  'views:save': ({ name, view }) => {
    savedViewsOf(context.open().project).put(name, view);
  },
  'views:remove': ({ name }) => {
    savedViewsOf(context.open().project).remove(name);
  },
});
