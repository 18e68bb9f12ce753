import { dateOf, dayIn } from '../days.js';
import { refuse } from '../problem.js';
import type { DayRange } from '../types.js';
import { tokenise, type Token, type TypedDate } from './tokens.js';

/** The day, if there is such a date in that year. */
export function dayFor({ month, date }: TypedDate, year: number): number | undefined {
  if (year < 1 || month < 1 || month > 12 || date < 1) return undefined;
  const day = dayIn(year * 12 + month - 1, date);
  return dateOf(day) === date ? day : undefined;
}

export function exactDay(typed: TypedDate, value: string): number {
  if (typed.year === undefined) refuse({ code: 'missing-year', value });
  return dayFor(typed, typed.year) ?? refuse({ code: 'no-such-date', value });
}

const isDate = (token?: Token): token is Token & { kind: 'number' } =>
  token?.kind === 'number' && token.number > 0 && token.number < 100;
const isYear = (token?: Token): token is Token & { kind: 'number' } =>
  token?.kind === 'number' && /^\d{4}\.?$/.test(token.text);

/** "mar" is Tuesday in Spanish and Italian, unless a date stands beside it and lacks a month. */
function withMarch(tokens: Token[]): Token[] {
  const solid = tokens.filter(({ kind }) => kind !== 'filler' && kind !== 'to');
  const repeats = tokens.some(
    (token) => token.kind === 'every' || (token.kind === 'period' && token.period !== 'year'),
  );
  const yearly = tokens.some((token) => token.kind === 'period' && token.period === 'year');
  return tokens.map((token) => {
    if (token.text !== 'mar' || (repeats && !yearly)) return token;
    const at = solid.indexOf(token);
    const ownsNext =
      isDate(solid[at + 1]) && solid[at + 2]?.kind !== 'month' && solid[at + 2]?.text !== 'mar';
    return isDate(solid[at - 1]) || ownsNext ? { kind: 'month', month: 3, text: 'mar' } : token;
  });
}

/** Joins `1 March 2027`, `1 de marzo de 2027`, `March 1st, 2027` and `1-Mar-2027` into dates. */
export function joinNamedDates(typed: Token[]): Token[] {
  const tokens = withMarch(typed);
  const joined: Token[] = [];
  const isGlue = (token?: Token) => token?.kind === 'filler' || /^[-/]$/.test(token?.text ?? '');
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    if (token?.kind !== 'month') {
      if (token) joined.push(token);
      continue;
    }
    const back = isGlue(joined.at(-1)) ? 2 : 1;
    const ahead = tokens[at + 1]?.kind === 'filler' ? 2 : 1;
    let day = joined.at(-back);
    if (isDate(day)) joined.length -= back;
    else if (isDate((day = tokens[at + ahead]))) at += ahead;
    else {
      joined.push(token);
      continue;
    }
    const gap = isGlue(tokens[at + 1]) || tokens[at + 1]?.text === ',' ? 2 : 1;
    const next = tokens[at + gap];
    const year = isYear(next) ? next.number : undefined;
    if (year !== undefined) at += gap;
    joined.push({ kind: 'date', year, month: token.month, date: day.number, text: token.text });
  }
  return joined;
}

/** In `24, 31 December 2026` and `24.12..06.01.2027`, a date takes what it lacks from the next. */
function datesAndRanges(value: string, key: string): (TypedDate | 'to')[] {
  const parts: (TypedDate | 'to')[] = [];
  let next: TypedDate | undefined;
  for (const token of joinNamedDates(tokenise(value, key)).reverse()) {
    if (token.kind === 'to') parts.unshift('to');
    if (['to', 'and', 'filler', 'weekdays'].includes(token.kind)) continue;
    let typed: TypedDate;
    if (token.kind === 'date') typed = token;
    else if (token.kind === 'pair')
      typed = { year: undefined, month: token.second, date: token.first };
    else if (isDate(token) && next) typed = { ...next, date: token.number };
    else refuse({ code: 'bad-date', value });
    if (typed.year === undefined && next?.year !== undefined && parts[0] === 'to') {
      typed = { ...typed, year: next.year - (typed.month > next.month ? 1 : 0) };
    }
    parts.unshift((next = typed));
  }
  return parts;
}

export function readDate(value: string, key: string): number {
  const [only, ...rest] = datesAndRanges(value, key).filter((part) => part !== 'to');
  return only && rest.length === 0 ? exactDay(only, value) : refuse({ code: 'bad-date', value });
}

export function readRanges(value: string, key: string): DayRange[] {
  const parts = datesAndRanges(value, key);
  const ranges: DayRange[] = [];
  do {
    const [first, link, second] = parts;
    const last = link === 'to' ? second : first;
    if (typeof first !== 'object' || typeof last !== 'object') refuse({ code: 'bad-date', value });
    const range: DayRange = [exactDay(first, value), exactDay(last, value)];
    if (range[1] < range[0]) refuse({ code: 'backwards', value });
    ranges.push(range);
    parts.splice(0, link === 'to' ? 3 : 1);
  } while (parts.length > 0);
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
