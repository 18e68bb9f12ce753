import { existsSync } from 'node:fs';
import type { Knex } from 'knex';
import type { Person } from '../chat/person.js';
import { OwnerError } from '../errors.js';
import { loadBills } from './bill-tables.js';
import type { Bill } from './bill.js';
import { copyToDisk, dailyCopies } from './copies/on-disk.js';
import { pack, unpack, type Part } from './copies/packed.js';
import { prepareCopy, putInPlace } from './copies/restore.js';
import { checkWhole } from './copies/soundness.js';
import { copyDatabase, IN_MEMORY, openDatabase, withConnection } from './database.js';
import {
  clearUnsent,
  firstUnsent,
  loadEntries,
  peopleIn,
  rewriteEntries,
  type JournalFilter,
} from './journal-table.js';
import { loadOccurrences, saveOccurrence } from './occurrence-tables.js';
import { openForReading } from './read-only.js';
import { asDamage } from './records/check.js';
import type { NewEntry, StoredEntry } from './records/journal.js';
import type { OccurrenceRecord, State } from './state.js';
import { loadState, revisionOf, saveState } from './tables.js';

interface OccurrenceFilter {
  id?: string | undefined;
  groupId?: string | undefined;
  /** Those with this name, or else with this key: an event keeps one or the other through an edit. */
  event?: { name: string; key?: string | undefined } | undefined;
  /** Only those that a command made. */
  commanded?: boolean | undefined;
  /** By start, both inclusive. */
  from?: number | undefined;
  until?: number | undefined;
  /** Only the latest so many. */
  limit?: number | undefined;
}

export interface Store {
  load(): Promise<State>;
  /** Stores all of the change or none. Returns what is left of `after` to keep in memory. */
  save(before: State, after: State, entries?: NewEntry[]): Promise<State>;
  /** Open ones too, newest first. */
  occurrences(filter: OccurrenceFilter): Promise<OccurrenceRecord[]>;
  /** Archived ones too, oldest first. */
  bills(): Promise<Bill[]>;
  /** Oldest first. */
  journal(filter: JournalFilter): Promise<StoredEntry[]>;
  peopleInJournal(): Promise<Person[]>;
  /** The oldest entry whose webhook is still to be delivered. */
  firstUnsent(): Promise<StoredEntry | undefined>;
  /** Notes that its webhook is delivered. With no entry, all are given up. */
  clearUnsent(sent?: StoredEntry): Promise<void>;
  /** Rewrites the journal a list at a time. Only a new series of copies loses what this deletes. */
  rewriteJournal(change: (entries: StoredEntry[]) => StoredEntry[]): Promise<void>;
  /** Which of these messages queuebot sent, and the occurrence that each belongs to. */
  sent(chatId: string, messageIds: number[]): Promise<Map<number, string | undefined>>;
  /** Rewrites those of these occurrences that are archived, and leaves no trace of what they held. */
  rewrite(ids: string[], change: (occurrence: OccurrenceRecord) => OccurrenceRecord): Promise<void>;
  /** It grows with each change that is worth a copy. */
  readonly revision: number;
  /** A consistent copy, also while another process writes. */
  backup(path: string): Promise<void>;
  /** Makes a copy in the home, and deletes those that are no longer kept, or with `alone` all others. */
  copyToDisk(now: number, options?: { alone: boolean }): Promise<void>;
  /** When the latest copy in the home was made. */
  readonly copiedAt: number | undefined;
  /** The rows that changed after a revision, as a part of a copy for Saved Messages. */
  pack(series: string, after: number): Promise<Part>;
  /** What the parts of a copy hold. It fails with `Damage` unless all of it is sound. */
  peek(parts: Uint8Array[]): Promise<State>;
  /** Puts a copy in the database's place. Gives the file that keeps what was there, if anything was. */
  restore(parts: Uint8Array[], now: number): Promise<string | undefined>;
  close(): Promise<void>;
}

