import { dayOf } from '../config/days.js';
import type { Event } from '../config/types.js';
import { rangeAround } from '../config/values/dates.js';
import { toInstant, toWall } from '../config/wall-clock.js';
import { DAY } from '../time.js';
import { calendarFinder } from './calendar.js';
import { before, nominalLength, TWO_YEARS } from './span.js';
import type { Cursor, Finder, Start } from './types.js';
import { advance, goesOn, seek, startingPoint } from './walk.js';

const EARLIEST = new Date('0000-01-01T00:00:00Z').getTime();
/** The last day that a four-digit year can name. */
const LAST_DAY = dayOf(Date.UTC(9999, 11, 31));

/** The last instant before a local day begins. */
export function eveOf(day: number, { settings }: Event): number {
  return toInstant(day * DAY, settings.timezone) - 1;
}

export function lastInstant(event: Event): number {
  return eveOf((event.until ?? LAST_DAY) + 1, event);
}

/** If `from` or `skip` leaves out this instant's date, the last instant that is left out with it. */
export function leftOutUntil(event: Event, at: number): number | undefined {
  if (event.from === undefined && event.skip.length === 0) return undefined;
  const day = dayOf(toWall(at, event.settings.timezone));
  if (event.from !== undefined && day < event.from) return Math.max(at, eveOf(event.from, event));
  const range = rangeAround(event.skip, day);
  return range && Math.max(at, eveOf(range[1] + 1, event));
}

function startFinder(event: Event, from: number, cursor?: Cursor): Finder {
  const { dates } = event;
  if (dates.kind === 'calendar') return calendarFinder(event, dates);
  let place = startingPoint(dates, from, cursor);
  return (at) => {
    if (place.at < at) place = seek(event, dates, place, at);
    while (place.at <= at) {
      const next = advance(event, dates, place);
      if (!goesOn(next)) return undefined;
      place = next;
    }
    return { number: place.t + 1, at: place.at };
  };
}

function singleStarts({ dates, settings }: Event): number[] {
  const rules = dates.kind === 'calendar' ? dates.rules.filter(({ unit }) => unit === 'once') : [];
  return rules
    .map(({ anchor, time }) => toInstant(anchor * DAY + time, settings.timezone))
    .sort((a, b) => a - b);
}

/** Every start after `from`, in order, with the event's `from`, `until` and `skip` applied. */
export function* starts(event: Event, from: number, cursor?: Cursor): Generator<Start, undefined> {
  const last = lastInstant(event);
  const startAfter = startFinder(event, from, cursor);
  // A single date in `when` outranks a `skip` of its day.
  const unskipped = { ...event, skip: [] };
  const singles = event.skip.length > 0 ? singleStarts(event) : [];
  for (let at = Math.max(from, EARLIEST); at < last;) {
    const start = startAfter(at);
    if (!start || start.at > last) return;
    const resume = leftOutUntil(start.single ? unskipped : event, start.at);
    if (resume === undefined) yield start;
    const single = singles.find((each) => each > start.at) ?? Infinity;
    at = Math.min(resume ?? start.at, single - 1);
  }
}

/** Nothing if the offset is out of range, or has no value. */
export function opensOf({ offset, settings }: Event, { number, at }: Start): number | undefined {
  const step = offset.at(number - 1);
  const length = step ? nominalLength(step) : NaN;
  if (!step || !(length >= 0 && length <= TWO_YEARS)) return undefined;
  return Math.min(at, before(at, step, settings.timezone));
}
