/** The journal in SQL. It is a record, and is never read to rebuild the state. */
import { isDeepStrictEqual } from 'node:util';
import type { Knex } from 'knex';
import { z } from 'zod';
import type { Person } from '../chat/person.js';
import { recordIn } from './records/check.js';
import { JournalEntry, Unsent, type NewEntry, type StoredEntry } from './records/journal.js';

interface JournalRow {
  id: number;
  number: number;
  step: number;
  occurrence_id: string;
  subject: string;
  data: string;
  unsent: string | null;
  revision: number;
}

export interface JournalFilter {
  listIds?: string[] | undefined;
  /** Only organizers' decisions. */
  decisions?: boolean | undefined;
  /** Only the latest so many. */
  limit?: number | undefined;
}

/** Of one subject on one list, the first few entries are kept, and the latest. */
const KEPT = { first: 10, inAll: 50, whileUnsent: 1000 };

/** What someone can do over and over. A season of bills must not push out the payment of a pass. */
function subjectOf({ type, person, command, booking }: JournalEntry): string {
  if (!person) return `${type} ${command ?? ''}`;
  return `${booking === 'transfer' ? booking : type.replace(/\..*/, '')} ${person.id}`;
}

/** Most entries are a person's own doing, and naming them twice would only take room. */
const Data = JournalEntry.extend({ own: z.boolean().optional() });

const dataOf = (entry: JournalEntry): z.infer<typeof Data> =>
  entry.by && isDeepStrictEqual(entry.by, entry.person)
    ? { ...entry, by: undefined, own: true }
    : entry;

const columnsOf = ({ listId, unsent, ...entry }: NewEntry) => ({
  occurrence_id: listId,
  subject: subjectOf(entry),
  data: JSON.stringify(dataOf(entry)),
  unsent: unsent ? JSON.stringify(unsent) : null,
});

function entryIn({ number, step, occurrence_id: listId, ...row }: JournalRow): StoredEntry {
  const id = String(row.id);
  const { own, ...entry } = recordIn('journal', Data, { id, data: row.data });
  return {
    ...entry,
    ...(own && { by: entry.person }),
    listId,
    number,
    step,
    ...(row.unsent !== null && { unsent: recordIn('journal', Unsent, { id, data: row.unsent }) }),
  };
}

/** For a change that is worth no copy of its own, and goes with the next. */
const nextRevision = (db: Knex) => db.raw('(SELECT revision + 1 FROM latest)');

/**
 * Once a subject has its fill, a new entry takes over the row of the one that it pushes out. A part of
 * a copy can replace a row, but cannot say that one is gone.
 */
export async function addEntries(trx: Knex, entries: NewEntry[], revision: number): Promise<void> {
  const [{ last } = { last: 0 }] = await trx('journal').max<{ last: number | null }[]>({
    last: 'number',
  });
  const step = (last ?? 0) + 1;
  const rows = entries.map((entry, at) => ({
    ...columnsOf(entry),
    id: null as number | null,
    number: step + at,
    step,
    revision,
  }));
  const byList = new Map(entries.map(({ listId }) => [listId, [] as typeof rows]));
  for (const row of rows) byList.get(row.occurrence_id)?.push(row);
  for (const [listId, own] of byList) {
    const subjects = JSON.stringify(own.map(({ subject }) => subject));
    const stored = await trx('journal')
      .where('occurrence_id', listId)
      .whereRaw('subject IN (SELECT value FROM json_each(?))', [subjects])
      .orderBy('number')
      .select<{ id: number; subject: string; sent: number }[]>(
        'id',
        'subject',
        trx.raw('unsent IS NULL AS sent'),
      );
    const bySubject = new Map(own.map(({ subject }) => [subject, [] as typeof stored]));
    for (const one of stored) bySubject.get(one.subject)?.push(one);
    for (const row of own) {
      const same = bySubject.get(row.subject) ?? [];
      const [oldest] = same.splice(KEPT.first, 1);
      const most = oldest?.sent ? KEPT.inAll : KEPT.whileUnsent;
      if (oldest && same.length + 1 >= most) row.id = oldest.id;
    }
  }
  // One statement for all: a draw among thousands has an entry for each.
  const columns = Object.keys(rows[0] ?? {});
  const values = columns.map((name) => `value ->> '${name}'`);
  await trx.raw(
    `REPLACE INTO journal (${columns.join()}) SELECT ${values.join()} FROM json_each(?)`,
    [JSON.stringify(rows)],
  );
}

/** Oldest first. */
export async function loadEntries(db: Knex, filter: JournalFilter): Promise<StoredEntry[]> {
  const { listIds, decisions, limit } = filter;
  const query = db<JournalRow>('journal').orderBy('number', 'desc');
  if (listIds)
    query.whereRaw('occurrence_id IN (SELECT value FROM json_each(?))', [JSON.stringify(listIds)]);
  if (decisions) query.whereLike('subject', 'organizer%');
  if (limit !== undefined) query.limit(limit);
  return (await query).reverse().map(entryIn);
}

/** Everyone whom it names, under each name that they had. */
export async function peopleIn(db: Knex): Promise<Person[]> {
  const rows = await db.raw<{ person: string | null }[]>(
    "SELECT data -> 'person' AS person FROM journal UNION SELECT data -> 'by' FROM journal",
  );
  return rows.flatMap(({ person }) => (person === null ? [] : (JSON.parse(person) as Person)));
}

const unsentRows = (db: Knex) => db<JournalRow>('journal').whereNotNull('unsent');

export async function firstUnsent(db: Knex): Promise<StoredEntry | undefined> {
  const row = await unsentRows(db).orderBy('number').first();
  return row && entryIn(row);
}

/** With no `sent`, none is to be sent any more. */
export async function clearUnsent(db: Knex, sent?: StoredEntry): Promise<void> {
  const rows = unsentRows(db);
  // The entry may have been erased meanwhile, and its number given again.
  if (sent)
    rows.where('number', sent.number).whereRaw("unsent ->> 'id' = ?", [sent.unsent?.id ?? '']);
  await rows.update({ unsent: null, revision: nextRevision(db) });
}

/** `change` gets the entries of one list at a time. Those that it leaves out are deleted. */
export function rewriteEntries(db: Knex, change: (entries: StoredEntry[]) => StoredEntry[]) {
  return db.transaction(async (trx) => {
    for (const listId of await trx('journal').distinct().pluck<string[]>('occurrence_id')) {
      const before = await loadEntries(trx, { listIds: [listId] });
      const after = new Map(change(before).map((entry) => [entry.number, entry]));
      for (const old of before) {
        const changed = after.get(old.number);
        if (changed === old) continue;
        const { number, step, ...entry } = changed ?? old;
        const row = trx('journal').where({ number, step });
        await (changed
          ? row.update({ ...columnsOf(entry), revision: nextRevision(trx) })
          : row.delete());
      }
    }
  });
}
