/** Storing what was paid ahead, and letting it pay bills. */
import { withCreditApplied } from '../../list/money/credit.js';
import { isBill, type MoneyAccount } from '../../store/bill.js';
import { billsOf } from '../state/bills.js';
import { creditsIn } from '../state/credit.js';
import type { Tx } from '../state/transactions.js';
import { storeBill } from './bills.js';

export function storeAccount(tx: Tx, account: MoneyAccount): void {
  if (isBill(account)) storeBill(tx, account);
  else tx.edit(({ credits }) => (credits[account.id] = account));
}

/** Follows every booking in a group. Credit pays the bill `firstId`, and then the oldest. */
export function applyCredit(tx: Tx, groupId: string, firstId?: string): void {
  for (const credit of creditsIn(tx.state, groupId)) {
    const bills = billsOf(tx.state, credit.groupId).sort(
      (a, b) => Number(b.id === firstId) - Number(a.id === firstId),
    );
    const after = withCreditApplied({ credit, bills }, tx.clock.now());
    if (after.credit !== credit) storeAccount(tx, after.credit);
    for (const bill of after.bills) if (!bills.includes(bill)) storeBill(tx, bill);
  }
}
