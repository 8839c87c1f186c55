const isContainer = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

/** Compares plain data, whatever the order of its keys. */
export function isSameData(a: unknown, b: unknown): boolean {
  if (a === b || !isContainer(a) || !isContainer(b)) return a === b;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => isSameData(a[key], b[key]));
}

/** Plots are drawn on any run, so two cases that differ only in them have the same solution. */
export const isSameFlow = (a: object, b: object) =>
  isSameData({ ...a, plots: undefined }, { ...b, plots: undefined });
