import { dateOf, dayIn, dayOf, isoDate, weekdayOf, yearOf } from '../days.js';
import { refuse } from '../problem.js';
import type { DayRange } from '../value-types.js';
import { hasForeignWord, says } from '../words/lookup.js';
import { completeDates, joinNamedDates, withWeekdays } from './named-dates.js';
import { countryOf } from './places.js';
import type { Reading } from './reading.js';
import { beside, has, tokenise, type Token, type TokenOf, type TypedDate } from './tokens.js';

/** As a date, the last day of its month. */
const LAST = -1;
/** 29 February can be eight years away. */
const YEARS_AROUND = 8;
/** A date with no year that passed this recently may be a slip, and not meant for next year. */
const JUST_PASSED_DAYS = 30;
/** A list of dates with no year can have begun this long ago. */
const LIST_BEGAN_DAYS = 120;

/** The day, if there is such a date in that year. */
export function dayFor({ month, date }: TypedDate, year: number): number | undefined {
  if (year < 1 || month < 1 || month > 12 || date === 0) return undefined;
  if (date === LAST) return dayIn(year * 12 + month - 1, 31);
  const day = dayIn(year * 12 + month - 1, date);
  return dateOf(day) === date ? day : undefined;
}

export function todayOf({ now }: Reading, value: string): number {
  return now ? dayOf(now()) : refuse({ code: 'missing-year', value });
}

/** The days that a date can be, in order: one if it has its year. */
function candidates(typed: TypedDate, around: () => number, value: string): number[] {
  const first = typed.year ?? yearOf(around()) - YEARS_AROUND;
  const length = typed.year === undefined ? 2 * YEARS_AROUND + 1 : 1;
  const days = Array.from({ length }, (_, index) => dayFor(typed, first + index) ?? []).flat();
  return days.length > 0 ? days : refuse({ code: 'no-such-date', value });
}

function nextDay(typed: TypedDate, earliest: () => number, value: string): number {
  const days = candidates(typed, earliest, value);
  return (
    days.find((day) => days.length === 1 || day >= earliest()) ??
    refuse({ code: 'no-such-date', value })
  );
}

function previousDay(typed: TypedDate, latest: number, value: string): number {
  const days = candidates(typed, () => latest, value);
  return (
    days.findLast((day) => days.length === 1 || day <= latest) ??
    refuse({ code: 'no-such-date', value })
  );
}

/** A wrong weekday leaves a start unknown, but elsewhere the date is taken at its word. */
function onItsWeekday(typed: TypedDate, day: number, value: string, reading: Reading): number {
  if (typed.weekday === undefined || typed.weekday === weekdayOf(day)) return day;
  (reading.key === 'when' && !reading.guess ? refuse : reading.doubt)({
    code: 'wrong-weekday',
    value,
  });
  return day;
}

/** `03/04` has its day first in every language but English, unless the group is in the US. */
export function checkOrder(token: TokenOf<'date'>, value: string, reading: Reading): void {
  if (!token.swappable) return;
  const dotted = (...parts: number[]) =>
    [...parts, token.year ?? []]
      .flat()
      .map((part) => String(part).padStart(2, '0'))
      .join('.');
  const [read, other] = [dotted(token.date, token.month), dotted(token.month, token.date)];
  const isAmerican = countryOf(reading.timezone) === 'US';
  if (reading.guess && isAmerican) [token.month, token.date] = [token.date, token.month];
  if (reading.guess) return;
  if (!reading.dayFirst && !hasForeignWord(value)) {
    refuse({ code: 'ambiguous-date', value: token.text, dayFirst: read, monthFirst: other });
  }
  if (isAmerican) reading.doubt({ code: 'value-doubt', value: token.text, read, other });
}

/** A date with no year is the next such date from `earliest`, which by default is today. */
export function dayOfDate(typed: TypedDate, value: string, reading: Reading, earliest?: number) {
  const day = nextDay(typed, () => earliest ?? todayOf(reading, value), value);
  return onItsWeekday(typed, day, value, reading);
}

/** A date with no year is the nearest such date, be it past or to come. */
export function nearestDay(typed: TypedDate, value: string, reading: Reading): number {
  const halfYearAgo = () => todayOf(reading, value) - 182;
  return onItsWeekday(typed, nextDay(typed, halfYearAgo, value), value, reading);
}

/**
 * The dates and ranges among the tokens. With no year, a range is the next that has not ended, and
 * a list that is under way keeps the dates that it has behind it.
 */
export function rangesIn(tokens: Token[], value: string, reading: Reading): DayRange[] {
  const ranges: DayRange[] = [];
  for (let at = tokens.length - 1; at >= 0; at--) {
    const last = tokens[at];
    if (last?.kind !== 'date') continue;
    const index = beside(tokens, at, -1, 'to', 'filler');
    const linked = tokens[index];
    const first = linked?.kind === 'date' && has(tokens.slice(index, at), 'to') ? linked : last;
    if (first !== last) at = index;

    const begins = first.year === undefined ? undefined : nextDay(first, () => 0, value);
    let end = nextDay(last, () => begins ?? todayOf(reading, value), value);
    const following = ranges[0]?.[0];
    if (
      last.year === undefined &&
      begins === undefined &&
      following !== undefined &&
      end > following
    ) {
      const earlier = previousDay(last, following, value);
      if (earlier >= todayOf(reading, value) - LIST_BEGAN_DAYS) end = earlier;
    }
    const start = previousDay(first, end, value);
    // `20 May - 10 May` is a slip, and no range of nearly a year.
    const wraps =
      first.month === last.month &&
      last.date !== LAST &&
      first.date > last.date &&
      first.year === undefined;
    if (end < start || wraps) refuse({ code: 'backwards', value });
    ranges.unshift([
      onItsWeekday(first, start, value, reading),
      onItsWeekday(last, end, value, reading),
    ]);
  }
  return ranges;
}

