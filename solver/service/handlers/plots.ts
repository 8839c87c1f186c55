import type { plotChannels } from '../channels/plots.ts';
import type { Request } from '../contract.ts';
import { plotNamed } from '../run-plots.ts';
import type { Context, Handlers } from './context.ts';

export function plotAt({ run, solution, files }: Context, request: Request<'view:plot'>) {
  const { name, runId, document } = request;
  return plotNamed(name, document, run(runId, document), solution(request), files());
}

export const plotHandlers = (context: Context): Handlers<keyof typeof plotChannels> => ({
  'view:plot': (request) => plotAt(context, request),
});
