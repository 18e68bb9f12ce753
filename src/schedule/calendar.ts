import { dayOf, firstDayOf, monthOf } from '../config/days.js';
import { dayOfMonthIn } from '../config/rules.js';
import type { Calendar, Event, Rule } from '../config/types.js';
import { toInstant, toWall } from '../config/wall-clock.js';
import { DAY } from '../time.js';
import type { Finder, Start } from './types.js';

/** The number, within its rule, of the first date on or after `day`. */
function indexFrom(rule: Rule, day: number): number {
  if (rule.unit === 'once') return day > rule.anchor ? 1 : 0;
  if (rule.unit === 'day') return Math.ceil((day - rule.anchor) / rule.every);
  const index = Math.ceil((monthOf(day) - rule.anchor) / rule.every);
  return dayAt(rule, index) < day ? index + 1 : index;
}

function dayAt(rule: Rule, index: number): number {
  if (rule.unit === 'once') return index === 0 ? rule.anchor : Infinity;
  const position = rule.anchor + index * rule.every;
  return rule.unit === 'day' ? position : dayOfMonthIn(position, rule.on);
}

/** Numbers count from `from`. Without it, dates that repeat count from each 1 January. */
function countedFrom(event: Event, rules: Rule[], day: number): number {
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
        run.day = dayAt(run.rule, run.index);
      }
      day = Math.min(day, run.day);
    }
  };

  const listStarts = (): Start[] => {
    const first = countedFrom(event, rules, day);
    if (first !== origin) uncounted = rules.reduce((sum, rule) => sum + indexFrom(rule, first), 0);
    origin = first;
    const earlier = runs.reduce((sum, { index }) => sum + index, 0) - uncounted;
    const instants = runs
      .filter((run) => run.day === day)
      .map(({ rule }) => toInstant(day * DAY + rule.time, timezone));
    return [...new Set(instants)]
      .sort((a, b) => a - b)
      .map((at, index) => ({ number: earlier + index + 1, at }));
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
