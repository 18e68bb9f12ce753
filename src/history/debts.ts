/** What people owe over many dates. */
import type { Person } from '../chat/person.js';
import type { Currency } from '../config/types.js';
import { balanceOf, type Payer } from '../list/money/dues.js';
import { isPayer, withPayersJoined } from '../list/money/payers.js';
import { identityOf } from '../list/people/names.js';
import { isBill, type MoneyAccount } from '../store/bill.js';

/** One person's balance in one currency. It is negative if they have paid too much. */
export interface Debt extends Pick<Payer, 'person' | 'via'> {
  currency: Currency;
  amount: number;
  /** The accounts that it comes from, with the person's index on each. */
  parts: { account: MoneyAccount; payer: number }[];
}

const byCurrencyAndAmount = (a: Debt, b: Debt) =>
  a.currency.code.localeCompare(b.currency.code) || b.amount - a.amount;

function balancesOf(
  accounts: MoneyAccount[],
  groupId: string | undefined,
  counts: (account: MoneyAccount, balance: number) => boolean,
): Debt[] {
  const debts = new Map<string, Debt>();
  for (const account of withPayersJoined(accounts)) {
    const { currency } = account;
    for (const [payer, { person, via = account.groupId }] of account.payers.entries()) {
      const balance = balanceOf(account, payer);
      if (balance === 0 || !counts(account, balance)) continue;
      if (groupId !== undefined && !showsPayer(account, groupId, via)) continue;
      const key = `${currency.code} ${identityOf(person)}`;
      const { amount = 0, parts = [] } = debts.get(key) ?? {};
      debts.set(key, {
        person,
        via,
        currency,
        amount: amount + balance,
        parts: [...parts, { account, payer }],
      });
    }
  }
  return [...debts.values()].sort(byCurrencyAndAmount);
}

const isCredit = (account: MoneyAccount, balance: number) => !isBill(account) && balance < 0;

/**
 * By currency, the largest first. Balances that cancel out are kept, with an amount of zero. With a
 * `groupId`, only what the bills show in that group counts. Credit is left out, since it pays only
 * the bills of the group that holds it.
 */
export const debtsOf = (accounts: MoneyAccount[], groupId?: string): Debt[] =>
  balancesOf(accounts, groupId, (account, balance) => !isCredit(account, balance));

/** What was paid ahead and is not yet spent, as amounts above zero. */
export const creditsOf = (accounts: MoneyAccount[], groupId?: string): Debt[] =>
  balancesOf(accounts, groupId, isCredit)
    .map((one) => ({ ...one, amount: -one.amount }))
    .sort(byCurrencyAndAmount);

/** A group sees only its own people on another's credit, and on a list that it no longer shares. */
export const showsPayer = (
  account: MoneyAccount,
  groupId: string,
  via = account.groupId,
): boolean =>
  via === groupId ||
  (isBill(account)
    ? !account.copies.some((copy) => copy.groupId === groupId && copy.unshared)
    : account.groupId === groupId);

/** `who` can also be a payer whom an organizer named, and who is known by that name alone. */
export const isDebtOf = ({ person, parts }: Pick<Debt, 'person' | 'parts'>, who: Person): boolean =>
  identityOf(person) === identityOf(who) ||
  parts.every(({ account, payer }) => isPayer(account, payer, who));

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
