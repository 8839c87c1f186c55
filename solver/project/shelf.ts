import type { z } from 'zod';
import type { Project } from './project.ts';

/** The items of one kind that a project keeps beside its case, by name and in the order of their making. */
export function shelfOf<Item>(project: Project, kind: string, schema: z.ZodType<Item>) {
  /** One that cannot be read stays in the file, and is left out here. */
  function all(): Map<string, Item> {
    const rows = project.rows<{ name: string; content: string }>(
      'SELECT name, content FROM items WHERE kind = ? AND json_valid(content) ORDER BY rowid',
      kind,
    );
    return new Map(
      rows.flatMap(({ name, content }) => {
        const parsed = schema.safeParse(JSON.parse(content));
        return parsed.success ? [[name, parsed.data]] : [];
      }),
    );
  }
  return {
    all,
    put(name: string, item: Item): void {
      project.write(
        'INSERT INTO items VALUES (?, ?, ?) ON CONFLICT DO UPDATE SET content = excluded.content',
        ...[kind, name, JSON.stringify(item)],
      );
    },
    remove(name: string): void {
      project.write('DELETE FROM items WHERE kind = ? AND name = ?', kind, name);
    },
  };
}
