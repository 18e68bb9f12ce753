/** What `/q note` and `/q name` share: a member's own words, or an organizer's naming of someone. */
import type { Person } from '../../chat/person.js';
import { plainText } from '../../render/by-rules.js';
import { fitting, namingOf } from '../typed/person.js';
import { refuse } from '../typed/refusal.js';
import { textOf, type Term } from '../typed/terms.js';
import { says } from '../typed/words.js';
import type { Call } from './call.js';

/** The text as a list may show it, or nothing if it is to be cleared. */
export function ownText(terms: Term[], longest: number, { words }: Call): string | undefined {
  const typed = textOf(terms);
  if (typed === '' || (terms[0]?.kind === 'word' && says(typed, 'nothing'))) return undefined;
  const text = plainText(typed);
  if (!/[\p{L}\p{N}\p{Extended_Pictographic}]/u.test(text)) refuse(words.names.noText);
  if (Array.from(text).length > longest) refuse(words.names.tooLong(longest));
  return text;
}

/** Those of `people`, other than the sender, whom the words name. Words in quotes name nobody. */
export function othersNamed(terms: Term[], people: Person[], { message }: Call): Person[] {
  if (terms.length === 0 || terms[0]?.kind === 'quoted') return [];
  const others = people.filter(({ id }) => id !== message.from.id);
  return fitting({ ...namingOf(terms), inflects: false }, others, message.from.id);
}

/** A mention or an `@name` can only mean a person, whether or not they are found. */
export function isAddress(terms: Term[]): boolean {
  const { userId, username } = namingOf(terms);
  return (userId ?? username) !== undefined;
}
