/** Putting a copy in the database's place. The caller holds the home's lock. */
import { existsSync, renameSync } from 'node:fs';
import type { Knex } from 'knex';
import { SECOND } from '../../time.js';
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
  if (!existsSync(database) || (await holdsNothing(database))) return void deleteDatabase(database);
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
  (onPurpose: boolean, text: string) =>
  (account: Account): Account => ({
    ...account,
    series: undefined,
    movedAway: onPurpose ? undefined : account.movedAway,
    restored: { onPurpose, text },
  });

/** `queuebot restore`. Gives the file that keeps what was there. */
export async function restoreOnPurpose(database: string, source: Source, now: number) {
  const change = restoredAs(true, 'The database is the one that "queuebot restore" put in place.');
  return putInPlace(database, await prepareCopy(database, source, { change }), now);
}

/** It reads any format. What has no stamp is older than all that has one. */
const stampIn = (path: string): Promise<Stamp> =>
  withConnection(path, async (db: Knex) => {
    const [row] = await db('account').select<{ run: number | null }[]>(
      db.raw("data ->> 'run' AS run"),
    );
    return { run: row?.run ?? 0, revision: await revisionOf(db) };
  }).catch(() => ({ run: 0, revision: 0 }));

/** What is wrong with the database, if a copy should take its place. */
async function examine(database: string): Promise<{ flaw: string; ownStamp?: Stamp } | undefined> {
  if (!existsSync(database)) return { flaw: 'There was no database' };
  try {
    const { db, cleanUp } = await openForReading(database);
    const { account } = await checkWhole(db).finally(() => db.destroy().finally(cleanUp));
    if (account.restored?.onPurpose) return undefined;
    return {
      flaw: 'The database was older than its latest copy',
      ownStamp: await stampIn(database),
    };
  } catch (error) {
    const damage = asDamage(error);
    if (!damage) throw error;
    return { flaw: `The database was damaged (${damage.flaw})` };
  }
}

/** Before a start: if the database is missing, damaged or outdated, the newest sound copy on disk replaces it. */
export async function restoreIfNeeded(database: string, now: number): Promise<void> {
  const { flaw, ownStamp } = (await examine(database)) ?? {};
  if (flaw === undefined) return;
  const attempt = async (source: string, outcome: string, mend = false) => {
    const restored = restoredAs(false, `${flaw}, so ${outcome}.`);
    // What was saved from damage yields to any copy in Saved Messages.
    const change = (account: Account) => restored(mend ? { ...account, run: undefined } : account);
    const prepared = await prepareCopy(database, source, { change, mend }).catch(
      (error: unknown) => {
        if (!(error instanceof Damage)) throw error;
      },
    );
    if (prepared) await putInPlace(database, prepared, now);
    return prepared !== undefined;
  };
  for (const { path } of [...dailyCopies(database), ...copiesOnDisk(database, 'before-upgrade')]) {
    if (ownStamp && !isNewer(await stampIn(path), ownStamp)) return;
    if (await attempt(path, `${path} took its place`)) return;
  }
  if (ownStamp || !existsSync(database)) return;
  if (await attempt(database, 'what could not be read was left out', true)) return;
  const change = restoredAs(false, `${flaw}, so an empty one took its place.`);
  await putInPlace(database, await prepareCopy(database, [], { change }), now);
}
