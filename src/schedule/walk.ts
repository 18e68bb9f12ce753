/** Moves along a series that has an `initial_date`, by steps or by arithmetic. */
import { dateOf, dayOf, monthOf } from '../config/days.js';
import type { Event, Problem, Step, Stepped } from '../config/types.js';
import { steadyUntil, toInstant, toWall } from '../config/wall-clock.js';
import { DAY, MINUTE } from '../time.js';
import { addMonths, nominalLength, TWO_YEARS } from './span.js';
import type { Cursor } from './types.js';

/**
 * An offset with no value ends a series, which only a look at each occurrence can tell. With a
 * constant periodicity, only this many get that look; later, such an offset counts as none.
 */
const OFFSETS_WATCHED = 10_000;

/** The given cursor if it is not beyond `from`, and else the first occurrence. */
export function startingPoint(dates: Stepped, from: number, cursor?: Cursor): Cursor {
  if (cursor && cursor.at <= from) return cursor;
  return { t: dates.timesOccurred, at: dates.at, wall: dates.wall, date: 0 };
}

function watchesOffset({ offset }: Event, dates: Stepped, t: number): boolean {
  if (!offset.varies) return false;
  return dates.periodicity?.varies === true || t - dates.timesOccurred < OFFSETS_WATCHED;
}

function inRange(step: Step): boolean {
  const length = nominalLength(step);
  return length >= MINUTE && length <= TWO_YEARS;
}

/** Takes `count` steps as one. */
function move(from: Cursor, { months, days, ms }: Step, count: number, timezone: string): Cursor {
  const t = from.t + count;
  const remembers = days === 0 && ms === 0;
  const date = remembers ? from.date || dateOf(dayOf(from.wall)) : 0;
  const wall = addMonths(from.wall, count * months, date || undefined) + count * days * DAY;
  const at = (months === 0 && days === 0 ? from.at : toInstant(wall, timezone)) + count * ms;
  return { t, at, wall: ms === 0 ? wall : toWall(at, timezone), date };
}

/** The next occurrence, or why the series ends, or nothing for an event that happens once. */
export function advance(event: Event, dates: Stepped, from: Cursor): Cursor | Problem | undefined {
  const { periodicity } = dates;
  if (!periodicity) return undefined;
  const { name, timezone } = event.settings;
  const { t } = from;
  const step = periodicity.at(t);
  const next = step && inRange(step) ? move(from, step, 1, timezone) : undefined;
  // Fields of opposite signs can add up to less on some dates than on others.
  if (
    !next ||
    (next.at - from.at < MINUTE && next.wall - from.wall < MINUTE) ||
    next.at < from.at
  ) {
    const code = step ? 'step-range' : 'series-ended';
    return { line: periodicity.line, code, name, value: periodicity.text, t };
  }
  if (watchesOffset(event, dates, next.t) && !event.offset.at(next.t)) {
    const { line, text: value } = event.offset;
    return { line, code: 'series-ended', name, value, t: next.t };
  }
  return next;
}

export function goesOn(next: Cursor | Problem | undefined): next is Cursor {
  return next !== undefined && 'at' in next;
}

/** Goes as near to `target` as arithmetic can, and never past it. A varying step cannot leap. */
export function leap(event: Event, dates: Stepped, from: Cursor, target: number): Cursor {
  const { periodicity } = dates;
  if (periodicity?.varies !== false || watchesOffset(event, dates, from.t)) return from;
  const step = periodicity.at(from.t);
  if (!step || !inRange(step)) return from;
  const { timezone } = event.settings;
  const { months, days, ms } = step;
  let count = 0;
  if (months === 0) {
    // Days mixed with hours add up differently across each clock change.
    const margin = days === 0 ? 0 : (Math.abs(days) + 2) * DAY;
    const limit = days !== 0 && ms !== 0 ? Math.min(target, steadyUntil(timezone)) : target;
    count = Math.floor((limit - margin - from.at) / nominalLength(step));
  } else if (days === 0 && ms === 0) {
    count = Math.floor((monthOf(dayOf(target)) - monthOf(dayOf(from.wall)) - 2) / months);
  }
  return count > 0 ? move(from, step, count, timezone) : from;
}

/** The last occurrence that starts at or before `target`, or `from` itself if that is later. */
export function seek(event: Event, dates: Stepped, from: Cursor, target: number): Cursor {
  for (let place = from; ;) {
    place = leap(event, dates, place, target);
    const next = advance(event, dates, place);
    if (!goesOn(next) || next.at > target) return place;
    place = next;
  }
}
