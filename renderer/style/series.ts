/** Hues that differ from each other, and stand out on both themes' backgrounds. */
const SERIES = [
  '#3b82f6',
  '#ea6a12',
  '#16a34a',
  '#a855f7',
  '#ec4899',
  '#0d9db5',
  '#b58a0b',
  '#7c8799',
];

export const seriesColour = (index: number) => SERIES[index % SERIES.length];
