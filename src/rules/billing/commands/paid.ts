import { changesBills, withList } from '../../../engine/commands/command.js';
import { debtsOf, isDebtOf } from '../../../history/debts.js';
import { shownName } from '../../../render/direction.js';
import { billsFor, payers, receipt, settleDebts, type Booked } from './payers.js';

export const paidCommand = changesBills({
  who: 'anyone',
  inShortHelp: withList(({ settings }) => settings.cost !== undefined),
  takes: [payers],
  run(call, people) {
    const { money } = call.words;
    const booked: Booked[] = [];
    const notes: string[] = [];
    for (const person of people) {
      const debts = debtsOf(billsFor(person, call)).filter(
        (debt) => isDebtOf(debt, person) && debt.amount > 0,
      );
      settleDebts(call.tx, debts);
      booked.push(...debts.map((debt) => ({ ...debt, say: money.paid })));
      if (debts.length === 0) notes.push(money.owesNothing(shownName(person)));
    }
    return receipt(call, booked, notes);
  },
});
