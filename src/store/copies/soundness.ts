/** Checking all of a database, its history too, and saving what can be saved of a damaged one. */
import type { Knex } from 'knex';
import type { z } from 'zod';
import { loadBills, StoredBill } from '../bill-tables.js';
import { formatOf, migrate } from '../database.js';
import { Account, Pace } from '../records/account.js';
import { Damage, recordIn, type Row } from '../records/check.js';
import { ConfigRecord } from '../records/config.js';
import { GroupRecord } from '../records/group.js';
import { OccurrenceRecord, Post } from '../records/occurrence.js';
import { Outgoing } from '../records/outgoing.js';
import type { State } from '../state.js';
import { loadState } from '../tables.js';

export const SCHEMAS: Record<string, z.ZodType> = {
  account: Account,
  groups: GroupRecord,
  configs: ConfigRecord,
  pace: Pace,
  occurrences: OccurrenceRecord,
  post_versions: Post.shape.versions,
  messages: Outgoing,
  bills: StoredBill,
};
const ROWS_AT_ONCE = 200;

async function* damagedRows(db: Knex) {
  for (const [table, schema] of Object.entries(SCHEMAS)) {
    for (let last: string | undefined = ''; last !== undefined;) {
      const query = db(table).whereNotNull('data').where('id', '>', last).orderBy('id');
      const rows: Row[] = await query.limit(ROWS_AT_ONCE).select<Row[]>('id', 'data');
      for (const row of rows) {
        try {
          recordIn(table, schema, row);
        } catch (error) {
          yield { table, id: row.id, error };
        }
      }
      last = rows[ROWS_AT_ONCE - 1]?.id;
    }
  }
}

/** Gives the state, or fails with the first `Damage`. */
export async function checkWhole(db: Knex): Promise<State> {
  const [found] = await db.raw<{ quick_check: string }[]>('PRAGMA quick_check(1)');
  if (found?.quick_check !== 'ok') throw new Damage("SQLite's own check of the file fails");
  for await (const { error } of damagedRows(db)) throw error;
  await loadBills(db);
  return loadState(db);
}

/** Brings a database up to date, and deletes the records that cannot be read. */
export async function dropDamagedRecords(db: Knex, path: string): Promise<void> {
  for (const table of Object.keys(SCHEMAS)) {
    if (await db.schema.hasTable(table))
      await db(table).whereRaw('NOT json_valid(coalesce(data, 0))').delete();
  }
  await migrate(db, await formatOf(db, path));
  for await (const { table, id } of damagedRows(db)) await db(table).where({ id }).delete();
  // The posts of a list that is gone must be found in the history again, or they would be sent anew.
  await db('messages')
    .whereNotNull('occurrence_id')
    .whereNotIn('occurrence_id', db('occurrences').select('id'))
    .delete();
  await db('groups').update({ data: db.raw("json_remove(data, '$.knownUpTo')") });
}
