import type { Person } from '../../../chat/person.js';
import type { BillCall } from '../../../engine/commands/call.js';
import { changesBills } from '../../../engine/commands/command.js';
import { applyCredit, storeAccount } from '../../../engine/mutations/credit.js';
import type { Tx } from '../../../engine/state/transactions.js';
import { refuse } from '../../../engine/typed/refusal.js';
import type { Debt } from '../../../history/debts.js';
import { paidIn } from '../../../list/money/bookings.js';
import { lentBy } from '../../../list/money/credit.js';
import { balanceOf, paymentsOf } from '../../../list/money/dues.js';
import { shownName } from '../../../render/direction.js';
import { amountText } from '../../../render/money.js';
import {
  billPartsOf,
  creditPartsOf,
  runs,
  storedAs,
  sumMeant,
  totalOf,
  type Part,
} from './accounts.js';
import { payers, type Named } from './payers.js';
import { receipt, type Outcome } from './receipt.js';

/** Money that has since paid another bill can still have been handed back, and that bill is then owed. */
function refundable({ account, payer }: Part, withLent: boolean): number {
  return (withLent ? lentBy(account, payer) : 0) - balanceOf(account, payer);
}

const asDebts = (person: Person, parts: Part[], withLent = false): Debt[] =>
  parts
    .map((part) => ({
      person,
      currency: part.account.currency,
      amount: refundable(part, withLent),
      parts: [part],
    }))
    .filter(({ amount }) => amount > 0);

const hasRefund = ({ account, payer }: Part) =>
  paymentsOf(account, payer).some(({ kind }) => kind === 'refund');

function refund(tx: Tx, debt: Debt, at: number): Debt {
  for (const { account, payer } of debt.parts)
    storeAccount(tx, paidIn(storedAs(tx, account), payer, -debt.amount, at));
  return debt;
}

/** With no amount, a pass is given back only once no bill has been paid too much for. */
function giveBack({ person, sums }: Named, call: BillCall, at: number): Outcome {
  const { tx, groupId, listId = '', locale, words } = call;
  const name = shownName(person);
  const onBills = billPartsOf(person, call);
  const overpaid = asDebts(person, onBills);
  const held = asDebts(
    person,
    tx.state.bills[listId] ? [] : creditPartsOf(tx.state, groupId, person),
  );
  const credit = held.filter(({ parts }) => parts.every(({ account }) => runs(call, account)));
  const unspent = [...overpaid, ...credit];
  if (unspent.length === 0 && held.length > 0) refuse(words.credit.organizersOnly);
  // After a refund, a command with no amount may be a repeat, and leaves what was lent alone.
  const all = [
    ...onBills.flatMap((part) => asDebts(person, [part], sums.length > 0 || !hasRefund(part))),
    ...credit,
  ];
  if (all.length === 0) return { person, booked: [], notes: [words.money.noCredit(name)] };
  const say = words.money.repaid;
  if (sums.length === 0) {
    const debts = [overpaid, credit].find(({ length }) => length > 0) ?? all;
    return { person, booked: debts.map((debt) => ({ ...refund(tx, debt, at), say })) };
  }
  const sum = sumMeant(sums, all, call);
  const inCurrency = ({ currency }: Debt) => currency.code === sum.currency.code;
  const debts = (totalOf(unspent.filter(inCurrency)) >= sum.amount ? unspent : all).filter(
    inCurrency,
  );
  if (sum.amount > totalOf(debts))
    refuse(words.credit.atMost(name, amountText(totalOf(debts), sum.currency, locale.language)));
  let left = sum.amount;
  const parts = debts.flatMap((debt) => {
    const amount = Math.min(left, debt.amount);
    left -= amount;
    return amount > 0 ? refund(tx, { ...debt, amount }, at).parts : [];
  });
  return { person, booked: [{ ...sum, person, parts, say }] };
}

/** Someone got back what a correction had left them paying too much, or their credit. */
export const repaidCommand = changesBills({
  who: 'anyone',
  takes: [payers()],
  run(call, people) {
    const at = call.tx.clock.now();
    const outcomes = people.map((one) => giveBack(one, call, at));
    applyCredit(call.tx, call.groupId);
    return receipt(call, outcomes);
  },
});
