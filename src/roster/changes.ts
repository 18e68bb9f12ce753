/** What a person's reaction does to a list. */
import type { Meaning } from '../config/types.js';
import { SECOND } from '../time.js';
import { isStranger, sameUsername } from './name.js';
import type { Aside, Change, Entry, List } from './types.js';

/** How long a place is kept for someone who left. */
export const HOLD = 60 * SECOND;

export const EMPTY_LIST: List = { entries: [], aside: [], tickets: 0 };

export interface Rules {
  now: number;
  closesAt: number;
}

export function withEntry(list: List, old: Entry, entry: Entry | undefined): List {
  return { ...list, entries: list.entries.flatMap((one) => (one === old ? (entry ?? []) : one)) };
}

export function withNewcomer(list: List, newcomer: Pick<Entry, 'person' | 'joinedAt'>): List {
  const ticket = list.tickets + 1;
  const entry: Entry = { status: 'in', guests: 0, seats: 0, ticket, ...newcomer };
  return {
    ...withoutAside(list, entry.person.id),
    entries: [...list.entries, entry],
    tickets: ticket,
  };
}

function withoutAside(list: List, personId: string): List {
  return { ...list, aside: list.aside.filter(({ person }) => person.id !== personId) };
}

export function withGuests(list: List, entry: Entry, guests: number, byReaction = false): List {
  // A guest who is added waits behind everyone who is waiting already.
  const tickets = list.tickets + 1;
  const guestTicket = guests > entry.guests ? tickets : entry.guestTicket;
  const changed = { ...entry, guests, guestTicket, guestByReaction: byReaction };
  return { ...withEntry(list, entry, changed), tickets };
}

/** Someone whom an organizer added by `@name` is known by id once they react. */
function entryFor(list: List, { person }: Change): Entry | undefined {
  return (
    list.entries.find((entry) => entry.person.id === person.id) ??
    list.entries.find(
      (entry) => isStranger(entry.person) && sameUsername(entry.person.username, person.username),
    )
  );
}

function leave(list: List, change: Change, now: number): List {
  const entry = entryFor(list, change);
  if (!entry || entry.leftAt !== undefined) return list;
  const hadTurn = entry.status === 'done' || entry.status === 'absent';
  if (hadTurn && change.role === undefined) return list;
  const person = change.role === undefined ? entry.person : change.person;
  return withEntry(list, entry, { ...entry, person, leftAt: now, restoredAt: undefined });
}

function take(list: List, old: Entry, change: Change, meaning: Meaning): List {
  // A post that was read back already shows what became of a reaction older than it.
  const shown = old.restoredAt !== undefined && change.date <= old.restoredAt && meaning === 'join';
  const kept = shown && old.status !== 'skip';
  const entry: Entry = {
    ...old,
    person: change.person,
    via: change.via,
    status: kept ? old.status : meaning === 'skip' || meaning === 'done' ? meaning : 'in',
    ruled: kept && old.ruled,
    leftAt: undefined,
    restoredAt: undefined,
    added: undefined,
  };
  const taken = withEntry(list, old, entry);
  if (meaning === 'guest' && entry.guests === 0) return withGuests(taken, entry, 1, true);
  if (meaning === 'guest' && old.restoredAt !== undefined && entry.guests === 1) {
    return withEntry(taken, entry, { ...entry, guestByReaction: true });
  }
  return meaning === 'join' && entry.guestByReaction ? withGuests(taken, entry, 0) : taken;
}

function apply(before: List, change: Change, rules: Rules): List {
  const { role: meaning, person, date, via } = change;
  const aside = before.aside.find((one) => one.person.id === person.id);
  let list = withoutAside(before, person.id);
  const putAside = (as: Aside['as']) => ({
    ...list,
    aside: [...list.aside, { person, role: meaning, date, via, as }],
  });
  if (meaning === undefined) return leave(list, change, rules.now);
  if (meaning === 'no' || meaning === 'maybe') {
    list = leave(list, change, rules.now);
    return putAside(meaning);
  }

  const entry = entryFor(list, change);
  if (entry) {
    const returnedAt = Math.min(rules.now, change.date);
    if (entry.leftAt === undefined || returnedAt <= entry.leftAt + HOLD) {
      return take(list, entry, change, meaning);
    }
    list = withEntry(list, entry, undefined);
  }
  const joinedAt = change.undated ? rules.now : change.date;
  if (joinedAt > rules.closesAt) {
    if (aside?.as !== 'late') return putAside('late');
    return {
      ...before,
      aside: before.aside.map((one) => (one === aside ? { ...one, role: meaning } : one)),
    };
  }
  list = withNewcomer(list, { person, joinedAt });
  const newcomer = list.entries.at(-1);
  return newcomer ? take(list, newcomer, change, meaning) : list;
}

/** `changes` are oldest first. */
export function applyChanges(list: List, changes: Change[], rules: Rules): List {
  return changes.reduce((result, change) => apply(result, change, rules), list);
}

/** Lists those who reacted while sign-up was closed, now that it is open again. */
export function admitLate(list: List, now: number): List {
  const late = list.aside.filter(({ as }) => as === 'late');
  return applyChanges(list, late, { now, closesAt: Infinity });
}

/** Takes over people's current names. Returns the same list if none changed. */
export function renamed(list: List, people: Map<string, Entry['person']>): List {
  const update = <T extends Entry | Aside>(rows: T[]): T[] => {
    const fresh = rows.map((row) => {
      const now = people.get(row.person.id);
      if (!now) return row;
      const person = { ...now, accessHash: now.accessHash ?? row.person.accessHash };
      const keys = ['name', 'username', 'accessHash'] as const;
      return keys.every((key) => person[key] === row.person[key]) ? row : { ...row, person };
    });
    return fresh.every((row, index) => row === rows[index]) ? rows : fresh;
  };
  const entries = update(list.entries);
  const aside = update(list.aside);
  return entries === list.entries && aside === list.aside ? list : { ...list, entries, aside };
}
