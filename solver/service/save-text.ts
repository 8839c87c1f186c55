import { writeFile } from 'node:fs/promises';
import { writeAtomically } from './exporting/staging.ts';

export const saveText = (path: string, text: string) =>
  writeAtomically(path, (file) => writeFile(file, text));
