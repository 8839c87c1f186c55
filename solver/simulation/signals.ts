// Results that come from how another result has changed in time.

/** Times and values in turn, oldest first. */
export type Signal = number[];

/** A signal keeps about its newer half once it has this many points. */
const LONGEST = 4000;

export function extend(signal: Signal, time: number, value: number): void {
  // A state may be measured twice.
  if (signal.at(-2) === time) signal.length -= 2;
  if (signal.push(time, value) > 2 * LONGEST) signal.splice(0, LONGEST);
}

/** The times at which it rises through a level. */
export function risesOf(signal: Signal, level: number): number[] {
  const times: number[] = [];
  for (let at = 0; at + 3 < signal.length; at += 2) {
    const [start, before, end, after] = signal.slice(at, at + 4);
    if (before < level && after >= level)
      times.push(start + ((end - start) * (level - before)) / (after - before));
  }
  return times;
}

/** Rises through the middle count once the signal has been this far below it, as a share of its range. */
const HYSTERESIS = 0.15;

/** Of its swings over the later half of its time. NaN until it has swung twice. */
export function frequencyOf(signal: Signal): number {
  const [half, first] = [(signal.at(-2) ?? 0) / 2, signal.at(0) ?? 0];
  const later = signal.slice(
    signal.findIndex((time, at) => at % 2 === 0 && time >= Math.max(half, first)),
  );
  const values = later.filter((_, at) => at % 2 === 1);
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const middle = (least + most) / 2;
  const recoveries = risesOf(later, middle - HYSTERESIS * (most - least));
  const rises = risesOf(later, middle).filter((time, n, all) =>
    recoveries.some((recovery) => recovery <= time && recovery > (all[n - 1] ?? -Infinity)),
  );
  return rises.length < 2 ? NaN : (rises.length - 1) / (rises[rises.length - 1] - rises[0]);
}
