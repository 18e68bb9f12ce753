/** Booking that debts were paid, or that what was paid too much was given back. */
import type { Debt } from '../../history/debts.js';
import { squared } from '../../roster/bookings.js';
import { storeBill } from '../changes/bills.js';
import type { Tx } from '../state/ledger.js';

/** What someone paid too much for one date counts towards what they owe for another. */
export function square(tx: Tx, debts: Debt[]): void {
  const now = tx.clock.now();
  for (const { bill, payer } of debts.flatMap(({ parts }) => parts))
    storeBill(tx, squared(tx.state.bills[bill.id] ?? bill, payer, now));
}
