/** Opening a database for a command that only reads, beside whatever process may be writing to it. */
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Knex } from 'knex';
import {
  cannotOpen,
  connect,
  copyDatabase,
  formatOf,
  IN_MEMORY,
  MIGRATIONS,
  openDatabase,
} from './database.js';

/** A missing database reads as empty, and one of an older format through an upgraded copy. */
export async function openForReading(path: string): Promise<{ db: Knex; cleanUp?: () => void }> {
  if (!existsSync(path)) return { db: await openDatabase(IN_MEMORY) };
  const db = connect(path);
  let cleanUp: (() => void) | undefined;
  try {
    await db.raw('PRAGMA busy_timeout = 2000');
    await db.raw('PRAGMA query_only = ON');
    if ((await formatOf(db, path)) === MIGRATIONS.length) return { db };
    await db.destroy();
    const folder = mkdtempSync(join(tmpdir(), 'queuebot-'));
    cleanUp = () => rmSync(folder, { recursive: true, force: true });
    await copyDatabase(path, join(folder, 'copy'));
    return { db: await openDatabase(join(folder, 'copy')), cleanUp };
  } catch (error) {
    await db.destroy();
    cleanUp?.();
    throw cannotOpen(path, error);
  }
}
