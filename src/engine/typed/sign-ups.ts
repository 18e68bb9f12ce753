/** Whom `/q add` and `/q join` sign up, and how: `Sam and Tom`, `Marco +1`, `Sam as goalkeeper`. */
import { normaliseEmoji } from '../../config/emoji.js';
import type { Role } from '../../config/types.js';
import { has, ofKind } from '../../config/values/tokens.js';
import { dayTokens } from './day.js';
import { isFormOf } from './name-forms.js';
import { isAnd, splitPeople } from './person.js';
import { keyOf, textOf, type Term } from './terms.js';
import { clockIn } from './time.js';
import { leading, plain, says } from './words.js';

export interface Details {
  guests?: number | undefined;
  role?: string | undefined;
  /** From midnight. */
  time?: number | undefined;
}

export interface SignUp extends Details {
  /** It can be empty. */
  name: Term[];
}

/** What the lists in question have to choose from. */
export interface Parts {
  roles: Role[];
  hasTimes: boolean;
}

const LONGEST_DETAIL = 5;

function guestsIn(words: string[]): number | undefined {
  const isLed = says(words[0], 'and', 'with');
  const isNamed = says(words.at(-1), 'guest');
  const middle = words.slice(isLed ? 1 : 0, isNamed ? -1 : undefined).join(' ');
  if (isLed && isNamed && (middle === '' || says(middle, 'article'))) return 1;
  if (!isNamed && !says(words[0], 'plus')) return undefined;
  const [count, more] = dayTokens(middle);
  return count?.kind === 'number' && !count.ordinal && !more ? count.number : undefined;
}

/** The role that all of the text names, by its emoji or by its name in any form. */
export function roleIn(text: string, roles: Role[]): Role | undefined {
  const typed = normaliseEmoji(plain(text));
  const nameIn = ({ emoji }: Role) => keyOf(typed.replace(emoji, '').trim());
  const isPluralOf = (a: string, b: string) => a === `${b}s` || a === `${b}es`;
  const isLike = (a: string, b: string) => isPluralOf(a, b) || isPluralOf(b, a) || isFormOf(a, b);
  if (/[+&]/.test(typed) && roles.every(({ name }) => !/[+&]/.test(name))) return undefined;
  return (
    roles.find((role) => typed === role.emoji || nameIn(role) === keyOf(role.name)) ??
    roles.find((role) => isLike(nameIn(role), keyOf(role.name)))
  );
}

/** The time of day that all of the text is. A bare number is none. */
export function timeNamed(text: string): number | undefined {
  const tokens = dayTokens(plain(text));
  const isTime =
    tokens.every((token) => has([token], 'time', 'pair', 'number', 'at', 'part', 'oclock')) &&
    ofKind(tokens, 'number').length < tokens.length &&
    /\d/.test(text);
  return isTime ? clockIn(plain(text)) : undefined;
}

function detailOf(terms: Term[], { roles, hasTimes }: Parts): Details | undefined {
  if (terms.some(({ kind }) => kind !== 'word')) return undefined;
  const guests = guestsIn(terms.map(({ text }) => text));
  if (guests !== undefined) return { guests };
  const unled = terms.slice(leading(terms, 'as'));
  for (const text of [terms, unled, unled.slice(leading(unled, 'article'))].map(textOf)) {
    const role = roleIn(text, roles);
    if (role) return { role: role.name };
    const time = hasTimes ? timeNamed(text) : undefined;
    if (time !== undefined) return { time };
  }
  return undefined;
}

/** The longest detail that the terms begin or end with. */
function detailAt(terms: Term[], end: 'start' | 'end', parts: Parts) {
  for (let length = Math.min(terms.length, LONGEST_DETAIL); length > 0; length--) {
    const detail = detailOf(end === 'start' ? terms.slice(0, length) : terms.slice(-length), parts);
    if (detail) return { detail, length };
  }
  return undefined;
}

/** How many of the last terms are a role or a time, or begin with one. */
export function detailsAtEnd(terms: Term[], parts: Parts): number {
  const { length = 0 } = detailAt(terms, 'end', parts) ?? {};
  return length && length + detailsAtEnd(terms.slice(0, -length), parts);
}

/** `Marco+1`, `(+1)`, `Sam&Tom` and `Sam/Tom` as the words that they are made of. */
function unglued(term: Term): Term[] {
  if (term.kind !== 'word') return [term];
  const spaced = term.text
    .replace(/^\((?=\+)/, '')
    .replace(/\+(?=[\p{L}\d])|(?<=\p{L}{2})&(?=\p{L}{2})/gu, ' $& ')
    .replace(/(?<=^\p{Lu}\p{Ll}+)\/(?=\p{Lu})/u, ' & ');
  if (spaced === term.text) return [term];
  return spaced
    .trim()
    .split(/ +/)
    .map((text) => ({ ...term, text, typed: ` ${text}` }));
}

const OWNS = /['’]s$/;
const BULLET = /^(?:\d+[.)]|[-–—•*:])$/;

/** Nothing if a word is left over, as the last is in `Sam +1 Tom`, or a detail is given twice. */
export function signUpsIn(typed: Term[], parts: Parts): SignUp[] | undefined {
  const terms = typed.flatMap(unglued);
  const found: SignUp[] = [];
  let current: SignUp | undefined;
  let isNamed = false;
  for (let at = 0; at < terms.length; at++) {
    const [term] = terms.slice(at) as [Term];
    const { detail, length = 1 } =
      detailAt(terms.slice(at, at + LONGEST_DETAIL), 'start', parts) ?? {};
    if (term.kind === 'break' || (!detail && isAnd(terms, at))) {
      [current, isNamed] = [undefined, false];
    } else if (detail) {
      if (!current) found.push((current = { name: [] }));
      if (Object.keys(detail).some((key) => current && key in current)) return undefined;
      Object.assign(current, detail);
      isNamed = current.name.length > 0;
      at += length - 1;
    } else {
      const leadsOn = !current?.name.length || detailAt(terms.slice(at + 1), 'start', parts);
      if (BULLET.test(term.text) && at < terms.length - 1 && leadsOn) continue;
      // In "Sam 15:00 Tom 15:30", a time ends a person.
      if (isNamed && current?.time === undefined) return undefined;
      if (!current || isNamed) found.push((current = { name: [] }));
      isNamed = false;
      current.name.push(term);
    }
  }
  const signUps: SignUp[] = [];
  for (const { name, ...details } of found) {
    // In "Sam, goalkeeper", the role is Sam's.
    const before = name.length === 0 && signUps.at(-1);
    if (before && Object.keys(details).some((key) => key in before)) return undefined;
    if (before) Object.assign(before, details);
    else {
      // "Bob's +1" is Bob's guest.
      const owner = (term: Term) => ({
        ...term,
        text: term.text.replace(OWNS, ''),
        typed: term.typed.replace(OWNS, ''),
      });
      const names = splitPeople(details.guests ? name.map(owner) : name);
      signUps.push(...names.slice(0, -1).map((one) => ({ name: one })));
      signUps.push({ name: names.at(-1) ?? [], ...details });
    }
  }
  return signUps;
}
