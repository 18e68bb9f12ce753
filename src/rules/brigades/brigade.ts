/** Who is in which brigade, and how one forms and parts. Each member keeps an entry of their own. */
import { z } from 'zod';
import { gathered, hadTurn, staying, withEach, withTurn } from '../../list/rows.js';
import { capacityOf } from '../../list/seating/parts.js';
import { Status, type Entry, type List, type Occurrence } from '../../list/types.js';
import { ruleData } from '../data.js';

export const membership = ruleData(
  'brigades',
  z.object({
    /** Unique among an event's lists, so that it can be carried from one to the next. */
    id: z.string(),
    /** As it was after the last change, if not `in`. Whoever has another by now has acted since. */
    status: Status.optional(),
    /** That status came from a partner. */
    follows: z.boolean().optional(),
  }),
  'names nobody',
);

/** One message can notify the five who are asked. */
const MOST_MEMBERS = 6;

export const mostMembers = (occurrence: Occurrence): number =>
  Math.min(MOST_MEMBERS, capacityOf(occurrence) ?? Infinity);

export const brigadeOf = (entry: Entry): string | undefined => membership.of(entry)?.id;

/** The entry's brigade, itself included, without those who have left or had their turn. */
export function membersWith(entries: Entry[], entry: Entry): Entry[] {
  const id = brigadeOf(entry);
  if (id === undefined) return [entry];
  return staying(entries).filter(
    (one) => one === entry || (brigadeOf(one) === id && !hadTurn(one)),
  );
}

/** Everyone else who is or was in the entry's brigade. */
export function partnersOf(entries: Entry[], entry: Entry): Entry[] {
  const id = brigadeOf(entry);
  return id === undefined ? [] : entries.filter((one) => one !== entry && brigadeOf(one) === id);
}

/** Makes these a brigade. If one of them was letting others pass, that ends. */
export function united({ list, starts }: Occurrence, members: Entry[]): List {
  const tickets = list.tickets + 1;
  const id = `${starts}:${tickets}`;
  const last = list.entries.findLast((entry) => members.includes(entry) && entry.seats > 0);
  const joined = withEach(list, (entry) => {
    if (!members.includes(entry)) return entry;
    // Whoever was called already, and now moves back, is called again with the others.
    const called = last?.turn?.called && entry.turn?.called;
    return membership.set(withTurn({ ...entry, status: 'in' }, { called }), { id });
  });
  return { ...joined, tickets, entries: gathered(joined.entries, brigadeOf).flat() };
}

/** Those of `members` whose row would be further back if they were one brigade. */
export function movedBack(occurrence: Occurrence, members: Entry[]): Entry[] {
  const [before, after] = [occurrence.list.entries, united(occurrence, members).entries];
  const others = staying(before).filter((one) => !members.includes(one) && !hadTurn(one));
  const ahead = (entries: Entry[], { ticket }: Entry) => {
    const at = entries.findIndex((one) => one.ticket === ticket);
    return entries.slice(0, at).filter((one) => others.includes(one)).length;
  };
  return members.filter((entry) => ahead(after, entry) > ahead(before, entry));
}

/**
 * Takes the entry out of its brigade, with its place. A second turn must not come before anyone whom
 * the shared row has passed by a swap, or who lost to it in a draw.
 */
export function parted({ list, byLot }: Occurrence, entry: Entry): List {
  const partners = partnersOf(list.entries, entry);
  const latest = Math.max(entry.ticket, ...partners.map(({ ticket }) => ticket));
  const status = membership.of(entry)?.follows ? 'in' : entry.status;
  const alone = membership.set(withTurn({ ...entry, status }, { called: undefined }), undefined);
  const row = gathered(list.entries, brigadeOf).find((one) => one.includes(entry)) ?? [];
  const staysAhead = (one: Entry) =>
    row.includes(one) ||
    (row.length > 1 && one.seats > 0 === entry.seats > 0 && (byLot ?? one.ticket < latest));
  const entries = list.entries.toSpliced(list.entries.findLastIndex(staysAhead) + 1, 0, alone);
  return { ...list, entries: entries.filter((one) => one !== entry) };
}
