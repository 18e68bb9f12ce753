/** The pieces of a change in words: a time, a key, and the words that choose the date. */
import { spellingOf } from '../../config/forms/keys.js';
import { parseDateTime } from '../../config/one-off.js';
import { has } from '../../config/values/tokens.js';
import { daysNamed, dayTokens } from '../typed/day.js';
import { choiceIn, type Choice } from '../typed/list-choice.js';
import { textOf, type Term } from '../typed/terms.js';
import { leading, says } from '../typed/words.js';
import type { Call } from './call.js';
import { choosableIn } from './choosable.js';

export const WHEN = ['when', 'day', 'time', 'start'];
const LONGEST_KEY = 3;
export const LONGEST = 40;

export const NEW_LINE: Term = { kind: 'break', text: '\n', typed: '\n' };
export const keyTerm = (key: string): Term => ({
  kind: 'word',
  text: `${key}:`,
  typed: ` ${key}:`,
});
export const spaced = (terms: Term[]) =>
  terms.map((one, at) => (at > 0 ? one : { ...one, typed: ` ${one.typed.trim()}` }));
export const cutsOf = (terms: Term[]) => [...terms.keys(), terms.length];

export function isWhen(terms: Term[], call: Call): boolean {
  const [text, today] = [textOf(terms), choosableIn(call)];
  const tokens = dayTokens(text);
  // "3 to 1" is two rows, though it reads as hours too.
  const isHour = /^(to )?at number$/.test(tokens.map(({ kind }) => kind).join(' '));
  const isMarked = has(
    tokens,
    'time',
    'pair',
    'part',
    'oclock',
    'weekdays',
    'date',
    'near',
    'period',
  );
  if (!(isMarked || isHour) || terms.some(({ kind }) => kind === 'mention')) return false;
  const read = parseDateTime(text, today.timezone, today.now);
  return read.ok || read.doubted || daysNamed(text, today) !== undefined;
}

/** What the words choose. None, and "the game", choose nothing in particular. */
export function chosenIn(terms: Term[], call: Call): Choice | undefined {
  const named = choiceIn(terms, choosableIn(call));
  if (named) return named;
  return terms.every(({ text }) => says(text, 'game', 'article')) ? { terms: [] } : undefined;
}

/** The key that the terms begin with, if a value follows it. */
export function keyed(all: Term[]) {
  const terms = all.slice(leading(all, 'article'));
  const [number, noun, more] = terms;
  if (number && /^\d+$/.test(number.text) && noun && says(noun.text, 'places') && !more) {
    const isKey = spellingOf(noun.text)?.key === 'capacity';
    return { key: 'capacity', typed: isKey ? noun.text : 'capacity', rest: [number] };
  }
  for (let count = Math.min(LONGEST_KEY, terms.length - 1); count > 0; count--) {
    const typed = textOf(terms.slice(0, count));
    const isKey = !/\d/.test(typed) && !says(terms[count - 1]?.text, 'to', 'as');
    const { key } = (isKey && spellingOf(typed.replace(/:$/, ''))) || {};
    const rest = terms.slice(count);
    if (key) return { key, typed: WHEN.includes(key) ? 'when' : typed.replace(/:$/, ''), rest };
  }
  return undefined;
}

/** "19:00 to 20:00" is an old time and a new one as likely as a range. */
export function isFromTo(terms: Term[]): boolean {
  return dayTokens(textOf(terms)).some(
    ({ kind, text }, at, tokens) =>
      kind === 'to' && /\p{L}/u.test(text) && has(tokens.slice(0, at), 'time', 'pair', 'number'),
  );
}
