/**
 * The form that a copy has in Saved Messages: gzipped lines of JSON. The first line is a header, and
 * each later one holds a table's name and some of its rows. A part has the rows that changed after
 * one revision, so a whole copy is the part after revision 0, with any later parts laid over it.
 */
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { promisify } from 'node:util';
import { createGzip, gunzip } from 'node:zlib';
import type { Knex } from 'knex';
import { z } from 'zod';
import { migrate, MIGRATIONS, newerVersion } from '../database.js';
import { Damage, recordIn, type Row } from '../records/check.js';
import { TABLES } from '../table-list.js';
import { revisionOf } from '../tables.js';

const Header = z.object({
  queuebotFormat: z.number(),
  series: z.string(),
  after: z.number(),
  revision: z.number(),
});
const Line = z.tuple([z.string(), z.array(z.record(z.string(), z.unknown()))]);

/** A line is in memory whole, several times over, and one row can hold a list of thousands. */
const A_LINE = { rows: 100, bytes: 100_000 };

interface Sized {
  id: number;
  bytes: number | null;
}

function* idsByLine(rows: Sized[]): Generator<number[]> {
  let [ids, size]: [number[], number] = [[], 0];
  for (const { id, bytes } of rows.sort((a, b) => a.id - b.id)) {
    ids.push(id);
    size += bytes ?? 0;
    if (ids.length < A_LINE.rows && size < A_LINE.bytes) continue;
    yield ids;
    [ids, size] = [[], 0];
  }
  if (ids.length > 0) yield ids;
}

export interface Part {
  bytes: Uint8Array;
  revision: number;
}

export function pack(db: Knex, series: string, after: number): Promise<Part> {
  return db.transaction(async (trx) => {
    const revision = await revisionOf(trx);
    async function* lines() {
      yield `${JSON.stringify({ queuebotFormat: MIGRATIONS.length, series, after, revision })}\n`;
      for (const [table, { schema, notCopied }] of Object.entries(TABLES)) {
        if (notCopied) continue;
        const changed = await trx(table)
          .where('revision', '>', after)
          .select<Sized[]>(trx.raw(`rowid AS id, ${schema ? 'octet_length(data)' : 0} AS bytes`));
        for (const ids of idsByLine(changed)) {
          const rows = await trx<Row>(table).whereIn('rowid', ids).orderBy('rowid');
          // Damage must not take the place of a sound copy.
          for (const row of rows) if (schema && row.data) recordIn(table, schema, row);
          yield `${JSON.stringify([table, rows])}\n`;
        }
      }
    }
    return { bytes: await pipeline(lines, createGzip(), buffer), revision };
  });
}

/** Gzip has a checksum, so a file that was cut or changed fails here. */
async function open(bytes: Uint8Array) {
  try {
    const text = (await promisify(gunzip)(bytes)).toString();
    const [first = '', ...lines] = text.trimEnd().split('\n');
    return { ...Header.parse(JSON.parse(first)), lines };
  } catch {
    throw new Damage('it is no whole copy by queuebot');
  }
}

/** Fills an empty database from the parts of one copy, in any order, and brings it up to date. */
export async function unpack(db: Knex, files: Uint8Array[]): Promise<void> {
  const given = (await Promise.all(files.map(open))).sort((a, b) => a.after - b.after);
  // A part is outdated once the one before it has been replaced.
  const parts = given.filter(({ revision }, index) =>
    given.slice(0, index).every((one) => one.revision < revision),
  );
  const { queuebotFormat: format = MIGRATIONS.length, series } = parts[0] ?? {};
  if (format > MIGRATIONS.length) throw newerVersion('The copy');
  if (
    parts.some(
      (one, index) => one.series !== series || one.after > (parts[index - 1]?.revision ?? 0),
    )
  )
    throw new Damage('it is only a part of a copy, and needs all of the parts before it');
  await migrate(db, 0, format);
  await db.transaction(async (trx) => {
    for (const line of parts.flatMap(({ lines }) => lines)) {
      const [table = '', rows = []] = Line.safeParse(JSON.parse(line)).data ?? [];
      if (!Object.hasOwn(TABLES, table)) throw new Damage('it has rows of no known table');
      const { key = ['id'], appendOnly } = TABLES[table] ?? {};
      const insert = trx(table).insert(rows).onConflict(key);
      await (appendOnly ? insert.ignore() : insert.merge());
    }
    await trx('latest').update({ revision: parts.at(-1)?.revision ?? 1 });
  });
  await migrate(db, format);
}
