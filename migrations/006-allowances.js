// A group remembered whom it answered in the last minute. It now keeps a day of what members drew.

/** @param {import('knex').Knex} knex */
export async function up(knex) {
  await knex('groups').update({
    data: knex.raw(`json_set(json_remove(data, '$.answered'), '$.drawn', json('[]'))`),
  });
}

export function down() {
  throw new Error('This migration cannot be undone: restore a backup instead.');
}
