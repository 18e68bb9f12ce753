/** Every booking as CSV, for a treasurer. Programs read these columns: add at the end, and change none. */
import type { Person } from '../chat/person.js';
import type { Currency } from '../config/types.js';
import type { Booking } from '../list/money/dues.js';
import { withPayersJoined } from '../list/money/payers.js';
import type { Bill } from '../store/bill.js';
import type { State } from '../store/state.js';
import { cellsOf, csvOf, localTime, personIdCell, textCell, type Reader } from './export.js';

interface Row extends Booking {
  bill: Bill;
  /** Absent for someone who was forgotten. */
  person: Person | undefined;
  chat: { id: string; title: string };
}

const decimalOf = (amount: number, { digits }: Currency): string =>
  (amount / 10 ** digits).toFixed(digits);

/** Two columns with no signs, since a spreadsheet is made to take a leading minus as text. */
const COLUMNS: Record<string, (row: Row) => string | number | undefined> = {
  booked_at: ({ at, bill }) => localTime(at, bill.settings.timezone),
  group: ({ chat }) => textCell(chat.title),
  event: ({ bill }) => textCell(bill.settings.name),
  starts: ({ bill }) => localTime(bill.starts, bill.settings.timezone),
  name: ({ person }) => person && textCell(person.name),
  username: ({ person }) => person?.username,
  kind: ({ kind }) => kind,
  debit: ({ amount, currency }) => (amount > 0 ? decimalOf(amount, currency) : undefined),
  credit: ({ amount, currency }) => (amount < 0 ? decimalOf(-amount, currency) : undefined),
  currency: ({ currency }) => currency.code,
  minor_units: ({ amount }) => amount,
  timezone: ({ bill }) => bill.settings.timezone,
  list_id: ({ bill }) => bill.id,
  group_id: ({ chat }) => chat.id,
  person_id: ({ person }) => person && personIdCell(person),
};

/** Oldest first. A person's `minor_units` add up to what they owe. */
export function toLedger(
  bills: Bill[],
  groups: State['groups'],
  delimiter = ',',
  reader: Reader = 'owner',
): string {
  const rows = withPayersJoined(bills).flatMap((bill) => {
    const chat = groups[bill.groupId]?.chat ?? { id: bill.groupId, title: '' };
    return bill.bookings.map((booking): Row => {
      const payer = bill.payers[booking.payer];
      return { ...booking, bill, chat, person: payer?.forgotten ? undefined : payer?.person };
    });
  });

  const lines = rows.sort((a, b) => a.at - b.at).map((row) => cellsOf(COLUMNS, row, reader));
  return csvOf([Object.keys(COLUMNS), ...lines], delimiter);
}
