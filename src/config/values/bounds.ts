/** The `from`, `until` and `skip` that a repeating `when` can have in its own line. */
import { dateOf, dayIn, monthOf } from '../days.js';
import { refuse } from '../problem.js';
import type { DayRange } from '../value-types.js';
import { dayOfDate, nearestDay, rangesIn, readTypedDate, todayOf } from './dates.js';
import type { Reading } from './reading.js';
import { beside, has, ofKind, repeats, type Token, type TypedDate } from './tokens.js';

export interface Bounds {
  from?: number | undefined;
  until?: number | undefined;
  skip: DayRange[];
}

/** A first or a last date as it was typed, since each can decide the other's year. */
export interface Bound {
  typed: TypedDate;
  value: string;
  reading: Reading;
}

export interface Taken {
  bounds: Bounds;
  /** The weekdays of "except Sunday". */
  leftOut: number[];
  rest: Token[];
}

function takeExceptions(tokens: Token[], value: string, reading: Reading): Taken {
  const start = tokens.findIndex(({ kind }) => kind === 'except');
  if (start < 0) return { bounds: { skip: [] }, leftOut: [], rest: tokens };
  let end = start + 1;
  while (has(tokens.slice(end, end + 1), 'date', 'weekdays', 'and', 'filler', 'to')) {
    // In "except Sunday until 1 May", the date is no exception.
    if (tokens[end]?.kind === 'to' && tokens[end - 1]?.kind !== 'date') break;
    end++;
  }
  const excepted = tokens.slice(start + 1, end);
  if (!has(excepted, 'date', 'weekdays')) refuse({ code: 'bad-when', value });
  return {
    bounds: { skip: rangesIn(excepted, value, reading) },
    leftOut: ofKind(excepted, 'weekdays').flatMap(({ weekdays }) => weekdays),
    rest: tokens.toSpliced(start, end - start),
  };
}

/** Takes `starting 14 January`, `until 30 May`, `1-12 March` and `except 8 March` out of a phrase. */
export function takeBounds(phrase: Token[], value: string, reading: Reading): Taken {
  const { bounds, leftOut, rest: tokens } = takeExceptions(phrase, value, reading);
  const yearly = ofKind(tokens, 'period').some(({ period }) => period === 'year');
  if (yearly || !(repeats(tokens) || has(tokens, 'weekdays')))
    return { bounds, leftOut, rest: tokens };
  const stated: { from?: Bound; until?: Bound } = {};
  const rest = tokens.filter((token, at) => {
    if (token.kind !== 'date') return true;
    const before = tokens[beside(tokens, at, -1, 'filler')];
    const linked = (side: 1 | -1) =>
      tokens[beside(tokens, at, side, 'filler')]?.kind === 'to' &&
      tokens[beside(tokens, at, side, 'filler', 'to')]?.kind === 'date';
    // A dash only parts a weekday from its date.
    const ends = linked(-1) || (before?.kind === 'to' && before.text !== '-');
    const bound = ends ? 'until' : before?.kind === 'from' || linked(1) ? 'from' : undefined;
    if (!bound) return true;
    if (stated[bound]) refuse({ code: 'bad-when', value });
    stated[bound] = { typed: token, value, reading };
    return false;
  });
  return { bounds: { ...bounds, ...seasonOf(stated.from, stated.until) }, leftOut, rest };
}

export function readBound(value: string, key: string, reading: Reading): Bound {
  const typed = readTypedDate(value, key, reading);
  // A date that does not exist is refused on its own line.
  nearestDay({ ...typed, weekday: undefined }, value, reading);
  return { typed, value, reading };
}

/** With no year, it is the next such date that does not come before `from`. */
function untilDay({ typed, value, reading }: Bound, from = -Infinity): number {
  const earliest = typed.year === undefined ? Math.max(todayOf(reading, value), from) : undefined;
  return dayOfDate(typed, value, reading, earliest);
}

/** With no year, `from` is the nearest such date, unless the season that began then is over. */
export function seasonOf(first: Bound | undefined, last: Bound | undefined): Omit<Bounds, 'skip'> {
  if (!first) return { until: last && untilDay(last) };
  const { typed, value, reading } = first;
  const nearest = nearestDay({ ...typed, weekday: undefined }, value, reading);
  const until = last && untilDay(last, nearest);
  const yearBefore = until === undefined ? -Infinity : dayIn(monthOf(until) - 12, dateOf(until));
  const isOver =
    typed.year === undefined && nearest <= yearBefore && yearBefore < todayOf(reading, value);
  return { from: dayOfDate(typed, value, reading, isOver ? nearest + 1 : nearest), until };
}
