/** What a group's members still owe or have paid ahead, for the owner. */
import { creditsOf, debtsOf, totalsOf, type Debt } from '../../history/debts.js';
import { amountText } from '../../render/money.js';
import type { State } from '../../store/state.js';

/** In one currency. This shape is part of the output of `status --json`. */
export interface Owed {
  currency: string;
  minorUnits: number;
  /** The same amount, to be read. */
  text: string;
  people: number;
}

const summed = (debts: Debt[]): Owed[] =>
  totalsOf(debts).map(({ currency, amount, people }) => ({
    currency: currency.code,
    minorUnits: amount,
    text: amountText(amount, currency, 'en'),
    people,
  }));

/** A shared list counts in the group that set it up. */
const accountsOf = ({ bills, credits }: State, groupId: string) =>
  [...Object.values(credits), ...Object.values(bills)].filter((one) => one.groupId === groupId);

export const owedIn = (state: State, groupId: string): Owed[] =>
  summed(debtsOf(accountsOf(state, groupId)));

export const creditIn = (state: State, groupId: string): Owed[] =>
  summed(creditsOf(accountsOf(state, groupId)));

const byWhom = ({ text, people }: Owed) =>
  `${text}, by ${people} ${people === 1 ? 'person' : 'people'}`;

export const describeOwed = (owed: Owed): string => `Still to pay: ${byWhom(owed)}`;

export const describeCredit = (credit: Owed): string => `Paid ahead: ${byWhom(credit)}`;
