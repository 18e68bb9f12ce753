/** What a typed `+` or `-` does to a list. A number counts people: the writer first, then guests. */
import type { Count } from '../../chat/count.js';
import {
  applyActs,
  entryOf,
  hadTurn,
  type Circumstances,
  withEntry,
  withGuests,
  withLeavingRefused,
} from './apply-acts.js';
import { recognise } from '../people/recognise.js';
import type { Act, Entry, List } from '../types.js';

export type Writing = Pick<Act, 'person' | 'date' | 'via'>;

export const isComing = (entry: Entry | undefined): entry is Entry =>
  entry !== undefined && entry.leftAt === undefined && !hadTurn(entry);

/** A message can be found after reactions that are newer. It goes before them, but takes no place. */
function inOrderOfArrival(list: List, newcomer: Entry): List {
  const others = list.entries.filter((entry) => entry !== newcomer);
  const staysAhead = (entry: Entry) =>
    entry.joinedAt <= newcomer.joinedAt || entry.called === true || hadTurn(entry);
  return { ...list, entries: others.toSpliced(others.findLastIndex(staysAhead) + 1, 0, newcomer) };
}

function plus(
  before: List,
  writing: Writing,
  people: number,
  mostGuests: number,
  rules: Circumstances,
) {
  const wasComing = isComing(entryOf(before, writing.person));
  let list = applyActs(before, [{ ...writing, meaning: 'join', typed: true }], rules);
  const entry = entryOf(list, writing.person);
  if (!isComing(entry)) return list;
  if (entry.ticket > before.tickets) list = inOrderOfArrival(list, entry);
  const more = wasComing ? people : people - 1;
  if (more <= 0) return list;
  const allowed = writing.date > rules.closesAt ? entry.guests : Math.max(entry.guests, mostGuests);
  const guests = Math.min(entry.guests + more, allowed);
  const answered = { ...entry, guestRefused: guests < entry.guests + more || undefined };
  list = withEntry(list, entry, answered);
  return guests === entry.guests ? list : withGuests(list, answered, guests);
}

function minus(list: List, writing: Writing, people: number, rules: Circumstances): List {
  const entry = entryOf(list, writing.person);
  if (isComing(entry) && people > 0 && people <= entry.guests) {
    if (rules.mustStay?.(entry, writing.date)) return withLeavingRefused(list, entry);
    const answered = { ...entry, guestRefused: undefined };
    return withGuests(withEntry(list, entry, answered), answered, entry.guests - people);
  }
  // A "-1" that takes back a refused "+1" costs its writer nothing.
  if (isComing(entry) && people > 0 && entry.guestRefused) {
    return withEntry(list, entry, { ...entry, guestRefused: undefined });
  }
  return applyActs(list, [{ ...writing, meaning: undefined, typed: true }], rules);
}

export function applyCount(
  before: List,
  { sign, people = 0, ...writing }: Count & Writing,
  mostGuests: number,
  rules: Circumstances,
): List {
  const list = recognise(before, [writing.person]);
  return sign === '+'
    ? plus(list, writing, people, mostGuests, rules)
    : minus(list, writing, people, rules);
}
