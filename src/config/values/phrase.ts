import { LANGUAGES } from '../../languages/index.js';
import { refuse } from '../problem.js';
import { nearest } from '../text.js';
import { means, says } from '../words/lookup.js';
import { doubtOpenTimes } from './clock.js';
import { doubtSlashes, joinSpans } from './spans.js';
import { checkOrder, withWholeMonths } from './dates.js';
import { completeDates, joinNamedDates, withWeekdays } from './named-dates.js';
import { settlePairs } from './pairs.js';
import type { Reading } from './reading.js';
import { settleTimes } from './times.js';
import { beside, GLUE, has, ofKind, repeats, tokenise, type Token } from './tokens.js';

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
    if (!ends || endsOf(at - 2) || endsOf(at + 2)) return token;
    const length = (ends.last - ends.first + 7) % 7;
    const weekdays = Array.from({ length }, (_, i) => (ends.first + i) % 7);
    return { kind: 'weekdays', weekdays, repeats: true, text: token.text };
  });
}

/** The numbers of `weeks 10, 12` would pass for hours. */
function numbersWeeks(tokens: Token[]): boolean {
  return tokens.some(
    (token, at) =>
      token.kind === 'period' &&
      token.period === 'week' &&
      !means(token.text, 'oneWeek') &&
      !has(tokens.slice(Math.max(0, at - 1), at), 'number', 'every', 'other', 'parity') &&
      tokens[beside(tokens, at, 1, 'filler')]?.kind === 'number',
  );
}

/** Months with no date can only bound a series: `from May to September`, `except August`. */
function withSeasons(tokens: Token[]): Token[] {
  if (!has(tokens, 'month') || !(repeats(tokens) || has(tokens, 'weekdays'))) return tokens;
  const except = tokens.findIndex(({ kind }) => kind === 'except');
  const cut = except < 0 ? tokens.length : except;
  return [
    ...withWholeMonths(tokens.slice(0, cut), 'when'),
    ...withWholeMonths(tokens.slice(cut), 'skip'),
  ];
}

/**
 * Reads a phrase into dates, weekdays, times and the words that tie them together. Where it is
 * `timeless`, it needs no time, and `13.02` is a date.
 */
export function readPhrase(value: string, reading: Reading, timeless = false): Token[] {
  const typed = tokenise(value, reading.key);
  const [unknown] = ofKind(typed, 'unknown');
  if (unknown && says(value, 'holidays', 'termTime')) refuse({ code: 'holidays', value });
  if (unknown)
    refuse({
      code: 'bad-when',
      value,
      suggestion: reading.quiet ? undefined : suggestWord(unknown.text),
    });
  if (numbersWeeks(typed)) refuse({ code: 'bad-when', value });
  const dated = settlePairs(withSeasons(joinNamedDates(typed)), reading, timeless);
  const days = withWeekdays(completeDates(withWeekdays(fillWeekdayRanges(dated))));
  for (const date of ofKind(days, 'date')) checkOrder(date, value, reading);
  const timed = settleTimes(days, value, reading);
  doubtOpenTimes(timed, value, reading);
  const tokens = doubtSlashes(reading.quiet ? timed : joinSpans(timed, value, reading), reading);
  if (has(tokens, 'past')) refuse({ code: 'bad-when', value });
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
    if (!has([token], ...GLUE)) {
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
