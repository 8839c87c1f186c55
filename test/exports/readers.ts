// Other people's programs, which read our files back.
import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { testNeeding } from '../ui/prerequisites.ts';

/** Debian's modules belong to its own Python, which need not be the first on PATH. */
const python = () =>
  ['/usr/bin/python3', 'python3'].find(
    (name) => spawnSync(name, ['-c', 'import vtkmodules']).status === 0,
  );

const needing = (isFound: unknown, name: string, subject: string) =>
  testNeeding(isFound ? {} : { reason: `Install it with "apt-get install ${name}".` }, subject);

export function vtkReader() {
  const found = python();
  const script = join(import.meta.dirname, 'read-grid.py');
  return {
    test: needing(found, 'python3-vtk9', "files that VTK's readers read back"),
    read: (...paths: string[]) => JSON.parse(String(execFileSync(found!, [script, ...paths]))),
  };
}

export function pdfReader() {
  return {
    test: needing(!spawnSync('pdftotext', ['-v']).error, 'poppler-utils', 'PDF reports'),
    pagesWithPictures: (path: string) =>
      String(execFileSync('pdfimages', ['-list', path]))
        .match(/^ *\d+/gm)
        ?.map(Number),
    /** The lines of each page. */
    pagesOf: (path: string) =>
      String(execFileSync('pdftotext', ['-layout', path, '-']))
        .split('\f')
        .slice(0, -1)
        .map((page) =>
          page
            .split('\n')
            .map((line) => line.trim().replace(/\s+/g, ' '))
            .filter(Boolean),
        ),
  };
}
