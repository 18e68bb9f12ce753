import type { Person } from '../../../chat/person.js';
import type { BillCall } from '../../../engine/commands/call.js';
import { changesBills, withList } from '../../../engine/commands/command.js';
import { applyCredit, creditOf, storeAccount } from '../../../engine/mutations/credit.js';
import { billsOf } from '../../../engine/state/bills.js';
import { accountsIn, pricedIn } from '../../../engine/state/credit.js';
import { refuse } from '../../../engine/typed/refusal.js';
import { debtsOf, isDebtOf, type Debt } from '../../../history/debts.js';
import { paidAhead } from '../../../list/money/credit.js';
import { balanceOf } from '../../../list/money/dues.js';
import { isKnownAs, withPayersJoined } from '../../../list/money/payers.js';
import { shownName } from '../../../render/direction.js';
import { amountText } from '../../../render/money.js';
import type { MoneyAccount } from '../../../store/bill.js';
import {
  accountsFor,
  runs,
  settleDebts,
  spread,
  storedAs,
  sumMeant,
  totalOf,
  type Part,
} from './accounts.js';
import type { Sum } from './amounts.js';
import { payers, type Named } from './payers.js';
import { receipt, type Outcome } from './receipt.js';

const owedBy = (person: Person, accounts: MoneyAccount[]): Debt[] =>
  debtsOf(accounts).filter((debt) => isDebtOf(debt, person) && debt.amount > 0);

function payAll(person: Person, call: BillCall, at: number): Outcome {
  const { money } = call.words;
  const debts = owedBy(person, accountsFor(person, call));
  settleDebts(call.tx, debts, at);
  const notes = debts.length === 0 ? [money.owesNothing(shownName(person))] : [];
  return { person, booked: debts.map((debt) => ({ ...debt, say: money.paid })), notes };
}

/** The group whose lists the money is for: that of the list replied to, this one, or the only one. */
function holderOfCredit({ tx, groupId, listId = '', holdsCreditOf, words }: BillCall): string {
  const replied = (tx.state.bills[listId] ?? tx.state.occurrences[listId])?.groupId;
  const hosts = new Set(pricedIn(tx.state, groupId).map((one) => one.groupId));
  const [host, another] = holdsCreditOf.filter((id) => hosts.has(id) && id === (replied ?? id));
  if (hosts.size === 0) refuse(words.credit.noCost);
  if (host === undefined) return refuse(words.credit.organizersOnly);
  if (another === undefined) return host;
  return holdsCreditOf.includes(groupId) && hosts.has(groupId)
    ? groupId
    : refuse(words.credit.whichGroup);
}

/** All of it goes on the credit account, so that it can be taken back whole however much is spent. */
function payAhead(person: Person, { amount, currency }: Sum, call: BillCall, at: number): Part {
  const { tx } = call;
  const groupId = holderOfCredit(call);
  const before = creditOf(tx, groupId, currency);
  const party = { person, via: call.groupId };
  const account = paidAhead(before, billsOf(tx.state, groupId), party, amount, at);
  storeAccount(tx, account);
  applyCredit(tx, groupId, call.listId);
  return { account, payer: account.bookings.at(-1)?.payer ?? 0 };
}

function payAmount(named: Named, call: BillCall, at: number): Outcome {
  const { person, sums, isImplied, isNew } = named;
  const { tx, groupId, listId, locale, words } = call;
  const isOwn = isKnownAs(person, call.message.from);
  const takesCredit = call.holdsCreditOf.length > 0;
  const accounts = withPayersJoined(accountsIn(tx.state, groupId)).filter(
    (account) => isOwn || runs(call, account),
  );
  if (!isOwn && !takesCredit && accounts.length === 0) refuse(words.reply.organizersOnly);
  const all = owedBy(person, accounts);
  const sum = sumMeant(sums, [...all, ...(takesCredit ? pricedIn(tx.state, groupId) : [])], call);
  const debts = all.filter(({ currency }) => currency.code === sum.currency.code);
  const owed = totalOf(debts);
  const isReplied = ({ account }: Part) => Number(account.id === listId);
  const open = debts.flatMap(({ parts }) => parts).sort((a, b) => isReplied(b) - isReplied(a));
  const outcome = (parts: Part[]) => ({
    person,
    booked: [{ ...sum, person, parts, say: words.money.paid }],
    // An organizer may have meant a row, or have left the name out by mistake.
    needsAnswer: isImplied && takesCredit,
    notes: isNew ? [words.credit.newName(shownName(person))] : [],
  });
  if (sum.amount < owed) return { ...outcome(spread(tx, open, sum.amount, at)), isPart: true };
  if (sum.amount === owed) {
    settleDebts(tx, debts, at);
    return outcome(open);
  }
  if (!takesCredit || isImplied) {
    const [name, text] = [shownName(person), amountText(owed, sum.currency, locale.language)];
    const standing = owed > 0 ? words.credit.owesOnly(name, text) : words.money.owesNothing(name);
    refuse(`${standing} ${takesCredit ? words.credit.needsName : words.credit.organizersOnly}`);
  }
  const ahead = payAhead(person, sum, call, at);
  const isLess = ({ account, payer }: Part) =>
    balanceOf(storedAs(tx, account), payer) < balanceOf(account, payer);
  return outcome([ahead, ...open.filter(isLess)]);
}

export const paidCommand = changesBills({
  who: 'anyone',
  inShortHelp: withList(({ settings }) => settings.cost !== undefined),
  takes: [payers({ takesAnyone: true })],
  run(call, people) {
    const at = call.tx.clock.now();
    const outcomes = people.map((one) =>
      one.sums.length > 0 ? payAmount(one, call, at) : payAll(one.person, call, at),
    );
    applyCredit(call.tx, call.groupId);
    return receipt(call, outcomes);
  },
});
