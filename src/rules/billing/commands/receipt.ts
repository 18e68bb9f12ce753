/** Saying what was booked, and where someone stands. */
import type { Person } from '../../../chat/person.js';
import { INFO } from '../../../engine/commands/answers.js';
import type { Answer, BillCall, Call } from '../../../engine/commands/call.js';
import { isEditable } from '../../../engine/state/bills.js';
import { accountsIn } from '../../../engine/state/credit.js';
import { debtsOf, isDebtOf, type Debt } from '../../../history/debts.js';
import { balanceOf } from '../../../list/money/dues.js';
import { billName } from '../../../render/bill.js';
import { shownName } from '../../../render/direction.js';
import { clipped } from '../../../render/head.js';
import { amountText } from '../../../render/money.js';
import { isBill } from '../../../store/bill.js';
import type { State } from '../../../store/state.js';
import { creditPartsOf } from './accounts.js';

const MOST_DATES = 3;

function withDates(text: string, { parts }: Pick<Debt, 'parts'>, { locale }: Call): string {
  const names = parts.flatMap(({ account }) => (isBill(account) ? billName(account, locale) : []));
  const shown = [...names.slice(0, MOST_DATES), ...(names.length > MOST_DATES ? ['…'] : [])];
  return shown.length > 0 ? `${text} (${shown.join('; ')})` : text;
}

function debtLines(state: State, person: Person, call: Call): string[] {
  const { groupId, locale, words } = call;
  return debtsOf(accountsIn(state, groupId), groupId)
    .filter((debt) => debt.amount !== 0 && isDebtOf(debt, person))
    .map((debt) => {
      const amount = amountText(Math.abs(debt.amount), debt.currency, locale.language);
      const say = debt.amount > 0 ? words.money.rest : words.money.over;
      return withDates(say(amount), debt, call);
    });
}

const creditLines = (state: State, person: Person, { groupId, locale, words }: Call): string[] =>
  creditPartsOf(state, groupId, person).flatMap(({ account, payer }) => {
    const left = -balanceOf(account, payer);
    return left > 0 ? words.credit.left(amountText(left, account.currency, locale.language)) : [];
  });

/** A line for each currency in which someone owes something, is owed, or has credit. */
export const balanceLines = (state: State, person: Person, call: Call): string[] =>
  [debtLines, creditLines].flatMap((lines) => lines(state, person, call));

/** What was booked for someone, and the sentence that says so. */
type Booked = Omit<Debt, 'via'> & { say: (name: string, amount: string) => string };

/** What a command did for one person. */
export interface Outcome {
  person: Person;
  booked: Booked[];
  notes?: string[];
  /** The sender must see how the command was read, even if a bill shows it. */
  needsAnswer?: boolean;
  /** It leaves a debt, which an answer then names. */
  isPart?: boolean;
}

const touchesCredit = ({ parts }: Booked) => parts.some(({ account }) => !isBill(account));

/** No answer is needed where the one bill concerned shows what was booked. */
export function receipt(call: BillCall, outcomes: Outcome[]): Answer | undefined {
  const { tx, groupId, locale, words } = call;
  const booked = outcomes.flatMap((one) => one.booked);
  const notes = outcomes.flatMap(({ person, booked, notes = [] }) => {
    const standing = [
      ...(booked.some(touchesCredit) ? debtLines(tx.state, person, call) : []),
      ...creditLines(tx.state, person, call),
    ];
    return [...notes, ...standing.map((line) => `${shownName(person)}: ${line}`)];
  });
  const bills = new Set(booked.flatMap(({ parts }) => parts.map(({ account }) => account.id)));
  const messages = [...bills].flatMap((id) => tx.state.bills[id]?.messages ?? []);
  const isShown =
    !booked.some(touchesCredit) &&
    messages.every((one) => one.groupId !== groupId || isEditable(tx, one));
  // A reply to a member can be meant for that member, so its sender must see whom it was booked for.
  const isClear =
    (call.message.replyTo === undefined || call.listId !== undefined) &&
    !outcomes.some(({ needsAnswer }) => needsAnswer);
  if (bills.size === 1 && isShown && isClear && notes.length === 0) return undefined;
  const lines = booked.map((one) => {
    const amount = amountText(Math.abs(one.amount), one.currency, locale.language);
    return words.money.recorded(withDates(one.say(shownName(one.person), amount), one, call));
  });
  const left = outcomes.flatMap(({ person, isPart, booked }) =>
    isPart && !booked.some(touchesCredit)
      ? debtLines(tx.state, person, call).map((line) => `${shownName(person)}: ${line}`)
      : [],
  );
  const undo = booked.some(
    (one) => one.say === words.money.paid && (one.parts.length > 1 || touchesCredit(one)),
  );
  const text = [...lines, ...left, ...notes, ...(undo ? [words.money.undo] : [])].join('\n');
  return { text: `${INFO} ${clipped(text, 3000)}` };
}
