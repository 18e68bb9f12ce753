/** The words of a command that choose its list: an event's name, a date, or both. */
import { daysNamed, type Days, type DayTest, type Today } from './day.js';
import { isFormOf } from './name-forms.js';
import { severalDays } from './several-days.js';
import { isSlipOf } from './slips.js';
import { keyOf, textOf, trimmed, type Term } from './terms.js';
import { leading, says, trailing } from './words.js';

export interface Choice {
  terms: Term[];
  /** The events that the name fits. */
  names?: string[] | undefined;
  /** The name is only a part of theirs: whole words of it, or the beginning of one. */
  partial?: 'words' | 'letters' | undefined;
  /** One entry for each day, or range of days, that is listed. */
  days?: Days[] | undefined;
  isOn?: DayTest | undefined;
  /** The day is one word that is also a name or an everyday word: Mo, Sun Li, "so sorry". */
  isAlsoAWord?: boolean | undefined;
}

/** What there is to choose from. */
export interface Choosable extends Today {
  names: string[];
  /** Lists and ranges of days choose too. */
  takesSeveral?: boolean | undefined;
}

const LONGEST_CHOICE = 24;

function eventsNamed(terms: Term[], names: string[]): Omit<Choice, 'terms'> | undefined {
  const key = keyOf(textOf(terms));
  const same = names.filter((name) => name.toLowerCase() === textOf(terms).toLowerCase());
  const exact = [
    same,
    names.filter((name) => keyOf(name) === key),
    names.filter((name) => isFormOf(key, keyOf(name))),
  ].find((found) => found.length > 0);
  if (exact) return { names: exact };
  // A number is a row or a count sooner than a part of "Lab 2".
  if (!/\p{L}{3}/u.test(key)) return undefined;
  const partly = names.filter((name) => ` ${keyOf(name)}`.includes(` ${key}`));
  const areWords = partly.every((name) => ` ${keyOf(name)} `.includes(` ${key} `));
  return partly.length > 0 ? { names: partly, partial: areWords ? 'words' : 'letters' } : undefined;
}

function daysChosen(terms: Term[], choosable: Choosable): Omit<Choice, 'terms'> | undefined {
  const text = textOf(terms).replace(/:$/, '');
  const days = choosable.takesSeveral
    ? severalDays(text, choosable)
    : [daysNamed(text, choosable) ?? []].flat();
  if (!days?.length) return undefined;
  const isOn = (starts: number) => days.some((one) => one.isOn(starts));
  return { days, isOn, isAlsoAWord: says(text, 'alsoAWord') };
}

/** Nothing, unless all of the terms are an event's name or a date. */
function nameOrDay(all: Term[], choosable: Choosable): Choice | undefined {
  const whole = eventsNamed(all, choosable.names);
  if (whole && !whole.partial) return { terms: all, ...whole };
  const found = daysChosen(all, choosable) ?? whole;
  if (found) return { terms: all, ...found };
  // "For the Padel game" is Padel.
  const start = leading(all, 'preposition', 'article');
  const inner = all.slice(start, all.length - (start > 0 ? 0 : trailing(all, 'game', 'list')));
  const choice =
    inner.length > 0 && inner.length < all.length ? nameOrDay(inner, choosable) : undefined;
  // For a range, "from" and "to" matter.
  return choice && !(choosable.takesSeveral && choice.days) ? { ...choice, terms: all } : undefined;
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
  return choice && { ...choice, terms };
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
