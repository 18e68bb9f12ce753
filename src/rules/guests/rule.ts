/** `+1 Sam`: guests with names. The core counts guests, and any of them can go without a name. */
import { z } from 'zod';
import type { Person } from '../../chat/person.js';
import { inert } from '../../list/people/names.js';
import { withEach } from '../../list/rows.js';
import type { Entry } from '../../list/types.js';
import { ruleData } from '../data.js';
import type { Rule } from '../rule.js';

const LONGEST_NAME = 24;

/** Like anyone who is known only by name. */
const asPerson = (name: string): Person => ({ id: `name:guest:${name}`, name });

/** In the order in which they came. Each is made safe to show before it is stored. */
const guestNames = ruleData('guests', z.array(z.string()), {
  people: (names) => names.map(asPerson),
  forget: (names, isGone) => names.filter((name) => !isGone(asPerson(name).id)),
});

/** No emoji, which could pass for a post's sign, and nothing that ends a name where it is shown. */
const plainName = (typed: string) =>
  inert(typed.replace(/[\p{Extended_Pictographic}\ufe0f(),;&]/gu, ' '), LONGEST_NAME);

/** With fewer guests, those with no name have gone first, and then the newest. */
const namesOf = (entry: Entry): string[] => guestNames.of(entry)?.slice(0, entry.guests) ?? [];

function named(entry: Entry, typed: string[]): Entry {
  const names = typed
    .map(plainName)
    .filter((name) => /[\p{L}\p{N}]/u.test(name))
    .slice(0, entry.guests);
  return guestNames.set(entry, names.length > 0 ? names : undefined);
}

export const guests: Rule = {
  data: { row: guestNames },
  beforeSeating: ({ list }) =>
    withEach(list, (entry) => (guestNames.of(entry) ? named(entry, namesOf(entry)) : entry)),
  guestNames: { of: namesOf, set: named },
  report: { columns: { guest_names: namesOf } },
};
