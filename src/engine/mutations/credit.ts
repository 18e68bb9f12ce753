/** Storing what was paid ahead, and letting it pay bills. */
import type { Currency } from '../../config/types.js';
import { withCreditApplied } from '../../list/money/credit.js';
import { balanceOf } from '../../list/money/dues.js';
import { creditIdOf, isBill, type Credit, type MoneyAccount } from '../../store/bill.js';
import { billsIn, billsOf } from '../state/bills.js';
import { creditsIn } from '../state/credit.js';
import { localeOf } from '../state/lookup.js';
import type { Tx } from '../state/transactions.js';
import { storeBill } from './bills.js';

export function storeAccount(tx: Tx, account: MoneyAccount): void {
  if (isBill(account)) storeBill(tx, account);
  else tx.edit(({ credits }) => (credits[account.id] = account));
}

/** A group's credit in one currency. It is stored only once something is booked on it. */
export function creditOf({ state }: Tx, groupId: string, currency: Currency): Credit {
  const id = creditIdOf(groupId, currency);
  const { timezone } = localeOf(state, groupId);
  return state.credits[id] ?? { id, groupId, timezone, currency, payers: [], bookings: [] };
}

/** Follows every booking in a group. Credit pays the bill `firstId`, and then the oldest. */
export function applyCredit(tx: Tx, groupId: string, firstId?: string): void {
  const needed = billsIn(tx.state, groupId)
    .filter((bill) => bill.payers.some((_, payer) => balanceOf(bill, payer) < 0))
    .map((bill) => creditOf(tx, bill.groupId, bill.currency));
  const credits = new Map([...creditsIn(tx.state, groupId), ...needed].map((one) => [one.id, one]));
  for (const credit of credits.values()) {
    const bills = billsOf(tx.state, credit.groupId).sort(
      (a, b) => Number(b.id === firstId) - Number(a.id === firstId),
    );
    const after = withCreditApplied({ credit, bills }, tx.clock.now());
    if (after.credit !== credit) storeAccount(tx, after.credit);
    for (const bill of after.bills) if (!bills.includes(bill)) storeBill(tx, bill);
  }
}
