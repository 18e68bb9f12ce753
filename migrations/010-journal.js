// What happens to a list becomes rows of `journal`, beginning with the decisions that it has kept.

function entryOf({ command, by, at, personId }, rows) {
  const { name = '', username } = rows.find(({ person }) => person.id === personId)?.person ?? {};
  return {
    type: 'organizer.decided',
    at,
    how: 'command',
    command,
    person: personId && { id: personId.replace(/^turn:\d+:/, ''), name, username },
    // An author who was erased had an empty id.
    by: by.id === '' ? undefined : by,
  };
}

/** @param {import('knex').Knex} knex */
export async function up(knex) {
  await knex.schema.createTable('journal', (table) => {
    // A new entry can take over the id of one that is trimmed, so `number` gives the order.
    table.specificType('id', 'integer primary key');
    table.integer('number').notNullable().index();
    table.integer('step').notNullable();
    table.text('occurrence_id').notNullable();
    // Entries are trimmed by list and subject.
    table.text('subject').notNullable();
    table.text('data').notNullable();
    // Its webhook, until that is delivered.
    table.text('unsent');
    table.integer('revision').notNullable().defaultTo(1).index();
    table.index(['occurrence_id', 'subject']);
  });
  await knex.raw('CREATE INDEX journal_unsent ON journal (number) WHERE unsent IS NOT NULL');

  let number = 0;
  for (const id of await knex('occurrences').orderBy('starts').pluck('id')) {
    const { data } = await knex('occurrences').where({ id }).first('data');
    const { decisions = [], ...occurrence } = JSON.parse(data);
    const { entries = [], aside = [] } = occurrence.list ?? {};
    for (const decision of decisions) {
      const entry = entryOf(decision, [...entries, ...aside]);
      const { person, command } = entry;
      await knex('journal').insert({
        number: ++number,
        step: number,
        occurrence_id: id,
        subject: person ? `organizer ${person.id}` : `organizer.decided ${command}`,
        data: JSON.stringify(entry),
      });
    }
    const turnsEnded = decisions
      .filter(({ command }) => command === 'next')
      .flatMap(
        ({ personId }) => entries.find(({ person }) => person.id === personId)?.ticket ?? [],
      );
    const kept = {
      ...occurrence,
      decidedAt: decisions.at(-1)?.at,
      turnsEnded: turnsEnded.length > 0 ? turnsEnded : undefined,
    };
    await knex('occurrences')
      .where({ id })
      .update({ data: JSON.stringify(kept) });
  }
}

export function down() {
  throw new Error('This migration cannot be undone: restore a copy instead.');
}
