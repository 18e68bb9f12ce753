/** The kinds of parameter that a command can declare. `arguments.ts` deals the words out to them. */
import type { Person } from '../../chat/person.js';
import type { Entry } from '../../list/types.js';
import { fitting, namingOf, splitPeople } from '../typed/person.js';
import { textOf, trimmed, type Term } from '../typed/terms.js';
import { leading, type Meaning } from '../typed/words.js';
import type { Call, ListCall } from './call.js';
import { entryNamed, peopleOn } from './people.js';

/** `maybe` has the right shape, and `yes` is also recognised: a number, or someone's name. */
type Fit = 'no' | 'maybe' | 'yes';

/** All that is needed to tell which words a parameter takes, before the list is known. */
export interface Shape {
  /** How `help` shows it. */
  label: string;
  /** Left out, it is `undefined`. */
  optional?: boolean | undefined;
  /** It takes words that nothing can check, so a mistyped event's name would pass for them. */
  unchecked?: boolean | undefined;
  /** It takes anyone whom the group's lists have ever known. */
  anyone?: boolean | undefined;
  /** It runs to the end of the message, so the list can be chosen only before it. */
  last?: boolean | undefined;
  /** How many of the last terms are its own for certain, so that they choose no list. */
  ownEnd?: ((terms: Term[], call: Call) => number) | undefined;
  /** `people` are those on the group's lists. */
  fit(terms: Term[], call: Call, people: Person[]): Fit;
}

export interface Parameter<Value, C extends Call = Call> extends Shape {
  read(terms: Term[], call: C): Value;
}

export type Declared<Values, C extends Call> = {
  [Index in keyof Values]: Parameter<Values[Index], C>;
};

/** Any words, on any number of lines. Where `isWhole`, none of them chooses a list. */
export const freeText = (label: string, isWhole?: (call: Call) => boolean): Parameter<string> => ({
  label,
  unchecked: true,
  last: true,
  fit: (_, call) => (isWhole?.(call) ? 'yes' : 'maybe'),
  read: textOf,
});

/** The words as they came, or none, for a command whose sender decides what they mean. */
export const asTerms = (shape: Shape): Parameter<Term[]> => ({
  ...shape,
  optional: true,
  read: (terms) => terms,
});

/** The rest of the first line, which can be empty. The command itself must read `call.lines`. */
export const text = (label: string): Parameter<string> => ({
  label,
  optional: true,
  last: true,
  fit: () => 'maybe',
  read: (_, { argument }) => argument,
});

/** Whatever `parse` makes something of. */
export const parsed = <Value>(
  label: string,
  parse: (text: string, call: Call) => Value | undefined,
): Parameter<Value> => ({
  label,
  fit: (terms, call) => (parse(textOf(terms), call) === undefined ? 'no' : 'yes'),
  read: (terms, call) => parse(textOf(terms), call) as Value,
});

/** As people type one: `3`, `#3`, `+3`, `3.`. */
export function numberIn(typed: string): number | undefined {
  const digits = /^[#№+]? ?(\d{1,5})\.?$/u.exec(typed)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

export const number = (label: string): Parameter<number> => parsed(label, numberIn);

const LONGEST_NAME = 12;

export function fitOfPerson(terms: Term[], { message }: Call, people: Person[]): Fit {
  const mixed =
    terms.length > 1 && terms.some(({ kind }) => kind === 'mention' || kind === 'break');
  if (mixed || terms.length > LONGEST_NAME) return 'no';
  const naming = namingOf(terms);
  const { row, userId, username, isMe } = naming;
  if ((row ?? userId ?? username) !== undefined || isMe || terms[0]?.kind === 'quoted')
    return 'yes';
  if (terms.some((term) => namingOf([term]).username !== undefined)) return 'no';
  return fitting(naming, people, message.from.id).length > 0 ? 'yes' : 'maybe';
}

/** Someone on the list: by the row that the sender saw, a mention, `@name`, a name or `me`. */
export const listedPerson = (label: string): Parameter<Entry, ListCall> => ({
  label,
  fit: fitOfPerson,
  read: entryNamed,
});

export const MOST_PEOPLE = 100;

/** One person or more, split by commas or lines. Someone who is named twice counts once. */
export const several = <Value>(one: Parameter<Value, ListCall>): Parameter<Value[], ListCall> => ({
  ...one,
  fit(terms, call, people) {
    const runs = splitPeople(terms, people);
    if (runs.length > MOST_PEOPLE) return 'no';
    const fits = runs.map((run) => one.fit(run, call, people));
    return fits.includes('no') ? 'no' : fits.includes('maybe') ? 'maybe' : 'yes';
  },
  read: (terms, call) => [
    ...new Set(splitPeople(terms, peopleOn([call.occurrence])).map((run) => one.read(run, call))),
  ],
});

function ledBy<Value, C extends Call>(
  lead: Meaning,
  one: Parameter<Value, C>,
): Parameter<Value, C> {
  const rest = (terms: Term[]) => trimmed(terms.slice(leading(terms.slice(0, -1), lead)));
  return {
    ...one,
    fit: (terms, call, people) => one.fit(rest(terms), call, people),
    read: (terms, call) => one.read(rest(terms), call),
  };
}

/** "to" may stand before it, in any of the languages. */
export const afterTo = <Value, C extends Call>(one: Parameter<Value, C>) => ledBy('to', one);

/** Spanish puts "a" before a person. */
export const afterA = <Value, C extends Call>(one: Parameter<Value, C>) =>
  ledBy('beforePerson', one);

/** "with" may stand before it, in any of the languages. */
export const afterWith = <Value, C extends Call>(one: Parameter<Value, C>) => ledBy('with', one);

export const optional = <Value, C extends Call>(
  one: Parameter<Value, C>,
): Parameter<Value | undefined, C> => ({
  ...one,
  label: `[${one.label}]`,
  optional: true,
  read: (terms, call) => (terms.length > 0 ? one.read(terms, call) : undefined),
});
