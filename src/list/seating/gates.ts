/**
 * Rules that stand between a kind of list and its entries. A kind grants places as if there were no
 * such rules: it is not shown those who must wait, and sees a place on offer as taken.
 */
import type { Entry } from '../types.js';

export type Seat = (entries: Entry[]) => Entry[];

const byTicket = (entries: Entry[]) => new Map(entries.map((entry) => [entry.ticket, entry]));

/** Seating must give back the same entries, and the same array, where nothing has changed. */
function reusing(before: Entry[], after: Entry[]): Entry[] {
  const old = byTicket(before);
  const entries = after.map((entry) => {
    const was = old.get(entry.ticket);
    const keys = Object.keys({ ...was, ...entry }) as (keyof Entry)[];
    return was && keys.every((key) => was[key] === entry[key]) ? was : entry;
  });
  const isSame = entries.length === before.length && entries.every((e, at) => e === before[at]);
  return isSame ? before : entries;
}

/** Puts `others` among the waiting, each before the first who stood behind them. */
function amongWaiting(entries: Entry[], others: Entry[], before: Entry[]): Entry[] {
  const rows = new Map(before.map(({ ticket }, row) => [ticket, row]));
  const rowOf = ({ ticket }: Entry) => rows.get(ticket) ?? Infinity;
  const result = [...entries];
  for (const other of others) {
    const behind = result.findIndex((entry) => entry.seats === 0 && rowOf(entry) > rowOf(other));
    result.splice(behind === -1 ? result.length : behind, 0, other);
  }
  return result;
}

/** Gives no party more than `most` places. With none, it keeps its row among the waiting. */
export function limited(seat: Seat, most: (entry: Entry) => number): Seat {
  return (before) => {
    const old = byTicket(before);
    const shown = before
      .filter((entry) => most(entry) > 0)
      .map((entry) => ({ ...entry, guests: Math.min(entry.guests, most(entry) - 1) }));
    const seated = seat(shown).map((entry) => ({
      ...entry,
      guests: old.get(entry.ticket)?.guests ?? entry.guests,
    }));
    const barred = before.filter((entry) => most(entry) === 0);
    return reusing(before, amongWaiting(seated, barred, before));
  };
}

/**
 * Keeps places that are on offer for their people, who still wait. `asks` says to whom a new place is
 * offered rather than given.
 */
export function offering(seat: Seat, asks: (entry: Entry) => boolean): Seat {
  return (before) => {
    const old = byTicket(before);
    const shown = before.map((entry) => ({
      ...entry,
      seats: entry.seats > 0 || entry.freed ? entry.seats : (entry.offer?.seats ?? 0),
    }));
    const given: Entry[] = [];
    const offered: Entry[] = [];
    for (const entry of seat(shown)) {
      const { seats, ticket } = entry;
      const was = old.get(ticket);
      if (seats > 0 && was?.seats === 0 && (was.offer !== undefined || asks(was))) {
        const offer = was.offer?.seats === seats ? was.offer : { ...was.offer, seats };
        offered.push({ ...entry, seats: 0, offer });
      } else given.push({ ...entry, offer: undefined });
    }
    return reusing(before, amongWaiting(given, offered, before));
  };
}
