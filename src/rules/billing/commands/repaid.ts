import type { BillCall } from '../../../engine/commands/call.js';
import { changesBills } from '../../../engine/commands/command.js';
import { refuse } from '../../../engine/typed/refusal.js';
import { debtsOf, isDebtOf, type Debt } from '../../../history/debts.js';
import { balanceOf } from '../../../list/money/dues.js';
import { shownName } from '../../../render/direction.js';
import { amountText } from '../../../render/money.js';
import {
  accountsFor,
  creditPartsOf,
  runs,
  settleDebts,
  spread,
  sumMeant,
  totalOf,
  type Part,
} from './accounts.js';
import { payers, type Named } from './payers.js';
import { receipt, type Outcome } from './receipt.js';

/** Whoever owes more for other dates can still have got back what one bill shows as theirs. */
function overpaidOf(debt: Debt): Debt[] {
  if (debt.amount <= 0) return [debt];
  const balance = ({ account, payer }: Part) => balanceOf(account, payer);
  const parts = debt.parts.filter((part) => balance(part) < 0);
  const amount = parts.reduce((sum, part) => sum + balance(part), 0);
  return amount < 0 ? [{ ...debt, parts, amount }] : [];
}

/** With no amount, a pass is given back only once no bill has been paid too much for. */
function giveBack({ person, sums }: Named, call: BillCall, at: number): Outcome {
  const { tx, groupId, listId = '', locale, words } = call;
  const name = shownName(person);
  const overpaid = debtsOf(accountsFor(person, call))
    .filter((debt) => isDebtOf(debt, person))
    .flatMap(overpaidOf);
  const held = creditPartsOf(tx.state, groupId, person).filter(
    ({ account, payer }) => !tx.state.bills[listId] && balanceOf(account, payer) < 0,
  );
  const credit = held
    .filter(({ account }) => runs(call, account))
    .map((part): Debt => {
      const { account, payer } = part;
      return {
        person,
        currency: account.currency,
        amount: balanceOf(account, payer),
        parts: [part],
      };
    });
  const all = [...overpaid, ...credit];
  if (all.length === 0 && held.length > 0) refuse(words.credit.organizersOnly);
  if (all.length === 0) return { person, booked: [], notes: [words.money.noCredit(name)] };
  const say = words.money.repaid;
  if (sums.length === 0) {
    const debts = overpaid.length > 0 ? overpaid : credit;
    settleDebts(tx, debts, at);
    return { person, booked: debts.map((debt) => ({ ...debt, say })) };
  }
  const sum = sumMeant(sums, all, call);
  const debts = all.filter(({ currency }) => currency.code === sum.currency.code);
  const most = Math.abs(totalOf(debts));
  if (sum.amount > most)
    refuse(words.credit.atMost(name, amountText(most, sum.currency, locale.language)));
  const parts = spread(
    tx,
    debts.flatMap((debt) => debt.parts),
    -sum.amount,
    at,
  );
  return { person, booked: [{ ...sum, person, parts, say }] };
}

/** Someone got back what a correction had left them paying too much, or their credit. */
export const repaidCommand = changesBills({
  who: 'anyone',
  takes: [payers()],
  run(call, people) {
    const at = call.tx.clock.now();
    return receipt(
      call,
      people.map((one) => giveBack(one, call, at)),
    );
  },
});
