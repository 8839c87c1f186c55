// Published mechanisms, which Plenum may not ship, and which some validation cases and benchmarks need.
import { join, resolve } from 'node:path';
import { installationRoot } from '../runtime/installation.ts';

const DATA_VARIABLE = 'PLENUM_DATA';

export const dataPath = (name: string) =>
  resolve(process.env[DATA_VARIABLE] ?? join(installationRoot, '..', 'shared', 'data'), name);

export const lackOf = (name: string) =>
  `${dataPath(name)} is missing. Set ${DATA_VARIABLE} to the folder that holds ${name}.`;
