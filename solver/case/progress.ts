// Long reading and meshing say here how far they are, so that no caller between has to pass it on.
import { errorAt, type Problem } from './problem.ts';

export interface Work {
  activity: string;
  fraction: number;
}

type Listener = (activity: string, fraction: number) => void;

let listener: Listener | undefined;

/** Cheap enough for a loop. The fraction runs from 0 to 1 within each activity. */
export const reportProgress: Listener = (activity, fraction) => listener?.(activity, fraction);

export function withProgress<Value>(listen: Listener, work: () => Value): Value {
  const outer = listener;
  listener = listen;
  try {
    return work();
  } finally {
    listener = outer;
  }
}

/** A listener that passes the progress on once in so many milliseconds, and none of brief work. */
export function spacedOut(tell: (work: Work) => void, interval = 250): Listener {
  let last = performance.now();
  return (activity, fraction) => {
    if (performance.now() - last < interval) return;
    last = performance.now();
    tell({ activity, fraction });
  };
}

const CANCELLED = 'work/cancelled';

export const cancellation = () =>
  errorAt('', CANCELLED, 'The work was cancelled.', 'Nothing has changed.');

export const isCancellation = ({ code }: Problem) => code === CANCELLED;
