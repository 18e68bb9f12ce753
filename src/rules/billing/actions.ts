import { isDeepStrictEqual } from 'node:util';
import type { Cost } from '../../config/types.js';
import { nameAndDate, openLists } from '../../engine/commands/answers.js';
import type { Call } from '../../engine/commands/call.js';
import { storeBill } from '../../engine/mutations/bills.js';
import { applyCredit } from '../../engine/mutations/credit.js';
import { notify } from '../../engine/mutations/notices.js';
import { currentPost } from '../../engine/state/lookup.js';
import type { Tx } from '../../engine/state/transactions.js';
import { placedGuestNames } from '../../list/guest-names.js';
import { charged } from '../../list/money/bookings.js';
import { coveredOf, hasPayments } from '../../list/money/dues.js';
import { placesOf, shareOf } from '../../list/money/shares.js';
import { newsExpires } from '../../list/phases.js';
import { isBinding, rollOf, seated } from '../../list/seating/places.js';
import type { Occurrence } from '../../list/types.js';
import { amountText, COST_SIGN } from '../../render/money.js';
import type { Bill } from '../../store/bill.js';
import type { OccurrenceRecord } from '../../store/state.js';
import type { RuleActions } from '../rule-actions.js';
import { owedCommand } from './commands/owed.js';
import { paidCommand } from './commands/paid.js';
import { balanceLines } from './commands/receipt.js';
import { repaidCommand } from './commands/repaid.js';
import { unpaidCommand } from './commands/unpaid.js';
import { partiesOf, placesPaid } from './parties.js';

/** Makes out the bill of a list that has ended, or corrects it. */
function billFor(tx: Tx, occurrence: OccurrenceRecord): void {
  const { id } = occurrence;
  const before = tx.state.bills[id];
  const currency = before?.currency ?? occurrence.settings.cost?.currency;
  if (!occurrence.ended || !currency || (occurrence.billed && !before)) return;
  const { groupId, starts, settings, wholeDay } = occurrence;
  const copies = occurrence.copies
    .filter(({ withdrawn }) => !withdrawn)
    .map((copy) => {
      const { language, timezone, topicId } = copy;
      const replyTo = currentPost(copy)?.messageId;
      return { groupId: copy.groupId, language, timezone, topicId, replyTo };
    });
  const blank = { id, groupId, copies, currency, payers: [], bookings: [], messages: [] };
  const bill = { ...(before ?? blank), starts, settings, ...(wholeDay && { wholeDay }) };
  const after = charged<Bill>(
    bill,
    partiesOf(occurrence, rollOf(occurrence), placedGuestNames),
    settings.cost,
    tx.clock.now(),
  );
  if (after.bookings.length === 0 || isDeepStrictEqual(after, before)) return;
  tx.editOccurrence(id, (draft) => (draft.billed = true));
  storeBill(tx, after);
  applyCredit(tx, groupId);
}

/** Before a bill changes its currency, the credit that paid it goes back. */
function releaseCredit(tx: Tx, { id, settings: { cost } }: OccurrenceRecord): void {
  const bill = tx.state.bills[id];
  if (!bill || !cost || cost.currency.code === bill.currency.code || hasPayments(bill)) return;
  if (bill.payers.every((_, payer) => coveredOf(bill, payer) === 0)) return;
  storeBill(tx, charged(bill, [], undefined, tx.clock.now()));
  applyCredit(tx, bill.groupId);
}

/** Whether a place costs more than it did. */
function isDearer(before: OccurrenceRecord, after: OccurrenceRecord): boolean {
  const [was, is] = [before.settings.cost, after.settings.cost];
  if (!is || is.currency.code !== was?.currency.code) return is !== undefined;
  const share = (cost: Cost, list: Occurrence) => shareOf(cost, placesPaid(list, rollOf(list)));
  return share(is, { ...after, list: seated(after.list, after, -Infinity) }) > share(was, before);
}

/** What the sender owes or has in credit, and will owe for a place that they gave up. */
function ownBalances(call: Call): string[] {
  const { known, message, locale } = call;
  const coming = openLists(call).flatMap((list) => {
    const { cost } = list.settings;
    const parties = cost && !list.ended ? partiesOf(list, rollOf(list)) : [];
    const own = parties.find(({ person }) => person.id === message.from.id);
    if (!cost || !own?.why) return [];
    const due = own.places * shareOf(cost, placesOf(parties));
    const amount = amountText(due, cost.currency, locale.language);
    return `${nameAndDate(list, call)}: ${amount} (${own.why[locale.language] ?? ''})`;
  });
  const lines = [...balanceLines(known.state, message.from, call), ...coming];
  return lines.map((line) => `${COST_SIGN} ${line}`);
}

export const billingActions: RuleActions = {
  commands: { paid: paidCommand, unpaid: unpaidCommand, repaid: repaidCommand, owed: owedCommand },
  settle(tx, occurrence) {
    releaseCredit(tx, occurrence);
    billFor(tx, occurrence);
  },
  replanned(tx, before, after) {
    const now = tx.clock.now();
    // Where leaving is free up to the start, the post is news enough.
    if (isBinding(after.settings) && now < after.starts && isDearer(before, after))
      notify(tx, after.id, { kind: 'rule:billing', expires: newsExpires(after, now) });
  },
  me: { foot: ownBalances },
};
