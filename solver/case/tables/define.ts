// Makes a case's tables functions of its scope.
import { parsePart } from '../parse.ts';
import { pathText, placed, type Path } from '../problem.ts';
import type { Scope } from '../scope.ts';
import { makeTable } from './make-table.ts';
import { tableSchema, type TableSettings } from './schema.ts';
import type { Table } from './table.ts';

/** Reads a table that has a file. Only the engine has the files; the window has what it read. */
export type FileTables = (settings: TableSettings, scope: Scope, path: Path) => Table | undefined;

function typedTable(settings: TableSettings, scope: Scope, path: Path): Table | undefined {
  const { points } = settings;
  const placeOf = (index: number) => `${pathText(path)}, point ${index + 1}`;
  return points && makeTable({ points, placeOf, units: [], warnings: [] }, settings, scope, path);
}

/** Throws an InputError. A faulty table still has its name, so that no formula is blamed for it. */
export function addTable(scope: Scope, name: string, typed: unknown, fromFile?: FileTables): void {
  const path = ['tables', name];
  placed(path, () => {
    scope.declareTable(name);
  });
  const settings = parsePart(tableSchema, typed, scope, path);
  const table = typedTable(settings, scope, path) ?? fromFile?.(settings, scope, path);
  if (table) scope.defineTable(name, table);
}
