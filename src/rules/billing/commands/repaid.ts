import { changesBills } from '../../../engine/commands/command.js';
import { debtsOf, isDebtOf } from '../../../history/debts.js';
import { shownName } from '../../../render/direction.js';
import { billsFor, payers, receipt, settleDebts, type Booked } from './payers.js';

/** Someone got back what a correction had left them paying too much. */
export const repaidCommand = changesBills({
  who: 'anyone',
  takes: [payers],
  run(call, people) {
    const { money } = call.words;
    const booked: Booked[] = [];
    const notes: string[] = [];
    for (const person of people) {
      const credits = debtsOf(billsFor(person, call)).filter(
        (debt) => isDebtOf(debt, person) && debt.amount <= 0,
      );
      settleDebts(call.tx, credits);
      booked.push(...credits.map((credit) => ({ ...credit, say: money.repaid })));
      if (credits.length === 0) notes.push(money.noCredit(shownName(person)));
    }
    return receipt(call, booked, notes);
  },
});
