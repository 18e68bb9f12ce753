/** Turning what the config says into people. */
import { z } from 'zod';
import type { Person } from '../../chat/person.js';
import {
  isEarlierTurn,
  isSamePerson,
  isStranger,
  nameOf,
  sameUsername,
} from '../../list/people/names.js';
import { StoredPerson, type List } from '../../list/types.js';
import type { Members } from './keys.js';
import { isSpeltAs, wordsOf } from './spelling.js';

export const Member = z.object({
  person: StoredPerson,
  /** The group that they are in. */
  via: z.string(),
  absent: z.boolean().optional(),
  outside: z.boolean().optional(),
  /** The id that they have on a list where their name in the config fits nobody. */
  standIn: z.string().optional(),
});
export type Member = z.infer<typeof Member>;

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
  const free = known.filter((one) => !certain.includes(one));
  const alike = fits.map(([typed, { length }]) =>
    length > 0 || typed.startsWith('@')
      ? []
      : free.filter(({ person }) =>
          [person.name, nameOf(person)].some((name) => isSpeltAs(typed, name)),
        ),
  );
  const isContested = (one: Member) => alike.filter((some) => some.includes(one)).length > 1;
  return new Map(
    fits.map(([typed, found], at) => {
      if (found.length > 1) return [typed, found.filter((one) => free.includes(one))];
      const near = alike[at] ?? [];
      return [typed, found.length > 0 || near.some(isContested) ? found : near];
    }),
  );
}

/** A name that fits nobody, or several, stands for itself, as `stranger` says. */
export function expectedOf(
  { everyone, named }: Members,
  known: Member[],
  stranger: Omit<Member, 'person'>,
): Member[] {
  const meant = [...matched(named, known)].map(([typed, [only, another]]) =>
    only && !another
      ? { ...only, standIn: byName(typed).id }
      : { ...stranger, person: byName(typed) },
  );
  if (!everyone)
    return meant.filter(
      (one, at) => meant.findIndex(({ person }) => isSamePerson(person, one.person)) === at,
    );
  return known
    .filter((one) => meant.every(({ person }) => person.id !== one.person.id))
    .sort((a, b) => nameOf(a.person).localeCompare(nameOf(b.person), 'en'));
}

/** The accounts that have answered on a list. */
export const accountsOn = ({ entries, aside }: List) =>
  [...entries, ...aside].filter(({ person }) => !isStranger(person) && !isEarlierTurn(person));

/** Someone who is known only by name is known by their account, once just one that fits has answered. */
export function recognised(expected: Member[], list: List): Member[] {
  const typedOf = ({ person }: Member) => (person.username ? `@${person.username}` : person.name);
  const unknown = expected.filter(({ person }) => isStranger(person));
  const [first] = unknown;
  if (!first) return expected;
  const isIn = (all: Member[], { id }: Person) => all.some(({ person }) => person.id === id);
  const others = accountsOn(list)
    .filter(({ person }) => !isIn(expected, person))
    .map(({ person, via = first.via }) => [person.id, { person, via }] as const);
  const found = matched(unknown.map(typedOf), [...new Map(others).values()]);
  return unknown.reduce((all, member) => {
    const [only, another] = found.get(typedOf(member)) ?? [];
    return only && !another && !isIn(all, only.person)
      ? all.with(all.indexOf(member), { ...only, standIn: member.person.id })
      : all;
  }, expected);
}
