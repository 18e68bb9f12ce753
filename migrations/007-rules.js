// What an emoji means is called its `meaning`, since a `role` is a part of a list.

function withMeaning({ role, ...rest }) {
  return { ...rest, meaning: role };
}

function convert(occurrence) {
  for (const list of [occurrence.list, ...(occurrence.poll?.dates.map(({ list }) => list) ?? [])])
    list.aside = list.aside.map(withMeaning);
  for (const { posts, sentNotices = [] } of occurrence.copies) {
    for (const { marks } of [...posts, ...sentNotices])
      for (const [id, mark] of Object.entries(marks)) marks[id] = withMeaning(mark);
  }
  return occurrence;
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
