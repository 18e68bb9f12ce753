/** Changing an account. Each step books only a difference, so repeating it books nothing. */
import { smallestCoin } from '../../config/currencies.js';
import type { Cost } from '../../config/types.js';
import { identityOf } from '../people/names.js';
import {
  balanceOf,
  chargeOf,
  coveredOf,
  hasPayments,
  paymentsOf,
  type Booking,
  type Dues,
  type Payer,
} from './dues.js';
import { placesOf, shareOf, type Party } from './shares.js';

function booked<A extends Dues>(account: A, added: Omit<Booking, 'currency'>[]): A {
  const { currency, bookings } = account;
  const fresh = added.filter(({ amount }) => amount !== 0).map((one) => ({ ...one, currency }));
  return fresh.length === 0 ? account : { ...account, bookings: [...bookings, ...fresh] };
}

/** Whoever is no longer among the parties stays on the account, with no places. */
function payersFor(known: Payer[], parties: Party[]): Payer[] {
  const unseen = new Map(parties.map((party) => [identityOf(party.person), party]));
  const kept = known.map((payer) => {
    if (payer.forgotten) return payer;
    const party = unseen.get(identityOf(payer.person));
    unseen.delete(identityOf(payer.person));
    const { person, via, creditHolder } = payer;
    const now = party ?? { person, via, places: 0 };
    return creditHolder === undefined ? now : { ...now, creditHolder };
  });
  return [...kept, ...unseen.values()];
}

function withShares<A extends Dues>(account: A, share: number, at: number): A {
  const charges = account.payers.flatMap(({ places, forgotten }, payer) => {
    const isNew = account.bookings.every((booking) => booking.payer !== payer);
    const kind = isNew ? ('share' as const) : ('correction' as const);
    const amount = places * share - chargeOf(account, payer);
    // A stored share can be finer than any coin, and rounding it is no correction.
    const isRounding = !isNew && Math.abs(amount) <= places * (smallestCoin(account.currency) - 1);
    return forgotten || isRounding ? [] : { payer, kind, amount, at };
  });
  return booked(account, charges);
}

/** Charges these parties for this cost. The currency changes only while nothing is paid in the old one. */
export function charged<A extends Dues>(
  account: A,
  parties: Party[],
  cost: Cost | undefined,
  at: number,
): A {
  const payers = payersFor(account.payers, parties);
  const share = cost ? shareOf(cost, placesOf(payers)) : 0;
  if (!cost || cost.currency.code === account.currency.code)
    return withShares({ ...account, payers }, share, at);
  if (hasPayments(account) || payers.some((_, payer) => coveredOf(account, payer) > 0))
    return account;
  return withShares({ ...withShares(account, 0, at), currency: cost.currency, payers }, share, at);
}

/** The payer has handed this much over or, if it is below zero, has got it back. */
export const paidIn = <A extends Dues>(account: A, payer: number, amount: number, at: number): A =>
  booked(account, [{ payer, kind: amount > 0 ? 'payment' : 'refund', amount: -amount, at }]);

/** The payer has paid what they owe, or has got back what they paid too much. */
export const settledUp = <A extends Dues>(account: A, payer: number, at: number): A =>
  paidIn(account, payer, balanceOf(account, payer), at);

/** One half of a transfer. */
export const transferred = <A extends Dues>(
  account: A,
  payer: number,
  amount: number,
  at: number,
): A => booked(account, [{ payer, kind: 'transfer', amount, at }]);

/** Takes back the payments and refunds that were booked for the payer at the time `madeAt`. */
export function takenBack<A extends Dues>(
  account: A,
  payer: number,
  madeAt: number,
  at: number,
): A {
  const made = paymentsOf(account, payer).filter((one) => one.at === madeAt);
  return booked(
    account,
    made.map(({ amount, index }) => ({
      payer,
      kind: 'reversal',
      amount: -amount,
      at,
      reverses: index,
    })),
  );
}

/** Erases who the payer was. Nobody could settle their balance any more, so it is written off. */
export function anonymised<A extends Dues>(account: A, payer: number, at: number): A {
  const payers = account.payers.map((one, index) =>
    index === payer ? { person: { id: '', name: '' }, places: one.places, forgotten: true } : one,
  );
  const amount = -balanceOf(account, payer);
  return booked({ ...account, payers }, [{ payer, kind: 'write-off', amount, at }]);
}
