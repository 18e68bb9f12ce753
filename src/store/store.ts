import { existsSync, renameSync, rmSync } from 'node:fs';
import type { Knex } from 'knex';
import { messageOf, OwnerError } from '../errors.js';
import { loadBills } from './bill-tables.js';
import type { Bill } from './bill.js';
import { createPrivately, openDatabase } from './database.js';
import type { OccurrenceRecord, State } from './state.js';
import { loadState, occurrenceRow, saveState, type Row } from './tables.js';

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
  save(before: State, after: State): Promise<State>;
  /** Open ones too, newest first. */
  occurrences(filter: OccurrenceFilter): Promise<OccurrenceRecord[]>;
  /** Archived ones too, oldest first. */
  bills(): Promise<Bill[]>;
  /** Which of these messages queuebot sent, and the occurrence that each belongs to. */
  sent(chatId: string, messageIds: number[]): Promise<Map<number, string | undefined>>;
  /** Rewrites those of these occurrences that are archived, and leaves no trace of what they held. */
  rewrite(ids: string[], change: (occurrence: OccurrenceRecord) => OccurrenceRecord): Promise<void>;
  /** A consistent copy, also while another process writes. */
  backup(path: string): Promise<void>;
  close(): Promise<void>;
}

const parsed = (rows: Row[]) => rows.map(({ data }) => JSON.parse(data) as OccurrenceRecord);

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
  return parsed(await query.select<Row[]>('id', 'data'));
}

async function backup(db: Knex, path: string, readOnly: boolean): Promise<void> {
  if (existsSync(path)) throw new OwnerError(`${path} exists already. Name a new file.`);
  const partial = `${path}.partial`;
  try {
    rmSync(partial, { force: true });
    createPrivately(partial);
    // This statement leaves its source untouched, but `query_only` refuses it all the same.
    await db.raw('PRAGMA query_only = OFF');
    await db.raw('VACUUM INTO ?', [partial]);
    renameSync(partial, path);
  } catch (error) {
    if (existsSync(partial)) rmSync(partial);
    throw new OwnerError(
      `Cannot write ${path} (${messageOf(error)}). Name a folder that this user may write to, on a disk with room.`,
    );
  } finally {
    if (readOnly) await db.raw('PRAGMA query_only = ON');
  }
}

export async function openStore(path: string, { readOnly = false } = {}): Promise<Store> {
  const db = await openDatabase(path, readOnly);
  return {
    load: () => loadState(db),
    save: (before, after) => saveState(db, before, after),
    occurrences: (filter) => occurrences(db, filter),
    bills: () => db.transaction((trx) => loadBills(trx)),
    async sent(chatId, messageIds) {
      if (messageIds.length === 0) return new Map();
      const rows = await db('messages')
        .where('chat_id', chatId)
        .whereIn('message_id', messageIds)
        .select<{ message_id: number; occurrence_id: string | null }[]>(
          'message_id',
          'occurrence_id',
        );
      return new Map(rows.map((row) => [row.message_id, row.occurrence_id ?? undefined]));
    },
    async rewrite(ids, change) {
      await db.transaction(async (trx) => {
        const rows = await trx('occurrences')
          .where('archived', true)
          .whereRaw('id IN (SELECT value FROM json_each(?))', [JSON.stringify(ids)])
          .select<Row[]>('id', 'data');
        for (const occurrence of parsed(rows)) {
          await trx('occurrences')
            .where('id', occurrence.id)
            .update(occurrenceRow(change(occurrence)));
        }
      });
      await db.raw('VACUUM');
      await db.raw('PRAGMA wal_checkpoint(TRUNCATE)');
    },
    backup: (target) => backup(db, target, readOnly),
    close: () => db.destroy(),
  };
}
