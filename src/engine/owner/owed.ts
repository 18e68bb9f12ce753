/** What a group's members still owe, for the owner. */
import { debtsOf, totalsOf } from '../../history/debts.js';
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

/** A shared list counts in the group that set it up. */
export function owedIn(state: State, groupId: string): Owed[] {
  const bills = Object.values(state.bills).filter((bill) => bill.groupId === groupId);
  return totalsOf(debtsOf(bills)).map(({ currency, amount, people }) => ({
    currency: currency.code,
    minorUnits: amount,
    text: amountText(amount, currency, 'en'),
    people,
  }));
}

export const describeOwed = ({ text, people }: Owed): string =>
  `Still to pay: ${text}, by ${people} ${people === 1 ? 'person' : 'people'}`;
