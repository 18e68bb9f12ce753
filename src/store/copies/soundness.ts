/** Checking all of a database, its history too, and saving what can be saved of a damaged one. */
import type { Knex } from 'knex';
import { loadBills } from '../bill-tables.js';
import { formatOf, migrate } from '../database.js';
import { Damage, recordIn, type Row } from '../records/check.js';
import type { State } from '../state.js';
import { TABLES } from '../table-list.js';
import { loadState } from '../tables.js';

const SCHEMAS = Object.entries(TABLES).flatMap(([table, { schema }]) =>
  schema ? { table, schema } : [],
);
const ROWS_AT_ONCE = 200;

async function* damagedRows(db: Knex) {
  for (const { table, schema } of SCHEMAS) {
    for (let last: number | undefined = 0; last !== undefined;) {
      const query = db(table).whereNotNull('data').where('rowid', '>', last).orderBy('rowid');
      const rows: (Row & { n: number })[] = await query
        .limit(ROWS_AT_ONCE)
        .select('id', 'data', { n: 'rowid' });
      for (const row of rows) {
        try {
          recordIn(table, schema, row);
        } catch (error) {
          yield { table, id: row.id, error };
        }
      }
      last = rows[ROWS_AT_ONCE - 1]?.n;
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
  for (const { table } of SCHEMAS) {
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
