import { existsSync } from 'node:fs';
import { messageOf } from '../errors.js';
import { connect, createPrivately } from './database.js';

/**
 * Takes the lock at `path` and returns its release, or nothing if another process has it. It is
 * SQLite's file lock, which the system drops when its holder dies.
 */
export async function lockHome(path: string): Promise<(() => Promise<void>) | undefined> {
  // Closing any descriptor of a file drops the locks that this process has on it.
  if (!existsSync(path)) createPrivately(path);
  const db = connect(path);
  try {
    await db.raw('PRAGMA busy_timeout = 200');
    await db.raw('PRAGMA journal_mode = MEMORY');
    await db.raw('BEGIN EXCLUSIVE');
    return () => db.destroy();
  } catch (error) {
    await db.destroy();
    if (messageOf(error).includes('SQLITE_BUSY')) return undefined;
    throw error;
  }
}
