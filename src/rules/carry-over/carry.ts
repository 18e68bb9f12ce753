/** Bringing a list into line with who is owed a turn or a place. A correction can change that. */
import { identityOf, isSamePerson, personBehind } from '../../list/people/names.js';
import { hadTurn, withEntry } from '../../list/rows.js';
import { byTicket } from '../../list/seating/gates.js';
import { seatingOf } from '../../list/seating/places.js';
import type { Entry, List, Occurrence } from '../../list/types.js';
import { hasDeclined, withTies, withUnasked } from '../../list/unasked.js';
import type { Owed } from './owed.js';
import { carriedRow, carryData, isCarried } from './rule.js';

const rowOf = ({ entries }: List, { from }: Owed) =>
  entries.find(({ person }) => isSamePerson(person, from.person));

/** Someone who is no longer owed anything goes off the list, or back to where their own sign-up stands. */
function takeBack(list: List, entry: Entry): List {
  const rest = withEntry(list, entry, undefined);
  if (entry.unasked && !carriedRow.of(entry)?.own) return rest;
  const at = rest.entries.findIndex((one) => !isCarried(one) && one.ticket > entry.ticket);
  const plain = { ...carriedRow.set(entry, undefined), admitted: undefined };
  const othersWait = rest.entries.some((one) => one.seats === 0 && one.ticket < entry.ticket);
  const row = othersWait ? { ...plain, seats: 0 } : plain;
  return { ...rest, entries: rest.entries.toSpliced(at === -1 ? Infinity : at, 0, row) };
}

/** Behind those who stood before them last time, and anyone whose turn has begun. */
function toFront(list: List, entry: Entry, { rank, missed }: Owed, own: boolean): List {
  const others = list.entries.filter((one) => one !== entry);
  const staysAhead = (one: Entry) =>
    (carriedRow.of(one)?.rank ?? Infinity) < rank || one.turn?.called === true;
  const row = carriedRow.set({ ...entry, admitted: true }, { rank, missed, own });
  return { ...list, entries: others.toSpliced(others.findLastIndex(staysAhead) + 1, 0, row) };
}

/**
 * Gives the fresh rows the places that they would have had, had they been there first. The next seating
 * takes those from whoever came last.
 */
function withPlaces(occurrence: Occurrence, list: List, fresh: number[]): List {
  const seat = seatingOf({ ...occurrence, list, outright: true });
  const placedAs = (entries: Entry[], seated: Entry[], partOf = (entry: Entry) => entry.part) => {
    const rows = byTicket(seated);
    return entries.map((entry) => {
      const row = rows.get(entry.ticket);
      const gains = fresh.includes(entry.ticket) && entry.seats === 0 && row && row.seats > 0;
      return gains ? { ...entry, seats: row.seats, part: partOf(row) } : entry;
    });
  };
  const entries = placedAs(list.entries, seat(list.entries));
  if (occurrence.started) return { ...list, entries };
  const lastBooked = entries
    .filter((one) => occurrence.settings.kind === 'slots' && one.seats > 0 && !isCarried(one))
    .sort((a, b) => a.ticket - b.ticket);
  const alone = seat(entries.filter(isCarried));
  return { ...list, entries: placedAs(entries, alone, (row) => (lastBooked.pop() ?? row).part) };
}

export interface Carrying {
  /** The list before, if there is one, and whether it is still to end. */
  last: Occurrence | undefined;
  awaited: boolean;
  owed: Owed[];
  /** The ids of those who have left the group. */
  gone: string[];
}

export const notYetCarried = (list: List, owed: Owed[]): Owed[] =>
  owed.filter(
    ({ from }) => !carryData.of(list)?.carried.some((one) => isSamePerson(one, from.person)),
  );

export function carry(occurrence: Occurrence, carrying: Carrying, now: number): List {
  const { last, awaited, owed, gone } = carrying;
  const { carried = [], seen = [] } = carryData.of(occurrence.list) ?? {};
  const stale = occurrence.list.entries.filter(
    (entry) =>
      isCarried(entry) &&
      entry.leftAt === undefined &&
      !owed.some(({ from }) => isSamePerson(from.person, entry.person)),
  );
  let list = stale.reduce(takeBack, occurrence.list);
  const fresh = notYetCarried(list, owed);
  const moved: { from: Entry; ticket: number }[] = [];
  for (const one of fresh) {
    const { from } = one;
    const person = personBehind(from.person);
    const own = rowOf(list, one);
    const hasLeft = !own && (seen.includes(person.id) || gone.includes(person.id));
    if (hasLeft || hasDeclined(list, person) || (own && hadTurn(own))) continue;
    const row = { person, via: from.via, wants: from.wants, joinedAt: now };
    if (!own) list = withUnasked(list, occurrence.settings, { ...row, unasked: 'untold' });
    const entry = own ?? list.entries.at(-1);
    if (!entry) continue;
    list = toFront(list, entry, one, own !== undefined);
    moved.push({ from, ticket: entry.ticket });
  }
  if (moved.length > 0) {
    const rows = byTicket(list.entries);
    const pairs = moved.flatMap(({ from, ticket }) => {
      const to = rows.get(ticket);
      return to ? { from, to } : [];
    });
    list = withTies(list, pairs);
    const tickets = moved.map(({ ticket }) => ticket);
    list = withPlaces(occurrence, list, tickets);
  }
  const isStale = (person: Entry['person']) =>
    stale.some((one) => isSamePerson(one.person, person));
  // A stranger's id means someone else on this list.
  const people = fresh.map(({ from: { person } }) => ({ ...person, id: identityOf(person) }));
  return carryData.set(list, {
    from: last?.starts,
    awaited,
    carried: [...carried.filter((one) => !isStale(one)), ...people],
    seen: awaited ? seen : [],
  });
}
