/** `/q if`: people who come only if enough others do. Until then they stand apart, with no row. */
import type { Person } from '../chat/person.js';
import { applyChanges } from './changes.js';
import { looksLike, stranger } from './name.js';
import type { ShownAt } from './restore.js';
import type { Aside, Change, List } from './types.js';
import { headCount, staying } from './verdict.js';

/** In the order in which they were stated. */
export const conditionsOf = (list: List): Aside[] => list.aside.filter(({ as }) => as === 'if');

/** Takes its writer off the rows, as leaving does, until there are `needs` people. */
export function withCondition(
  list: List,
  writing: Pick<Change, 'person' | 'date' | 'via'>,
  needs: number,
  now: number,
): List {
  const leaving = { ...writing, role: undefined, typed: true };
  const left = applyChanges(list, [leaving], { now, closesAt: Infinity });
  return { ...left, aside: [...left.aside, { ...leaving, as: 'if', needs }] };
}

/** The largest set of people whose numbers are all reached if they all come. */
export function satisfied(list: List): Aside[] {
  const conditions = conditionsOf(list);
  if (conditions.length === 0) return [];
  const coming = headCount(staying(list.entries));
  const numbers = conditions.map(({ needs = 0 }) => needs).sort((a, b) => a - b);
  const reached = numbers.findLast((needs, index) => needs <= coming + index + 1) ?? -1;
  return conditions.filter(({ needs = 0 }) => needs <= reached);
}

/** From here on they are like anyone who typed `+`. They answered while sign-up was open. */
export function admit(list: List, conditions: Aside[], now: number): List {
  const joins = conditions.map(({ person, via }): Change => ({
    person,
    via,
    role: 'join',
    date: now,
    typed: true,
  }));
  const joined = applyChanges(list, joins, { now, closesAt: Infinity });
  const entries = joined.entries.map((entry) => {
    const { restoredName } = conditions.find(({ person }) => person.id === entry.person.id) ?? {};
    return restoredName === undefined ? entry : { ...entry, restoredName };
  });
  return { ...joined, entries };
}

export interface ShownCondition extends Pick<Person, 'name' | 'username'> {
  needs: number;
  restoredName?: string | undefined;
}

/** Gives a list the conditions that its post showed at `shownAt`, and keeps those stated since. */
export function restoreConditions(list: List, shown: ShownCondition[], shownAt: ShownAt): List {
  let { tickets, entries } = list;
  let aside = list.aside;
  const restored = shown.map(({ name, username, ...line }): Aside => {
    const unknown = { ...stranger(++tickets, name, username), chosenName: line.restoredName };
    // An older copy of the list can still have this person in a row.
    const unshown = entries.filter(({ restoredAt }) => restoredAt !== shownAt.telegram);
    const known = [...aside, ...unshown].find(({ person }) => looksLike(person, unknown));
    aside = aside.filter((one) => one !== known);
    entries = entries.filter((one) => one !== known);
    const person = known?.person ?? unknown;
    return { person, via: known?.via, role: undefined, date: shownAt.local, as: 'if', ...line };
  });
  const others = aside.filter(({ as, date }) => as !== 'if' || date > shownAt.local);
  return { ...list, entries, tickets, aside: [...restored, ...others] };
}
