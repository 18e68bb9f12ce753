/** Putting a copy in the database's place. The caller holds the home's lock. */
import { existsSync, renameSync } from 'node:fs';
import type { Knex } from 'knex';
import { SECOND, utcMinute } from '../../time.js';
import {
  cannotOpen,
  copyDatabase,
  createPrivately,
  formatOf,
  migrate,
  withConnection,
} from '../database.js';
import { openForReading } from '../read-only.js';
import { asDamage, Damage } from '../records/check.js';
import type { Account } from '../state.js';
import { revisionOf } from '../tables.js';
import { copiesOnDisk, copyPath, dailyCopies, deleteDatabase } from './on-disk.js';
import { unpack } from './packed.js';
import { checkWhole, dropDamagedRecords } from './soundness.js';

/** A database file, or the parts of a copy from Saved Messages. */
type Source = string | Uint8Array[];

/** How far a database has got. Two homes that have parted can count the same revisions, so the run goes first. */
export interface Stamp {
  run: number;
  revision: number;
}

export const isNewer = (a: Stamp, b: Stamp): boolean =>
  (a.run - b.run || a.revision - b.revision) > 0;

/** Makes a sound database of today's format beside the real one, and gives its path. */
export async function prepareCopy(
  database: string,
  source: Source,
  { change = (account: Account) => account, mend = false } = {},
): Promise<string> {
  const path = `${database}.restoring`;
  try {
    deleteDatabase(path);
    if (typeof source === 'string') await copyDatabase(source, path);
    else createPrivately(path);
    await withConnection(path, async (db) => {
      if (typeof source !== 'string') await unpack(db, source);
      const format = await formatOf(db, 'The copy');
      if (format === 0) throw new Damage('it is no database of queuebot');
      await (mend ? dropDamagedRecords(db, path) : migrate(db, format));
      const data = JSON.stringify(change((await checkWhole(db)).account));
      await db('account').insert({ id: 'account', data }).onConflict('id').merge();
      // Its posts may have been edited since.
      await db('post_versions').delete();
    });
    return path;
  } catch (error) {
    deleteDatabase(path);
    throw cannotOpen(path, error);
  }
}

const holdsNothing = (path: string) =>
  withConnection(path, async (db) => (await db('groups').pluck('id')).length === 0).catch(
    () => false,
  );

/** Gives the file that keeps what was there, if that held anything. */
async function setAside(database: string, now: number): Promise<string | undefined> {
  if (!existsSync(database) || (await holdsNothing(database))) {
    deleteDatabase(database);
    return undefined;
  }
  const kept = copyPath(database, 'replaced', now);
  if (existsSync(kept)) return setAside(database, now + SECOND);
  createPrivately(kept);
  for (const suffix of ['', '-wal']) {
    if (existsSync(database + suffix)) renameSync(database + suffix, kept + suffix);
  }
  deleteDatabase(database);
  return kept;
}

export async function putInPlace(database: string, prepared: string, now: number) {
  const kept = await setAside(database, now);
  renameSync(prepared, database);
  return kept;
}

/** Its parts in Saved Messages no longer fit it. */
const restoredAs =
  (restored: Account['restored']) =>
  (account: Account): Account => ({
    ...account,
    series: undefined,
    movedAway: restored === 'on purpose' ? undefined : account.movedAway,
    restored,
  });

/** `queuebot restore`. Gives the file that keeps what was there. */
export async function restoreOnPurpose(database: string, source: Source, now: number) {
  const change = restoredAs('on purpose');
  return putInPlace(database, await prepareCopy(database, source, { change }), now);
}

const restorable = (database: string) => [
  ...dailyCopies(database),
  ...copiesOnDisk(database, 'before-upgrade'),
];

/** It reads any format. What has no stamp is older than all that has one. */
const stampIn = (path: string): Promise<Stamp> =>
  withConnection(path, async (db: Knex) => {
    const [row] = await db('account').select<{ run: number | null }[]>(
      db.raw("data ->> 'run' AS run"),
    );
    return { run: row?.run ?? 0, revision: await revisionOf(db) };
  }).catch(() => ({ run: 0, revision: 0 }));

/** What is wrong with the database, if a start would put a copy on disk in its place. */
export async function examine(
  database: string,
): Promise<{ flaw: string; ownStamp?: Stamp } | undefined> {
  const [latest] = restorable(database);
  if (!existsSync(database)) return latest && { flaw: 'missing' };
  try {
    const { db, cleanUp } = await openForReading(database);
    const { account } = await checkWhole(db).finally(() => db.destroy().finally(cleanUp));
    if (!latest || account.restored === 'on purpose') return undefined;
    const ownStamp = await stampIn(database);
    const isOutdated = isNewer(await stampIn(latest.path), ownStamp);
    return isOutdated ? { flaw: 'older than its latest copy', ownStamp } : undefined;
  } catch (error) {
    const damage = asDamage(error);
    if (!damage) throw error;
    return { flaw: `damaged (${damage.flaw})` };
  }
}

/** Before a start: if the database is missing, damaged or outdated, the newest sound copy on disk replaces it. */
export async function restoreIfNeeded(database: string, now: number): Promise<void> {
  const { flaw, ownStamp } = (await examine(database)) ?? {};
  if (flaw === undefined) return;
  const attempt = async (source: Source, loss: string, mend = false) => {
    // What was saved from damage yields to any copy in Saved Messages, and must use no number twice.
    const mended = (account: Account) => ({
      ...account,
      run: undefined,
      serial: account.serial || now,
    });
    const change = (account: Account) =>
      restoredAs({ flaw, loss })(mend ? mended(account) : account);
    const prepared = await prepareCopy(database, source, { change, mend }).catch(
      (error: unknown) => {
        if (!(error instanceof Damage)) throw error;
      },
    );
    if (prepared) await putInPlace(database, prepared, now);
    return prepared !== undefined;
  };
  for (const { path, at } of restorable(database)) {
    if (ownStamp && !isNewer(await stampIn(path), ownStamp)) return;
    const loss = `Restored the copy on disk from ${utcMinute(at)}. Later payments and decisions of organizers are missing, so check those.`;
    if (await attempt(path, loss)) return;
  }
  if (ownStamp || !existsSync(database)) return;
  if (!(await attempt(database, 'No copy could be read, so what is damaged was left out.', true)))
    await attempt([], 'No copy could be read, so queuebot starts with no data.');
}
