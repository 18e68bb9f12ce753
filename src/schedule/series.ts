import { dayOf } from '../config/days.js';
import type { Event, Problem } from '../config/types.js';
import { rangeAround } from '../config/values/dates.js';
import { lengthOf } from '../config/values/duration.js';
import { toWall } from '../config/wall-clock.js';
import { DAY, HOUR } from '../time.js';
import { after, nominalLength, TWO_YEARS } from './span.js';
import { lastInstant, opensOf, starts } from './starts.js';
import type { Cursor, Timing } from './types.js';
import { advance, goesOn, seek, startingPoint } from './walk.js';

export type { Cursor };

const DEFAULT_LASTS = 12 * HOUR;
const MOST_LIVE = 60;
/** How many coming occurrences are searched for one that is open or opens next. */
export const LOOK_AHEAD = 400;
/** More than any clock change adds to a span of calendar days. */
const CLOCK_CHANGE = 2 * HOUR;

/** Every occurrence that starts after `from`, in order. A cursor beyond `from` is ignored. */
export function* timings(event: Event, from: number, cursor?: Cursor): Generator<Timing> {
  const { lasts, timezone } = event.settings;
  const run = starts(event, from, cursor);
  for (let start = run.next().value; start;) {
    const next = run.next().value;
    const { number, at } = start;
    const ends =
      start.ends ??
      (lasts ? after(at, lasts, timezone) : Math.min(at + DEFAULT_LASTS, next?.at ?? Infinity));
    yield { number, opens: opensOf(event, start) ?? at, starts: at, ends };
    start = next;
  }
}

/** No occurrence stays live for longer than this after its start. */
export function longestLife({ settings: { lasts, showsEnd } }: Event): number {
  return lasts ? lengthOf(lasts) + (lasts.days > 0 || showsEnd ? CLOCK_CHANGE : 0) : DEFAULT_LASTS;
}

/** No occurrence opens longer than this before its start. */
function longestLead({ offset }: Event): number {
  const step = offset.varies ? undefined : offset.at(0);
  if (!step) return TWO_YEARS + 4 * DAY;
  const length = nominalLength(step);
  if (length < 0 || length > TWO_YEARS) return 0;
  if (step.time !== undefined)
    return length + (step.weekday === undefined ? 1 : 7) * DAY + CLOCK_CHANGE;
  return length + (step.months ? 4 * DAY : 0) + (step.days ? CLOCK_CHANGE : 0);
}

/**
 * The occurrences that are live at `now`, earliest first, and when another opens. If all of the
 * next `LOOK_AHEAD` are open already, `nextOpens` is the next start: a time to look again.
 */
export function liveAndNext(
  event: Event,
  now: number,
  cursor?: Cursor,
): { live: Timing[]; nextOpens: number | undefined } {
  const live: Timing[] = [];
  for (const timing of timings(event, now - longestLife(event), cursor)) {
    if (timing.starts > now || live.length === MOST_LIVE) break;
    if (now < timing.ends) live.push(timing);
  }
  const lead = longestLead(event);
  let nextOpens: number | undefined;
  let nextStart: number | undefined;
  let seen = 0;
  for (const timing of timings(event, now, cursor)) {
    nextStart ??= timing.starts;
    if (timing.starts - lead > (nextOpens ?? Infinity)) break;
    if (timing.opens > now) nextOpens = Math.min(timing.opens, nextOpens ?? Infinity);
    else if (live.length < MOST_LIVE) live.push(timing);
    if (++seen === LOOK_AHEAD) return { live, nextOpens: nextOpens ?? nextStart };
  }
  return { live, nextOpens };
}

export function isSkipped(event: Event, at: number): boolean {
  return rangeAround(event.skip, dayOf(toWall(at, event.settings.timezone))) !== undefined;
}

/** Why a series has stopped short, from the moment that its last occurrence opens. */
export function seriesEnd(event: Event, now: number, cursor?: Cursor): Problem | undefined {
  const { dates } = event;
  if (dates.kind !== 'stepped') return undefined;
  const last = lastInstant(event);
  const horizon = Math.min(last, now + longestLead(event));
  let place = seek(event, dates, startingPoint(dates, now, cursor), Math.min(now, last));
  for (let seen = 0; seen < LOOK_AHEAD && place.at <= horizon; seen++) {
    const next = advance(event, dates, place);
    if (!goesOn(next)) {
      const opens = opensOf(event, { number: place.t + 1, at: place.at }) ?? place.at;
      return opens <= now ? next : undefined;
    }
    place = next;
  }
  return undefined;
}
