// A booking names its payer by their number on the bill, so erasing a person rewrites no amount.

/** @param {import('knex').Knex} knex */
export async function up(knex) {
  await knex.schema.createTable('bills', (table) => {
    // The id of its occurrence.
    table.text('id').primary();
    table.boolean('archived').notNullable().index();
    table.text('data').notNullable();
  });
  await knex.schema.createTable('bookings', (table) => {
    table.text('bill_id').notNullable();
    table.integer('number').notNullable();
    table.integer('payer').notNullable();
    table.text('kind').notNullable();
    // In the currency's smallest unit, which has `digits` decimals.
    table.bigInteger('amount').notNullable();
    table.text('currency').notNullable();
    table.integer('digits').notNullable();
    table.bigInteger('at').notNullable();
    table.integer('reverses');
    table.primary(['bill_id', 'number']);
  });
  for (const change of ['UPDATE', 'DELETE']) {
    await knex.raw(
      `CREATE TRIGGER bookings_no_${change.toLowerCase()} BEFORE ${change} ON bookings
       BEGIN SELECT RAISE(ABORT, 'Bookings are only ever added.'); END`,
    );
  }
}

export function down() {
  throw new Error('This migration cannot be undone: restore a backup instead.');
}
