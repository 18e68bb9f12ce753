/** The names of a member's guests, which a rule keeps. The first to come are the first with a place. */
import { fold } from '../config/text.js';
import { RULES } from '../rules/index.js';
import { withEntry, withGuests } from './rows.js';
import type { Entry, List } from './types.js';

export const guestNamesOf = (entry: Entry): string[] =>
  RULES.flatMap(({ guestNames }) => guestNames?.of(entry) ?? []);

export const placedGuestNames = (entry: Entry): string[] =>
  guestNamesOf(entry).slice(0, Math.max(0, entry.seats - 1));

/** Names beyond the number of its guests are left out. */
export const withGuestNames = (entry: Entry, names: string[]): Entry =>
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
