/** What a typed `+` or `-` does to a list. A number counts people: the writer first, then guests. */
import { recognise } from '../people/recognise.js';
import { entryOf, hadTurn, withEntry, withGuests } from '../rows.js';
import type { Act, Entry, List } from '../types.js';
import { applyActs, withLeavingRefused } from './apply-acts.js';
import type { Circumstances } from './circumstances.js';

/** `people` is absent after a bare sign, which speaks for its writer alone. */
interface Count {
  sign: '+' | '-';
  people?: number | undefined;
}

export type Writing = Pick<Act, 'person' | 'date' | 'via'>;

export const isComing = (entry: Entry | undefined): entry is Entry =>
  entry !== undefined && entry.leftAt === undefined && !hadTurn(entry);

/** A message can be found after reactions that are newer. It goes before them, but takes no place. */
function inOrderOfArrival(list: List, newcomer: Entry): List {
  const others = list.entries.filter((entry) => entry !== newcomer);
  const staysAhead = (entry: Entry) =>
    entry.joinedAt <= newcomer.joinedAt || entry.turn?.called === true || hadTurn(entry);
  return { ...list, entries: others.toSpliced(others.findLastIndex(staysAhead) + 1, 0, newcomer) };
}

function plus(
  before: List,
  writing: Writing,
  people: number,
  mostGuests: number,
  circumstances: Circumstances,
) {
  const wasComing = isComing(entryOf(before, writing.person));
  let list = applyActs(before, [{ ...writing, meaning: 'join', typed: true }], circumstances);
  const entry = entryOf(list, writing.person);
  if (!isComing(entry)) return list;
  if (entry.ticket > before.tickets) list = inOrderOfArrival(list, entry);
  const more = wasComing ? people : people - 1;
  if (more <= 0) return list;
  const allowed =
    writing.date > circumstances.closesAt ? entry.guests : Math.max(entry.guests, mostGuests);
  const guests = Math.min(entry.guests + more, allowed);
  const answered = {
    ...entry,
    refused: guests < entry.guests + more ? ('guest' as const) : undefined,
  };
  list = withEntry(list, entry, answered);
  return guests === entry.guests ? list : withGuests(list, answered, guests);
}

function minus(list: List, writing: Writing, people: number, circumstances: Circumstances): List {
  const entry = entryOf(list, writing.person);
  if (isComing(entry) && people > 0 && people <= entry.guests) {
    if (circumstances.mustStay?.(entry, writing.date)) return withLeavingRefused(list, entry);
    const answered = { ...entry, refused: undefined };
    return withGuests(withEntry(list, entry, answered), answered, entry.guests - people);
  }
  // A "-1" that takes back a refused "+1" costs its writer nothing.
  if (isComing(entry) && people > 0 && entry.refused === 'guest') {
    return withEntry(list, entry, { ...entry, refused: undefined });
  }
  return applyActs(list, [{ ...writing, meaning: undefined, typed: true }], circumstances);
}

export function applyCount(
  before: List,
  { sign, people = 0, ...writing }: Count & Writing,
  mostGuests: number,
  circumstances: Circumstances,
): List {
  const list = recognise(before, [writing.person]);
  return sign === '+'
    ? plus(list, writing, people, mostGuests, circumstances)
    : minus(list, writing, people, circumstances);
}
