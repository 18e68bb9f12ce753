// Amounts were stored with the decimals that the running Node gave their currency, such as 2 or 0
// for HUF. Each says how many it has, and is brought to the number that is now fixed.

const NO_DECIMALS = `AFN ALL BIF CLP DJF GNF IQD IRR ISK JPY KMF KPW KRW LAK LBP MGA MMK PYG RWF SLL SOS SYP
    UGX VND VUV XAF XOF XPF YER`;
const THREE_DECIMALS = `BHD JOD KWD LYD OMR TND`;

/** @param {string} code */
const digitsOf = (code) => (NO_DECIMALS.includes(code) ? 0 : THREE_DECIMALS.includes(code) ? 3 : 2);

/**
 * @param {number} amount
 * @param {{ code: string, digits: number }} currency
 */
const rescaled = (amount, { code, digits }) => Math.round(amount * 10 ** (digitsOf(code) - digits));

/**
 * A reviver for every cost and bill in a record, however deep it lies.
 * @param {string} _
 * @param {{ amount?: number, currency?: { code: string, digits: number } } | null} value
 */
function withFixedDigits(_, value) {
  if (!value?.currency?.code) return value;
  const { amount, currency } = value;
  return {
    ...value,
    ...(amount !== undefined && { amount: rescaled(amount, currency) }),
    currency: { code: currency.code, digits: digitsOf(currency.code) },
  };
}

/** @param {import('knex').Knex} knex */
export async function up(knex) {
  for (const table of ['configs', 'occurrences', 'bills']) {
    for (const { id, data } of await knex(table).whereLike('data', '%"currency"%')) {
      const fixed = JSON.stringify(JSON.parse(data, withFixedDigits));
      if (fixed !== data) await knex(table).where({ id }).update({ data: fixed });
    }
  }

  await knex.raw('DROP TRIGGER bookings_no_update');
  for (const { bill_id, number, amount, currency: code, digits } of await knex('bookings')) {
    if (digits === digitsOf(code)) continue;
    await knex('bookings')
      .where({ bill_id, number })
      .update({ amount: rescaled(amount, { code, digits }), digits: digitsOf(code) });
  }
  await knex.raw(
    `CREATE TRIGGER bookings_no_update BEFORE UPDATE ON bookings
     BEGIN SELECT RAISE(ABORT, 'Bookings are only ever added.'); END`,
  );
}

export function down() {
  throw new Error('This migration cannot be undone: restore a backup instead.');
}
