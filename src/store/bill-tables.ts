/** Bills in SQL: amounts are rows of `bookings`, and the rest is JSON. */
import type { Knex } from 'knex';
import type { Booking } from '../roster/account.js';
import type { Bill } from './bill.js';

interface BookingRow extends Omit<Booking, 'currency' | 'reverses'> {
  bill_id: string;
  number: number;
  currency: string;
  digits: number;
  reverses: number | null;
}

const ROWS_AN_INSERT = 100;

/** Oldest first. A database that `start` has yet to upgrade has none. */
export async function loadBills(db: Knex, only: { archived?: boolean } = {}): Promise<Bill[]> {
  if (!(await db.schema.hasTable('bills'))) return [];
  const rows = await db('bills').where(only).orderBy('rowid').pluck<string[]>('data');
  const bills = rows.map((data): Bill => ({ ...(JSON.parse(data) as Bill), bookings: [] }));
  const byId = new Map(bills.map((bill) => [bill.id, bill]));
  const bookings = await db<BookingRow>('bookings')
    .whereIn('bill_id', db('bills').where(only).select('id'))
    .orderBy('number');
  for (const { bill_id, payer, kind, amount, currency: code, digits, at, reverses } of bookings) {
    const booking = { payer, kind, amount, currency: { code, digits }, at };
    byId.get(bill_id)?.bookings.push(reverses === null ? booking : { ...booking, reverses });
  }
  return bills;
}

/** Adds the bookings that the table lacks. */
export async function saveBill(trx: Knex.Transaction, { bookings, ...bill }: Bill): Promise<void> {
  const { id, archived = false } = bill;
  await trx('bills')
    .insert({ id, archived, data: JSON.stringify(bill) })
    .onConflict('id')
    .merge();
  const stored = await trx('bookings').where('bill_id', id).pluck('number');
  const rows = bookings.map(({ currency, reverses = null, ...rest }, number): BookingRow => ({
    ...rest,
    bill_id: id,
    number,
    currency: currency.code,
    digits: currency.digits,
    reverses,
  }));
  for (let from = stored.length; from < rows.length; from += ROWS_AN_INSERT)
    await trx('bookings').insert(rows.slice(from, from + ROWS_AN_INSERT));
}
