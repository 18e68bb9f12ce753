/** Who has a place and who waits. A place, once granted, is lost only to a lower capacity. */
import { partyOf, seatsTaken } from '../rows.js';
import type { Entry } from '../types.js';

/**
 * Someone who freed their place and comes after all needs a new one. Where places run short, the
 * absent free theirs first, which also brings back what a post cannot show.
 */
function withFreed(entries: Entry[], capacity: number): Entry[] {
  const isShort = seatsTaken(entries) > capacity;
  return entries.map((entry) => {
    if (entry.status === 'absent')
      return isShort && !entry.freed ? { ...entry, freed: true } : entry;
    return entry.freed ? { ...entry, freed: undefined, seats: 0 } : entry;
  });
}

/** Waiting parties in list order, with each waiting guest behind those who waited before it. */
function claims(entries: Entry[], seats: Map<Entry, number>): Entry[] {
  const queue = entries.filter((entry) => seats.get(entry) === 0);
  const hosts = entries
    .filter((entry) => seats.get(entry) !== 0 && seats.get(entry) !== partyOf(entry))
    .sort((a, b) => (a.lastGuest?.ticket ?? 0) - (b.lastGuest?.ticket ?? 0));
  for (const host of hosts) {
    const behind = queue.findIndex(
      (entry) => seats.get(entry) === 0 && entry.ticket > (host.lastGuest?.ticket ?? 0),
    );
    queue.splice(behind === -1 ? queue.length : behind, 0, host);
  }
  return queue;
}

/** Returns the same array when everyone sits as they should. */
export function seat(before: Entry[], capacity = Infinity): Entry[] {
  const all = withFreed(before, capacity);
  const entries = all.filter(({ freed }) => !freed);
  const seats = new Map(entries.map((entry) => [entry, Math.min(entry.seats, partyOf(entry))]));
  let free = capacity - [...seats.values()].reduce((sum, taken) => sum + taken, 0);
  const give = (entry: Entry, count: number) => {
    seats.set(entry, (seats.get(entry) ?? 0) + count);
    free -= count;
  };
  for (const entry of entries.toReversed()) {
    if (free < 0) give(entry, Math.max(free, -(seats.get(entry) ?? 0)));
  }
  for (const entry of claims(entries, seats)) {
    const has = seats.get(entry) ?? 0;
    const needs = partyOf(entry) - has;
    if (has > 0 || needs <= free) give(entry, Math.min(needs, free));
  }

  const seated = all.map((entry) => {
    const granted = seats.get(entry) ?? entry.seats;
    return granted === entry.seats ? entry : { ...entry, seats: granted };
  });
  const ordered = [...seated.filter((e) => e.seats > 0), ...seated.filter((e) => e.seats === 0)];
  return ordered.every((entry, index) => entry === before[index]) ? before : ordered;
}

/** Gives away the places of those who left up to `leftBy`, in the order that they left. */
export function release(
  entries: Entry[],
  leftBy: number,
  reseat: (rest: Entry[]) => Entry[],
): Entry[] {
  const times = [...new Set(entries.flatMap(({ leftAt }) => leftAt ?? []))];
  return times
    .filter((time) => time <= leftBy)
    .sort((a, b) => a - b)
    .reduce((rest, time) => reseat(rest.filter(({ leftAt }) => leftAt !== time)), entries);
}
