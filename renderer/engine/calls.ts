// The window's one way to the engine, whichever shell carries it.
import { errorAt, problemText } from '../../solver/case/problem.ts';
import { isCancellation } from '../../solver/case/progress.ts';
import type {
  Bridge,
  Channel,
  EngineEvent,
  Reply,
  Request,
  Result,
} from '../../solver/service/contract.ts';
import type { Desktop } from '../../solver/service/desktop.ts';
import { useNoticeStore } from '../shell/notices.ts';

/** Missing in a browser tab. */
export const desktop = (globalThis as { plenum?: Desktop }).plenum;

let bridge: Bridge;

export function attachEngine(engine: Bridge): void {
  bridge = engine;
}

export function onEngineEvent(listener: (event: EngineEvent) => void): void {
  bridge.onEvent(listener);
}

/** Never rejects: a broken transport is a failure like any other. */
export async function call<C extends Channel>(
  channel: C,
  request: Request<C>,
): Promise<Result<Reply<C>>> {
  try {
    return await bridge.call(channel, request);
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    const remedy = 'Try again once the engine is back.';
    return { ok: false, problems: [errorAt('', 'engine/unreachable', cause, remedy)] };
  }
}

/** Tells the user that it "could not `purpose`", and gives undefined, if the call fails. Of a cancelled call it says nothing. */
export async function attempt<C extends Channel>(
  purpose: string,
  channel: C,
  request: Request<C>,
): Promise<Reply<C> | undefined> {
  const result = await call(channel, request);
  if (result.ok) return result.value;
  if (result.problems.some(isCancellation)) return undefined;
  const lines = result.problems.map(problemText);
  useNoticeStore().show({ tone: 'error', title: `Could not ${purpose}`, lines });
  return undefined;
}
