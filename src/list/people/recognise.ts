/** Someone who was added by name is known by id once they react or write. */
import type { Person } from '../../chat/person.js';
import { answersTo, isStranger, looksLike, personBehind, sameUsername } from './names.js';
import type { Entry, List } from '../types.js';

const hasName = (person: Person, row: Entry) =>
  looksLike(row.person, { ...person, username: undefined });

const fits = (row: Entry, person: Person) => answersTo(person, row.person);

/** The row that stands for `person`, if its name can mean nobody else among `everyone`. */
function rowFor(entries: Entry[], person: Person, everyone: Person[]): Entry | undefined {
  const strangers = entries.filter((entry) => isStranger(entry.person));
  const byUsername = strangers.find((one) => sameUsername(one.person.username, person.username));
  if (byUsername) return byUsername;
  const named = strangers.filter((one) => one.added && one.person.username === undefined);
  const fitting = named.filter((one) => fits(one, person));
  const exact = fitting.filter((one) => hasName(person, one));
  const [row, another] = exact.length > 0 ? exact : fitting;
  if (!row || another) return undefined;
  const fitsToo = (other: Person) => other.id !== person.id && fits(row, other);
  return everyone.some(fitsToo) ? undefined : row;
}

export function recognise(list: List, people: Person[]): List {
  if (!list.entries.some(({ person }) => isStranger(person))) return list;
  const known = [...list.entries, ...list.aside].map(({ person }) => personBehind(person));
  const everyone = [...known.filter((person) => !isStranger(person)), ...people];
  let { entries } = list;
  for (const person of people) {
    if (entries.some((entry) => entry.person.id === person.id)) continue;
    const row = rowFor(entries, person, everyone);
    if (row) entries = entries.map((entry) => (entry === row ? { ...row, person } : entry));
  }
  return entries === list.entries ? list : { ...list, entries };
}