/** Says so if a date with no year has only just passed, and so lies almost a year ahead. */
export function doubtYear(day: number, typed: TypedDate, value: string, reading: Reading): void {
  if (typed.year !== undefined) return;
  const passed = previousDay(typed, day - 1, value);
  if (passed < todayOf(reading, value) - JUST_PASSED_DAYS) return;
  reading.doubt({ code: 'value-doubt', value, read: isoDate(day), other: isoDate(passed) });
}

/** A month by itself is all of its days: `skip: August`, `from: September`, `until: end of May`. */
export function withWholeMonths(tokens: Token[], key: string): Token[] {
  return tokens.flatMap((token, at): Token[] => {
    const [before, after] = [tokens[at - 1], tokens[at + 1]];
    const isYear = (year?: Token) => year?.kind === 'number' && year.number > 999;
    const isLast = (word?: Token) => word?.kind === 'number' && word.number === LAST;
    if (isYear(token) && before?.kind === 'month') return [];
    if (isLast(token) && after?.kind === 'month') return [];
    if (token.kind !== 'month') return [token];
    const { month, text } = token;
    const year = after?.kind === 'number' && isYear(after) ? after.number : undefined;
    const on = (date: number): Token => ({ kind: 'date', year, month, date, text });
    const opensRange = tokens[at + (year ? 2 : 1)]?.kind === 'to';
    const ends = tokens[beside(tokens, at, -1, 'filler')]?.kind === 'to' && !opensRange;
    if (key === 'until' || isLast(before) || ends) return [on(LAST)];
    const isWhole = key === 'skip' || (key === 'when' && before?.kind !== 'from');
    return !isWhole || opensRange ? [on(1)] : [on(1), { kind: 'to', text: '-' }, on(LAST)];
  });
}

/** The tokens of a value that holds nothing but dates. */
function datesIn(value: string, key: string, reading: Reading): Token[] {
  const typed = joinNamedDates(tokenise(value, key)).flatMap((token): Token[] => {
    const { text } = token;
    if (token.kind === 'pair')
      return [{ kind: 'date', year: undefined, month: token.second, date: token.first, text }];
    return [token];
  });
  const tokens = completeDates(
    withWeekdays(reading.now ? withWholeMonths(typed, key) : typed),
  ).filter(({ kind }) => kind !== 'weekdays');
  const strange = tokens.some(
    (token) => !has([token], 'date', 'to', 'from', 'and', 'filler', 'this'),
  );
  if (strange && key === 'skip' && says(value, 'holidays')) refuse({ code: 'holidays', value });
  if (strange || !has(tokens, 'date')) refuse({ code: 'bad-date', value });
  for (const token of tokens) if (token.kind === 'date') checkOrder(token, value, reading);
  return tokens;
}

/** One date as it was typed, since the year of an `until` can depend on `from`. */
export function readTypedDate(value: string, key: string, reading: Reading): TypedDate {
  const [only, ...rest] = datesIn(value, key, reading).filter((token) => token.kind === 'date');
  return only && rest.length === 0 ? only : refuse({ code: 'bad-date', value });
}

/** One date, with its year. */
export function readDate(value: string, key: string): number {
  const reading = { key, doubt: refuse };
  return dayOfDate(readTypedDate(value, key, reading), value, reading);
}

export function readRanges(value: string, key: string, reading: Reading): DayRange[] {
  const tokens = datesIn(value, key, reading);
  const ranges = rangesIn(tokens, value, reading);
  const dates = tokens.filter(({ kind }) => kind === 'date').length;
  const links = tokens.filter(({ kind }, at) => kind === 'to' && tokens[at - 1]?.kind !== 'to');
  // Each "to" must have joined two dates, and each "from" needs its "to".
  const isOpen = tokens.filter(({ kind }) => kind === 'from').length > links.length;
  if (dates - ranges.length !== links.length || isOpen) refuse({ code: 'bad-date', value });
  return ranges;
}

export function mergeRanges(ranges: DayRange[]): DayRange[] {
  const merged: DayRange[] = [];
  for (const [first, last] of ranges.toSorted((a, b) => a[0] - b[0])) {
    const previous = merged.at(-1);
    if (previous && first <= previous[1] + 1) previous[1] = Math.max(previous[1], last);
    else merged.push([first, last]);
  }
  return merged;
}

/** The one of the merged ranges that holds the day. */
export function rangeAround(ranges: DayRange[], day: number): DayRange | undefined {
  let low = 0;
  for (let high = ranges.length; low < high;) {
    const middle = (low + high) >> 1;
    if ((ranges[middle]?.[1] ?? day) < day) low = middle + 1;
    else high = middle;
  }
  const range = ranges[low];
  return range && range[0] <= day ? range : undefined;
}
