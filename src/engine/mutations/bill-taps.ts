/** Turning the 💯 on a bill into payments. */
import type { Person } from '../../chat/person.js';
import { settledUp, takenBack } from '../../list/money/bookings.js';
import { balanceOf } from '../../list/money/dues.js';
import { isPayer } from '../../list/money/payers.js';
import { SLIP } from '../state/bills.js';
import type { Tx } from '../state/transactions.js';
import { editBillMessage, storeBill } from './bills.js';
import { applyCredit } from './credit.js';

interface Reading {
  /** Everyone whose 💯 is on the message. */
  tappers: Person[];
  /** Whether the lack of someone's 💯 is certain. */
  provesAbsence: boolean;
}

/** Only a new 💯 pays. One that stays does not pay a correction, or undo an organizer's `/q unpaid`. */
export function applyBillTaps(tx: Tx, id: string, reason: string, reading: Reading): void {
  const before = tx.state.bills[id];
  const message = before?.messages.find((one) => one.reason === reason);
  if (!before || !message) return;
  const now = tx.clock.now();
  const taps: Record<number, number> = {};
  let bill = before;
  for (const [index, payer] of before.payers.entries()) {
    const tappedAt = message.taps[index];
    const isThere = reading.tappers.some((tapper) => isPayer(before, index, tapper));
    if (tappedAt === undefined) {
      if (isThere) taps[index] = now;
      if (isThere && balanceOf(bill, index) > 0) bill = settledUp(bill, index, now);
    } else if (isThere || !reading.provesAbsence || payer.forgotten) taps[index] = tappedAt;
    else if (now < tappedAt + SLIP) bill = takenBack(bill, index, tappedAt, now);
  }
  if (bill !== before) storeBill(tx, bill);
  editBillMessage(tx, id, reason, (draft) => (draft.taps = taps));
  if (bill !== before) applyCredit(tx, bill.groupId);
}
