/** A gate wraps the granting of places, which goes on as if there were no rule. */
import type { Entry, Occurrence } from '../types.js';

export interface Seating extends Occurrence {
  /** Free places are given at once, even where a rule would ask first. */
  outright?: boolean;
}

export type Seat = (entries: Entry[]) => Entry[];

export const byTicket = (entries: Entry[]) =>
  new Map(entries.map((entry) => [entry.ticket, entry]));

/** Seating must give back the same entries, and the same array, where nothing has changed. */
export function reusing(before: Entry[], after: Entry[]): Entry[] {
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
export function amongWaiting(entries: Entry[], others: Entry[], before: Entry[]): Entry[] {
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
