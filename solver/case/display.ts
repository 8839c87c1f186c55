import { parseUnit } from './unit-parser.ts';
import { quantityKinds, type QuantityKind } from './units.ts';

export const unitSystems = ['si', 'metric', 'imperial'] as const;
export type UnitSystem = (typeof unitSystems)[number];

export interface DisplayUnit {
  symbol: string;
  /** The SI value of one of it. */
  factor: number;
}

/** Metric units by the size of the value, each with the least SI value that takes it. */
const metricScales: Partial<Record<QuantityKind, [string, number][]>> = {
  length: [
    ['m', 1],
    ['mm', 0],
  ],
  area: [
    ['m²', 0.1],
    ['mm²', 0],
  ],
  time: [
    ['s', 0.1],
    ['ms', 1e-4],
    ['µs', 0],
  ],
  speed: [
    ['m/s', 0.1],
    ['mm/s', 0],
  ],
  pressure: [
    ['MPa', 1e6],
    ['kPa', 1e3],
    ['Pa', 0],
  ],
  force: [
    ['kN', 1e4],
    ['N', 0],
  ],
  power: [
    ['MW', 1e7],
    ['kW', 1e4],
    ['W', 0],
  ],
  heatFlux: [
    ['MW/m²', 1e6],
    ['kW/m²', 1e4],
    ['W/m²', 0],
  ],
};

/** The unit in which to show values of about the given size. */
export function displayUnit(
  kind: QuantityKind,
  size: number,
  system: UnitSystem = 'metric',
): DisplayUnit {
  const usual = quantityKinds[kind].units[unitSystems.indexOf(system)];
  const scales = system === 'metric' && size !== 0 ? metricScales[kind] : undefined;
  const symbol = scales?.find(([, least]) => Math.abs(size) >= least)?.[0] ?? usual;
  return { symbol, factor: parseUnit(symbol).factor };
}

/** To some significant digits, without trailing zeros, and with an exponent only at extremes. */
export function formatNumber(value: number, digits = 4): string {
  if (!Number.isFinite(value)) return '–';
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-3 || size >= 1e7)) {
    return value.toExponential(digits - 1).replace(/\.?0*e\+?/, 'e');
  }
  return String(size >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits)));
}

export function formatQuantity(
  value: number,
  kind: QuantityKind,
  system: UnitSystem = 'metric',
  digits = 4,
): string {
  const { symbol, factor } = displayUnit(kind, value, system);
  return `${formatNumber(value / factor, digits)} ${symbol}`.trim();
}

export const formatLength = (metres: number) => formatQuantity(metres, 'length');

export const formatPoint = (point: readonly number[]) => `(${point.map(formatLength).join(', ')})`;

export const formatCount = (count: number) => count.toLocaleString('en-US');

/** For nouns whose plural ends in s. */
export const counted = (count: number, noun: string) =>
  `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;

const BACKEND_NAMES = { wasm: 'WebAssembly', native: 'Native', gpu: 'GPU' };

/** Such as "Native (AVX2, gcc 12), 2 threads". */
export function backendText(run: {
  backend: keyof typeof BACKEND_NAMES;
  device: string;
  threads: number;
}) {
  const threads = counted(run.threads, 'thread');
  return `${BACKEND_NAMES[run.backend]} (${run.device}), ${run.backend === 'gpu' ? 'single precision' : threads}`;
}

export const capitalised = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

export const METHOD_NAMES = {
  explicit: 'explicit steps',
  multigrid: 'multigrid',
  newton: 'Newton-Krylov',
};

export const solverText = ({ solver = 'explicit' }: { solver?: keyof typeof METHOD_NAMES }) =>
  capitalised(METHOD_NAMES[solver]);
