import type { Sample } from '../../solver/simulation/records.ts';

export interface Series {
  label: string;
  /** By its place in the chart, unless given. */
  colour?: string;
  /** Null leaves a gap. */
  values: (number | null)[];
}

/** A run that retries goes back to an earlier step, and what it had sampled since no longer holds. */
export function standingSamples(samples: Sample[]): Sample[] {
  const standing: Sample[] = [];
  for (const sample of samples) {
    while ((standing.at(-1)?.step ?? -1) >= sample.step) standing.pop();
    standing.push(sample);
  }
  return standing;
}

/** The steps at which the mesh had just changed. */
export const regridSteps = (samples: Sample[]) =>
  samples.filter(({ cells }, n) => n > 0 && cells !== samples[n - 1].cells).map(({ step }) => step);

/** `momentumX` becomes `momentum x`. */
const spelledOut = (name: string) => name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

/** For a logarithmic axis, which has no place for zero. */
export const residualSeries = (samples: Sample[]): Series[] =>
  Object.keys(samples.at(-1)?.residuals ?? {}).map((name) => ({
    label: spelledOut(name),
    values: samples.map(({ residuals }) =>
      residuals[name] > 0 && residuals[name] < Infinity ? residuals[name] : null,
    ),
  }));

export const resultValues = (samples: Sample[], name: string, factor: number) =>
  samples.map(({ results }) => (Number.isFinite(results[name]) ? results[name] / factor : null));
