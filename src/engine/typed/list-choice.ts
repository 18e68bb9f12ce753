/** The words of a command that choose its list: an event's name, a date, or both. */
import { distance } from 'fastest-levenshtein';
import { dayNamed, type DayTest } from './day.js';
import { keyOf, textOf, trimmed, type Term } from './terms.js';
import { says } from './words.js';

export interface Choice {
  terms: Term[];
  /** The events that the name fits. */
  names?: string[] | undefined;
  /** The name is only a part of theirs. */
  partial?: boolean | undefined;
  isOn?: DayTest | undefined;
}

/** What there is to choose from. */
export interface Choosable {
  names: string[];
  timezone: string;
  now: number;
}

const LONGEST_CHOICE = 24;

function eventsNamed(terms: Term[], names: string[]): Omit<Choice, 'terms'> | undefined {
  const key = keyOf(textOf(terms));
  const same = names.filter((name) => name.toLowerCase() === textOf(terms).toLowerCase());
  const exact = same.length > 0 ? same : names.filter((name) => keyOf(name) === key);
  if (exact.length > 0) return { names: exact };
  // A number is a row or a count sooner than a part of "Lab 2".
  if (!/\p{L}{3}/u.test(key)) return undefined;
  const partly = names.filter((name) => ` ${keyOf(name)}`.includes(` ${key}`));
  return partly.length > 0 ? { names: partly, partial: true } : undefined;
}

/** Nothing, unless all of the terms are an event's name or a date. */
function nameOrDay(terms: Term[], { names, timezone, now }: Choosable): Choice | undefined {
  const event = eventsNamed(terms, names);
  if (event && !event.partial) return { terms, ...event };
  const isOn = dayNamed(textOf(terms).replace(/:$/, ''), timezone, now);
  return isOn ? { terms, isOn } : event && { terms, ...event };
}

/** One choice of two that stand apart, if one is a name and the other a date. */
export function joined(a: Choice | undefined, b: Choice | undefined): Choice | undefined {
  if (!a || !b || (a.names && b.names) || (a.isOn && b.isOn)) return undefined;
  return { ...a, ...b, terms: [...a.terms, ...b.terms] };
}

/** Nothing, unless all of the terms choose. Quotation marks keep words from choosing. */
export function choiceIn(all: Term[], choosable: Choosable): Choice | undefined {
  const terms = trimmed(all);
  const isPlain = ({ kind, text }: Term) =>
    kind === 'break' ? text !== '\n' : kind === 'word' && !/^[@＠]/.test(text);
  if (terms.length === 0 || terms.length > LONGEST_CHOICE || !terms.every(isPlain))
    return undefined;
  let choice = nameOrDay(terms, choosable);
  for (let cut = 1; cut < terms.length && !choice; cut++) {
    const first = nameOrDay(trimmed(terms.slice(0, cut)), choosable);
    choice = first && joined(first, nameOrDay(trimmed(terms.slice(cut)), choosable));
  }
  if (!choice && says(terms[0]?.text, 'preposition')) choice = choiceIn(terms.slice(1), choosable);
  return choice && { ...choice, terms };
}

const sorted = (text: string) => Array.from(text).sort().join('');

function isSlipOf(typed: string, name: string): boolean {
  if (Math.min(typed.length, name.length) < 3) return typed === name;
  const slips = distance(typed, name);
  return slips <= (name.length >= 7 || sorted(typed) === sorted(name) ? 2 : 1);
}

/** Whether a reason or a name holds the event's name, a part of it, or a slip of either. */
export function hintsAt(terms: Term[], name: string): boolean {
  const typed = keyOf(textOf(terms.filter(({ kind }) => kind === 'word' || kind === 'break')));
  const words = typed.split(' ');
  const own = keyOf(name).split(' ');
  const runs = words.map((_, at) => words.slice(at, at + own.length).join(' '));
  const [first = '', ...later] = own;
  const [lead = ''] = words;
  return (
    runs.some((run) => isSlipOf(run, own.join(' '))) ||
    (first.length > 3 && words.some((word) => isSlipOf(word, first))) ||
    (words.length === 1 && lead.length > 2 && own.some((word) => word.startsWith(lead))) ||
    later.some((word) => word.length > 3 && isSlipOf(lead, word))
  );
}
