/**
 * Money that was paid ahead. It stands on an account of its own, whose payers are called holders, and
 * moves to and from bills in pairs of transfers that add up to nothing. What was paid too much for one
 * bill passes through it to pay another.
 */
import type { Person } from '../../chat/person.js';
import { identityOf } from '../people/names.js';
import { paidIn, transferred } from './bookings.js';
import { balanceOf, coveredOf, type Dues, type Payer } from './dues.js';
import { withPayersJoined } from './payers.js';
import type { Party } from './shares.js';

const identitiesOn = (accounts: Dues[]) =>
  withPayersJoined(accounts).map(({ payers }) =>
    payers.map(({ person, forgotten }) => (forgotten ? undefined : identityOf(person))),
  );

const indexesOf = (identities: (string | undefined)[] = [], identity: string | undefined) =>
  identities.flatMap((one, index) => (one !== undefined && one === identity ? index : []));

/** The holders who are this person. `bills` show who else there is of that name. */
export function holdersFor(credit: Dues, bills: Dues[], person: Person): number[] {
  const alone = { ...credit, payers: [{ person, places: 0 }] };
  const [holders, [identity] = []] = identitiesOn([credit, alone, ...bills]);
  return indexesOf(holders, identity);
}

export function paidAhead<C extends Dues>(
  credit: C,
  bills: Dues[],
  { person, via }: Pick<Party, 'person' | 'via'>,
  amount: number,
  at: number,
): C {
  const { payers } = credit;
  const [holder = payers.length] = holdersFor(credit, bills, person);
  const all = holder < payers.length ? payers : [...payers, { person, via, places: 0 }];
  return paidIn({ ...credit, payers: all }, holder, amount, at);
}

const withPayer = <A extends Dues>(account: A, index: number, fields: Partial<Payer>): A => ({
  ...account,
  payers: account.payers.map((one, at) => (at === index ? { ...one, ...fields } : one)),
});

/** How much of what was paid for this bill has gone to pay others. */
export const lentBy = (bill: Dues, payer: number): number => Math.max(0, -coveredOf(bill, payer));

/**
 * Lets credit pay what it can, and no more than it should. `bills` are in the order in which they are
 * to be paid. Whatever needs no change comes back as the same object.
 */
export function withCreditApplied<C extends Dues, B extends Dues>(
  before: { credit: C; bills: B[] },
  at: number,
): { credit: C; bills: B[] } {
  let { credit } = before;
  const [holders = [], ...identities] = identitiesOn([credit, ...before.bills]);
  const slots = before.bills.map((bill) => ({ bill }));
  const rows = slots.flatMap((slot, index) =>
    slot.bill.currency.code === credit.currency.code
      ? slot.bill.payers.map((_, payer) => ({ slot, payer, who: identities[index]?.[payer] }))
      : [],
  );
  type Row = (typeof rows)[number];
  const dueOn = ({ slot, payer }: Row) => balanceOf(slot.bill, payer);

  function transfer({ slot, payer }: Row, holder: number, amount: number): void {
    const { via = credit.payers[holder]?.via } = slot.bill.payers[payer] ?? {};
    const bill = withPayer(slot.bill, payer, { creditHolder: holder });
    slot.bill = transferred(bill, payer, -amount, at);
    credit = transferred(withPayer(credit, holder, { via }), holder, amount, at);
  }

  function giveBack(row: Row, wanted: (holder: number) => number): void {
    const holder = row.slot.bill.payers[row.payer]?.creditHolder;
    if (holder === undefined || holders[holder] === undefined) return;
    const amount = Math.min(wanted(holder), coveredOf(row.slot.bill, row.payer));
    if (amount > 0) transfer(row, holder, -amount);
  }

  function holderOf({ slot, payer, who }: Row): number {
    const party = slot.bill.payers[payer];
    if (party && !holders.includes(who)) {
      credit = { ...credit, payers: [...credit.payers, { person: party.person, places: 0 }] };
      holders.push(who);
    }
    return holders.indexOf(who);
  }

  // A correction has made a share smaller.
  for (const row of rows) giveBack(row, () => -dueOn(row));
  // What a bill has lent is needed there again.
  for (const row of rows) {
    const holder = row.slot.bill.payers[row.payer]?.creditHolder;
    const amount = Math.min(dueOn(row), lentBy(row.slot.bill, row.payer));
    if (amount > 0 && holder !== undefined && holders[holder] !== undefined)
      transfer(row, holder, amount);
  }
  // A bill was paid too much for, and its payer owes more than their credit covers.
  for (const lender of rows.filter((row) => row.who !== undefined && dueOn(row) < 0)) {
    const needed = [
      ...rows.filter(({ who }) => who === lender.who).map((row) => Math.max(0, dueOn(row))),
      ...indexesOf(holders, lender.who).map((holder) => balanceOf(credit, holder)),
    ].reduce((sum, amount) => sum + amount);
    if (needed > 0) transfer(lender, holderOf(lender), -Math.min(needed, -dueOn(lender)));
  }
  // A payment that was partly spent has been taken back.
  for (const row of rows.toReversed()) giveBack(row, (holder) => balanceOf(credit, holder));
  for (const row of rows) {
    for (const holder of indexesOf(holders, row.who)) {
      const amount = Math.min(dueOn(row), -balanceOf(credit, holder));
      if (amount > 0) transfer(row, holder, amount);
    }
  }
  return { credit, bills: slots.map(({ bill }) => bill) };
}
