/** The `from`, `until` and `skip` that a repeating `when` can have in its own line. */
import { refuse } from '../problem.js';
import type { DayRange } from '../value-types.js';
import { dayOfDate, nearestDay, rangesIn, todayOf } from './dates.js';
import type { Reading } from './reading.js';
import { beside, has, ofKind, repeats, type Token, type TypedDate } from './tokens.js';

export interface Bounds {
  from?: number | undefined;
  until?: number | undefined;
  skip: DayRange[];
}

interface Taken {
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
    if (bounds[bound] !== undefined) refuse({ code: 'bad-when', value });
    bounds[bound] = ends
      ? untilDay(token, bounds.from, value, reading)
      : nearestDay(token, value, reading);
    return false;
  });
  return { bounds, leftOut, rest };
}

/** With no year, it is the next such date that does not come before `from`. */
export function untilDay(
  typed: TypedDate,
  from: number | undefined,
  value: string,
  reading: Reading,
): number {
  const earliest =
    typed.year === undefined ? Math.max(todayOf(reading, value), from ?? -Infinity) : undefined;
  return dayOfDate(typed, value, reading, earliest);
}
