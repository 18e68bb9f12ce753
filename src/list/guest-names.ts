/** The names of a member's guests, which a rule keeps. The first to come are the first with a place. */
import { fold } from '../config/text.js';
import { RULES } from '../rules/index.js';
import { hadTurn, listed, withEntry, withGuests } from './rows.js';
import type { Entry, List } from './types.js';

export const guestNamesOf = (entry: Entry): string[] =>
  RULES.flatMap(({ guestNames }) => guestNames?.of(entry) ?? []);

export const placedGuestNames = (entry: Entry): string[] =>
  guestNamesOf(entry).slice(0, Math.max(0, entry.seats - 1));

/** Names beyond the number of its guests are left out. */
const withGuestNames = (entry: Entry, names: string[]): Entry =>
  RULES.reduce((result, { guestNames }) => guestNames?.set(result, names) ?? result, entry);

/** The guest whom a typed name means: by all of the name, or by a first name that only one has. */
export function guestNamed(entry: Entry, typed: string): number | undefined {
  const [key] = guestNamesOf(withGuestNames({ ...entry, guests: 1 }, [typed])).map(fold);
  const names = guestNamesOf(entry).map(fold);
  if (key === undefined) return undefined;
  if (names.includes(key)) return names.lastIndexOf(key);
  const [only, another] = names.flatMap((name, at) => (name.startsWith(`${key} `) ? at : []));
  return another === undefined ? only : undefined;
}

/** Gives the entry so many guests, of whom the first have these names. */
export function withNamedGuests(list: List, entry: Entry, count: number, names: string[]): List {
  const named = { ...withGuestNames({ ...entry, guests: count }, names), guests: entry.guests };
  return withGuests(withEntry(list, entry, named), named, count);
}

export function withoutGuest(list: List, hostId: string, name: string): List {
  const entry = listed(list, hostId);
  const gone = entry && guestNamed(entry, name);
  if (!entry || gone === undefined) return list;
  return withNamedGuests(list, entry, entry.guests - 1, guestNamesOf(entry).toSpliced(gone, 1));
}

/** Whether these can be the names of the entry's guests, some of whom may have none yet. */
export function couldBeGuests(entry: Entry, names: string[]): boolean {
  const unknown = names.filter((name) => guestNamed(entry, name) === undefined);
  return unknown.length <= entry.guests - guestNamesOf(entry).length;
}

/** A typed `+` or `-` for so many guests, with the names of some. */
interface AboutGuests {
  means: string;
  guests?: number | undefined;
  names?: string[] | undefined;
}

/** `count` gives the list with that many guests more or fewer. This sees to which guests they are. */
export function withNamesTyped(
  before: List,
  personId: string,
  { means, guests, names = [] }: AboutGuests,
  count: (guests: number | undefined) => List,
): List {
  if (names.length === 0 || !guests) return count(guests);
  const old = listed(before, personId);
  const had = old && !hadTurn(old) ? guestNamesOf(old) : [];
  const indexOf = (name: string) => (old && had.length > 0 ? guestNamed(old, name) : undefined);
  const fresh = names.filter((name) => indexOf(name) === undefined);
  const comes = means === 'join';
  // Naming a guest again brings nobody new.
  const list = count(comes ? Math.max(0, guests - names.length + fresh.length) : guests);
  const entry = listed(list, personId);
  if (!entry || (!comes && entry.guests === old?.guests)) return list;
  const kept = had.filter((_, at) => names.every((name) => indexOf(name) !== at));
  const named = withGuestNames(entry, comes ? [...had, ...fresh] : kept);
  // Where no further guest is allowed, the name is that of one who had none.
  const isAnswered = comes && guestNamesOf(named).length >= had.length + guests;
  return withEntry(list, entry, isAnswered ? { ...named, refused: undefined } : named);
}
