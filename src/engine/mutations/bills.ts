/** Storing bills, and keeping their messages in step with them. */
import type { Draft } from 'immer';
import type { Bill, BillMessage } from '../../store/bill.js';
import type { Outgoing, State } from '../../store/state.js';
import { DAY } from '../../time.js';
import { bookedAt, isPaidUp, pagesIn } from '../state/bills.js';
import { guestGroups } from '../state/group-names.js';
import { hashOf } from '../state/hash.js';
import { configOf } from '../state/lookup.js';
import type { Tx } from '../state/transactions.js';
import { editMessage, enqueue } from './outbox.js';

/** How long after its last booking a settled bill can still be changed. */
const KEPT = 30 * DAY;

/** Stores a bill, and queues the pages that have not gone out. */
export function storeBill(tx: Tx, bill: Bill): void {
  const { id } = bill;
  const messages = [...bill.messages];
  for (const { groupId, topicId, replyTo } of bill.archived ? [] : bill.copies) {
    for (const [page, text] of pagesIn(bill, groupId).entries()) {
      const reason = `bill:${id}:${groupId}:${page}`;
      if (messages.some((message) => message.reason === reason)) {
        if (!tx.state.outbox[reason]?.tried) editMessage(tx, reason, { text });
        continue;
      }
      messages.push({ reason, groupId, page, taps: {} });
      const place = { groupId, topicId, replyTo };
      enqueue(tx, {
        ...place,
        reason,
        kind: 'bill',
        occurrenceId: id,
        text,
        causedAt: bill.starts,
      });
    }
  }
  tx.edit(({ bills }) => (bills[id] = { ...bill, messages }));
}

export function editBillMessage(
  tx: Tx,
  id: string,
  reason: string,
  recipe: (message: Draft<BillMessage>) => void,
): void {
  tx.edit(({ bills }) => {
    const message = bills[id]?.messages.find((one) => one.reason === reason);
    if (message) recipe(message);
  });
}

export function billSent(
  tx: Tx,
  { occurrenceId = '', reason, text }: Outgoing,
  sent: BillMessage['sent'],
  shown = text,
): void {
  editBillMessage(tx, occurrenceId, reason, (message) =>
    Object.assign(message, { sent, shown: hashOf(shown) }),
  );
}

/** Whether the configs still have the bill's event shown in that group. */
function isShared(state: State, { groupId: hostId, settings }: Bill, groupId: string): boolean {
  const event = configOf(state, hostId)?.events.find((one) => one.settings.name === settings.name);
  const { alsoIn } = event?.settings ?? settings;
  return groupId === hostId || guestGroups(state, hostId, alsoIn).includes(groupId);
}

/** Names cross between groups only while both configs agree, on bills as on posts. */
export function followSharing(tx: Tx): void {
  for (const bill of Object.values(tx.state.bills)) {
    const copies = bill.copies.map((copy) => {
      const unshared = !isShared(tx.state, bill, copy.groupId);
      return unshared === (copy.unshared ?? false) ? copy : { ...copy, unshared };
    });
    if (copies.some((copy, at) => copy !== bill.copies[at])) storeBill(tx, { ...bill, copies });
  }
}

/** Lets the bills that have long been settled leave the state. */
export function archiveBills(tx: Tx): void {
  for (const bill of Object.values(tx.state.bills)) {
    if (bookedAt(bill) + KEPT < tx.clock.now() && isPaidUp(bill))
      storeBill(tx, { ...bill, archived: true });
  }
}
