/** What organizers, and two members who agree, can do to a list. */
import type { Person } from '../chat/person.js';
import {
  knowing,
  listed,
  partyOf,
  upNext,
  withEach,
  withEntry,
  withNewcomer,
  withTurn,
} from './rows.js';
import { partOf } from './seating/parts.js';
import { byRow, rowWith } from './shared-rows.js';
import { turnsKept } from './turns/kept.js';
import type { Entry, List, Occurrence, Status } from './types.js';

export function add(list: List, person: Person, now: number, via: string): List {
  const held = list.entries.find((entry) => entry.person.id === person.id);
  const newcomer = { person, joinedAt: now, added: true, admitted: true, via };
  if (!held) return withNewcomer(list, newcomer);
  const aside = list.aside.filter((one) => one.person.id !== person.id);
  return { ...withEntry(list, held, { ...held, leftAt: undefined, added: true }), aside };
}

export function withStatus(list: List, entry: Entry, status: Status): List {
  return withEntry(list, entry, withTurn({ ...entry, status }, { doneAt: undefined }));
}

/** Whoever lands where `other` stood has a place exactly if `other` had one. */
function inPlaceOf(entry: Entry, other: Entry): Entry {
  if (other.seats === 0) return { ...entry, seats: 0 };
  return entry.seats > 0 ? entry : { ...entry, seats: partyOf(entry) };
}

/** Moves the entry's whole row to the target's. Another role is given to the one person alone. */
export function move(list: List, entry: Entry, target: Entry): List {
  const part = partOf(target);
  if (part !== undefined && part !== partOf(entry)) {
    const entries = list.entries.filter((one) => one !== entry);
    const moved = { ...inPlaceOf(entry, target), part, wants: part, admitted: true };
    // They stand before the target, since the last of a full role makes way.
    return { ...list, entries: entries.toSpliced(entries.indexOf(target), 0, moved) };
  }
  const rows = byRow(list.entries);
  const moved = rowWith(list.entries, entry).map((one) => inPlaceOf(one, target));
  const to = rows.findIndex((row) => row.includes(target));
  const others = rows.filter((row) => !row.includes(entry));
  return { ...list, entries: others.toSpliced(to, 0, moved).flat() };
}

/** Two whole rows trade positions. A place, a time or a role is traded by the two people alone. */
export function swap(list: List, a: Entry, b: Entry): List {
  const across = a.seats > 0 !== b.seats > 0 || partOf(a) !== partOf(b);
  // A swap hands over the seats that were held, so that it costs a third person nothing.
  const take = (entry: Entry, other: Entry): Entry => {
    if (!across && entry.seats > 0) return entry;
    const seats = Math.min(other.seats, partyOf(entry));
    const taken = knowing({ ...entry, seats }, { places: undefined });
    if (partOf(a) === partOf(b)) return taken;
    const part = partOf(other);
    return { ...taken, part, knows: undefined, wants: entry.wants && (part ?? other.wants) };
  };
  const rows = across ? list.entries.map((entry) => [entry]) : byRow(list.entries);
  const rowFor = (own: Entry, other: Entry) =>
    rows.find((row) => row.includes(own))?.map((entry) => take(entry, other)) ?? [];
  const entries = rows.flatMap((row) =>
    row.includes(a) ? rowFor(b, a) : row.includes(b) ? rowFor(a, b) : row,
  );
  return { ...list, entries };
}

/** Those of the two who would have fewer places after a swap. */
export function losersOfSwap(a: Entry, b: Entry): Entry[] {
  const { entries } = swap({ entries: [a, b], aside: [], tickets: 0 }, a, b);
  return [b, a].filter(({ seats }, at) => (entries[at]?.seats ?? 0) < seats);
}

/** Undoes the end of a turn. That row is called again, and so, later, is whoever makes way. */
export function giveTurnBack(list: List, entry: Entry, atOnce: number): List {
  const back = rowWith(list.entries, entry);
  const { entries } = back.reduce((result, one) => withStatus(result, one, 'in'), list);
  const stay = byRow(upNext(entries))
    .slice(0, atOnce)
    .flat()
    .filter(({ ticket }) => back.every((one) => one.ticket !== ticket));
  const isCalledAgain = (one: Entry) =>
    one.status === 'in' && one.turn?.called && !stay.includes(one);
  return {
    ...list,
    entries: entries.map((one) =>
      isCalledAgain(one) ? withTurn(one, { called: undefined }) : one,
    ),
  };
}

/** Records on an ended list that someone took part, whatever the capacity was. */
export function tookPart(occurrence: Occurrence, personId: string): List {
  const { list } = occurrence;
  const entry = listed(list, personId);
  if (!entry) return list;
  const status = turnsKept(occurrence) ? 'done' : 'in';
  const { entries } = withStatus(list, entry, status);
  const placed = entries.map((one) =>
    one.person.id === personId
      ? { ...one, freed: undefined, seats: one.seats || partyOf(one) }
      : one,
  );
  return { ...list, entries: placed.toSorted((a, b) => Math.sign(b.seats) - Math.sign(a.seats)) };
}

/** Nobody is seated after the end, so a host's places follow a fix of their guests here. */
export const withGuestsRecorded = (before: List, after: List): List =>
  withEach(after, (entry) => {
    const { guests = entry.guests } = listed(before, entry.person.id) ?? {};
    if (entry.seats === 0 || guests === entry.guests) return entry;
    const most = guests < entry.guests ? Infinity : entry.seats;
    return { ...entry, seats: Math.min(most, partyOf(entry)) };
  });

/** Marks someone as absent before the start, so that their place goes to whoever waits. */
export function excuse(list: List, entry: Entry): List {
  return withEntry(list, entry, { ...entry, status: 'absent', freed: true });
}
