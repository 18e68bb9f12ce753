import { dayOf, firstDayOf, monthOf, weekdayOf, weekdayOnOrAfter, weekOf } from '../config/days.js';
import { dayOfMonthIn } from '../config/recurrences.js';
import type { Calendar, Event, Recurrence } from '../config/types.js';
import { toInstant, toWall } from '../config/wall-clock.js';
import { DAY } from '../time.js';
import type { Finder, Start } from './types.js';

/** The number, within its rule, of the first date on or after `day`. */
function indexFrom(rule: Recurrence, day: number): number {
  if (rule.unit === 'once') return day > rule.anchor ? 1 : 0;
  if (rule.unit === 'day') return Math.ceil((day - rule.anchor) / rule.every);
  if (rule.unit === 'week') {
    // Every year has 26 even weeks, and 26 or 27 odd ones.
    const first = dayFrom(rule, day);
    const { year, week } = weekOf(first);
    const even = 26 * year + Math.floor((week - 1) / 2);
    return rule.parity === 0 ? even : (first - rule.anchor) / 7 - even;
  }
  const index = Math.ceil((monthOf(day) - rule.anchor) / rule.every);
  return dayOfMonthIn(rule.anchor + index * rule.every, rule.on) < day ? index + 1 : index;
}

/** A rule's first date on or after `day`. */
function dayFrom(rule: Recurrence, day: number): number {
  if (rule.unit === 'once') return day > rule.anchor ? Infinity : rule.anchor;
  if (rule.unit === 'week') {
    let first = weekdayOnOrAfter(day, weekdayOf(rule.anchor));
    while (weekOf(first).week % 2 === 1 - rule.parity) first += 7;
    return first;
  }
  const position = rule.anchor + indexFrom(rule, day) * rule.every;
  return rule.unit === 'day' ? position : dayOfMonthIn(position, rule.on);
}

/** Numbers count from `from`. Without it, dates that repeat count from each 1 January. */
function countedFrom(event: Event, rules: Recurrence[], day: number): number {
  if (event.from !== undefined) return event.from;
  if (rules.every(({ unit }) => unit === 'once')) return -Infinity;
  return firstDayOf(Math.floor(monthOf(day) / 12) * 12);
}

/** Finds the starts of a `when`, with no regard to `from`, `until` and `skip`. */
export function calendarFinder(event: Event, { rules }: Calendar): Finder {
  const { timezone } = event.settings;
  const runs = rules.map((rule) => ({ rule, index: 0, day: -Infinity }));
  let day = -Infinity;
  let origin: number | undefined;
  let uncounted = 0;
  let startsOfDay: Start[] = [];

  const moveTo = (earliest: number): void => {
    day = Infinity;
    for (const run of runs) {
      if (run.day < earliest) {
        run.index = indexFrom(run.rule, earliest);
        run.day = dayFrom(run.rule, earliest);
      }
      day = Math.min(day, run.day);
    }
  };

  const listStarts = (): Start[] => {
    const first = countedFrom(event, rules, day);
    if (first !== origin) uncounted = rules.reduce((sum, rule) => sum + indexFrom(rule, first), 0);
    origin = first;
    const earlier = runs.reduce((sum, { index }) => sum + index, 0) - uncounted;
    const byInstant = new Map<number, Omit<Start, 'number'>>();
    for (const { rule } of runs.filter((run) => run.day === day)) {
      const at = toInstant(day * DAY + rule.time, timezone);
      const ends = rule.end && toInstant(day * DAY + rule.end, timezone);
      if (byInstant.get(at)?.single) continue;
      // A range within the hour that a clock change skips has no length of its own.
      byInstant.set(at, {
        at,
        ends: ends && ends > at ? ends : undefined,
        single: rule.unit === 'once',
      });
    }
    return [...byInstant.values()]
      .sort((a, b) => a.at - b.at)
      .map((start, index) => ({ ...start, number: earlier + index + 1 }));
  };

  return (after) => {
    for (;;) {
      const start = startsOfDay.find(({ at }) => at > after);
      if (start || day === Infinity) return start;
      // A day early, since a clock change can move a late start past midnight.
      moveTo(Math.max(day + 1, dayOf(toWall(after, timezone)) - 1));
      startsOfDay = day === Infinity ? [] : listStarts();
    }
  };
}
