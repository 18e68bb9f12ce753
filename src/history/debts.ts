/** What people owe over many dates. */
import type { Person } from '../chat/person.js';
import type { Currency } from '../config/types.js';
import { balanceOf, type Payer } from '../list/money/dues.js';
import { isPayer, withPayersJoined } from '../list/money/payers.js';
import { identityOf } from '../list/people/names.js';
import type { Bill } from '../store/bill.js';

/** One person's balance in one currency. It is negative if they have paid too much. */
export interface Debt extends Pick<Payer, 'person' | 'via'> {
  currency: Currency;
  amount: number;
  /** The bills that it comes from, with the person's index on each. */
  parts: { bill: Bill; payer: number }[];
}

/**
 * By currency, the largest first. Balances that cancel out are kept, with an amount of zero. With a
 * `groupId`, only what the bills show in that group counts.
 */
export function debtsOf(bills: Bill[], groupId?: string): Debt[] {
  const debts = new Map<string, Debt>();
  for (const bill of withPayersJoined(bills)) {
    const { currency } = bill;
    for (const [payer, { person, via = bill.groupId }] of bill.payers.entries()) {
      const balance = balanceOf(bill, payer);
      if (balance === 0 || (groupId !== undefined && !showsPayer(bill, groupId, via))) continue;
      const key = `${currency.code} ${identityOf(person)}`;
      const { amount = 0, parts = [] } = debts.get(key) ?? {};
      debts.set(key, {
        person,
        via,
        currency,
        amount: amount + balance,
        parts: [...parts, { bill, payer }],
      });
    }
  }
  return [...debts.values()].sort(
    (a, b) => a.currency.code.localeCompare(b.currency.code) || b.amount - a.amount,
  );
}

/** A group that no longer shares a list sees only those who signed up in that group. */
export const showsPayer = (bill: Bill, groupId: string, via = bill.groupId): boolean =>
  via === groupId || !bill.copies.some((copy) => copy.groupId === groupId && copy.unshared);

/** `who` can also be a payer whom an organizer named, and who is known by that name alone. */
export const isDebtOf = ({ person, parts }: Pick<Debt, 'person' | 'parts'>, who: Person): boolean =>
  identityOf(person) === identityOf(who) ||
  parts.every(({ bill, payer }) => isPayer(bill, payer, who));

/** What is still to come in, and from how many people, for each currency. */
export function totalsOf(debts: Debt[]) {
  const totals = new Map<string, { currency: Currency; amount: number; people: number }>();
  for (const { currency, amount } of debts.filter((debt) => debt.amount > 0)) {
    const total = totals.get(currency.code) ?? { amount: 0, people: 0 };
    totals.set(currency.code, {
      currency,
      amount: total.amount + amount,
      people: total.people + 1,
    });
  }
  return [...totals.values()];
}
