import { setImmediate } from 'node:timers/promises';
import { MAX_STEPS } from '../config/limits.js';
import { inOrder } from '../config/problem.js';
import type { Config, Event, Problem, Stepped } from '../config/types.js';
import { zoneLookups } from '../config/wall-clock.js';
import { DAY } from '../time.js';
import { LOOK_AHEAD, longestLife } from './series.js';
import { eveOf, lastInstant, leftOutUntil, opensOf, starts } from './starts.js';
import type { Cursor } from './types.js';
import { advance, goesOn, leap, startingPoint } from './walk.js';

export type Reach =
  | { ok: true; cursors: Record<string, Cursor>; warnings: Problem[] }
  | { ok: false; errors: Problem[] };

/** An edit can move a list by up to 7 days. */
const LOOK_BACK = 8 * DAY;

// Work is counted in arithmetic operations and not timed, so a busy machine gives the same verdict.
const MOST_WORK = 100_000_000;
const WORK_BETWEEN_PAUSES = 400_000;
const STEP_WORK = 25;
const MONTH_STEP_WORK = 100;
const ZONE_LOOKUP_WORK = 300;
/** Steps that no cursor saves are taken again at every look at the event, so fewer are allowed. */
const REPEATED = 5;

/** What all the events of a config share. */
interface Budget {
  work: number;
  pauseAt: number;
}

function stepWork({ offset }: Event, { periodicity }: Stepped): number {
  const base = /month|year/.test(periodicity?.text ?? '') ? MONTH_STEP_WORK : STEP_WORK;
  return base + offset.cost + (periodicity?.cost ?? 0);
}

async function pauseIfDue(budget: Budget): Promise<void> {
  if (budget.work < budget.pauseAt) return;
  budget.pauseAt = budget.work + WORK_BETWEEN_PAUSES;
  await setImmediate();
}

/** Returns a function that walks on to the last occurrence at or before a time, within the limits. */
function walker(event: Event, dates: Stepped, from: Cursor, budget: Budget) {
  const work = stepWork(event, dates);
  const { line, settings } = event;
  let place = from;
  return async (target: number, weigh: (at: number) => number): Promise<Cursor | Problem> => {
    for (;;) {
      const lookups = zoneLookups();
      place = leap(event, dates, place, target);
      const next = advance(event, dates, place);
      if (!goesOn(next) || next.at > target) return place;
      place = next;
      budget.work += work * weigh(place.at) + (zoneLookups() - lookups) * ZONE_LOOKUP_WORK;
      const tooMany = dates.periodicity?.varies && place.t - from.t > MAX_STEPS;
      if (tooMany || budget.work > MOST_WORK) {
        const code = tooMany ? 'too-many-steps' : 'too-much-work';
        return { line, code, name: settings.name, limit: MAX_STEPS };
      }
      if (budget.work >= budget.pauseAt) await pauseIfDue(budget);
    }
  };
}

/** The first out-of-range offset, and the series' end, among the occurrences that come next. */
function lookAhead(event: Event, dates: Stepped, from: Cursor, now: number): Problem[] {
  const { offset, settings } = event;
  const last = lastInstant(event);
  const count = offset.varies || dates.periodicity?.varies ? LOOK_AHEAD : 2;
  const warnings: Problem[] = [];
  for (let place = from, seen = 0; seen < count && place.at <= last; seen++) {
    const { t, at } = place;
    if (at > now && !warnings[0] && opensOf(event, { number: t + 1, at }) === undefined) {
      const { line, text: value } = offset;
      warnings.push({ line, code: 'offset-range', name: settings.name, value, t });
    }
    const next = advance(event, dates, place);
    if (!goesOn(next)) return next ? [...warnings, next] : warnings;
    place = next;
  }
  return warnings;
}

async function reachSeries(
  event: Event,
  dates: Stepped,
  now: number,
  given: Cursor | undefined,
  budget: Budget,
): Promise<{ cursor: Cursor; warnings: Problem[] } | Problem> {
  const last = lastInstant(event);
  const safe = now - LOOK_BACK - longestLife(event);
  const walkTo = walker(event, dates, startingPoint(dates, safe, given), budget);
  const cursor = await walkTo(Math.min(safe, last), () => 1);
  if (!goesOn(cursor)) return cursor;
  const today = await walkTo(Math.min(now, last), () => REPEATED);
  if (!goesOn(today)) return today;

  // Dates that are left out have to be walked through too, to find the start that follows them.
  const lastLeftOut = Math.max((event.from ?? -Infinity) - 1, event.skip.at(-1)?.[1] ?? -Infinity);
  if (Number.isFinite(lastLeftOut)) {
    const target = Math.min(eveOf(lastLeftOut + 1, event), last);
    const beyond = await walkTo(target, (at) => (leftOutUntil(event, at) ? REPEATED : 1));
    if (!goesOn(beyond)) return beyond;
  }
  return { cursor, warnings: lookAhead(event, dates, today, now) };
}

/**
 * Walks each series to a cursor a little before `now`, from the given cursors where there are any,
 * and says what the organizer should know of its dates. A long walk lets other work in as it goes.
 */
export async function reachToday(
  config: Config,
  now: number,
  given: Record<string, Cursor> = {},
): Promise<Reach> {
  const budget = { work: 0, pauseAt: WORK_BETWEEN_PAUSES };
  const cursors: Record<string, Cursor> = {};
  const errors: Problem[] = [];
  const warnings: Problem[] = [];
  for (const event of config.events) {
    const { dates, key, line, offset, settings } = event;
    const { name } = settings;
    if (dates.kind === 'stepped') {
      const reached = await reachSeries(event, dates, now, given[key], budget);
      if ('code' in reached) {
        errors.push(reached);
        if (budget.work > MOST_WORK) break;
        continue;
      }
      warnings.push(...reached.warnings);
      // Events with the same dates share a key, and the one that lasts longest decides.
      const { cursor } = reached;
      const moved = cursor.t > dates.timesOccurred;
      if (moved && cursor.at < (cursors[key]?.at ?? Infinity)) cursors[key] = cursor;
      if (offset.varies || dates.periodicity?.varies) {
        budget.pauseAt -= LOOK_AHEAD * stepWork(event, dates);
        await pauseIfDue(budget);
      }
    }
    const next = starts(event, now, cursors[key]).next().value;
    if (!next) warnings.push({ line, code: 'no-future', name });
    else if (dates.kind === 'calendar' && opensOf(event, next) === undefined) {
      const { line, text: value } = offset;
      warnings.push({ line, code: 'offset-range', name, value, t: next.number - 1 });
    }
  }
  return errors.length > 0
    ? { ok: false, errors: inOrder(errors) }
    : { ok: true, cursors, warnings: inOrder(warnings) };
}
