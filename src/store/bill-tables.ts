/** Bills and credit in SQL: amounts are rows of `bookings`, and the rest is JSON. */
import type { Knex } from 'knex';
import { z } from 'zod';
import { Booking } from '../list/money/dues.js';
import { Bill, Credit, CREDIT_PREFIX, type MoneyAccount } from './bill.js';
import { Damage, recordIn, type Row } from './records/check.js';

interface BookingRow extends Omit<Booking, 'currency' | 'reverses'> {
  bill_id: string;
  number: number;
  currency: string;
  digits: number;
  reverses: number | null;
  revision: number;
}

const BillRow = Bill.omit({ bookings: true });
const CreditRow = Credit.omit({ bookings: true });
export const StoredBill = z.union([BillRow, CreditRow]);

const ROWS_AN_INSERT = 100;

/** Oldest first. */
export const loadBills = (db: Knex, only: { archived?: boolean } = {}): Promise<Bill[]> =>
  withBookings(db, BillRow, db('bills').where(only).whereNot('id', 'like', `${CREDIT_PREFIX}%`));

export const loadCredits = (db: Knex): Promise<Credit[]> =>
  withBookings(
    db,
    CreditRow,
    db('bills').where('archived', false).whereLike('id', `${CREDIT_PREFIX}%`),
  );

async function withBookings<T extends { id: string }>(
  db: Knex,
  schema: z.ZodType<T>,
  query: Knex.QueryBuilder,
) {
  const rows = await query.clone().orderBy('rowid').select<Row[]>('id', 'data');
  const bills = rows.map((row) => ({
    ...recordIn('bills', schema, row),
    bookings: [] as Booking[],
  }));
  const byId = new Map(bills.map((bill) => [bill.id, bill]));
  const bookings = await db<BookingRow>('bookings')
    .whereIn('bill_id', query.clone().select('id'))
    .orderBy('number');
  for (const { bill_id, payer, kind, amount, currency: code, digits, at, reverses } of bookings) {
    const booking = { payer, kind, amount, currency: { code, digits }, at };
    if (!Booking.safeParse(booking).success)
      throw new Damage(`bill "${bill_id}" has a booking that is not valid`);
    byId.get(bill_id)?.bookings.push(reverses === null ? booking : { ...booking, reverses });
  }
  return bills;
}

/** Adds the bookings that the table lacks. */
export async function saveBill(
  trx: Knex.Transaction,
  { bookings, ...bill }: MoneyAccount,
  revision: number,
): Promise<void> {
  const { id } = bill;
  const archived = 'archived' in bill && bill.archived === true;
  await trx('bills')
    .insert({ id, archived, revision, data: JSON.stringify(bill) })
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
    revision,
  }));
  for (let from = stored.length; from < rows.length; from += ROWS_AN_INSERT)
    await trx('bookings').insert(rows.slice(from, from + ROWS_AN_INSERT));
}
