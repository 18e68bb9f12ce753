/** Someone who was added by name on one list, and is known by their account on another. */
import type { Person } from '../../chat/person.js';
import { knownBy } from '../../rules/data.js';
import { dataIn } from '../../rules/index.js';
import type { List } from '../types.js';
import { isNamesake, isStranger, personBehind, sameUsername, telegramNameOf } from './names.js';

const wholeName = (person: Person) => telegramNameOf(person).normalize().toLowerCase();

/**
 * Gives a stranger their account where that is certain: their username, or all of their name, fits
 * one account alone, and that account never stood beside them.
 */
export function accountFinder(gatherings: Person[][]): (person: Person) => Person {
  const accounts = gatherings.flat().filter((person) => !isStranger(person));
  const found = new Map<string, Person | undefined>();
  function find(stranger: Person): Person | undefined {
    const fits = (one: Person) =>
      stranger.username === undefined
        ? wholeName(one) === wholeName(stranger)
        : sameUsername(one.username, stranger.username);
    const fitting = accounts.filter(fits);
    const [account] = fitting;
    const standTogether = (people: Person[]) =>
      people.some((one) => one.id === account?.id) &&
      people.some((one) => isStranger(one) && !isNamesake(one) && fits(one));
    const isCertain =
      fitting.every(({ id }) => id === account?.id) && !gatherings.some(standTogether);
    return isCertain ? account : undefined;
  }
  return (person) => {
    if (!isStranger(person) || isNamesake(person)) return person;
    const key = `${person.username ?? ''} ${person.name}`;
    if (!found.has(key)) found.set(key, find(person));
    return found.get(key) ?? person;
  };
}

/** Everyone whom a list or its rules keep by name. */
const namedIn = (list: List): Person[] => [
  ...[...list.entries, ...list.aside].map(({ person }) => person),
  ...dataIn('list').flatMap((kind) => (kind.of(list) ? (kind.people?.(kind.of(list)) ?? []) : [])),
];

/** Also those whose names a rule has for some other reason. */
export const knownTo = (list: List): Person[] => [
  ...namedIn(list),
  ...knownBy(list, dataIn('list')),
];

export const everyoneIn = (list: List): Person[] => namedIn(list).map(personBehind);

/** The lists with each such person under their account. */
export function withAccounts<O extends { list: List }>(occurrences: O[]): O[] {
  const accountOf = accountFinder(occurrences.map(({ list }) => everyoneIn(list)));
  return occurrences.map((occurrence) => {
    const { list } = occurrence;
    if (list.entries.every(({ person }) => accountOf(person) === person)) return occurrence;
    const entries = list.entries.map((entry) => ({ ...entry, person: accountOf(entry.person) }));
    return { ...occurrence, list: { ...list, entries } };
  });
}
