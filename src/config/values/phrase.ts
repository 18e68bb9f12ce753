import { refuse } from '../problem.js';
import { nearest } from '../text.js';
import { LANGUAGES } from '../types.js';
import { clockText } from '../days.js';
import { checkOrder } from './dates.js';
import { completeDates, joinNamedDates, withWeekdays } from './named-dates.js';
import type { Reading } from './reading.js';
import { settleTimes } from './times.js';
import {
  beside,
  has,
  ofKind,
  repeats,
  timeOfDay,
  tokenise,
  type Token,
  type TokenOf,
} from './tokens.js';

const ENGLISH =
  'every day weekday weekend week weeks month year first second third fourth last tomorrow';

/** The word of a schedule that a mistyped one is close to. */
export function suggestWord(typed: string): string | undefined {
  const names = (spellings ??= LANGUAGES.flatMap((language) =>
    (['weekday', 'month'] as const).flatMap((part) => {
      const format = new Intl.DateTimeFormat(language, { [part]: 'long', timeZone: 'UTC' });
      // Steps of 29 days meet every weekday and every month.
      return Array.from({ length: 13 }, (_, step) =>
        format.format(Date.UTC(2001, 0, 15 + 29 * step)),
      );
    }),
  ));
  return typed.length > 3 ? nearest(typed, [...ENGLISH.split(' '), ...names]) : undefined;
}
let spellings: string[] | undefined;

/** `12.30` is a time, but `01.03` is a date in `01.03 18:00` and in `Tue 18:00 until 01.03`. */
function isDate(tokens: Token[], at: number, pair: TokenOf<'pair'>, timeless: boolean): boolean {
  if (pair.second < 1 || pair.second > 12 || pair.first < 1) return false;
  if (pair.first > 23) return true;
  const before = tokens[beside(tokens, at, -1, 'filler')];
  const next = tokens[beside(tokens, at, 1, 'filler', 'to', 'at', 'and')];
  if (before?.kind === 'at') return false;
  const linked = tokens[beside(tokens, at, -1, 'filler', 'to', 'and')];
  if (linked?.kind === 'date' && before !== linked && before?.text !== ',') return true;
  const timed = has(tokens, 'time') || has(tokens.slice(at), 'at');
  const leadsToTime = tokens[at + 1]?.kind === 'to' && next?.kind === 'time';
  const weekly = has(tokens, 'weekdays') || repeats(tokens);
  if (weekly && before && has([before], 'from', 'to', 'except') && before.text !== '-') {
    return timed && !leadsToTime;
  }
  if (linked?.kind === 'date' && before !== linked) return timed || next?.kind === 'pair';
  const yearly = ofKind(tokens, 'period').some(({ period }) => period === 'year');
  if (
    has(tokens.slice(0, at), 'date', 'near') &&
    linked?.kind !== 'time' &&
    linked?.kind !== 'pair'
  ) {
    return linked?.kind === 'weekdays' && timed;
  }
  if (repeats(tokens) && !yearly) return false;
  if (!weekly || yearly)
    return next !== undefined
      ? next.kind !== 'near' && (next.kind !== 'date' || timed || has(tokens.slice(at + 1), 'pair'))
      : timeless || timed || tokens.length === 1;
  if (tokens[at + 1]?.kind === 'to' && next?.kind !== 'weekdays') return false;
  const apart = tokens[at + 1]?.kind !== 'and' || next?.kind !== 'weekdays';
  return (
    (timeless && !next) || (apart && (timed || next?.kind === 'pair' || next?.kind === 'number'))
  );
}

function settlePairs(typed: Token[], reading: Reading, timeless: boolean): Token[] {
  const tokens = [...typed];
  for (const [at, token] of tokens.entries()) {
    if (token.kind !== 'pair') continue;
    const { first, second, text } = token;
    if (isDate(tokens, at, token, timeless)) {
      tokens[at] = { kind: 'date', year: undefined, month: second, date: first, text };
    } else if (
      second >= 1 &&
      second <= 12 &&
      first > 0 &&
      tokens[at - 1]?.kind === 'weekdays' &&
      !repeats(tokens) &&
      !has(tokens, 'date') &&
      tokens[at + 1]?.kind !== 'to'
    ) {
      const read = clockText(timeOfDay(text, first, second));
      reading.doubt({ code: 'time-or-date', value: text, read });
    }
  }
  return tokens;
}

/** `Mon-Fri` is a range, but `Mon-Wed-Fri` is a list. */
function fillWeekdayRanges(tokens: Token[]): Token[] {
  const endsOf = (at: number) => {
    const ends = [tokens[at - 1], tokens[beside(tokens, at, 1, 'filler')]];
    const [first, last] = ends.map((end) =>
      end?.kind === 'weekdays' ? end.weekdays[0] : undefined,
    );
    return tokens[at]?.kind === 'to' && first !== undefined && last !== undefined
      ? { first, last }
      : undefined;
  };
  return tokens.map((token, at) => {
    const ends = endsOf(at);
    // In "по вторникам по пятницам", each day has its own "on".
    const plural =
      token.text.length > 1 &&
      ofKind(tokens.slice(at + 1, at + 2), 'weekdays')[0]?.repeats &&
      /[^a-z]/.test(token.text);
    if (!ends || plural || endsOf(at - 2) || endsOf(at + 2)) return token;
    const length = (ends.last - ends.first + 7) % 7;
    const weekdays = Array.from({ length }, (_, i) => (ends.first + i) % 7);
    return { kind: 'weekdays', weekdays, repeats: true, text: token.text };
  });
}

/**
 * Reads a phrase into dates, weekdays, times and the words that tie them together. Where it is
 * `timeless`, it needs no time, and `13.02` is a date.
 */
export function readPhrase(value: string, reading: Reading, timeless = false): Token[] {
  const typed = tokenise(value, reading.key);
  const [unknown] = ofKind(typed, 'unknown');
  if (unknown) refuse({ code: 'bad-when', value, suggestion: suggestWord(unknown.text) });
  const dated = settlePairs(joinNamedDates(typed), reading, timeless);
  const days = completeDates(withWeekdays(fillWeekdayRanges(dated)));
  for (const date of ofKind(days, 'date')) checkOrder(date, value, reading);
  const tokens = settleTimes(days, value, reading);
  if (!timeless && !has(tokens, 'time')) refuse({ code: 'missing-time', value });
  return tokens;
}

/** `Mon 9:00, Thu 14:15` is two groups; `Mon, Thu 9:00, 14:15` is one. */
export function splitGroups(tokens: Token[]): Token[][] {
  const isTime = (token: Token) => token.kind === 'time';
  const groups: Token[][] = [];
  let timeFirst: boolean | undefined;
  let led = false;
  for (const token of tokens) {
    if (!has([token], 'filler', 'at', 'and', 'to', 'from', 'between', 'oclock')) {
      timeFirst ??= isTime(token);
      const leads = isTime(token) === timeFirst;
      if (leads && !led) groups.push([]);
      led = leads;
    }
    groups.at(-1)?.push(token);
  }
  // In "Fri 19:00, 15 January" and "Mon 9:00 and Thu", days that come last share the time before.
  const last = groups.at(-1) ?? [];
  if (groups.length === 2 && !has(last, 'time')) return [groups.flat()];
  return groups;
}
