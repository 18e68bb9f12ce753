// `data` holds a record of src/store/state.ts as JSON. The other columns are what queries need.

/** @param {import('knex').Knex} knex */
export async function up(knex) {
  for (const name of ['account', 'groups', 'configs', 'pace']) {
    await knex.schema.createTable(name, (table) => {
      table.text('id').primary();
      table.text('data').notNullable();
    });
  }
  await knex.schema.createTable('occurrences', (table) => {
    table.text('id').primary();
    table.text('group_id').notNullable();
    table.text('name').notNullable();
    table.text('event_key');
    table.bigInteger('starts').notNullable();
    table.boolean('archived').notNullable().index();
    table.text('data').notNullable();
    table.index(['group_id', 'starts']);
  });
  await knex.schema.createTable('messages', (table) => {
    // The message's reason.
    table.text('id').primary();
    table.text('random_id').notNullable();
    table.boolean('pending').notNullable().index();
    table.text('occurrence_id');
    table.text('chat_id');
    table.integer('message_id');
    table.text('data');
    table.index(['chat_id', 'message_id']);
  });
}

export function down() {
  throw new Error('The first migration cannot be undone: restore a backup instead.');
}
