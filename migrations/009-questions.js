// A request to swap is one kind among a list's open questions.

function convert({ swaps, ...occurrence }) {
  return { ...occurrence, questions: swaps.map((request) => ({ ...request, kind: 'swap' })) };
}

/** @param {import('knex').Knex} knex */
export async function up(knex) {
  for (const id of await knex('occurrences').pluck('id')) {
    const { data } = await knex('occurrences').where({ id }).first('data');
    const converted = JSON.stringify(convert(JSON.parse(data)));
    await knex('occurrences').where({ id }).update({ data: converted });
  }
}

export function down() {
  throw new Error('This migration cannot be undone: restore a copy instead.');
}
