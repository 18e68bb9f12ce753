/** Booking that debts were paid, or that what was paid too much was given back. */
import type { Debt } from '../../history/debts.js';
import { settledUp } from '../../list/money/bookings.js';
import { storeBill } from '../mutations/bills.js';
import type { Tx } from '../state/transactions.js';

/** What someone paid too much for one date counts towards what they owe for another. */
export function settleDebts(tx: Tx, debts: Debt[]): void {
  const now = tx.clock.now();
  for (const { bill, payer } of debts.flatMap(({ parts }) => parts))
    storeBill(tx, settledUp(tx.state.bills[bill.id] ?? bill, payer, now));
}
