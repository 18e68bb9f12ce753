/** Erasing one person from the bills. */
import { produce } from 'immer';
import type { Person } from '../../chat/person.js';
import { anonymised } from '../../list/money/bookings.js';
import type { Bill } from '../../store/bill.js';
import { storeBill } from '../mutations/bills.js';
import type { Tx } from '../state/transactions.js';
import type { Naming } from '../../config/keys/declare.js';
import { eraseFromSettings } from './forget-settings.js';

export const payersOn = ({ payers }: Bill): Person[] =>
  payers.flatMap(({ person, forgotten }) => (forgotten ? [] : person));

/** `stored` has the archived bills too. It must run before their lists change, or shares would grow. */
export function forgetPayer(
  tx: Tx,
  stored: Bill[],
  matches: (person: Person) => boolean,
  naming: Naming,
): void {
  const all = { ...Object.fromEntries(stored.map((bill) => [bill.id, bill])), ...tx.state.bills };
  for (const before of Object.values(all)) {
    let bill = produce(before, ({ settings }) => eraseFromSettings(settings, naming));
    for (const [payer, { person, forgotten }] of before.payers.entries()) {
      if (!forgotten && matches(person)) bill = anonymised(bill, payer, tx.clock.now());
    }
    if (bill !== before) storeBill(tx, bill);
  }
}
