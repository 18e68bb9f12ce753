/** Erasing one person from the bills and from credit. */
import { produce } from 'immer';
import type { Person } from '../../chat/person.js';
import type { Naming } from '../../config/keys/declare.js';
import { anonymised } from '../../list/money/bookings.js';
import { stranger } from '../../list/people/names.js';
import type { MoneyAccount } from '../../store/bill.js';
import { storeAccount } from '../mutations/credit.js';
import type { Tx } from '../state/transactions.js';
import { eraseFromSettings } from './forget-settings.js';

export const payersOn = ({ payers }: MoneyAccount): Person[] =>
  payers.flatMap(({ person, forgotten }) => (forgotten ? [] : person));

/** `stored` has the archived bills too. It must run before their lists change, or shares would grow. */
export function forgetPayer(
  tx: Tx,
  stored: MoneyAccount[],
  matches: (person: Person) => boolean,
  naming: Naming,
): void {
  const { bills, credits } = tx.state;
  const all = {
    ...Object.fromEntries(stored.map((bill) => [bill.id, bill])),
    ...bills,
    ...credits,
  };
  for (const before of Object.values(all)) {
    let bill = produce(before, (draft) => {
      if ('settings' in draft) eraseFromSettings(draft.settings, naming);
      for (const payer of draft.payers) {
        const kept = payer.guestNames?.filter((name) => !matches(stranger(0, name)));
        if (kept?.length !== payer.guestNames?.length) payer.guestNames = kept;
      }
    });
    for (const [payer, { person, forgotten }] of before.payers.entries()) {
      if (!forgotten && matches(person)) bill = anonymised(bill, payer, tx.clock.now());
    }
    if (bill !== before) storeAccount(tx, bill);
  }
}
