/** Turning what the config says into people. */
import { z } from 'zod';
import type { Person } from '../../chat/person.js';
import { fold } from '../../config/text.js';
import {
  isEarlierTurn,
  isSamePerson,
  isStranger,
  nameOf,
  sameUsername,
} from '../../list/people/names.js';
import { StoredPerson, type List } from '../../list/types.js';
import type { Members } from './keys.js';

export const Member = z.object({
  person: StoredPerson,
  /** The group that they are in. */
  via: z.string(),
  absent: z.boolean().optional(),
  outside: z.boolean().optional(),
});
export type Member = z.infer<typeof Member>;

const wordsOf = (name: string): string[] => fold(name).match(/[\p{L}\p{N}]+/gu) ?? [name];

/** By username, by all of a name in any order, or else by a part of it. A chosen name counts too. */
function fitting(typed: string, known: Member[]): Member[] {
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

/** The accounts that have answered on a list. */
export const accountsOn = ({ entries, aside }: List) =>
  [...entries, ...aside].filter(({ person }) => !isStranger(person) && !isEarlierTurn(person));

/** Someone who is known only by name is known by their account, once just one that fits has answered. */
export function recognised(expected: Member[], list: List): Member[] {
  return expected.reduce((all, member, at) => {
    const { name, username } = member.person;
    if (!isStranger(member.person)) return all;
    const others = accountsOn(list)
      .filter(({ person }) => all.every((one) => one.person.id !== person.id))
      .map(({ person, via = member.via }) => ({ person, via }));
    const found = fitting(username === undefined ? name : `@${username}`, others);
    const [only] = found;
    return only && found.every(({ person }) => person.id === only.person.id)
      ? all.with(at, only)
      : all;
  }, expected);
}
