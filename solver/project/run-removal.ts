import type { Project } from './project.ts';

/** Values go with their snapshots and checkpoints. */
const TABLES_OF_A_RUN = ['checkpoints', 'snapshots', 'shapes', 'log', 'samples'];

export function removeRun(project: Project, id: number): void {
  project.transaction(() => {
    for (const table of TABLES_OF_A_RUN) project.write(`DELETE FROM ${table} WHERE run = ?`, id);
    // The next run may get its number, and would otherwise be shown in its views.
    project.write(
      `DELETE FROM items WHERE kind = 'view' AND json_valid(content)
       AND ? IN (content ->> 'runId', content ->> '$.options.comparison.runId')`,
      id,
    );
    project.write('DELETE FROM runs WHERE id = ?', id);
  });
}
