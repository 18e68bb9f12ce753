/**
 * Lists in SQL. What an open list's posts have shown is kept apart, a row for each post: a long list
 * has many pages, and would otherwise be rewritten whole for the edit of each.
 */
import { isDeepStrictEqual } from 'node:util';
import type { Knex } from 'knex';
import { recordIn, type Row } from './records/check.js';
import { OccurrenceRecord, Post } from './records/occurrence.js';

const postsOf = (occurrence: OccurrenceRecord | undefined) =>
  occurrence?.copies.flatMap(({ posts }) => posts) ?? [];

function withoutVersions(occurrence: OccurrenceRecord): OccurrenceRecord {
  if (occurrence.archived) return occurrence;
  const copies = occurrence.copies.map((copy) => ({
    ...copy,
    posts: copy.posts.map((post) => ({ ...post, versions: [] })),
  }));
  return { ...occurrence, copies };
}

export async function loadOccurrences(
  db: Knex,
  query: Knex.QueryBuilder,
): Promise<OccurrenceRecord[]> {
  const rows = await query.select<Row[]>('id', 'data');
  const all = rows.map((row) => recordIn('occurrences', OccurrenceRecord, row));
  for (const open of all.filter(({ archived }) => !archived)) {
    const shown = await db('post_versions').where('occurrence_id', open.id).select<Row[]>();
    for (const post of postsOf(open)) {
      const row = shown.find(({ id }) => id === post.reason);
      if (row) post.versions = recordIn('post_versions', Post.shape.versions, row);
    }
  }
  return all;
}

/** Returns whether anything changed but what its posts show. */
export async function saveOccurrence(
  trx: Knex.Transaction,
  before: OccurrenceRecord | undefined,
  after: OccurrenceRecord,
  revision: number,
): Promise<boolean> {
  const { id, groupId, settings, eventKey = null, starts, archived = false } = after;
  const stored = new Map(postsOf(before).map(({ reason, versions }) => [reason, versions]));
  if (archived) await trx('post_versions').where('occurrence_id', id).delete();
  for (const { reason, versions } of archived ? [] : postsOf(after)) {
    if (versions === stored.get(reason)) continue;
    const row = { id: reason, occurrence_id: id, data: JSON.stringify(versions) };
    await trx('post_versions').insert(row).onConflict('id').merge();
  }
  const record = withoutVersions(after);
  if (before && isDeepStrictEqual(withoutVersions(before), record)) return false;
  const columns = { id, group_id: groupId, name: settings.name, event_key: eventKey, starts };
  await trx('occurrences')
    .insert({ ...columns, archived, revision, data: JSON.stringify(record) })
    .onConflict('id')
    .merge();
  return true;
}
