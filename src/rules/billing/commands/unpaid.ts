import type { Person } from '../../../chat/person.js';
import { isDebtOf } from '../../../history/debts.js';
import { shownName } from '../../../render/direction.js';
import { paymentsOf } from '../../../list/money/dues.js';
import { takenBack } from '../../../list/money/bookings.js';
import { storeBill } from '../../../engine/mutations/bills.js';
import { billsFor, payers, receipt, type Booked } from './payers.js';
import type { BillCall } from '../../../engine/commands/call.js';
import { changesBills } from '../../../engine/commands/command.js';

/** One `/q paid` can have paid several bills, and is taken back whole. */
function takeLatestBack(person: Person, call: BillCall): Booked[] {
  const { tx, words } = call;
  const payments = billsFor(person, call).flatMap((bill) =>
    bill.payers.flatMap((one, payer) =>
      isDebtOf({ ...one, parts: [{ bill, payer }] }, person)
        ? paymentsOf(bill, payer).map((made) => ({ ...made, bill }))
        : [],
    ),
  );
  const latest = Math.max(...payments.map(({ at }) => at));
  const undone = payments.filter(({ at }) => at === latest);
  for (const { bill, payer } of undone)
    storeBill(tx, takenBack(tx.state.bills[bill.id] ?? bill, payer, latest, tx.clock.now()));
  const currencies = new Map(undone.map(({ currency }) => [currency.code, currency]));
  return [...currencies.values()].map((currency) => {
    const parts = undone.filter((one) => one.currency.code === currency.code);
    const amount = parts.reduce((sum, one) => sum + one.amount, 0);
    const stillDue = (name: string, sum: string) => `${name}: ${words.money.over(sum)}`;
    return { person, currency, amount, parts, say: amount > 0 ? stillDue : words.money.unpaid };
  });
}

export const unpaidCommand = changesBills({
  who: 'anyone',
  takes: [payers],
  run(call, people) {
    const booked: Booked[] = [];
    const notes: string[] = [];
    for (const person of people) {
      const undone = takeLatestBack(person, call);
      booked.push(...undone);
      if (undone.length === 0) notes.push(call.words.money.hasNotPaid(shownName(person)));
    }
    return receipt(call, booked, notes);
  },
});
