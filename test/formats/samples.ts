// Real files, which may not be shipped. Their SOURCES.md has the values from ezdxf and NumPy.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const FOLDER = join(import.meta.dirname, '../../../shared/data/geometry');

export const lacksSamples = !existsSync(FOLDER);
export const bytesOf = (name: string) => readFileSync(join(FOLDER, name));
