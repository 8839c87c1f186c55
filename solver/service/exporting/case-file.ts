import { existsSync, readFileSync, statSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { withValueAt } from '../../case/edit.ts';
import { caseText } from '../../case/yaml.ts';
import { copyName } from '../../project/project.ts';
import { fileSettings, type CaseSource } from '../case-sources.ts';
import { writeAtomically } from './staging.ts';

/** The files that the case names go beside it. One whose name is taken by another gets a number. */
export const exportCase = (path: string, { document, files }: CaseSource) =>
  writeAtomically(path, async (file, staging) => {
    const beside = (name: string) => join(dirname(staging), name);
    let exported = document;
    for (const setting of fileSettings(document)) {
      const content = files.get(setting.name);
      if (!content) continue;
      const isThere = (name: string) =>
        statSync(beside(name)).size === content.length &&
        readFileSync(beside(name)).equals(content);
      const isUsable = (name: string) =>
        join(dirname(file), name) !== file && (!existsSync(beside(name)) || isThere(name));
      const name = copyName(setting.name, isUsable);
      if (!existsSync(beside(name))) await writeFile(join(dirname(file), name), content);
      exported = withValueAt(exported, setting.path, name);
    }
    await writeFile(file, caseText(exported));
  });
