import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { messageOf, OwnerError } from '../../errors.js';
import { restoreOnPurpose } from '../../store/copies/restore.js';
import { Damage } from '../../store/records/check.js';
import { openStore } from '../../store/store.js';
import { utcMinute } from '../../time.js';
import { inHome } from '../bot/reach.js';
import { databasePath } from '../home/paths.js';
import { print } from '../terminal/print.js';

const SQLITE_HEAD = 'SQLite format 3';

export async function restore(files: string[]): Promise<number> {
  const paths = files.map((file) => resolve(file));
  const contents = await Promise.all(paths.map((path) => readFile(path))).catch(
    (error: unknown) => {
      throw new OwnerError(`Cannot read the copy (${messageOf(error)}).`, 2);
    },
  );
  const [first, second] = paths;
  const isDatabase = contents[0]?.toString('latin1', 0, SQLITE_HEAD.length) === SQLITE_HEAD;
  const source = first !== undefined && second === undefined && isDatabase ? first : contents;
  const kept = await inHome(
    () => Promise.reject(new OwnerError('queuebot is running. Stop it first, and run this again.')),
    () => restoreOnPurpose(databasePath(), source, Date.now()),
  ).catch((error: unknown) => {
    if (!(error instanceof Damage)) throw error;
    throw new OwnerError(
      `${paths.join(', ')} cannot be restored: ${error.flaw}. Nothing was changed. Name a backup, a file from data/copies, or the copy from Saved Messages.`,
    );
  });
  const store = await openStore(databasePath(), { readOnly: true });
  const { aliveAt } = (await store.load().finally(() => store.close())).account;
  const asOf = aliveAt === undefined ? '' : `, as of about ${utcMinute(aliveAt)}`;
  print(
    `Restored ${paths.join(', ')}${asOf}. Later payments and decisions are undone. "queuebot start" goes on from it.`,
  );
  if (kept !== undefined) print(`The database that was here is kept as ${kept}.`);
  return 0;
}
