// The most that a geometry file may hold. docs/files.md lists them.
import { formatCount } from '../case/display.ts';
import { errorAt, InputError } from '../case/problem.ts';

export const LIMITS = {
  bytes: 50e6,
  /** After blocks and arrays are expanded. */
  entities: 200_000,
  blockNesting: 32,
  /** After curves are cut into straight pieces. */
  curvePoints: 2_000_000,
  triangles: 1_000_000,
  solids: 1000,
  gridBlocks: 1000,
  gridNodes: 4_000_000,
};

export const beyondLimit = (place: string, limit: number, things: string, remedy: string) =>
  new InputError(
    errorAt(
      place,
      'file/too-large',
      `The file has more than the limit of ${formatCount(limit)} ${things}.`,
      remedy,
    ),
  );

export const tooManyBytes = (name: string) =>
  beyondLimit(name, LIMITS.bytes / 1e6, 'MB', 'Export less of the model, or more coarsely.');
