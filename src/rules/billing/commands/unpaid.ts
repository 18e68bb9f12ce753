import type { Person } from '../../../chat/person.js';
import type { BillCall } from '../../../engine/commands/call.js';
import { changesBills } from '../../../engine/commands/command.js';
import { applyCredit, storeAccount } from '../../../engine/mutations/credit.js';
import { refuse } from '../../../engine/typed/refusal.js';
import { takenBack } from '../../../list/money/bookings.js';
import { coveredOf, paymentsOf } from '../../../list/money/dues.js';
import { shownName } from '../../../render/direction.js';
import { isBill } from '../../../store/bill.js';
import { billPartsOf, creditPartsOf, runs, storedAs, totalOf, type Part } from './accounts.js';
import { payers, type Named } from './payers.js';
import { receipt, type Outcome } from './receipt.js';

const paymentsOn = (parts: Part[]) =>
  parts.flatMap(({ account, payer }) =>
    paymentsOf(account, payer).map((made) => ({ ...made, account })),
  );

/** In reply to a bill, credit counts only if it was recorded for that bill and paid it at once. */
function paymentsBy(person: Person, call: BillCall) {
  const { tx, groupId, listId = '' } = call;
  const onBills = billPartsOf(person, call);
  const paidAtOnce = (at: number) =>
    onBills.some(({ account, payer }) =>
      account.bookings.some((one) => one.payer === payer && one.at === at),
    );
  const ahead = paymentsOn(creditPartsOf(tx.state, groupId, person)).filter(
    ({ at }) => !tx.state.bills[listId] || paidAtOnce(at),
  );
  const isCovered = onBills.some(({ account, payer }) => coveredOf(account, payer) > 0);
  return { payments: [...paymentsOn(onBills), ...ahead], isCovered };
}

/** One `/q paid` can have paid several bills, and is taken back whole. An amount says which one. */
function takeBack({ person, sums }: Named, call: BillCall): Outcome {
  const { tx, words } = call;
  const name = shownName(person);
  const { payments, isCovered } = paymentsBy(person, call);
  const madeAt = (time: number) => payments.filter(({ at }) => at === time);
  const hasAmount = ({ at, currency }: (typeof payments)[number]) =>
    sums.some(
      (sum) => sum.currency.code === currency.code && sum.amount === Math.abs(totalOf(madeAt(at))),
    );
  const meant = sums.length > 0 ? payments.filter(hasAmount) : payments;
  const latest = Math.max(...meant.map(({ at }) => at));
  const undone = madeAt(latest);
  if (undone.length === 0) {
    const none = isCovered ? words.credit.paidByCredit : words.money.hasNotPaid;
    return {
      person,
      booked: [],
      notes: [(payments.length > 0 ? words.credit.noSuchPayment : none)(name)],
    };
  }
  if (undone.some(({ account }) => !isBill(account) && !runs(call, account)))
    refuse(words.credit.organizersOnly);
  for (const { account, payer } of undone)
    storeAccount(tx, takenBack(storedAs(tx, account), payer, latest, tx.clock.now()));
  const currencies = new Map(undone.map(({ currency }) => [currency.code, currency]));
  const booked = [...currencies.values()].map((currency) => {
    const parts = undone.filter((one) => one.currency.code === currency.code);
    const amount = totalOf(parts);
    const stillDue = (who: string, sum: string) => `${who}: ${words.money.over(sum)}`;
    return { person, currency, amount, parts, say: amount > 0 ? stillDue : words.money.unpaid };
  });
  return { person, booked };
}

export const unpaidCommand = changesBills({
  who: 'anyone',
  takes: [payers()],
  run(call, people) {
    const outcomes = people.map((one) => takeBack(one, call));
    applyCredit(call.tx, call.groupId);
    return receipt(call, outcomes);
  },
});
