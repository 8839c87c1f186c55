// Long reading and meshing say here how far they are, so that no caller between has to pass it on.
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
