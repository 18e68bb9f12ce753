/** Turning what the config says into people. */
import type { Person } from '../../chat/person.js';
import { keyOf } from '../../engine/typed/terms.js';
import { isSamePerson, nameOf, sameUsername } from '../../list/people/names.js';
import type { Members } from './keys.js';
import type { Member } from './rule.js';

const wordsOf = (name: string) => keyOf(name).split(' ');

/** By username, by all of a name in any order, or else by a part of it. A chosen name counts too. */
export function fitting(typed: string, known: Member[]): Member[] {
  if (typed.startsWith('@'))
    return known.filter(({ person }) => sameUsername(person.username, typed.slice(1)));
  const words = wordsOf(typed);
  const having = (test: (own: string[]) => boolean) =>
    known.filter(({ person }) => [person.name, nameOf(person)].map(wordsOf).some(test));
  const hasAll = (own: string[]) => words.every((word) => own.includes(word));
  const whole = having((own) => own.length === words.length && hasAll(own));
  return whole.length > 0 ? whole : having(hasAll);
}

function byName(typed: string): Person {
  const id = `name:member:${typed.toLowerCase()}`;
  return typed.startsWith('@')
    ? { id, name: typed.slice(1), username: typed.slice(1) }
    : { id, name: typed };
}

/** The one whom each name fits. Of several, those whom another name means for certain drop out. */
export function matched(named: string[], known: Member[]): Map<string, Member[]> {
  const fits = named.map((typed) => [typed, fitting(typed, known)] as const);
  const certain = fits.flatMap(([, found]) => (found.length === 1 ? found : []));
  return new Map(
    fits.map(([typed, found]) => [
      typed,
      found.length > 1 ? found.filter((one) => !certain.includes(one)) : found,
    ]),
  );
}

/** A name that fits nobody, or several, stands for itself, as `stranger` says. */
export function expectedOf(
  { everyone, named }: Members,
  known: Member[],
  stranger: Omit<Member, 'person'>,
): Member[] {
  const meant = [...matched(named, known)].map(([typed, [only, another]]) =>
    only && !another ? only : { ...stranger, person: byName(typed) },
  );
  if (!everyone)
    return meant.filter(
      (one, at) => meant.findIndex(({ person }) => isSamePerson(person, one.person)) === at,
    );
  return known
    .filter((one) => !meant.includes(one))
    .sort((a, b) => nameOf(a.person).localeCompare(nameOf(b.person), 'en'));
}
