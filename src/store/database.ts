/** Opening the SQLite file: its mode, its settings and its migrations. */
import {
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  readdirSync,
  renameSync,
  rmSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import knex, { type Knex } from 'knex';
import { OwnerError } from '../errors.js';
import { asDamage, sqliteCause } from './records/check.js';

const FOLDER = fileURLToPath(new URL('../../migrations', import.meta.url));
export const MIGRATIONS = readdirSync(FOLDER)
  .filter((name) => name.endsWith('.js'))
  .sort();
export const IN_MEMORY = ':memory:';

const quiet = () => undefined;

/** A database holds people's names, so only its owner may read it. */
export function createPrivately(path: string): void {
  mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
  closeSync(openSync(path, 'a', 0o600));
}

function loadDriver(): void {
  try {
    createRequire(import.meta.url)('sqlite3');
  } catch {
    throw new OwnerError(
      'The SQLite driver does not load. Where queuebot is installed, run "npm rebuild sqlite3 --build-from-source", which needs Python, make and a C++ compiler.',
    );
  }
}

export function connect(filename: string): Knex {
  loadDriver();
  return knex({
    client: 'sqlite3',
    connection: { filename },
    useNullAsDefault: true,
    // An error would otherwise quote the values of its query: names and access hashes.
    compileSqlOnError: false,
    log: { warn: quiet, error: quiet, deprecate: quiet, debug: quiet },
  });
}

/** Works on a connection of its own, so that the running queuebot's changes do not wait for it. */
export async function withConnection<T>(path: string, work: (db: Knex) => Promise<T>): Promise<T> {
  const db = connect(path);
  try {
    await db.raw('PRAGMA busy_timeout = 2000');
    return await work(db);
  } finally {
    await db.destroy();
  }
}

/** A consistent copy, also while the database is being written to. It is there whole or not at all. */
export async function copyDatabase(source: string, target: string): Promise<void> {
  const partial = `${target}.partial`;
  try {
    rmSync(partial, { force: true });
    createPrivately(partial);
    await withConnection(source, (db) => db.raw('VACUUM INTO ?', [partial]));
    renameSync(partial, target);
  } catch (error) {
    if (existsSync(partial)) rmSync(partial);
    throw (
      asDamage(error) ??
      new OwnerError(
        `Cannot write ${target} (${sqliteCause(error)}). It needs a folder that this user may write to, on a disk with room.`,
      )
    );
  }
}

export const newerVersion = (what: string): OwnerError =>
  new OwnerError(
    `${what} was written by a newer queuebot, and is left untouched. Upgrade queuebot, or restore a copy that this version made.`,
    2,
  );

/** How many of the migrations a database has had. */
export async function formatOf(db: Knex, path: string): Promise<number> {
  if (!(await db.schema.hasTable('knex_migrations'))) return 0;
  const applied = await db('knex_migrations').pluck<string[]>('name');
  if (applied.some((name) => !MIGRATIONS.includes(name))) throw newerVersion(path);
  return applied.length;
}

export async function migrate(db: Knex, from: number, to = MIGRATIONS.length): Promise<void> {
  // The home's lock keeps other writers out, so a migration lock can only be left by a crash.
  if (from < to && (await db.schema.hasTable('knex_migrations_lock'))) {
    await db('knex_migrations_lock').update({ is_locked: 0 });
  }
  const options = { directory: FOLDER, loadExtensions: ['.js'] };
  if (from < to && to === MIGRATIONS.length) await db.migrate.latest(options);
  else for (let format = from; format < to; format++) await db.migrate.up(options);
}

export function cannotOpen(path: string, error: unknown): OwnerError {
  if (error instanceof OwnerError) return error;
  return (
    asDamage(error) ??
    new OwnerError(
      `Cannot open ${path} (${sqliteCause(error)}). Check that the disk has room, that this user may write there, and that no other program holds the file.`,
    )
  );
}

/** For writing. It is created or brought up to date as needed. */
export async function openDatabase(
  path: string,
  beforeUpgrade?: () => Promise<void>,
): Promise<Knex> {
  let db: Knex | undefined;
  try {
    if (path !== IN_MEMORY) createPrivately(path);
    db = connect(path);
    await db.raw('PRAGMA busy_timeout = 2000');
    const format = await formatOf(db, path);
    if (format > 0 && format < MIGRATIONS.length) await beforeUpgrade?.();
    // WAL lets other commands read beside the running process. FULL makes "stored" survive a power cut.
    // On macOS that takes `fullfsync`: https://sqlite.org/pragma.html#pragma_fullfsync
    for (const pragma of [
      'journal_mode = WAL',
      'synchronous = FULL',
      'fullfsync = ON',
      'secure_delete = ON',
    ]) {
      await db.raw(`PRAGMA ${pragma}`);
    }
    await migrate(db, format);
    return db;
  } catch (error) {
    await db?.destroy();
    throw cannotOpen(path, error);
  }
}
