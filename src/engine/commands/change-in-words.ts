/** `/q capacity 12` and `/q change Padel where Hall 9`, put as the `key: value` that `/q change` takes. */
import { keyIn } from '../typed/keys.js';
import { choiceIn } from '../typed/list-choice.js';
import { textOf, trimmed, withoutPoliteness, type Term } from '../typed/terms.js';
import { leading, says } from '../typed/words.js';
import type { Call } from './call.js';
import {
  chosenIn,
  cutsOf,
  isFromTo,
  isWhen,
  keyed,
  keyTerm,
  LONGEST,
  NEW_LINE,
  spaced,
  WHEN,
} from './change-terms.js';
import { choosableIn } from './choosable.js';
import { hasKey, newTimeIn, withReasonApart } from './new-time.js';

/** A date in the value of these is not the date to change. */
const TAKE_TIMES = [...WHEN, 'opens', 'closes', 'decide', 'remind', 'late', 'regulars until'];
/** These say so clearly what they change that they need no `/q change` before them. */
const STAND_ALONE = [
  ...WHEN,
  'where',
  'capacity',
  'minimum',
  'cost',
  'lasts',
  'closes',
  'slot',
  'desks',
];

const unled = (value: Term[]) => trimmed(value.slice(leading(value.slice(0, -1), 'to')));

/** `12, where Hall 9` is a value and a second line. */
function linesOf(typed: string, value: Term[]): Term[] {
  const at = value.findIndex(
    ({ kind, text }, index) =>
      (kind === 'break' || says(text, 'and')) &&
      STAND_ALONE.includes(keyed(value.slice(index + 1))?.key ?? ''),
  );
  const next = at > 0 ? keyed(value.slice(at + 1)) : undefined;
  const own = [keyTerm(typed), ...spaced(unled(next ? value.slice(0, at) : value))];
  return next ? [...own, NEW_LINE, ...linesOf(next.typed, next.rest)] : own;
}

/** `capacity 12`, with the words that choose the date before or after the value. */
function withKey(terms: Term[], call: Call, keys?: string[]): Term[] | undefined {
  const found = keyed(terms);
  if (!found || (keys && !keys.includes(found.key))) return undefined;
  const { key, typed, rest } = found;
  if (textOf(rest).endsWith('?')) return undefined;
  const chooses = (some: Term[], byDate: boolean) => {
    const choice = choiceIn(some, choosableIn(call));
    return choice && !choice.partial && (!choice.isOn || byDate);
  };
  const takesTimes = TAKE_TIMES.includes(key);
  // "Where Padel" asks, and so does "where tomorrow".
  if (chooses(rest, key === 'where')) return undefined;
  const isNumber = (some: Term[]) => /^\d+$/.test(textOf(unled(some)));
  const head = cutsOf(rest).findLast(
    (at) =>
      chooses(rest.slice(0, at), !takesTimes && (key === 'where' || isNumber(rest.slice(at)))) &&
      at < rest.length,
  );
  const tail = cutsOf(rest).find((at) => at > (head ?? 0) && chooses(rest.slice(at), !takesTimes));
  const value = rest.slice(head, tail);
  if (key === 'where' && !/\p{L}/u.test(textOf(value))) return undefined;
  if (WHEN.includes(key) && (!isWhen(unled(value), call) || isFromTo(value))) return undefined;
  const choice = [...rest.slice(0, head ?? 0), ...spaced(rest.slice(tail ?? rest.length))];
  return [...choice, ...linesOf(typed, value)];
}

/** The terms of `/q change` with their key marked, if they have one without its colon. */
export function keysIn(call: Call): Term[] | undefined {
  const terms = withoutPoliteness(call.terms);
  if (terms.length === 0 || terms.length > LONGEST) return undefined;
  if (hasKey(terms)) return withReasonApart(terms, call);
  const time = newTimeIn(call);
  if (time) return time.terms;
  for (const cut of cutsOf(terms)) {
    const choice = chosenIn(trimmed(terms.slice(0, cut)), call);
    const rest = choice && withKey(terms.slice(cut), call);
    if (rest) return [...choice.terms, ...rest];
  }
  return undefined;
}

/** The terms for `/q change`, if a key stands where a command's name should. */
export function keyAsCommand(call: Call): Term[] | undefined {
  const terms = withoutPoliteness(call.terms);
  if (keyIn(textOf(terms)) !== undefined) return call.terms;
  return terms.length > LONGEST ? undefined : withKey(terms, call, STAND_ALONE);
}
