/** The ways to name a person: a row, a mention, `@name`, `me`, or a name. */
import type { Person } from '../../chat/person.js';
import { nameOf, sameUsername } from '../../list/people/names.js';
import { isFormOf } from './name-forms.js';
import { keyOf, splitAtBreaks, textOf, type Term } from './terms.js';
import { says } from './words.js';

/** One text can be several of these: `2` is a row, and can be someone's name as well. */
export interface Naming {
  row?: number | undefined;
  userId?: string | undefined;
  username?: string | undefined;
  isMe?: boolean | undefined;
  name?: string | undefined;
  /** The name is not in quotes, so it can have the ending that its sentence asks for. */
  inflects?: boolean | undefined;
}

const ROW = /^(?<marked>[#№＃]|\p{L}+\.? )? ?(?<row>\d{1,5})(?<dot>[.)])?$/u;
/** Alone, or as a row shows it: `Ann (@ann)`. */
const USERNAME = /^[@＠](\w{2,32})$|\(@(\w{2,32})\)$/u;

export function namingOf(terms: Term[]): Naming {
  const name = textOf(terms);
  const only = terms.length === 1 ? terms[0] : undefined;
  if (only?.kind === 'mention') return { userId: only.userId, name };
  if (only?.kind === 'quoted') return { name };
  const [, bare, shown] = USERNAME.exec(name) ?? [];
  if (bare ?? shown) return { username: bare ?? shown };
  const { marked, row, dot } = ROW.exec(name)?.groups ?? {};
  if (row !== undefined && (!marked?.endsWith(' ') || says(marked, 'row')))
    return { row: Number(row), name: (marked ?? dot) ? undefined : name };
  return { name, isMe: says(name, 'me'), inflects: true };
}

/** Those of `people` whom it can mean. Rows are not looked at. */
export function fitting(naming: Naming, people: Person[], senderId: string): Person[] {
  const { userId, username, isMe, name, inflects } = naming;
  if (userId !== undefined) return people.filter(({ id }) => id === userId);
  if (name === undefined) return people.filter((one) => sameUsername(username, one.username));
  const key = keyOf(name);
  // A row shows a long name cut short, and people copy that.
  const keysOf = (person: Person) => [keyOf(person.name), keyOf(nameOf(person))];
  if (isMe) return people.filter((one) => one.id === senderId || keysOf(one).includes(key));
  if (naming.row !== undefined) return people.filter((one) => one.name.trim() === name);
  const count = key.split(' ').length;
  const isLike = (words: string[]) =>
    inflects ? isFormOf(key, words.join(' ')) : key === words.join(' ');
  const byFirstName = people.filter((one) =>
    keysOf(one).some((own) => isLike(own.split(' ').slice(0, count))),
  );
  if (byFirstName.length > 0) return byFirstName;
  // A register has the family name first.
  const endsOrTurns = (words: string[]) =>
    isLike(words.slice(-count)) || isLike(words.toReversed());
  return people.filter(
    (one) =>
      sameUsername(one.username, name) || keysOf(one).some((own) => endsOrTurns(own.split(' '))),
  );
}

/** Whether this term stands between two people. In "John E Smith" it is an initial. */
export function isAnd(terms: Term[], at: number): boolean {
  const { kind, text = '' } = terms[at] ?? {};
  return (
    kind === 'word' &&
    at > 0 &&
    at < terms.length - 1 &&
    says(text, 'and') &&
    !/^\p{Lu}\.?$/u.test(text)
  );
}

/**
 * One run of terms a person. Rows, mentions and `@names` need no comma between them. A name that
 * one of `people` has stays whole, even if it is "Tom & Jerry".
 */
export function splitPeople(terms: Term[], people: Person[] = []): Term[][] {
  const standsAlone = (term: Term) => {
    const { row, username, isMe } = namingOf([term]);
    return term.kind !== 'word' || row !== undefined || username !== undefined || isMe;
  };
  const isWhole = (run: Term[]) => people.some(({ name }) => keyOf(name) === keyOf(textOf(run)));
  const isAndIn = (term: Term) => isAnd(terms, terms.indexOf(term));
  return splitAtBreaks(terms).flatMap((whole) => {
    if (whole.length > 1 && isWhole(whole) && !whole.every(standsAlone)) return [whole];
    return splitAtBreaks(whole, isAndIn).flatMap((run) => {
      const named =
        run.length > 1 && /^\p{Ll}/u.test(run[0]?.text ?? '') && says(run[0]?.text, 'beforePerson')
          ? run.slice(1)
          : run;
      return named.every(standsAlone) ? named.map((term) => [term]) : [named];
    });
  });
}
