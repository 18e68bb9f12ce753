/** The smallest questions about the rows of a list, and the smallest changes to them. */
import { isDeepStrictEqual } from 'node:util';
import type { Person } from '../chat/person.js';
import type { Meaning } from '../config/types.js';
import { SECOND } from '../time.js';
import { personBehind } from './people/names.js';
import type { Entry, Known, List } from './types.js';

/** How long a place is kept for someone who left. */
export const HOLD = 60 * SECOND;

export const EMPTY_LIST: List = { entries: [], aside: [], tickets: 0 };

export const partyOf = (entry: Entry): number => 1 + entry.guests;

/** In Node 20, a spread that is followed by a new key gives each row a hidden class of its own, of 400 bytes. */
export const knowing = (entry: Entry, known: Known): Entry =>
  Object.assign({}, entry, { knows: { ...entry.knows, ...known } });

export const seatsTaken = (entries: Entry[]): number =>
  entries.reduce((sum, entry) => sum + (entry.freed ? 0 : entry.seats), 0);

/** Those with a place who are still to have their turn, in order. */
export function upNext(entries: Entry[]): Entry[] {
  return entries.filter((entry) => entry.seats > 0 && entry.status === 'in');
}

/**
 * Guests count, and so do those who wait, since a rule can keep them waiting beside free places.
 * Someone with several turns counts once, by their last row.
 */
export function headCount(entries: Entry[]): number {
  const present = entries.filter(({ status }) => status !== 'absent');
  const parties = new Map(present.map((entry) => [personBehind(entry.person).id, partyOf(entry)]));
  return [...parties.values()].reduce((sum, party) => sum + party, 0);
}

export const staying = (entries: Entry[]): Entry[] =>
  entries.filter(({ leftAt }) => leftAt === undefined);

/** Served, or marked absent: the row is part of the record. */
export const hadTurn = ({ status }: Pick<Entry, 'status'>): boolean =>
  status === 'done' || status === 'absent';

/** How many turns a row stands for. */
export const turnsOf = ({ status, turn }: Entry): number =>
  status === 'done' ? (turn?.count ?? 1) : 0;

export const entryOf = (list: List, { id }: Pick<Person, 'id'>): Entry | undefined =>
  list.entries.find(({ person }) => person.id === id);

export function listed(list: List, personId: string | undefined): Entry | undefined {
  return list.entries.find(({ person, leftAt }) => person.id === personId && leftAt === undefined);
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

export function withoutAside(list: List, personId: string): List {
  return { ...list, aside: list.aside.filter(({ person }) => person.id !== personId) };
}

export function withGuests(list: List, entry: Entry, guests: number, byReaction = false): List {
  // A guest who is added waits behind everyone who is waiting already.
  const tickets = list.tickets + 1;
  const ticket = guests > entry.guests ? tickets : (entry.lastGuest?.ticket ?? 0);
  const changed = { ...entry, guests, lastGuest: { ticket, byReaction } };
  return { ...withEntry(list, entry, changed), tickets };
}

export const signsUp = (meaning: Meaning | undefined): boolean =>
  meaning === 'join' || meaning === 'guest' || meaning === 'skip';

/** Changes each row. Returns the same list if that changes none. */
export function withEach(list: List, change: (entry: Entry) => Entry): List {
  const entries = list.entries.map(change);
  return entries.every((entry, at) => entry === list.entries[at]) ? list : { ...list, entries };
}

export function withTurn(entry: Entry, change: Entry['turn']): Entry {
  const known = Object.entries({ ...entry.turn, ...change }).filter(([, is]) => is !== undefined);
  const turn = known.length > 0 ? Object.fromEntries(known) : undefined;
  return isDeepStrictEqual(turn, entry.turn) ? entry : { ...entry, turn };
}

/** People who belong together share a row for as long as one line can say how they all stand. */
function standingOf({ status, seats, part, wants }: Entry): string {
  const held = seats > 0 ? part : undefined;
  return JSON.stringify([status, seats > 0, held, wants === held ? undefined : wants]);
}

/** The entries by row. Those with the same bond and standing share one, where the last of them stood. */
export function gathered(
  entries: Entry[],
  bondOf: (entry: Entry) => string | undefined,
): Entry[][] {
  const rows = new Map<Entry | string, Entry[]>();
  for (const entry of entries) {
    const bond = bondOf(entry);
    const key = bond === undefined ? entry : bond + standingOf(entry);
    const earlier = rows.get(key) ?? [];
    rows.delete(key);
    rows.set(key, [...earlier, entry]);
  }
  return [...rows.values()];
}

export const hasAnswered = ({ entries, aside }: List, personId: string): boolean =>
  [...entries, ...aside].some(({ person }) => person.id === personId);
