import { MAX_STEPS } from '../config/limits.js';
import { inOrder } from '../config/problem.js';
import type { Calendar, Config, Event, Problem, Stepped } from '../config/types.js';
import { DAY } from '../time.js';
import { newBudget, type Budget } from './budget.js';
import { LOOK_AHEAD, longestLife } from './series.js';
import { eveOf, lastInstant, leftOutUntil, opensOf, starts } from './starts.js';
import type { Cursor } from './types.js';
import { advance, goesOn, leap, startingPoint } from './walk.js';

export type Reach =
  | { ok: true; cursors: Record<string, Cursor>; warnings: Problem[] }
  | { ok: false; errors: Problem[] };

/** An edit can move a list by up to 7 days. */
const LOOK_BACK = 8 * DAY;

const STEP_WORK = 25;
const MONTH_STEP_WORK = 100;
/** Moving one of the rules of a `when` past one skipped range. */
const SKIP_WORK = 200;
/** Steps that no cursor saves are taken again at every look at the event, so fewer are allowed. */
const REPEATED = 5;

function varies({ offset }: Event, { periodicity }: Stepped): boolean {
  return offset.varies || periodicity?.varies === true;
}

function stepWork({ offset }: Event, { periodicity }: Stepped): number {
  const base = /month|year/.test(periodicity?.text ?? '') ? MONTH_STEP_WORK : STEP_WORK;
  return base + offset.cost + (periodicity?.cost ?? 0);
}

function overLimit({ line, settings }: Event, code: 'too-many-steps' | 'too-much-work'): Problem {
  return { line, code, name: settings.name, limit: MAX_STEPS };
}

/** Returns a function that walks on to the last occurrence at or before a time, within the limits. */
function walker(event: Event, dates: Stepped, from: Cursor, budget: Budget) {
  const work = stepWork(event, dates);
  let place = from;
  return async (target: number, weigh: (at: number) => number): Promise<Cursor | Problem> => {
    for (;;) {
      place = leap(event, dates, place, target);
      const next = advance(event, dates, place);
      if (!goesOn(next) || next.at > target) return place;
      place = next;
      budget.spend(work * weigh(place.at));
      if (dates.periodicity?.varies && place.t - from.t > MAX_STEPS) {
        return overLimit(event, 'too-many-steps');
      }
      if (budget.isSpent()) return overLimit(event, 'too-much-work');
      if (budget.isPauseDue()) await budget.pause();
    }
  };
}

/** The first out-of-range offset, and the series' end, among the occurrences that come next. */
function lookAhead(event: Event, dates: Stepped, from: Cursor, now: number): Problem[] {
  const { offset, settings } = event;
  const last = lastInstant(event);
  const count = varies(event, dates) ? LOOK_AHEAD : 2;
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

interface Reached {
  cursor?: Cursor | undefined;
  warnings: Problem[];
}

async function reachStepped(
  event: Event,
  dates: Stepped,
  now: number,
  given: Cursor | undefined,
  budget: Budget,
): Promise<Reached | Problem> {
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
  const ahead = varies(event, dates) ? LOOK_AHEAD * stepWork(event, dates) : 0;
  budget.spend(ahead * (event.offset.varies ? REPEATED : 1));
  if (budget.isSpent()) return overLimit(event, 'too-much-work');
  const warnings = lookAhead(event, dates, today, now);
  return { cursor: cursor.t > dates.timesOccurred ? cursor : undefined, warnings };
}

function reachCalendar(
  event: Event,
  dates: Calendar,
  now: number,
  budget: Budget,
): Reached | Problem {
  const { name } = event.settings;
  budget.spend(dates.rules.length * event.skip.length * SKIP_WORK);
  if (budget.isSpent()) return { line: event.line, code: 'too-many-skips', name };
  const next = starts(event, now).next().value;
  if (!next || opensOf(event, next) !== undefined) return { warnings: [] };
  const { line, text: value } = event.offset;
  return { warnings: [{ line, code: 'offset-range', name, value, t: next.number - 1 }] };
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
  const budget = newBudget();
  const cursors: Record<string, Cursor> = {};
  const errors: Problem[] = [];
  const warnings: Problem[] = [];
  for (const event of config.events) {
    const { dates, key, line, settings } = event;
    const reached =
      dates.kind === 'stepped'
        ? await reachStepped(event, dates, now, given[key], budget)
        : reachCalendar(event, dates, now, budget);
    if ('code' in reached) {
      errors.push(reached);
      if (budget.isSpent()) break;
      continue;
    }
    const { cursor } = reached;
    // Events with the same dates share a key, and the one that lasts longest decides.
    if (cursor && cursor.at < (cursors[key]?.at ?? Infinity)) cursors[key] = cursor;
    warnings.push(...reached.warnings);
    if (starts(event, now, cursor).next().done) {
      warnings.push({ line, code: 'no-future', name: settings.name });
    }
    if (budget.isPauseDue()) await budget.pause();
  }
  return errors.length > 0
    ? { ok: false, errors: inOrder(errors) }
    : { ok: true, cursors, warnings: inOrder(warnings) };
}
