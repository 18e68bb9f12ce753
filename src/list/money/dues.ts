/** Who owes what for one date, or has paid ahead. These shapes are part of the database format. */
import { z } from 'zod';
import { Currency } from '../../config/types.js';
import { Party } from './shares.js';

/** One change of a debt. A positive `amount`, in the currency's smallest unit, adds to it. */
export const Booking = z.object({
  /** An index into the account's payers. */
  payer: z.number(),
  /** A transfer moves credit to a bill or back, and is booked on both accounts. */
  kind: z.enum(['share', 'correction', 'payment', 'refund', 'reversal', 'write-off', 'transfer']),
  amount: z.number(),
  currency: Currency,
  at: z.number(),
  /** The index of the payment or refund that a reversal takes back. */
  reverses: z.number().optional(),
});
export type Booking = z.infer<typeof Booking>;

export const Payer = Party.extend({
  /** The person is erased. Their places still count, so that nobody else's share grows. */
  forgotten: z.boolean().optional(),
  /** Whose credit has paid for them, as an index into the payers of the group's credit. */
  creditHolder: z.number().optional(),
});
export type Payer = z.infer<typeof Payer>;

/** Both lists only ever grow, so an index into either holds for good. */
export const Dues = z.object({
  /** Every balance in any other currency is zero. */
  currency: Currency,
  payers: z.array(Payer),
  bookings: z.array(Booking),
});
export type Dues = z.infer<typeof Dues>;

const MOVES_MONEY: Booking['kind'][] = ['payment', 'refund'];

function sumOf({ bookings, currency }: Dues, payer: number, kinds?: Booking['kind'][]): number {
  return bookings
    .filter((one) => one.payer === payer && one.currency.code === currency.code)
    .reduce((sum, { kind, amount }) => ((kinds?.includes(kind) ?? true) ? sum + amount : sum), 0);
}

/** What is still to pay. It is negative for someone who has paid too much. */
export const balanceOf = (account: Dues, payer: number): number => sumOf(account, payer);

export const chargeOf = (account: Dues, payer: number): number =>
  sumOf(account, payer, ['share', 'correction']);

/** How much of a payer's charge their credit has paid. */
export const coveredOf = (account: Dues, payer: number): number =>
  0 - sumOf(account, payer, ['transfer']);

export const isSettled = (account: Dues): boolean =>
  account.payers.every((_, payer) => balanceOf(account, payer) === 0);

/** Credit does not count while it can go back to its holder. */
export const hasPayments = (account: Dues): boolean =>
  account.payers.some(
    ({ forgotten }, payer) =>
      sumOf(account, payer, [...MOVES_MONEY, 'reversal']) !== 0 ||
      (forgotten && coveredOf(account, payer) > 0),
  );

/** Someone's payments and refunds that have not been taken back, each with its index. */
export function paymentsOf({ bookings, currency }: Dues, payer: number) {
  const reversed = new Set(bookings.map(({ reverses }) => reverses));
  return bookings
    .map((booking, index) => ({ ...booking, index }))
    .filter((one) => one.payer === payer && one.currency.code === currency.code)
    .filter(({ kind, index }) => MOVES_MONEY.includes(kind) && !reversed.has(index));
}
