/** Every booking as CSV, for a treasurer. Programs read these columns: add at the end, and change none. */
import type { Person } from '../chat/person.js';
import type { Currency } from '../config/types.js';
import type { Booking } from '../list/money/dues.js';
import { withPayersJoined } from '../list/money/payers.js';
import { isBill, type Bill, type Credit, type MoneyAccount } from '../store/bill.js';
import { dayRange, isWithin, type Range } from './range.js';
import type { Selection } from './select.js';
import type { State } from '../store/state.js';
import { cellsOf, csvOf, localTime, personIdCell, textCell, type Reader } from './export.js';

interface Row extends Booking {
  /** Absent for a booking on a group's credit. */
  bill: Bill | undefined;
  timezone: string;
  /** Absent for someone who was forgotten. */
  person: Person | undefined;
  chat: { id: string; title: string };
}

const decimalOf = (amount: number, { digits }: Currency): string =>
  (amount / 10 ** digits).toFixed(digits);

/** Two columns with no signs, since a spreadsheet is made to take a leading minus as text. */
const COLUMNS: Record<string, (row: Row) => string | number | undefined> = {
  booked_at: ({ at, timezone }) => localTime(at, timezone),
  group: ({ chat }) => textCell(chat.title),
  event: ({ bill }) => bill && textCell(bill.settings.name),
  starts: ({ bill, timezone }) => bill && localTime(bill.starts, timezone),
  name: ({ person }) => person && textCell(person.name),
  username: ({ person }) => person?.username,
  kind: ({ kind }) => kind,
  debit: ({ amount, currency }) => (amount > 0 ? decimalOf(amount, currency) : undefined),
  credit: ({ amount, currency }) => (amount < 0 ? decimalOf(-amount, currency) : undefined),
  currency: ({ currency }) => currency.code,
  minor_units: ({ amount }) => amount,
  timezone: ({ timezone }) => timezone,
  list_id: ({ bill }) => bill?.id,
  group_id: ({ chat }) => chat.id,
  person_id: ({ person }) => person && personIdCell(person),
};

export const bookedWithin = (credit: Credit, range: Range): Credit => ({
  ...credit,
  bookings: credit.bookings.filter(({ at }) => isWithin(at, range)),
});

/** Credit belongs to no event, and dates choose its bookings by their own time. */
export const creditChosen = (
  { credits }: State,
  groups: { id: string }[],
  { event, from, until }: Selection,
) =>
  Object.values(credits)
    .filter(({ groupId }) => event === undefined && groups.some(({ id }) => id === groupId))
    .map((credit) => ({ credit, range: dayRange(from, until, credit.timezone) ?? {} }));

export const selectCredit = (state: State, groups: { id: string }[], selection: Selection) =>
  creditChosen(state, groups, selection).map(({ credit, range }) => bookedWithin(credit, range));

/** Oldest first. A person's `minor_units` add up to what they owe. */
export function toLedger(
  accounts: MoneyAccount[],
  groups: State['groups'],
  delimiter = ',',
  reader: Reader = 'owner',
): string {
  const rows = withPayersJoined(accounts).flatMap((account) => {
    const chat = groups[account.groupId]?.chat ?? { id: account.groupId, title: '' };
    const bill = isBill(account) ? account : undefined;
    const { timezone } = isBill(account) ? account.settings : account;
    return account.bookings.map((booking): Row => {
      const payer = account.payers[booking.payer];
      const person = payer?.forgotten ? undefined : payer?.person;
      return { ...booking, bill, timezone, chat, person };
    });
  });

  const lines = rows.sort((a, b) => a.at - b.at).map((row) => cellsOf(COLUMNS, row, reader));
  return csvOf([Object.keys(COLUMNS), ...lines], delimiter);
}