async function occurrences(db: Knex, filter: OccurrenceFilter): Promise<OccurrenceRecord[]> {
  const { id, groupId, event, from, until, limit } = filter;
  const query = db('occurrences').orderBy('starts', 'desc');
  if (id !== undefined) query.where('id', id);
  if (groupId !== undefined) query.where('group_id', groupId);
  if (event) {
    query.whereRaw('(name = ? OR event_key = ?)', [event.name, event.key ?? '']);
  }
  if (filter.commanded) query.whereNull('event_key');
  if (from !== undefined) query.where('starts', '>=', from);
  if (until !== undefined) query.where('starts', '<=', until);
  if (limit !== undefined) query.limit(limit);
  return loadOccurrences(db, query);
}

async function sent(db: Knex, chatId: string, messageIds: number[]) {
  if (messageIds.length === 0) return new Map<number, string | undefined>();
  const rows = await db('messages')
    .where('chat_id', chatId)
    .whereIn('message_id', messageIds)
    .select<{ message_id: number; occurrence_id: string | null }[]>('message_id', 'occurrence_id');
  return new Map(rows.map((row) => [row.message_id, row.occurrence_id ?? undefined]));
}

async function rewrite(db: Knex, revision: number, ...[ids, change]: Parameters<Store['rewrite']>) {
  await db.transaction(async (trx) => {
    const query = trx('occurrences')
      .where('archived', true)
      .whereRaw('id IN (SELECT value FROM json_each(?))', [JSON.stringify(ids)]);
    for (const occurrence of await loadOccurrences(trx, query))
      await saveOccurrence(trx, occurrence, change(occurrence), revision);
  });
  await db.raw('VACUUM');
  await db.raw('PRAGMA wal_checkpoint(TRUNCATE)');
}

export async function openStore(path: string, { readOnly = false } = {}): Promise<Store> {
  const openToWrite = () =>
    openDatabase(path, () => copyToDisk(path, 'before-upgrade', Date.now()));
  const { db: first, cleanUp } = readOnly
    ? await openForReading(path)
    : { db: await openToWrite() };
  /** Pending while a copy is put in its place. */
  let db = Promise.resolve(first);
  let revision = await revisionOf(first);
  return {
    load: () => db.then(loadState),
    async save(before, after, entries = []) {
      const { state, isNews } = await saveState(await db, before, after, entries, revision + 1);
      if (isNews) revision++;
      return state;
    },
    occurrences: async (filter) => occurrences(await db, filter),
    bills: async () => (await db).transaction((trx) => loadBills(trx)),
    journal: async (filter) => loadEntries(await db, filter),
    peopleInJournal: async () => peopleIn(await db),
    firstUnsent: async () => firstUnsent(await db),
    clearUnsent: async (entry) => clearUnsent(await db, entry),
    rewriteJournal: async (change) => rewriteEntries(await db, change),
    sent: async (chatId, messageIds) => sent(await db, chatId, messageIds),
    rewrite: async (ids, change) => rewrite(await db, revision + 1, ids, change),
    get revision() {
      return revision;
    },
    async backup(target) {
      if (existsSync(target)) throw new OwnerError(`${target} exists already. Name a new file.`);
      await copyDatabase(path, target);
    },
    copyToDisk: (now, options) => copyToDisk(path, 'daily', now, options),
    get copiedAt() {
      return dailyCopies(path)[0]?.at;
    },
    pack: (series, after) => withConnection(path, (own) => pack(own, series, after)),
    peek: (parts) =>
      withConnection(IN_MEMORY, (own) => unpack(own, parts).then(() => checkWhole(own))).catch(
        (error: unknown) => {
          throw asDamage(error) ?? error;
        },
      ),
    async restore(parts, now) {
      const prepared = await prepareCopy(path, parts);
      const swapped = db.then((old) => old.destroy()).then(() => putInPlace(path, prepared, now));
      db = swapped.then(openToWrite, openToWrite);
      revision = await db.then(revisionOf);
      return swapped;
    },
    close: async () => (await db).destroy().finally(cleanUp),
  };
}
