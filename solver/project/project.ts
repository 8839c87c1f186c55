import { closeSync, existsSync, openSync, readSync, renameSync, rmSync, statSync } from 'node:fs';
import { parse, resolve } from 'node:path';
import Sqlite, { type Database, type Statement } from 'better-sqlite3';
import type { CaseDocument } from '../case/parameters.ts';
import { errorAt, InputError } from '../case/problem.ts';
import type { CaseFiles } from '../simulation/case-region.ts';
import { APPLICATION_ID, FORMAT_VERSION, migrate, versionOf } from './format.ts';

const SQLITE_MAGIC = 'SQLite format 3\0';
const APPLICATION_ID_OFFSET = 68;

/** How long a run waits for another process's save or export, in milliseconds. */
const PATIENCE = 60_000;

/** By its header, which reads without opening the database. */
export function isProjectFile(path: string): boolean {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return false;
  const header = Buffer.alloc(APPLICATION_ID_OFFSET + 4);
  const descriptor = openSync(path, 'r');
  try {
    readSync(descriptor, header);
  } finally {
    closeSync(descriptor);
  }
  const magic = header.toString('latin1', 0, SQLITE_MAGIC.length);
  return magic === SQLITE_MAGIC && header.readUInt32BE(APPLICATION_ID_OFFSET) === APPLICATION_ID;
}

/** The first usable one of "wall.csv", "wall (2).csv" and so on, without any folder. */
export function copyName(fileName: string, isUsable: (name: string) => boolean): string {
  const { name: stem, ext } = parse(fileName);
  for (let copy = 1; ; copy++) {
    const name = copy === 1 ? stem + ext : `${stem} (${copy})${ext}`;
    if (isUsable(name)) return name;
  }
}

function connect(path: string): Database {
  const database = new Sqlite(resolve(path), { timeout: PATIENCE });
  try {
    const version = versionOf(database);
    if (version > FORMAT_VERSION) {
      const message = `The project has format ${version}, and this Plenum reads up to ${FORMAT_VERSION}.`;
      throw new InputError(
        errorAt(path, 'project/too-new', message, 'Open it with a newer Plenum.'),
      );
    }
    database.pragma('foreign_keys = ON');
    database.pragma('trusted_schema = OFF');
    // Blobs are written and read once, so a large page cache would only take memory.
    database.pragma('cache_size = -2000');
    migrate(database);
    return database;
  } catch (error) {
    database.close();
    throw error;
  }
}

/** A `*.plenum` file: its case and the files that the case names. Runs have a reader and a writer. */
export class Project {
  path: string;
  database: Database;
  /** A file never changes under its name, so each is fetched, and then parsed, only once. */
  private contents = new Map<string, Uint8Array>();

  /** A view asks the same few questions of thousands of blocks. */
  private readonly columns = new Map<string, Statement>();

  private constructor(path: string) {
    this.path = path;
    this.database = connect(path);
  }

  static open(path: string): Project {
    statSync(path);
    if (isProjectFile(path)) return new Project(path);
    const remedy = 'Choose a .plenum file that Plenum saved.';
    throw new InputError(
      errorAt(path, 'project/not-a-project', 'This file is not a Plenum project.', remedy),
    );
  }

  /** Opens the project, or starts one where there is no file or an empty one. */
  static openOrCreate(path: string): Project {
    if (existsSync(path) && statSync(path).size > 0) return Project.open(path);
    // Unlike SQLite's, this call's error says why a file cannot be made.
    closeSync(openSync(path, 'a'));
    return new Project(path);
  }

  get document(): CaseDocument {
    const text = this.column<string>('SELECT document FROM cases ORDER BY id DESC LIMIT 1').at(0);
    if (text !== undefined) return JSON.parse(text) as CaseDocument;
    throw new InputError(
      errorAt(this.path, 'project/no-case', 'The project holds no case.', 'Start from a template.'),
    );
  }

  get files(): CaseFiles {
    const contentOf = (name: string) =>
      this.contents.get(name) ??
      this.column<Uint8Array>('SELECT content FROM files WHERE name = ?', name)[0];
    const names = this.column<string>('SELECT name FROM files');
    this.contents = new Map(names.map((name) => [name, contentOf(name)]));
    return new Map(this.contents);
  }

  saveCase(document: CaseDocument): void {
    this.write(
      `INSERT INTO cases (document) SELECT @text
       WHERE @text IS NOT (SELECT document FROM cases ORDER BY id DESC LIMIT 1)`,
      { text: JSON.stringify(document) },
    );
  }

  /** The name that a copy would get: a file that has changed since it was last attached gets a number. */
  nameFor(fileName: string, content: Uint8Array): string {
    const { files } = this;
    return copyName(
      fileName,
      (tried) => Buffer.compare(files.get(tried) ?? content, content) === 0,
    );
  }

  /** Returns the name that the copy got. */
  attach(fileName: string, content: Uint8Array): string {
    const name = this.nameFor(fileName, content);
    if (this.files.has(name)) return name;
    this.write('INSERT INTO files VALUES (?, ?)', name, content);
    this.contents.set(name, content);
    return name;
  }

  /** Goes on in a copy. The target is replaced only once the copy is whole. */
  continueIn(path: string): void {
    const partial = `${path}.${process.pid}.partial`;
    try {
      closeSync(openSync(partial, 'w'));
      this.database.prepare('VACUUM INTO ?').run(resolve(partial));
      renameSync(partial, path);
    } finally {
      rmSync(partial, { force: true });
    }
    const copy = connect(path);
    this.database.close();
    this.database = copy;
    this.columns.clear();
    this.path = path;
  }

  rows<Row>(sql: string, ...values: unknown[]): Row[] {
    return this.database.prepare<unknown[], Row>(sql).all(...values);
  }

  column<Value>(sql: string, ...values: unknown[]): Value[] {
    const statement = this.columns.get(sql) ?? this.database.prepare(sql).pluck();
    this.columns.set(sql, statement);
    return statement.all(...values) as Value[];
  }

  /** Returns the id of the last row inserted. */
  write(sql: string, ...values: unknown[]): number {
    return Number(this.database.prepare(sql).run(...values).lastInsertRowid);
  }

  transaction<Value>(body: () => Value): Value {
    return this.database.transaction(body).immediate();
  }

  /** Until it is closed, it shows one moment of the file: a run in another process waits to save. */
  holdStill(): void {
    this.database.exec('BEGIN');
  }

  close(): void {
    this.database.close();
  }
}
