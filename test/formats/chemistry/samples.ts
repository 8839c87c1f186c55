// Published mechanisms, which may not be shipped.
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { readMechanism } from '../../../solver/formats/chemistry/mechanism-file.ts';
import { readAttachment } from '../../../solver/service/case-sources.ts';

const FOLDER = join(import.meta.dirname, '../../../../shared/data/chemistry');

export const lacksSamples = !existsSync(FOLDER);
export const samplePath = (name: string) => join(FOLDER, name);

const fileOf = (name: string) => ({
  name: basename(name),
  bytes: readAttachment(samplePath(name)),
});

export const readSample = (
  name: string,
  { thermo, transport, phase }: { thermo?: string; transport?: string; phase?: string } = {},
) =>
  readMechanism({
    mechanism: fileOf(name),
    thermo: thermo ? fileOf(thermo) : undefined,
    transport: transport ? fileOf(transport) : undefined,
    phase,
  });
