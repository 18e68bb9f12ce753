/** What the commands about money share: which bills they mean, whom, and who may say so. */
import type { Person } from '../../../chat/person.js';
import { INFO } from '../../../engine/commands/answers.js';
import type { Answer, BillCall, Call } from '../../../engine/commands/call.js';
import type { Parameter } from '../../../engine/commands/parameters.js';
import { storeBill } from '../../../engine/mutations/bills.js';
import { billsIn, isEditable } from '../../../engine/state/bills.js';
import type { Tx } from '../../../engine/state/transactions.js';
import { fitting, namingOf, splitPeople } from '../../../engine/typed/person.js';
import { refuse } from '../../../engine/typed/refusal.js';
import { echo, type Term } from '../../../engine/typed/terms.js';
import { debtsOf, isDebtOf, showsPayer, type Debt } from '../../../history/debts.js';
import { settledUp } from '../../../list/money/bookings.js';
import { isKnownAs, withPayersJoined } from '../../../list/money/payers.js';
import { identityOf } from '../../../list/people/names.js';
import { billName } from '../../../render/bill.js';
import { shownName } from '../../../render/direction.js';
import { clipped } from '../../../render/head.js';
import { amountText, COST_SIGN } from '../../../render/money.js';
import type { Bill } from '../../../store/bill.js';

const MOST_DATES = 3;

/** The bill of the list that the command replies to, or else all of the group's. */
function billsMeant({ tx, groupId, listId, words }: BillCall): Bill[] {
  const bills = withPayersJoined(billsIn(tx.state, groupId)).filter(
    ({ id }) => id === (listId ?? id),
  );
  return bills.length > 0 ? bills : refuse(words.money.noBill);
}

function payerNamed(terms: Term[], call: BillCall): Person {
  const { message, words, usage } = call;
  const naming = namingOf(terms);
  if (naming.isMe) return message.from;
  const payers = billsMeant(call).flatMap((bill) =>
    bill.payers.filter((one) => !one.forgotten && showsPayer(bill, call.groupId, one.via)),
  );
  const people = new Map(payers.map(({ person }) => [identityOf(person), person]));
  const [found, another] = fitting(naming, [...people.values()], message.from.id);
  if (another) refuse(words.money.whichPerson(echo(terms)));
  return (
    found ?? refuse(`${words.money.notBilled(`“${echo(terms)}”`)} ${words.reply.usage(usage)}`)
  );
}

/** People on a bill, split by commas. With no name, it is the sender. */
export const payers: Parameter<Person[], BillCall> = {
  label: '[NAME]',
  optional: true,
  last: true,
  fit: () => 'maybe',
  read: (terms, call) =>
    terms.length === 0
      ? [call.message.from]
      : [...new Set(splitPeople(terms).map((run) => payerNamed(run, call)))],
};

/** Anyone speaks for themselves. For someone else, it takes an organizer of the bill's list. */
export function billsFor(person: Person, call: BillCall): Bill[] {
  const bills = billsMeant(call);
  return isKnownAs(person, call.message.from) ? bills : organized(bills, call);
}

export function organized(bills: Bill[], { organizes, words }: BillCall): Bill[] {
  const own = bills.filter(({ id }) => organizes.includes(id));
  return own.length > 0 ? own : refuse(words.reply.organizersOnly);
}

function datesOf({ parts }: Pick<Debt, 'parts'>, { locale }: Call): string {
  const names = parts.map(({ bill }) => billName(bill, locale));
  return [...names.slice(0, MOST_DATES), ...(names.length > MOST_DATES ? ['…'] : [])].join('; ');
}

/** A line for each currency in which the sender owes something, or is owed. */
export function ownDebts(call: Call): string[] {
  const { known, groupId, message, locale, words } = call;
  return debtsOf(billsIn(known.state, groupId))
    .filter((debt) => debt.amount !== 0 && isDebtOf(debt, message.from))
    .map((debt) => {
      const amount = amountText(Math.abs(debt.amount), debt.currency, locale.language);
      const say = debt.amount > 0 ? words.money.rest : words.money.over;
      return `${COST_SIGN} ${say(amount)} (${datesOf(debt, call)})`;
    });
}

/** What was booked for someone, and the sentence that says so. */
export type Booked = Omit<Debt, 'via'> & { say: (name: string, amount: string) => string };

/** No answer is needed where the one bill concerned shows what was booked. */
export function receipt(call: BillCall, booked: Booked[], notes: string[]): Answer | undefined {
  const { tx, groupId, locale, words } = call;
  const bills = new Set(booked.flatMap(({ parts }) => parts.map(({ bill }) => bill.id)));
  const messages = [...bills].flatMap((id) => tx.state.bills[id]?.messages ?? []);
  const isShown = messages.every((one) => one.groupId !== groupId || isEditable(tx, one));
  // A reply to a member can be meant for that member, so its sender must see whom it was booked for.
  const isClear = call.message.replyTo === undefined || call.listId !== undefined;
  if (bills.size === 1 && isShown && isClear && notes.length === 0) return undefined;
  const lines = booked.map((one) => {
    const amount = amountText(Math.abs(one.amount), one.currency, locale.language);
    return words.money.recorded(
      `${one.say(shownName(one.person), amount)} (${datesOf(one, call)})`,
    );
  });
  const undo = booked.some(({ say, parts }) => say === words.money.paid && parts.length > 1);
  return {
    text: `${INFO} ${clipped([...lines, ...notes, ...(undo ? [words.money.undo] : [])].join('\n'), 3000)}`,
  };
}

/** What someone paid too much for one date counts towards what they owe for another. */
export function settleDebts(tx: Tx, debts: Debt[]): void {
  const now = tx.clock.now();
  for (const { bill, payer } of debts.flatMap(({ parts }) => parts))
    storeBill(tx, settledUp(tx.state.bills[bill.id] ?? bill, payer, now));
}
