/** Which bills and credit a command about money means, and who may change them. */
import type { Person } from '../../../chat/person.js';
import type { BillCall } from '../../../engine/commands/call.js';
import { storeAccount } from '../../../engine/mutations/credit.js';
import { billsOf } from '../../../engine/state/bills.js';
import { accountsIn, creditsIn, pricedIn } from '../../../engine/state/credit.js';
import type { Tx } from '../../../engine/state/transactions.js';
import { refuse } from '../../../engine/typed/refusal.js';
import { isDebtOf, type Debt } from '../../../history/debts.js';
import { paidIn, settledUp } from '../../../list/money/bookings.js';
import { holdersFor } from '../../../list/money/credit.js';
import { balanceOf } from '../../../list/money/dues.js';
import { isKnownAs, withPayersJoined } from '../../../list/money/payers.js';
import { isBill, type MoneyAccount } from '../../../store/bill.js';
import type { State } from '../../../store/state.js';
import type { Sum } from './amounts.js';

export type Part = Debt['parts'][number];

/** The bill that the command replies to, or else all. A list that is still open has only credit. */
export function accountsMeant({ tx, groupId, listId, words }: BillCall): MoneyAccount[] {
  const isOpen = tx.state.occurrences[listId ?? '']?.ended === false;
  const meant = withPayersJoined(accountsIn(tx.state, groupId)).filter((account) =>
    isOpen ? !isBill(account) : account.id === (listId ?? account.id),
  );
  return meant.length > 0 ? meant : refuse(words.money.noBill);
}

export const runs = ({ organizes, holdsCreditOf }: BillCall, account: MoneyAccount): boolean =>
  isBill(account) ? organizes.includes(account.id) : holdsCreditOf.includes(account.groupId);

export function organized<A extends MoneyAccount>(accounts: A[], call: BillCall): A[] {
  const own = accounts.filter((account) => runs(call, account));
  return own.length > 0 ? own : refuse(call.words.reply.organizersOnly);
}

/** Anyone speaks for themselves. For someone else, it takes an organizer of the bill's list. */
export function accountsFor(person: Person, call: BillCall): MoneyAccount[] {
  const accounts = accountsMeant(call);
  return isKnownAs(person, call.message.from) ? accounts : organized(accounts, call);
}

/** Where someone stands on the bills that a command means. */
export const billPartsOf = (person: Person, call: BillCall): Part[] =>
  accountsFor(person, call)
    .filter(isBill)
    .flatMap((account) =>
      account.payers.flatMap((one, payer) =>
        isDebtOf({ ...one, parts: [{ account, payer }] }, person) ? { account, payer } : [],
      ),
    );

/** Where someone stands on the credit accounts that a group sees. */
export const creditPartsOf = (state: State, groupId: string, person: Person): Part[] =>
  creditsIn(state, groupId).flatMap((account) =>
    holdersFor(account, billsOf(state, account.groupId), person).map((payer) => ({
      account,
      payer,
    })),
  );

/** A bare number is in the currency of the list that the command replies to, or in the only `likely` one. */
export function sumMeant(sums: Sum[], likely: Pick<Sum, 'currency'>[], call: BillCall): Sum {
  const { tx, groupId, listId = '', words } = call;
  const replied =
    tx.state.bills[listId] ?? pricedIn(tx.state, groupId).find(({ id }) => id === listId);
  const fitting = sums.filter(({ currency }) =>
    (replied ? [replied] : likely).some((one) => one.currency.code === currency.code),
  );
  const [sum, another] = fitting.length > 0 ? fitting : sums;
  const codes = sums.map(({ currency }) => currency.code);
  return sum && !another ? sum : refuse(words.credit.whichCurrency(codes.join(', ')));
}

export const totalOf = (debts: { amount: number }[]): number =>
  debts.reduce((total, { amount }) => total + amount, 0);

/** As it is stored by now: an account that was read for a command has other people's names joined. */
export const storedAs = ({ state }: Tx, account: MoneyAccount): MoneyAccount =>
  state.bills[account.id] ?? state.credits[account.id] ?? account;

/** What someone paid too much for one date counts towards what they owe for another. */
export function settleDebts(tx: Tx, debts: Debt[], at: number): void {
  for (const { account, payer } of debts.flatMap(({ parts }) => parts))
    storeAccount(tx, settledUp(storedAs(tx, account), payer, at));
}

/** Books a payment on the first parts that have room. Returns those. */
export function spread(tx: Tx, parts: Part[], amount: number, at: number): Part[] {
  let left = amount;
  return parts.filter(({ account, payer }) => {
    const stored = storedAs(tx, account);
    const some = Math.min(left, balanceOf(stored, payer));
    if (some <= 0) return false;
    storeAccount(tx, paidIn(stored, payer, some, at));
    left -= some;
    return true;
  });
}
