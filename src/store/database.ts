/** Opening the SQLite file: its mode, its settings and its migrations. */
import { closeSync, existsSync, mkdirSync, openSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import knex, { type Knex } from 'knex';
import { messageOf, OwnerError } from '../errors.js';

const MIGRATIONS = fileURLToPath(new URL('../../migrations', import.meta.url));
const IN_MEMORY = ':memory:';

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

async function appliedMigrations(db: Knex): Promise<string[]> {
  if (!(await db.schema.hasTable('knex_migrations'))) return [];
  return db('knex_migrations').pluck<string[]>('name');
}

async function prepare(db: Knex, path: string, readOnly: boolean): Promise<void> {
  await db.raw('PRAGMA busy_timeout = 2000');
  const known = readdirSync(MIGRATIONS).filter((name) => name.endsWith('.js'));
  const applied = await appliedMigrations(db);
  if (applied.some((name) => !known.includes(name))) {
    throw new OwnerError(
      `${path} was written by a newer queuebot, and is left untouched. Upgrade queuebot, or restore a backup that this version made.`,
      2,
    );
  }
  const behind = applied.length < known.length;
  if (readOnly) {
    // Later migrations only add tables, and whatever reads those takes a missing one as empty.
    if (applied.length === 0)
      throw new OwnerError(`${path} needs upgrading. Run "queuebot start" once.`);
    await db.raw('PRAGMA query_only = ON');
    return;
  }
  // WAL lets other commands read beside the running process. FULL makes "stored" survive a power cut.
  // On macOS that takes `fullfsync` too: https://www.sqlite.org/pragma.html#pragma_fullfsync
  for (const pragma of [
    'journal_mode = WAL',
    'synchronous = FULL',
    'fullfsync = ON',
    'secure_delete = ON',
  ]) {
    await db.raw(`PRAGMA ${pragma}`);
  }
  if (!behind) return;
  // The home's lock keeps other writers out, so a migration lock can only be left by a crash.
  const options = { directory: MIGRATIONS, loadExtensions: ['.js'] };
  if (await db.schema.hasTable('knex_migrations_lock')) {
    await db('knex_migrations_lock').update({ is_locked: 0 });
  }
  await db.migrate.latest(options);
}

/** Reading a database that does not exist yet finds an empty one, and creates no file. */
export async function openDatabase(path: string, readOnly: boolean): Promise<Knex> {
  if (readOnly && !existsSync(path)) return openDatabase(IN_MEMORY, false);
  let db: Knex | undefined;
  try {
    if (!readOnly && path !== IN_MEMORY) createPrivately(path);
    db = connect(path);
    await prepare(db, path, readOnly);
    return db;
  } catch (error) {
    await db?.destroy();
    if (error instanceof OwnerError) throw error;
    const cause = /SQLITE_\w+: .*/.exec(messageOf(error))?.[0] ?? messageOf(error);
    const fix = /CORRUPT|NOTADB/.test(cause)
      ? 'Restore a backup, or move the file away: open lists are then found again in their groups.'
      : 'Check that the disk has room, that this user may write there, and that no other program holds the file.';
    throw new OwnerError(`Cannot open ${path} (${cause}). ${fix}`);
  }
}
