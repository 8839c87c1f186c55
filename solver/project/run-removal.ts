import type { Project } from './project.ts';

/** Values go with their snapshots and checkpoints. */
const TABLES_OF_A_RUN = ['checkpoints', 'snapshots', 'shapes', 'log', 'samples'];

export function removeRun(project: Project, id: number): void {
  project.transaction(() => {
    for (const table of TABLES_OF_A_RUN) project.write(`DELETE FROM ${table} WHERE run = ?`, id);
    project.write('DELETE FROM runs WHERE id = ?', id);
  });
}
