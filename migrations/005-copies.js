// Each row names the revision that last changed it, so that a copy can hold just what is new.
// What an open post has shown moves to a table of its own, so that an edit does not rewrite its list.

const TABLES = [
  'account',
  'groups',
  'configs',
  'pace',
  'occurrences',
  'messages',
  'bills',
  'bookings',
];
/** These served to rebuild a list from the text of its post. */
const RETIRED = ['restoredAt', 'restoredName', 'telegramDate', 'adoptedAt', 'shownUpTo'];

function withoutRetired(key, value) {
  if (RETIRED.includes(key) || (key === 'shown' && value === true)) return undefined;
  // A row that no reaction had claimed yet waits for its person as one added by name does.
  const isUnclaimed = value?.restoredAt !== undefined && value.person.id.startsWith('name:');
  return isUnclaimed ? { ...value, added: true } : value;
}

/** @param {import('knex').Knex} knex */
export async function up(knex) {
  for (const name of TABLES) {
    await knex.schema.alterTable(name, (table) => {
      table.integer('revision').notNullable().defaultTo(1).index();
    });
  }
  await knex.schema.createTable('latest', (table) => table.integer('revision').notNullable());
  await knex('latest').insert({ revision: 1 });
  await knex.schema.createTable('post_versions', (table) => {
    // The post's reason.
    table.text('id').primary();
    table.text('occurrence_id').notNullable().index();
    table.text('data').notNullable();
  });

  for (const id of await knex('occurrences').pluck('id')) {
    const { data } = await knex('occurrences').where({ id }).first('data');
    const list = JSON.parse(data);
    for (const post of list.archived ? [] : (list.copies ?? []).flatMap(({ posts }) => posts)) {
      const row = { id: post.reason, occurrence_id: id, data: JSON.stringify(post.versions) };
      await knex('post_versions').insert(row);
      post.versions = [];
    }
    const changed = JSON.stringify(list, withoutRetired);
    if (changed !== data) await knex('occurrences').where({ id }).update({ data: changed });
  }
  // These times were the machine's. If that was ahead of Telegram, they would hold writes back.
  await knex('pace').update({ data: knex.raw("json_set(data, '$.writes', json('[]'))") });
}

export function down() {
  throw new Error('This migration cannot be undone: restore a copy instead.');
}
